import type { Slot, Span, TypeValue, ValueId } from '@adaptive-tests/core';
import type { SyntaxNode } from '@lezer/common';
import { type Item, itemsIn } from '../syntax/items.ts';
import { isCapitalized, shortName } from '../syntax/names.ts';
import { genericsOf } from '../syntax/signatures.ts';
import { leavesOf, readUse } from '../syntax/use-tree.ts';
import { futureOf } from './containers.ts';
import { declare, readValue } from './expressions.ts';
import { rangeOf, readAttributes, readTokens } from './macros.ts';
import { useMember } from './members.ts';
import {
  associatedType,
  childrenOf,
  fieldsOfVariant,
  instanceOf,
  nested,
  type Place,
  spanOf,
  withLocals,
  wordOf,
} from './place.ts';
import { isVariants, pathNamed, typeNamed, valueOfType } from './types.ts';

const TYPES = new Set(['struct', 'enum', 'trait']);

function nameSpan({ node }: Item, place: Place): Span {
  const name = ['BoundIdentifier', 'TypeIdentifier', 'FieldIdentifier', 'Identifier'].map((kind) =>
    node.getChild(kind),
  );
  const [first = node] = name.flatMap((child) => child ?? []).sort((a, b) => a.from - b.from);
  return wordOf(first, place);
}

const declaredType = ({ node }: Item, place: Place): ValueId => valueOfType(node.getChildren('Type').at(-1), place);

/** Reads an item with its generic parameters, which may be any type. */
function within(item: Item, outer: Place, read: (place: Place) => ValueId): ValueId {
  const { uses } = outer;
  const wasTestOnly = uses.isTestOnly;
  uses.isTestOnly ||= item.testOnly;
  readAttributes(item.attributes, outer);
  const generics = genericsOf(item, outer).map(({ name }): [string, ValueId] => [name, uses.unknown]);
  const value = nested(item.node, outer, () => read(generics.length > 0 ? withLocals(outer, generics) : outer));
  uses.isTestOnly = wasTestOnly;
  return value;
}

function functionValue(item: Item, place: Place): ValueId {
  const { uses } = place;
  const { node } = item;
  uses.inBlock(() => {
    const self = place.locals.get('Self');
    if (typeof self === 'number') uses.declare('self', instanceOf(self, place), true);
    for (const parameter of childrenOf(node.getChild('ParamList'), 'Parameter')) declare(parameter, place);
    readValue(node.getChild('Block'), place);
  });
  const returns = node.getChild('->') ? declaredType(item, place) : uses.foreign;
  return uses.value({ kind: 'function', returns: node.getChild('async') ? futureOf(returns, place) : returns });
}

/** The value of a function, a constant, a field or a type alias. */
function itemValue(item: Item, place: Place): ValueId {
  if (item.kind === 'function') return functionValue(item, place);
  if (item.kind === 'variable') readValue(item.node.getChild('=')?.nextSibling, place);
  if (item.kind === 'macroCall') readValue(item.node, place);
  if (item.kind === 'macro') readTokens(rangeOf(item.node, place), place);
  return item.node.name === 'AssociatedType' ? place.uses.unknown : declaredType(item, place);
}

/** The fields of a tuple struct or a tuple variant, named by their positions. */
function positionSlots(node: SyntaxNode, place: Place): Slot[] {
  return childrenOf(node.getChild('OrderedFieldDeclarationList'), 'Type').map((type, position) =>
    place.uses.slot(String(position), spanOf(type, place), valueOfType(type, place)),
  );
}

/** A variant's fields are no members of its enum, so each variant has a type of its own to hold them. */
function variantSlots(variant: Item, owner: string, self: ValueId, place: Place): Slot[] {
  const { uses } = place;
  const { node, name } = variant;
  const list = node.getChild('FieldDeclarationList');
  const positions = positionSlots(node, place);
  const slots = [...positions, ...slotsOf(list ? itemsIn(list, place, false) : [], place)];
  const fields = uses.type({ kind: 'type', name: `${owner}::${name}`, parents: [], slots });
  const returns = instanceOf(self, place);
  const span = nameSpan(variant, place);
  return [
    uses.slot(name, span, positions.length > 0 ? uses.value({ kind: 'function', returns }) : returns),
    uses.slot(fieldsOfVariant(name), span, instanceOf(fields, place)),
  ];
}

function slotsOf(items: readonly Item[], place: Place): Slot[] {
  return items.flatMap((item) => {
    const value = within(item, place, (inner) => itemValue(item, inner));
    if (item.kind === 'macroCall' || item.name === '') return [];
    return place.uses.slot(item.kind === 'type' ? associatedType(item.name) : item.name, nameSpan(item, place), value);
  });
}

/** Gives a type its slots. One that the linker finds is described anew by each item that adds to it. */
function addTo(self: ValueId, name: string, slots: Slot[], { uses, reading }: Place): void {
  const local = reading.localTypes.get(self);
  if (local) local.slots = [...local.slots, ...slots];
  else if (self !== uses.unknown) uses.type({ kind: 'type', name, declared: self, parents: [], slots });
}

function readType(item: Item, outer: Place): ValueId {
  const { uses } = outer;
  const { name, node, kind, children = [] } = item;
  const { item: type } = pathNamed([{ name }], outer);
  // In a trait, `Self` is whatever the method is called on.
  const self = kind === 'trait' ? uses.value({ kind: 'instance', of: type, self: true }) : type;
  const place = withLocals(outer, [['Self', self]]);
  const slots =
    kind === 'enum'
      ? children.flatMap((variant) => variantSlots(variant, name, type, place))
      : [...positionSlots(node, place), ...slotsOf(children, place)];
  addTo(type, name, slots, place);
  return type;
}

function readImpl({ node, children = [] }: Item, outer: Place, isInBlock: boolean): ValueId {
  const { reading } = outer;
  const [target, traitNode] = node.getChildren('Type').reverse();
  const type = typeNamed(target, outer);
  const place = withLocals(outer, [['Self', type]]);
  const members = children.filter(({ kind }) => kind === 'function' || kind === 'variable');
  if (traitNode) {
    const trait = typeNamed(traitNode, place);
    reading.localTypes.get(type)?.parents.push(trait);
    for (const member of members)
      useMember(instanceOf(trait, place), { ...nameSpan(member, place), name: member.name }, place);
  }
  if (isInBlock && !reading.localTypes.has(type)) for (const { name } of members) reading.added.add(name);
  const written = target ? outer.skeleton.text.slice(target.from, target.to) : '';
  addTo(type, shortName(written.replace(/<.*/s, '')).replace(/.*\W/s, ''), slotsOf(children, place), place);
  return type;
}

/** What the `use` items bind. One that names a variant is a use of that member. */
function importsOf(items: readonly Item[], place: Place): { binds: string; path: string[]; end: number }[] {
  return items.flatMap(({ kind, node }) => {
    const keyword = kind === 'use' ? (node.getChild('use') ?? node.getChild('extern')) : undefined;
    const use = keyword && readUse(place.tokens, rangeOf(keyword, place).start);
    return (use ? leavesOf(use.tree) : []).map(({ binds, path, tree }) => ({ binds, path, end: tree.end }));
  });
}

function readImportedVariants(item: Item, place: Place): ValueId {
  for (const { binds, path, end } of importsOf([item], place)) {
    if (binds !== path.at(-1) || !isCapitalized(binds) || !isVariants(path.slice(0, -1))) continue;
    const { item: owner } = pathNamed(
      path.slice(0, -1).map((name) => ({ name })),
      place,
    );
    useMember(owner, { name: binds, start: end - binds.length, end }, place);
  }
  return place.uses.unknown;
}

function readItems(items: readonly Item[], outer: Place, isInBlock: boolean): void {
  const { uses } = outer;
  for (const item of items) {
    const { kind, name, children = [] } = item;
    const value = within(item, outer, (place) => {
      if (kind === 'use') return readImportedVariants(item, place);
      if (kind === 'impl') return readImpl(item, place, isInBlock);
      if (kind === 'module') return readModule(children, { ...place, module: [...place.module, name] }, isInBlock);
      return TYPES.has(kind) ? readType(item, place) : itemValue(item, place);
    });
    const local = outer.locals.get(name);
    if (kind === 'type' && typeof local === 'number') uses.alsoHolds(local, value);
    else if (kind !== 'function' && kind !== 'variable' && kind !== 'type') continue;
    else if (isInBlock) uses.declare(name, value, true);
    else uses.global(name, nameSpan(item, outer), value);
  }
}

/** The items of a block are there from its first line. */
function withItemsOfBlock(items: readonly Item[], outer: Place): Place {
  const { uses, reading } = outer;
  const locals = new Map<string, ValueId | string[]>();
  const globs = [...outer.globs];
  for (const { kind, name, attributes, node } of items) {
    if (kind === 'type' || kind === 'module') locals.set(name, uses.oneOf());
    if (!TYPES.has(kind)) continue;
    const open = attributes.length > 0 || node.getChild('TraitBounds') !== null;
    const type: TypeValue = { kind: 'type', name, parents: [], slots: [], open };
    const id = uses.type(type);
    reading.localTypes.set(id, type);
    locals.set(name, id);
  }
  for (const { binds, path } of importsOf(items, outer)) {
    const [head = '', ...rest] = path;
    const known = locals.get(head) ?? outer.locals.get(head) ?? [head];
    const full = typeof known === 'number' ? undefined : [...known, ...rest];
    if (binds === '*') globs.unshift((full ?? path).slice(0, -1));
    else locals.set(binds, full ?? uses.unknown);
  }
  return { ...withLocals(outer, locals), globs };
}

/** Reads the items of a block, and gives the place of its statements. */
export function readBlockItems(block: SyntaxNode, outer: Place): Place {
  const items = itemsIn(block, outer, false).filter(({ kind }) => kind !== 'macroCall');
  if (items.length === 0) return outer;
  const place = withItemsOfBlock(items, outer);
  readItems(items, place, true);
  return place;
}

/** The linker knows nothing of a module that `isInBlock`, so its items are read as a block's. */
export function readModule(items: readonly Item[], outer: Place, isInBlock = false): ValueId {
  const imports = importsOf(items, outer);
  const moduleEnums = imports
    .flatMap(({ binds, path }) => (binds === '*' ? [path.slice(0, -1)] : []))
    .filter(isVariants);
  const moduleImports = new Map(imports.map(({ binds, path }) => [binds, path]));
  for (const { kind, name } of items) if (TYPES.has(kind)) moduleImports.set(name, ['self', name]);
  const place: Place = { ...outer, moduleImports, moduleEnums, locals: new Map(), globs: [] };
  outer.uses.inBlock(() => readItems(items, isInBlock ? withItemsOfBlock(items, place) : place, isInBlock));
  return outer.uses.unknown;
}
