import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';
import { inspect } from './inspect/inspect.ts';
import { isHazardous, loadParser, readSource } from './syntax/source.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadParser();
  return {
    collect: (text) => readSource(parse, text, collect),
    inspect: (text, path) => readSource(parse, text, (source) => inspect(source, path)),
    isHazardous,
  };
}
