import { loadGrammar, type Parse } from '@adaptive-tests/tree-sitter';

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= loadGrammar(new URL('./tree-sitter-python.wasm', import.meta.url));
  return loading;
}
