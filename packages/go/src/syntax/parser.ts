import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { childrenOf, loadGrammar, type Node, type Parse, syntaxProblem } from '@adaptive-tests/tree-sitter';
import { flatten } from '../collect/hollow.ts';

const DEEPEST = 500;
const GENERIC_METHOD = /^(func\s*\([^()]*\)\s*[\p{L}\d_]+)(\[(?:[^[\]]|\[[^[\]]*\])*\])(?=\()/gmu;

/**
 * Respells what the grammar predates, without moving anything: `new` of an expression becomes a plain call, and a
 * method's type parameters become blank.
 */
function respell(text: string, root: Node): string {
  const isUnderstood = (at: number): boolean => {
    const call = root.descendantForIndex(at, at + 1)?.parent;
    return call?.type === 'call_expression' && !call.hasError;
  };
  return text
    .replace(/(?<![\w.])new(?=\()/g, (word, at: number) => (isUnderstood(at) ? word : 'nil'))
    .replace(GENERIC_METHOD, (_, head: string, list: string) => head + list.replace(/[^\n]/g, ' '));
}

async function load(): Promise<Parse> {
  const parse = await loadGrammar(new URL('./tree-sitter-go.wasm', import.meta.url));
  return (source, read) => {
    const text = `${nestsDeeperThan(source, DEEPEST) ? flatten(source, DEEPEST) : source}\n`;
    const first = parse(text, (root) => {
      const respelled = root.hasError ? respell(text, root) : text;
      return respelled === text ? { value: read(root) } : { respelled };
    });
    return 'value' in first ? (first.value as ReturnType<typeof read>) : parse(first.respelled, read);
  };
}

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= load();
  return loading;
}

/** The grammar takes the `=` of a generic alias for an error. */
function isAliasSign(node: Node): boolean {
  return node.isError && node.text === '=' && node.parent?.type === 'type_spec';
}

export function isAlias(spec: Node): boolean {
  return spec.type === 'type_alias' || (spec.hasError && childrenOf(spec).some(isAliasSign));
}

export function problemOf(root: Node, text: string): string | undefined {
  // Go lets a closing bracket stand for the last semicolon of a group.
  const isLastSemicolon = (node: Node): boolean =>
    node.isMissing && node.type === '\n' && /^\s*[)}]/.test(text.slice(node.endIndex, node.endIndex + 80));
  return syntaxProblem(root, (error) => isAliasSign(error) || isLastSemicolon(error));
}

export function fieldsOf(node: Node, field: string): Node[] {
  return node.childrenForFieldName(field).flatMap((child) => (child?.isNamed ? [child] : []));
}
