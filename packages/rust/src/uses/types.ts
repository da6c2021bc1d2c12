import type { Span, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { childNodes } from '../syntax/items.ts';
import { isCapitalized, PATH_KEYWORDS, STANDARD_CRATES } from '../syntax/names.ts';
import { futureOf, listOf, standardType, tupleOf } from './containers.ts';
import { associatedType, childrenOf, hiddenMember, instanceOf, nested, type Place, wordOf } from './place.ts';

const PRIMITIVE = /^(bool|char|str|String|[iuf](\d+|size))$/;
const MARKERS = wordSet('Send Sync Sized Unpin Clone Copy Debug');
const SEGMENT = /Identifier$|^(self|super|crate|Metavariable)$/;

/** A path, split where it leaves the modules: `shop::Cart` and `new`. */
export interface Path {
  /** The type, function or constant. */
  item: ValueId;
  /** Its name before any `use ... as`. */
  itemName: string;
  /** Nothing in the file says that a `Box` or a `Mutex` here is another than the standard library's. */
  mayBeStandard?: boolean;
  /** A name that is not written in the path has no span: the variant that `use Shape::Circle as Round` stands for. */
  members: (Partial<Span> & { name: string })[];
}

function itemNamed(segments: readonly string[], place: Place): ValueId {
  const { uses, globs, module } = place;
  const [head = ''] = segments;
  if (segments.length === 1 && PRIMITIVE.test(head)) return uses.foreign;
  const around = head === '' || PATH_KEYWORDS.has(head) ? [] : globs.filter((glob) => !isVariants(glob));
  const scope = [module.join('::'), ...around.map((glob) => glob.join('::'))].join(';');
  return uses.value({ kind: 'name', name: segments.join('::'), ...(scope && { scope }) });
}

/** Whether a path that is imported from is an enum's. */
export const isVariants = (path: readonly string[]): boolean => isCapitalized(path.at(-1) ?? '');

/** What a path that is imported, or written without generic arguments, leads to. */
export function pathNamed(written: Path['members'], place: Place): Path {
  const [head = { name: '' }, ...rest] = written;
  const local = place.locals.get(head.name);
  if (typeof local === 'number') return { item: local, itemName: '', members: rest };
  const imported = local ?? place.moduleImports.get(head.name);
  // The linker follows a module's imports itself, but only as far as the enum where one names a variant.
  const expanded = local ?? (imported && isVariants(imported.slice(0, -1)) ? imported : [head.name]);
  const segments = [...expanded.map((name) => ({ name })), ...rest];
  if (expanded.at(-1) === head.name) segments[expanded.length - 1] = head;
  const names = segments.map(({ name }) => name);
  const length = names.findIndex((name) => isCapitalized(name) || PRIMITIVE.test(name)) + 1 || names.length;
  const itemName = (length === 1 ? imported?.at(-1) : undefined) ?? names[length - 1] ?? '';
  const crate = (imported ?? (length > 1 ? names : [])).find(Boolean);
  const mayBeStandard = crate === undefined || STANDARD_CRATES.has(crate) || crate.startsWith('futures');
  return { item: itemNamed(names.slice(0, length), place), itemName, mayBeStandard, members: segments.slice(length) };
}

export function pathOf(node: SyntaxNode, place: Place): Path {
  const parts = node.name.startsWith('Scoped') ? childNodes(node) : [node];
  const words = parts.filter(({ name }) => SEGMENT.test(name)).map((part) => wordOf(part, place));
  const [first] = parts;
  if (first?.name === 'QualifiedScope') {
    const [type, trait] = childrenOf(first, 'Type');
    return { item: typeNamed(trait ?? type, place), itemName: '', members: words };
  }
  if (first?.name === 'GenericType') return { item: place.uses.unknown, itemName: '', members: words };
  return pathNamed(first?.name === '::' ? [{ name: '' }, ...words] : words, place);
}

const isPath = ({ name }: SyntaxNode): boolean => name.endsWith('TypeIdentifier');

/** The type or trait itself, without references and generic arguments, as an `impl` names it. */
export function typeNamed(type: SyntaxNode | undefined, place: Place): ValueId {
  let node = type;
  while (node && /^(Generic|Reference|Dynamic)Type$/.test(node.name)) node = childrenOf(node, 'Type')[0];
  if (!node || !isPath(node)) return place.uses.unknown;
  const named = node;
  return nested(named, place, () => {
    const { item, members } = pathOf(named, place);
    return members.length === 0 ? item : place.uses.unknown;
  });
}

function genericValue(node: SyntaxNode, place: Place): ValueId {
  const [path, list] = childNodes(node);
  if (!path) return place.uses.unknown;
  const { itemName, mayBeStandard, members } = pathOf(path, place);
  const plain = valueOfType(path, place);
  if (members.length > 0) return plain;
  const bound = list?.getChild('TypeBinding')?.lastChild;
  if (bound && itemName === 'Future') return futureOf(valueOfType(bound, place), place);
  if (bound && itemName.endsWith('Iterator')) return listOf(valueOfType(bound, place), place);
  const given = childrenOf(list, 'Type').map((type) => valueOfType(type, place));
  // A project's own `Result<T>` has the error in its definition.
  if (itemName === 'Result' && given.length === 1) given.push(hiddenMember(plain, associatedType('Err'), place));
  return mayBeStandard || itemName === 'Result' ? (standardType(itemName, given, place) ?? plain) : plain;
}

function typeValue(node: SyntaxNode, place: Place): ValueId {
  const { uses } = place;
  const inner = childrenOf(node, 'Type');
  switch (node.name) {
    case 'TypeIdentifier':
    case 'ScopedTypeIdentifier': {
      const { item, members } = pathOf(node, place);
      const of = instanceOf(item, place);
      return members.reduce((owner, { name }) => hiddenMember(owner, associatedType(name), place), of);
    }
    case 'GenericType':
      return genericValue(node, place);
    case 'ReferenceType':
    case 'DynamicType':
    case 'AbstractType':
      return valueOfType(node.lastChild, place);
    case 'BoundedType': {
      const isMarker = (bound: SyntaxNode): boolean => isPath(bound) && MARKERS.has(pathOf(bound, place).itemName);
      const [bound, other] = inner.filter((type) => !isMarker(type));
      return other ? uses.unknown : valueOfType(bound, place);
    }
    case 'ArrayType':
      return listOf(valueOfType(inner[0], place), place);
    case 'TupleType': {
      const parts = inner.map((type) => valueOfType(type, place));
      return node.getChild(',') ? tupleOf(parts, place) : (parts[0] ?? uses.unknown);
    }
    default:
      return node.name === 'UnitType' ? uses.foreign : uses.unknown;
  }
}

/** What something of a declared type is. */
export function valueOfType(node: SyntaxNode | null | undefined, place: Place): ValueId {
  return node ? nested(node, place, () => typeValue(node, place)) : place.uses.unknown;
}
