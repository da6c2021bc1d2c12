import type { Span } from '@adaptive-tests/core';
import { addTo } from '@adaptive-tests/core/kit';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { fieldsOf } from '../syntax/parser.ts';

/** A name that the file does not declare. */
export interface Use extends Span {
  name: string;
  /** What follows it after a dot. */
  selected?: Span & { name: string };
}

export interface Uses {
  uses: Use[];
  /** For each name that the file declares, the stretches in which it has that meaning. */
  bindings: Map<string, Span[]>;
}

const FUNCTIONS = ['function_declaration', 'method_declaration', 'func_literal'];
const SCOPES = `block if_statement for_statement expression_switch_statement type_switch_statement expression_case
  type_case default_case communication_case`.split(/\s+/);
const DECLARATIONS = `short_var_declaration range_clause receive_statement var_spec const_spec type_spec type_alias
  parameter_declaration variadic_parameter_declaration`.split(/\s+/);
const NAMES = ['identifier', 'type_identifier', 'selector_expression', 'qualified_type'];
const KEYED_BY_VALUE = /^(map|slice|array|implicit_length_array)_type$/;

export function isBound({ bindings }: Pick<Uses, 'bindings'>, name: string, at: number): boolean {
  return bindings.get(name)?.some(({ start, end }) => start <= at && at < end) ?? false;
}

/** One pass over the nodes in source order, with the scopes that are open kept on a stack. */
class Sweep {
  readonly uses: Use[] = [];
  readonly bindings: Map<string, Span[]> = new Map();
  /** Where names start that are no uses: those being declared, fields, and what a qualifier selects. */
  private readonly settled = new Set<number>();
  /** The types of composite literals, by where their braces start. */
  private readonly literalTypes = new Map<number, Node | null>();
  private readonly scopeEnds: number[] = [];

  visit(node: Node): void {
    const { type, startIndex } = node;
    while ((this.scopeEnds.at(-1) ?? Infinity) <= startIndex) this.scopeEnds.pop();
    if (NAMES.includes(type)) this.visitName(node);
    else if (FUNCTIONS.includes(type)) this.visitFunction(node);
    else if (DECLARATIONS.includes(type)) this.visitDeclaration(node);
    else if (type === 'literal_value') this.visitLiteral(node);
    else if (type === 'composite_literal') this.literalTypes.set(node.lastChild?.startIndex ?? -1, node.firstChild);
    else this.scopeEnds.push(node.endIndex);
    if (type === 'type_switch_statement') {
      const start = node.childForFieldName('value')?.endIndex ?? startIndex;
      this.bind(childrenOf(node.childForFieldName('alias')), { start, end: node.endIndex });
    }
  }

  private bind(names: readonly Node[], span: Span): void {
    for (const { text, startIndex } of names) {
      this.settled.add(startIndex);
      addTo(this.bindings, text, span);
    }
  }

  /** A local name holds from `start` to the end of its scope, and one of the package throughout. */
  private declare(names: readonly Node[], start: number): void {
    const end = this.scopeEnds.at(-1);
    this.bind(names, end === undefined ? { start: 0, end: Infinity } : { start, end });
  }

  private namesIn(node: Node, field: string): Node[] {
    const list = node.childForFieldName(field);
    return list?.type.endsWith('parameter_list') ? childrenOf(list).flatMap((entry) => fieldsOf(entry, 'name')) : [];
  }

  private visitFunction(node: Node): void {
    if (node.type === 'function_declaration') this.declare(fieldsOf(node, 'name'), 0);
    const [body, receiver] = [node.childForFieldName('body'), node.childForFieldName('receiver')];
    const parameters = ['receiver', 'parameters', 'result'].flatMap((field) => this.namesIn(node, field));
    if (body) this.bind(parameters, spanOf(body));
    const ofReceiver = receiver ? descendantsOf(receiver, 'type_arguments').flatMap(childrenOf) : [];
    this.bind([...ofReceiver, ...this.namesIn(node, 'type_parameters')], spanOf(node));
  }

  private visitDeclaration(node: Node): void {
    const { type } = node;
    const left = node.childForFieldName('left');
    if (left) {
      if (node.children.some((child) => child?.type === ':=')) this.declare(childrenOf(left), node.endIndex);
    } else if (type.endsWith('parameter_declaration')) {
      for (const name of fieldsOf(node, 'name')) this.settled.add(name.startIndex);
    } else {
      this.declare(fieldsOf(node, 'name'), type.startsWith('type_') ? node.startIndex : node.endIndex);
      this.bind(this.namesIn(node, 'type_parameters'), spanOf(node));
    }
  }

  /** A plain key is a field, unless the literal's type is written as a map, slice or array. */
  private visitLiteral(node: Node): void {
    const type = this.literalTypes.get(node.startIndex);
    const isCollection = type && KEYED_BY_VALUE.test(type.type);
    const elementType = isCollection ? (type.childForFieldName('element') ?? type.childForFieldName('value')) : null;
    for (const element of childrenOf(node)) {
      const isKeyed = element.type === 'keyed_element';
      const key = isKeyed && !isCollection && element.firstChild?.firstChild;
      if (key && key.type === 'identifier') this.settled.add(key.startIndex);
      if (elementType) this.literalTypes.set((isKeyed ? element.lastChild : element)?.startIndex ?? -1, elementType);
    }
  }

  private visitName(node: Node): void {
    const isQualified = node.type === 'selector_expression' || node.type === 'qualified_type';
    const [head, tail] = isQualified ? [node.firstChild, node.lastChild] : [node, null];
    if (!head?.type.endsWith('identifier') || this.settled.has(head.startIndex)) return;
    this.settled.add(head.startIndex);
    if (tail) this.settled.add(tail.startIndex);
    this.uses.push({
      name: head.text,
      ...spanOf(head),
      ...(tail && { selected: { name: tail.text, ...spanOf(tail) } }),
    });
  }
}

/** The names that a file takes from elsewhere: from its imports, its package, or the language. */
export function usesOf(root: Node): Uses {
  const sweep = new Sweep();
  const types = [...NAMES, ...FUNCTIONS, ...DECLARATIONS, ...SCOPES, 'composite_literal', 'literal_value'];
  for (const node of descendantsOf(root, types)) sweep.visit(node);
  const uses = sweep.uses.filter(({ name, start }) => name !== '' && !isBound(sweep, name, start));
  return { uses, bindings: sweep.bindings };
}
