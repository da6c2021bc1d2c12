import type { Slot, TypeValue, ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import { childrenOf, fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import type { Import } from '../notes.ts';
import { conventionalName, PREDECLARED } from '../syntax/names.ts';
import { fieldsOf } from '../syntax/parser.ts';

// A slice, a map or a channel can be a named type with methods. So each is a type, with these for members.
export const ELEMENT = '[]';
/** The first variable of a `range`. */
export const KEY = '[:]';

const DEEPEST = 300;
const COLLECTION = /^(slice|array|implicit_length_array|map|channel)_type$/;

export const field = (node: Node | undefined, name: string): Node | undefined =>
  node?.childForFieldName(name) ?? undefined;

export const partsOf = (node: Node | undefined): Node[] => childrenOf(node).filter(({ type }) => type !== 'comment');

/** The node with a type's own name: `Cart` in `*shop.Cart[T]`. */
export function nameNodeOf(type: Node | undefined): Node | undefined {
  let node = type;
  while (node && node.type !== 'type_identifier') node = field(node, 'name') ?? partsOf(node)[0];
  return node;
}

/** Says what the names and the written types of a file stand for. */
export class Types {
  isTooDeep = false;
  /** The element of each collection whose type is spelled out. In a literal of one, a key is no field. */
  readonly elements: Map<ValueId, ValueId> = new Map();
  private readonly imports: Map<string, string>;
  private depth = 0;

  constructor(
    private readonly uses: UsesBuilder,
    imports: readonly Import[],
  ) {
    this.imports = new Map(imports.map(({ path, alias }) => [alias ?? conventionalName(path), path]));
  }

  /** Takes a step down the tree, unless that could overflow the stack. */
  descend(node: Node | undefined, read: (node: Node) => ValueId | undefined): ValueId {
    this.isTooDeep ||= this.depth > DEEPEST;
    if (!node || this.depth > DEEPEST) return this.uses.unknown;
    this.depth++;
    const value = read(node);
    this.depth--;
    return value ?? this.uses.unknown;
  }

  named(name: string): ValueId {
    const { uses } = this;
    if (uses.isDeclared(name)) return uses.lookUp(name);
    return PREDECLARED.has(name) ? uses.foreign : uses.value({ kind: 'name', name });
  }

  /** What `qualifier.name` is, where the qualifier is a package. */
  imported(qualifier: string, name: string): ValueId | undefined {
    const from = this.uses.isDeclared(qualifier) ? undefined : this.imports.get(qualifier);
    return from === undefined ? undefined : this.uses.value({ kind: 'import', from, name });
  }

  /** A value of a type. A pointer is taken for what it points to. */
  valueOf(node: Node | undefined, made = false): ValueId {
    const of = this.typeOf(node);
    if (of === this.uses.foreign || node?.type === 'function_type') return of;
    const value = this.uses.value({ kind: 'instance', of, ...(made && { made }) });
    const element = this.elements.get(of);
    if (element !== undefined) this.elements.set(value, element);
    return value;
  }

  typeOf(written: Node | undefined): ValueId {
    return this.descend(written, (node) => {
      const { type } = node;
      if (type === 'type_identifier' || type === 'identifier') return this.named(node.text);
      if (/^(pointer|parenthesized|generic)_type$|^constraint_elem$/.test(type)) return this.typeOf(partsOf(node)[0]);
      if (type === 'function_type') return this.functionOf(node);
      if (type === 'qualified_type') {
        const [qualifier, name] = [fieldText(node, 'package') ?? '', fieldText(node, 'name') ?? ''];
        return this.imported(qualifier, name) ?? this.uses.value({ kind: 'name', name: `${qualifier}.${name}` });
      }
      if (type === 'interface_type' && partsOf(node).length === 0) return this.uses.unknown;
      const value: TypeValue = { kind: 'type', parents: [], slots: [] };
      const id = this.uses.type(value);
      this.fill(value, node);
      if (COLLECTION.test(type)) this.elements.set(id, value.slots[0]?.value ?? this.uses.unknown);
      return id;
    });
  }

  /** Gives a type the members and the embedded types of its shape. */
  fill(type: TypeValue, shape: Node): void {
    const { uses } = this;
    const slot = (name: Node, value: ValueId): Slot => uses.slot(name.text, spanOf(name), value);
    if (COLLECTION.test(shape.type)) {
      const element = this.valueOf(field(shape, 'element') ?? field(shape, 'value'));
      const key = shape.type === 'map_type' ? this.valueOf(field(shape, 'key')) : uses.foreign;
      type.slots.push({ name: ELEMENT, line: 1, value: element });
      type.slots.push({ name: KEY, line: 1, value: shape.type === 'channel_type' ? element : key });
    } else if (shape.type === 'interface_type') {
      for (const part of partsOf(shape)) {
        const name = part.type === 'method_spec' && field(part, 'name');
        if (name) type.slots.push(slot(name, this.functionOf(part)));
        else type.parents.push(this.typeOf(part));
      }
    } else if (shape.type === 'struct_type') {
      for (const part of partsOf(partsOf(shape)[0])) {
        const [names, written] = [fieldsOf(part, 'name'), field(part, 'type')];
        const embedded = names.length === 0 && nameNodeOf(written);
        if (embedded) type.parents.push(this.typeOf(written));
        const value = this.valueOf(written);
        for (const name of embedded ? [embedded] : names) type.slots.push(slot(name, value));
      }
    } else if (shape.type === 'function_type') type.slots.push({ name: '()', line: 1, value: this.functionOf(shape) });
    // `type Copy Line` has the fields of `Line`.
    else type.open = true;
  }

  /** Each parameter or result of a list, with its name if it has one. */
  listed(list: Node | undefined): { name?: Node; value: ValueId }[] {
    if (list?.type !== 'parameter_list') return list ? [{ value: this.valueOf(list) }] : [];
    return partsOf(list).flatMap((part) => {
      const [names, one] = [fieldsOf(part, 'name'), this.valueOf(field(part, 'type'))];
      const value = part.type.startsWith('variadic') ? this.sliceOf(one) : one;
      return names.length > 0 ? names.map((name) => ({ name, value })) : [{ value }];
    });
  }

  /** Several results are a container, with each under its place. */
  functionOf(node: Node, results: { value: ValueId }[] = this.listed(field(node, 'result'))): ValueId {
    const { uses } = this;
    const parts = Object.fromEntries(results.map(({ value }) => value).entries());
    const returns = results.length > 1 ? uses.value({ kind: 'container', parts }) : results[0]?.value;
    return uses.value({ kind: 'function', returns: returns ?? uses.unknown });
  }

  private sliceOf(value: ValueId): ValueId {
    const of = this.uses.type({ kind: 'type', parents: [], slots: [{ name: ELEMENT, line: 1, value }] });
    return this.uses.value({ kind: 'instance', of });
  }
}
