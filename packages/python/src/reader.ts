import type { Reader } from '@adaptive-tests/core';
import { docTestReferences } from '@adaptive-tests/core/kit';
import { collect } from './collect/collect.ts';
import { outlineOf } from './inspect/outline.ts';
import { referencesOf } from './inspect/references.ts';
import { testCasesOf } from './inspect/test-cases.ts';
import { docTestsIn } from './syntax/doc-tests.ts';
import { isHazardous, loadParser } from './syntax/parser.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadParser();
  return {
    collect: (text, path) => collect(parse, text, path),
    inspect(text, path) {
      const outline = outlineOf(parse, text);
      const { bindings, problem } = outline;
      const inDocTests = docTestReferences(text, docTestsIn(parse, text), (code) =>
        referencesOf(outlineOf(parse, code, true), code),
      );
      const references = [...referencesOf(outline, text), ...inDocTests];
      return { references, tests: testCasesOf(bindings, path), problem, notes: bindings };
    },
    isHazardous,
  };
}
