import { readFile } from 'node:fs/promises';
import { Language, type Node, Parser } from 'web-tree-sitter';

export type { Node };

/** Parses a text and hands its tree to `read`. The tree is freed afterwards, so no node may outlive the call. */
export type Parse = <T>(text: string, read: (root: Node) => T) => T;

// Each package bundles its own copy of this file, and a second `init` would replace the runtime under the first parser.
const RUNTIME = Symbol.for('adaptive-tests.tree-sitter');
const host: typeof Parser & { [RUNTIME]?: Promise<unknown> } = Parser;

/**
 * Stops V8 from optimising a grammar's WebAssembly, which takes longer than a small job and delays the exit. The flag
 * affects the whole process, so only our own command sets it.
 */
function spareOptimising(): void {
  if (Symbol.for('adaptive-tests.command') in globalThis)
    process.getBuiltinModule('node:v8').setFlagsFromString('--liftoff-only');
}

const DEEP_NEST = /(?<![([{])([([{]{500,})([^()[\]{}]*)([)\]}]{500,})/g;
const KEPT_LEVELS = 100;

/**
 * Replaces the inner brackets of an absurdly deep nest with spaces, since the parser is slow over them. Offsets stay
 * the same.
 */
function shallow(text: string): string {
  return text.replace(DEEP_NEST, (_, open: string, inside: string, close: string) => {
    const pairs = Math.min(open.length, close.length) - KEPT_LEVELS;
    return open.slice(0, -pairs).padEnd(open.length) + inside + close.slice(pairs).padStart(close.length);
  });
}

export async function loadGrammar(wasm: URL): Promise<Parse> {
  spareOptimising();
  const bytes = await readFile(wasm);
  // Grammars that load at the same time corrupt each other's symbols, so each waits for the one before.
  const loading = (host[RUNTIME] ?? Parser.init()).then(() => Language.load(bytes));
  host[RUNTIME] = loading;
  const language = await loading;
  const parser = new Parser().setLanguage(language);
  return (text, read) => {
    const tree = parser.parse(shallow(text));
    if (!tree) throw new Error('the parser gave up');
    try {
      return read(tree.rootNode);
    } finally {
      tree.delete();
    }
  };
}

export function childrenOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => child !== null) ?? [];
}

export function descendantsOf(node: Node, types: string | string[]): Node[] {
  return node.descendantsOfType(types).filter((child) => child !== null);
}

export function fieldText(node: Node, field: string): string | undefined {
  return node.childForFieldName(field)?.text;
}

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

export function endLineOf(node: Node): number {
  return node.endPosition.row + 1;
}

export function spanOf(node: Node): { start: number; end: number } {
  return { start: node.startIndex, end: node.endIndex };
}

/** The first syntax error, unless `isNewSyntax` knows it for valid code that the grammar predates. */
export function syntaxProblem(root: Node, isNewSyntax: (error: Node) => boolean = () => false): string | undefined {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.isError || node.isMissing) {
      if (!isNewSyntax(node)) return `syntax error on line ${lineOf(node)}`;
    } else if (node.hasError) {
      for (const child of node.children.toReversed()) if (child) pending.push(child);
    }
  }
  return undefined;
}
