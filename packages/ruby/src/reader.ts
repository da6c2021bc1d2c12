import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { loadGrammar } from '@adaptive-tests/tree-sitter';
import { collect } from './collect/collect.ts';
import { inspect } from './inspect/inspect.ts';
import { readSource } from './syntax/source.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadGrammar(new URL('./tree-sitter-ruby.wasm', import.meta.url));
  return {
    collect: (text) => readSource(parse, text, collect),
    inspect: (text, path) => readSource(parse, text, (source) => inspect(source, path)),
    isHazardous: (text) => nestsDeeperThan(text, 1000),
  };
}
