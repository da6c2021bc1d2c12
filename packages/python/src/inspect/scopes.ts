import type { Span } from '@adaptive-tests/core';
import { countBefore } from '@adaptive-tests/core/kit';
import { descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { parametersOf } from '../collect/functions.ts';
import { boundBy, field } from '../syntax/nodes.ts';

export interface Scope extends Span {
  outer: Scope | undefined;
  isClass: boolean;
  /** The names that it binds by other means than an import. */
  names: Set<string>;
}

const COMPREHENSIONS = ['list_comprehension', 'set_comprehension', 'dictionary_comprehension', 'generator_expression'];
const DEFINITIONS = ['function_definition', 'class_definition'];
const BINDERS = ['assignment', 'augmented_assignment', 'for_statement', 'for_in_clause', 'named_expression'];

/** Which names are bound where, so that a parameter `cart` is not taken for the imported module `cart`. */
export class Scopes {
  private readonly module: Scope = { start: 0, end: Infinity, outer: undefined, isClass: false, names: new Set() };
  private readonly ordered: Scope[] = [];
  /** Every name that any scope binds. */
  readonly allNames: Set<string>;

  constructor(root: Node) {
    const scopes = descendantsOf(root, [...DEFINITIONS, 'lambda', ...COMPREHENSIONS]).map((node): Scope => {
      const body = COMPREHENSIONS.includes(node.type) ? node : (field(node, 'body') ?? node);
      const names = new Set(parametersOf(node).map(({ name }) => name));
      return { ...spanOf(body), outer: undefined, isClass: node.type === 'class_definition', names };
    });
    for (const scope of scopes.sort((a, b) => a.start - b.start || b.end - a.end)) {
      scope.outer = this.at(scope.start);
      this.ordered.push(scope);
    }
    for (const node of descendantsOf(root, [...BINDERS, ...DEFINITIONS, 'as_pattern_target'])) {
      const target = field(node, 'left') ?? field(node, 'name') ?? node;
      for (const name of boundBy(target)) this.at(name.startIndex).names.add(name.text);
    }
    this.allNames = new Set([this.module, ...scopes].flatMap(({ names }) => [...names]));
  }

  /** The innermost scope around an offset. */
  at(offset: number): Scope {
    let scope = this.ordered[countBefore(this.ordered, ({ start }) => start <= offset) - 1];
    while (scope && scope.end <= offset) scope = scope.outer;
    return scope ?? this.module;
  }

  /** The scopes in which a name at an offset is looked up. A method does not see its class's. */
  visibleAt(offset: number): Scope[] {
    const visible = [this.at(offset)];
    for (let scope = visible[0]?.outer; scope; scope = scope.outer) if (!scope.isClass) visible.push(scope);
    return visible;
  }
}
