import type { Reader } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { factsOf } from './collect/collect.ts';
import { referencesOf } from './inspect/references.ts';
import { testCasesOf } from './inspect/test-cases.ts';
import { Cursor } from './syntax/cursor.ts';
import { parse } from './syntax/parse.ts';

export const reader: Reader = {
  collect(text, path) {
    const cursor = new Cursor(text);
    return factsOf(parse(cursor, stemOf(path)), cursor);
  },
  inspect(text, path) {
    const cursor = new Cursor(text);
    const unit = parse(cursor, stemOf(path));
    // Taken now, since the look at the bodies tries readings that may fail.
    const { problem } = cursor;
    return { references: referencesOf(unit, cursor), tests: testCasesOf(unit, cursor), ...(problem && { problem }) };
  },
};
