import type { Located, Project } from '@adaptive-tests/core';
import { isLocated, type Lookup } from '../link/lookup.ts';
import { filesNamed } from '../link/packages.ts';
import { shortName } from '../syntax/names.ts';
import { isPlainParent } from './standard-library.ts';

const LOMBOK = /Builder$|Constructor$|^(Data|Value|Getter|Setter|FieldNameConstants|UtilityClass|Slf4j|Log\w*)$/;

/** Whether a type has a method or a field of this name, its own or inherited from inside the project. */
export async function hasMember(owner: Located, name: string, lookup: Lookup): Promise<boolean> {
  if (owner.definition.type === 'enum' && (name === 'values' || name === 'valueOf')) return true;
  const types = (await lookup.lineage(owner)).filter(isLocated);
  return types.some(({ definition }) => definition.members.some((member) => member.name === name));
}

/** Whether a type may have members that no source shows: from a library's class, or from Lombok. */
export async function hidesMembers(owner: Located, lookup: Lookup): Promise<boolean> {
  const types = (await lookup.lineage(owner)).filter(isLocated);
  const known = new Set(types.map(({ definition }) => definition.name));
  return types.some(({ definition: { attributes = [], extends: parents = [], implements: interfaces = [] } }) => {
    const strangers = [...parents, ...interfaces].map(shortName).filter((name) => !known.has(name));
    return !strangers.every(isPlainParent) || attributes.some(({ name }) => LOMBOK.test(shortName(name)));
  });
}

/** The top-level types of the project that have a simple name, in any package. */
export async function typesNamed(name: string, project: Project): Promise<Located[]> {
  const types = [];
  for (const path of filesNamed(name, project)) {
    const definition = (await project.facts(path)).definitions.find((one) => one.name === name);
    if (definition) types.push({ path, definition });
  }
  return types;
}

/** Whether a name is likely to come back once the type that does not resolve, and which should hold it, is healed. */
export async function followsOwner(owner: string, name: string, lookup: Lookup, project: Project): Promise<boolean> {
  for (const type of await typesNamed(shortName(owner), project)) {
    if ((await lookup.member(type, name)) || (await hasMember(type, name, lookup))) return true;
  }
  return false;
}
