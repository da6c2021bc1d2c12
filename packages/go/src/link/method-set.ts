import type { Located, Project } from '@adaptive-tests/core';
import { folderOf } from '@adaptive-tests/core/kit';
import { definitionNotes } from '../notes.ts';
import { isExported, PREDECLARED } from '../syntax/names.ts';
import { namesIn, replaceNames, resultTypes, withoutParameterNames } from '../syntax/type-text.ts';
import { lookUpType } from './lookup.ts';
import { type PlacedMethod, packageOf } from './packages.ts';
import { STANDARD_INTERFACES } from './standard-interfaces.ts';

/** Stands on both sides of a type parameter's name in a signature: `§T§`. */
export const HOLE = '§';

export interface MethodSet {
  /**
   * By name, a function that gives the method's signature. Equal types are always spelled alike, so signatures compare
   * as text.
   */
  methods: Map<string, () => Promise<string>>;
  /** It embeds a type from outside the project whose methods are not known, or is a constraint. */
  isIncomplete: boolean;
}

const SYNONYMS = new Map(Object.entries({ byte: 'uint8', rune: 'int32', any: 'interface{}' }));

async function identityOf(name: string, path: string, project: Project): Promise<string> {
  if (PREDECLARED.has(name)) return SYNONYMS.get(name) ?? name;
  const found = await lookUpType(name, path, project);
  if (!found || 'external' in found) return found?.external ?? name;
  const { aliasOf = '' } = definitionNotes(found.definition);
  if (!aliasOf || namesIn(aliasOf).some((part) => !PREDECLARED.has(part)))
    return `${folderOf(found.path)}:${found.definition.name}`;
  return replaceNames(aliasOf, (part) => SYNONYMS.get(part));
}

async function signatureOf({ path, method }: PlacedMethod, owner: Located, project: Project): Promise<string> {
  const parameters = (method.parameters ?? []).map(({ type, variadic }) => `${variadic ? '...' : ''}${type}`);
  const [inputs, outputs] = [parameters, resultTypes(method.type)].map((types) => types.map(withoutParameterNames));
  const written = `(${inputs})(${outputs})`;
  const holes = method.receiver ? [] : (definitionNotes(owner.definition).typeParameters ?? []).map(({ name }) => name);
  const identities = new Map<string, string>();
  for (const name of namesIn(written)) {
    identities.set(name, holes.includes(name) ? HOLE + name + HOLE : await identityOf(name, path, project));
  }
  return replaceNames(written, (name) => identities.get(name)).replaceAll(' ', '');
}

async function ownMethods({ path, definition }: Located, project: Project): Promise<PlacedMethod[]> {
  if (definition.type === 'interface') return definition.members.map((method) => ({ path, method }));
  return (await packageOf(path, project))?.methods.get(definition.name) ?? [];
}

/** A method that is not exported is another method in each package. */
const keyOf = (name: string, path: string): string => (isExported(name) ? name : `${folderOf(path)}:${name}`);

/** The methods of a type and of a pointer to it. Embedded types are taken level by level, so the nearest wins. */
export async function methodSet(located: Located, project: Project): Promise<MethodSet> {
  const set: MethodSet = { methods: new Map(), isIncomplete: false };
  const seen = new Map([[located.definition, located]]);
  const add = (key: string, compute: () => Promise<string>): void => {
    let signature: Promise<string> | undefined;
    if (!set.methods.has(key)) set.methods.set(key, () => (signature ??= compute()));
  };
  for (const owner of seen.values()) {
    set.isIncomplete ||= definitionNotes(owner.definition).term !== undefined;
    for (const placed of await ownMethods(owner, project)) {
      if (!placed.method.generic)
        add(keyOf(placed.method.name, placed.path), () => signatureOf(placed, owner, project));
    }
    for (const name of owner.definition.extends ?? []) {
      const parent = (await lookUpType(name, owner.path, project)) ?? { external: name };
      if ('definition' in parent) {
        if (!seen.has(parent.definition)) seen.set(parent.definition, parent);
        continue;
      }
      const standard = STANDARD_INTERFACES.get(parent.external);
      set.isIncomplete ||= !standard;
      for (const [method, signature] of Object.entries(standard ?? {})) add(method, async () => signature);
    }
  }
  return set;
}
