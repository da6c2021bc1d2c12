import type { BodyReader, TypeValue, Uses, ValueId } from '@adaptive-tests/core';
import { UsesBuilder } from '@adaptive-tests/core/kit';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { headerOf } from '../collect/header.ts';
import { fieldsOf, isAlias, loadParser, problemOf } from '../syntax/parser.ts';
import { inside, readExpression, type Walker } from './expressions.ts';
import { field, KEY, nameNodeOf, partsOf, Types } from './types.ts';

const OPENS_A_SCOPE = /^(block|(if|for|expression_switch)_statement|(expression|default|communication)_case)$/;

/** A variable keeps the type that it is declared with, so assignments need no following. */
class FileWalker implements Walker {
  private isInFunction = false;
  /** The names that the innermost block has declared. `a, err :=` only assigns to one of those. */
  private declared = new Set<string>();

  constructor(
    readonly uses: UsesBuilder,
    readonly types: Types,
  ) {}

  readonly read = (node: Node | undefined): ValueId => this.types.descend(node, (next) => this.visit(next));

  private visit(node: Node): ValueId | undefined {
    const { type } = node;
    if (OPENS_A_SCOPE.test(type)) return void this.inBlock(() => partsOf(node).map(this.read));
    if (/^(func_literal|(function|method)_declaration)$/.test(type)) return this.readFunction(node);
    if (type === 'type_spec' || type === 'type_alias') this.readType(node);
    else if (type === 'var_declaration' || type === 'const_declaration') this.readSpecs(node);
    else if (type === 'type_switch_statement') this.inBlock(() => this.readTypeSwitch(node));
    else if (/^(short_var_declaration|range_clause|receive_statement)$/.test(type)) this.readShort(node);
    else return readExpression(this, node);
    return undefined;
  }

  private inBlock<T>(read: () => T): T {
    const outer = this.declared;
    this.declared = new Set();
    const result = this.uses.inBlock(read);
    this.declared = outer;
    return result;
  }

  private declare(name: Node | undefined, value: ValueId = this.uses.unknown): void {
    if (!name || name.text === '_') return;
    if (!this.isInFunction) this.uses.global(name.text, spanOf(name), value);
    else if (!this.declared.has(name.text)) {
      this.declared.add(name.text);
      this.uses.declareFromHere(name.text, value);
    }
  }

  /** What each of `count` names gets from a list of expressions. */
  private spread(list: Node | undefined, count: number): ValueId[] {
    const nodes = list?.type === 'expression_list' ? partsOf(list) : list ? [list] : [];
    const values = nodes.map(this.read);
    const [of] = values;
    if (of === undefined || nodes.length >= count || nodes[0]?.type !== 'call_expression') return values;
    return Array.from({ length: count }, (_, place) => this.uses.value({ kind: 'part', of, name: String(place) }));
  }

  private readShort(node: Node): void {
    const [left, isRange] = [field(node, 'left'), node.type === 'range_clause'];
    const names = partsOf(left);
    const given = this.spread(field(node, 'right'), isRange ? 1 : names.length);
    const values = isRange ? given.flatMap((of) => [inside(this, of, KEY), inside(this, of)]) : given;
    if (left?.nextSibling?.type !== ':=') this.read(left);
    else for (const [index, name] of names.entries()) this.declare(name, values[index]);
  }

  private readSpecs(declaration: Node): void {
    let values: ValueId[] = [];
    for (const spec of partsOf(declaration)) {
      const [names, type, list] = [fieldsOf(spec, 'name'), field(spec, 'type'), field(spec, 'value')];
      // A constant with neither a type nor a value repeats the one before.
      if (type || list) values = this.spread(list, names.length);
      if (type) values = Array(names.length).fill(this.types.valueOf(type));
      for (const [index, name] of names.entries()) this.declare(name, values[index]);
    }
  }

  private readTypeSwitch(node: Node): void {
    this.read(field(node, 'initializer'));
    const [subject, [alias]] = [this.read(field(node, 'value')), partsOf(field(node, 'alias'))];
    for (const clause of partsOf(node).filter(({ type }) => type.endsWith('_case'))) {
      const [type, more] = fieldsOf(clause, 'type');
      this.inBlock(() => {
        this.declare(alias, type && !more ? this.types.valueOf(type) : subject);
        for (const part of partsOf(clause)) this.read(part);
      });
    }
  }

  private hideTypeParameters(node: Node): void {
    const receiver = field(node, 'receiver');
    const names = [
      ...partsOf(field(node, 'type_parameters')).flatMap((part) => fieldsOf(part, 'name')),
      ...(receiver ? descendantsOf(receiver, 'type_arguments').flatMap(partsOf) : []),
    ];
    for (const { text } of names) this.uses.declare(text, this.uses.unknown);
  }

  /** A type of the package, or a part of one. */
  private packageType(name: string): TypeValue {
    return { kind: 'type', name, declared: this.uses.value({ kind: 'name', name }), parents: [], slots: [] };
  }

  private readType(spec: Node): void {
    const [name, shape] = [field(spec, 'name'), field(spec, 'type')];
    if (!name || !shape) return;
    const inItsScope = <T>(read: () => T): T =>
      this.inBlock(() => {
        this.hideTypeParameters(spec);
        return read();
      });
    if (isAlias(spec)) {
      const meant = inItsScope(() => this.types.typeOf(shape));
      this.declare(name, meant);
      return;
    }
    const type = this.packageType(name.text);
    const id = this.uses.type(type);
    if (this.isInFunction) {
      delete type.declared;
      this.declare(name, id);
    }
    inItsScope(() => this.types.fill(type, shape));
  }

  private readFunction(node: Node): ValueId {
    const { uses, types, isInFunction } = this;
    const [name, receiver] = [field(node, 'name'), field(node, 'receiver')];
    this.isInFunction = true;
    const value = this.inBlock(() => {
      this.hideTypeParameters(node);
      const results = types.listed(field(node, 'result'));
      for (const one of [...types.listed(receiver), ...types.listed(field(node, 'parameters')), ...results])
        this.declare(one.name, one.value);
      for (const statement of partsOf(field(node, 'body'))) this.read(statement);
      return types.functionOf(node, results);
    });
    this.isInFunction = isInFunction;
    const owner = nameNodeOf(field(partsOf(receiver)[0], 'type'));
    if (name && owner)
      uses.type({ ...this.packageType(owner.text), slots: [uses.slot(name.text, spanOf(name), value)] });
    else if (!receiver) this.declare(name, value);
    return value;
  }
}

function usesOf(root: Node, text: string, path: string): Uses {
  const uses = new UsesBuilder(text);
  const types = new Types(uses, headerOf(childrenOf(root), text, path).imports);
  new FileWalker(uses, types).read(root);
  return uses.finish(problemOf(root, text) ?? (types.isTooDeep ? 'nested too deeply' : undefined));
}

export async function loadBodyReader(): Promise<BodyReader> {
  const parse = await loadParser();
  return { read: (text, path) => parse(text, (root) => usesOf(root, text, path)) };
}
