import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { loadGrammar, type Parse } from '@adaptive-tests/tree-sitter';

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= loadGrammar(new URL('./tree-sitter-python.wasm', import.meta.url));
  return loading;
}

export const isHazardous = (text: string): boolean => nestsDeeperThan(text, 1000) || /^.{20000}/m.test(text);
