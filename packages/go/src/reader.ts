import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';
import { hollow } from './collect/hollow.ts';
import { inspect } from './inspect/inspect.ts';
import { loadParser } from './syntax/parser.ts';

// A file up to this long is cheap enough to parse whole, which also finds syntax errors inside its functions.
const SHORT_FILE = 4000;

export async function loadReader(): Promise<Reader> {
  const parse = await loadParser();
  return {
    collect(source, path) {
      const text = source.length > SHORT_FILE ? hollow(source) : source;
      return parse(text, (root) => collect(root, text, path));
    },
    inspect: (text, path) => parse(text, (root) => inspect(root, text, path)),
  };
}
