import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { loadGrammar } from '@adaptive-tests/tree-sitter';
import { collect } from './collect/collect.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadGrammar(new URL('./tree-sitter-python.wasm', import.meta.url));
  return {
    collect: (text, path) => collect(parse, text, path),
    inspect: () => ({ references: [], tests: [] }),
    isHazardous: (text) => nestsDeeperThan(text, 1000),
  };
}
