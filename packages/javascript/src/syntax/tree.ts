import { type Node, visitorKeys } from 'oxc-parser';
import { unwrap } from './nodes.ts';

/** Every node of a file in source order, each with its parent. It is built without recursion, so any depth will do. */
export class Tree {
  readonly nodes: Node[] = [];
  private readonly parents = new Map<Node, Node>();

  constructor(root: Node) {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.nodes.push(node);
      const keys = visitorKeys[node.type] ?? [];
      for (let at = keys.length - 1; at >= 0; at--) {
        const value: Node | (Node | null)[] | null = Reflect.get(node, keys[at] ?? '');
        for (const child of Array.isArray(value) ? value.toReversed() : [value]) {
          if (!child) continue;
          this.parents.set(child, node);
          pending.push(child);
        }
      }
    }
  }

  parentOf(node: Node | undefined): Node | undefined {
    return node && this.parents.get(node);
  }

  /** From the nearest outwards. */
  *around(node: Node): Generator<Node> {
    for (let outer = this.parentOf(node); outer; outer = this.parentOf(outer)) yield outer;
  }

  /** The outermost expression that has the node's value: with `await`, casts and their like around it. */
  valueOf(node: Node): Node {
    let value = node;
    for (const outer of this.around(node)) {
      if (outer.type !== 'AwaitExpression' && unwrap(outer) === outer) break;
      value = outer;
    }
    return value;
  }
}
