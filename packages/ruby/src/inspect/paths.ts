import { evaluatePath, type PathExpression, type PathValue } from '@adaptive-tests/core/kit';
import { childrenOf, fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { callOf, literalOf } from '../syntax/nodes.ts';

/** Works out the paths that a file makes of literals, `__dir__`, `__FILE__` and `File`'s helpers. */
export class PathReader {
  private readonly variables = new Map<string, PathValue>();

  constructor(private readonly text: string) {}

  pathOf(node: Node | null | undefined): PathValue | undefined {
    return evaluatePath(node ?? undefined, this.text, (inner) => this.translate(inner));
  }

  assign(name: string, node: Node | null): void {
    const value = this.pathOf(node);
    if (value?.base === 'file') this.variables.set(name, value);
  }

  private translate(node: Node): PathExpression<Node> | undefined {
    const { type } = node;
    const children = childrenOf(node);
    if (type === 'string_content') return { literal: node.text, span: spanOf(node) };
    if (type === 'string')
      return literalOf(node) || children[0]?.type === 'interpolation' ? { concat: children } : undefined;
    if (type === 'binary') return fieldText(node, 'operator') === '+' ? { concat: children } : undefined;
    if (type === 'interpolation' || type === 'parenthesized_statements') return { same: children[0] };
    if (type === 'call') {
      const { receiver, name, arguments: given } = callOf(node);
      const [first, second] = given;
      if (receiver?.text !== 'File') return undefined;
      if (name === 'join') return { join: given };
      if (name === 'dirname') return { parentOf: first, levels: Number(second?.text ?? 1) };
      if (name === 'expand_path') return second ? { join: [second, first] } : { absolute: first };
      return undefined;
    }
    const known = this.variables.get(node.text);
    if (known) return { known };
    return node.text === '__dir__' ? { place: 'folder' } : node.text === '__FILE__' ? { place: 'file' } : undefined;
  }
}
