import type { DeclarationType, Definition, Facts, Member } from '@adaptive-tests/core';
import type { Header } from '../notes.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { headOf, isCapitalized, qualify, shortName } from '../syntax/names.ts';
import { type MemberNode, nestingOf, type TypeNode, type Unit } from '../syntax/tree.ts';
import { getsLombokMembers } from './lombok.ts';
import { isInterface, memberVisibility, typeVisibility } from './visibility.ts';

const TYPES: Record<TypeNode['kind'], DeclarationType> = {
  class: 'class',
  record: 'class',
  enum: 'enum',
  interface: 'interface',
  annotation: 'interface',
};

function memberOf(node: MemberNode, owner: TypeNode, cursor: Cursor): Member {
  const { name, keywords, annotations } = node;
  const kind = node.kind === 'method' ? 'method' : 'property';
  const member: Member = { name, kind, line: cursor.line(node.at), visibility: memberVisibility(node, owner) };
  if (keywords.includes('static') || (kind === 'property' && isInterface(owner))) member.static = true;
  if (kind === 'method' && !node.hasBody && !keywords.includes('native')) member.abstract = true;
  if (node.parameters) member.parameters = node.parameters;
  if (node.type) member.type = node.type;
  if (annotations.length > 0) member.attributes = annotations;
  return member;
}

function definitionOf(type: TypeNode, unit: Unit, cursor: Cursor): Definition {
  const visibility = typeVisibility(type);
  const scope = qualify(unit.package, ...nestingOf(type.outer));
  return {
    name: type.name,
    type: TYPES[type.kind],
    line: cursor.line(type.at),
    endLine: cursor.line(type.end - 1),
    exported: visibility === 'public',
    visibility,
    members: type.members.filter(({ kind }) => kind !== 'constructor').map((node) => memberOf(node, type, cursor)),
    ...(scope && { scope }),
    ...(type.kind === 'record' && { alsoTypes: ['struct'] }),
    ...((isInterface(type) || type.keywords.includes('abstract')) && { abstract: true }),
    ...(type.extends.length > 0 && { extends: type.extends }),
    ...(type.implements.length > 0 && { implements: type.implements }),
    ...(type.annotations.length > 0 && { attributes: type.annotations }),
    ...(type.kind === 'enum' && { borrows: ['java.lang.Enum'] }),
    ...(getsLombokMembers(type, unit) && { open: true }),
  };
}

/** The header, with only the imports that can bear on these names. */
export function headerFor(names: readonly string[], unit: Unit): Header {
  const heads = new Set(names.map(headOf));
  const imports = unit.imports
    .filter(({ name, kind, isWildcard }) =>
      isWildcard || kind === 'module' ? heads.size > 0 : heads.has(shortName(name)),
    )
    .map(({ name, kind, isWildcard }) => ({ name, kind, isWildcard }));
  return { package: unit.package, imports };
}

export function factsOf(unit: Unit, cursor: Cursor): Facts {
  const definitions = unit.types.map((type) => definitionOf(type, unit, cursor));
  // The linker looks up only types, which a static import can bring too.
  const names = unit.imports.flatMap(({ name, kind, isWildcard }) =>
    kind !== 'static' || isWildcard || isCapitalized(shortName(name)) ? [shortName(name)] : [],
  );
  const { problem } = cursor;
  return { definitions, notes: headerFor(names, unit), ...(problem && { problem }) };
}
