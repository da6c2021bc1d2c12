import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';
import { inspect } from './inspect/inspect.ts';
import { isWolfram } from './syntax/dialect.ts';

export const reader: Reader = {
  collect: (text, path) => (isWolfram(text, path) ? collect(text, path) : { definitions: [] }),
  inspect: (text, path) => (isWolfram(text, path) ? inspect(text, path) : { references: [], tests: [] }),
};
