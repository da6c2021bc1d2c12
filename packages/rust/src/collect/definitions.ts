import type { Addition, Definition } from '@adaptive-tests/core';
import { type DefinitionNotes, definitionNotes } from '../notes.ts';
import { derivesOf, describeAttributes } from '../syntax/attributes.ts';
import type { Item, Source } from '../syntax/items.ts';
import { genericsOf, headerOf, pathOfType, signatureOf, supertraitsOf, typeOf } from '../syntax/signatures.ts';
import { typesWithDeref } from './macros.ts';
import { membersOf, moduleMembers, parametersOf, VISIBILITY } from './members.ts';
import { type Block, gateOf } from './modules.ts';

type Details = Partial<Definition> & Pick<Definition, 'type'>;

/** Types and modules share one namespace, functions and constants another. */
export const isValue = ({ type }: Definition): boolean => type === 'function' || type === 'variable';

function detailsOf(item: Item, source: Source): Details | undefined {
  const { kind } = item;
  switch (kind) {
    case 'struct':
    case 'enum':
      return { type: kind, members: membersOf(item, kind === 'enum', source), implements: derivesOf(item.attributes) };
    case 'trait': {
      const members = membersOf(item, true, source);
      return { type: kind, alsoTypes: ['interface'], abstract: true, members, extends: supertraitsOf(item, source) };
    }
    case 'function': {
      const signature = signatureOf(item, source);
      return { type: kind, parameters: parametersOf(signature), ...(signature.isAsync && { async: true }) };
    }
    case 'module':
      return item.children && { type: kind, members: moduleMembers(item.children, item.testOnly) };
    default:
      return kind === 'type' || kind === 'variable' ? { type: kind } : undefined;
  }
}

/** The path of a type, unless it is one of the item's own generic parameters. */
export function namedBy(type: Parameters<typeof pathOfType>[0], item: Item, source: Source): string | undefined {
  const path = pathOfType(type);
  return genericsOf(item, source).some(({ name }) => name === path?.split('::')[0]) ? undefined : path;
}

function definitionOf(item: Item, scope: string, source: Source): Definition | undefined {
  const details = item.name === '' || item.name === '_' ? undefined : detailsOf(item, source);
  if (!details) return undefined;
  const attributes = describeAttributes(item.attributes);
  const aliasOf = item.kind === 'type' ? namedBy(typeOf(item, source) ?? [], item, source) : undefined;
  const notes: DefinitionNotes = { ...gateOf(item, source), ...(aliasOf && { aliasOf }) };
  return {
    name: item.name,
    line: item.line,
    endLine: source.lineAt(item.end - 1),
    exported: item.reach === 'pub',
    visibility: VISIBILITY[item.reach],
    members: [],
    ...(scope && { scope }),
    ...(item.testOnly && { testOnly: true }),
    ...(attributes.length > 0 && { attributes }),
    ...details,
    notes,
  };
}

/** One definition for the variants of an item under different `cfg`s. A variant for tests yields to a real one. */
function merged(first: Definition, second: Definition): Definition {
  if (first.testOnly !== second.testOnly) return first.testOnly ? second : first;
  const known = new Set(first.members.map(({ name }) => name));
  const either = [first, second].map((variant) => `all(${definitionNotes(variant).conditions?.join(', ') ?? ''})`);
  return {
    ...first,
    ...(first.type !== second.type && { alsoTypes: [...(first.alsoTypes ?? []), second.type] }),
    members: [...first.members, ...second.members.filter(({ name }) => !known.has(name))],
    implements: [...new Set([...(first.implements ?? []), ...(second.implements ?? [])])],
    notes: { ...definitionNotes(first), conditions: [`any(${either.join(', ')})`] },
  };
}

export function definitionsOf(blocks: readonly Block[], source: Source): Definition[] {
  const byName = new Map<string, Definition>();
  for (const { scope, items } of blocks) {
    for (const item of items) {
      const definition = definitionOf(item, scope.join('::'), source);
      if (!definition) continue;
      const key = [...scope, definition.name, isValue(definition)].join(' ');
      const earlier = byName.get(key);
      byName.set(key, earlier ? merged(earlier, definition) : definition);
    }
  }
  return [...byName.values()].sort((a, b) => a.line - b.line);
}

export function additionsOf({ scope, items }: Block, source: Source): Addition[] {
  const place = scope.length > 0 ? { scope: scope.join('::') } : {};
  return items.flatMap((item): Addition | Addition[] => {
    if (item.kind === 'macroCall')
      return typesWithDeref(item, source).map((target) => ({ target, members: [], borrows: ['Deref'], ...place }));
    const header = item.kind === 'impl' ? headerOf(item, source) : undefined;
    const target = header && namedBy(header.type, item, source);
    if (!target) return [];
    const trait = header.trait && pathOfType(header.trait);
    return {
      target,
      members: membersOf(item, header.trait !== undefined, source),
      ...place,
      ...(trait && { implements: [trait] }),
      ...(item.testOnly && { testOnly: true }),
    };
  });
}
