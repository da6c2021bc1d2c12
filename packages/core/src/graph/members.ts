import type { Located, Member, TypeValue, ValueId } from '../contracts/index.ts';
import type { Evaluator } from './evaluator.ts';
import type { Entity, PlacedBody } from './graph.ts';
import { isTyped, type Type } from './meaning.ts';
import { lastSegment, wordOf } from './names.ts';

// Which members a type has, by its declarations and by what its methods assign.

export interface PlacedValue {
  path: string;
  id: ValueId;
}

/** What may give a type members that no source shows. */
type Outsider = { path: string; source: { ancestor: string } | { attribute: string } } | 'run time';

export interface Family {
  /** The type and all that give it members, the nearest first. */
  types: Type[];
  outsiders: Outsider[];
}

export type Presence =
  /** `member` is left out for a nested type, a field that is only assigned, and any member of a local type. */
  | { status: 'has'; owner: Type; path: string; member?: Member }
  /** `open` is a type that may get it at run time, or from code that is not the project's. */
  | { status: 'lacks' | 'open' };

async function parentsOf(evaluator: Evaluator, type: Type, outsiders: Outsider[]): Promise<Type[]> {
  const parents = [];
  if ('local' in type) {
    if (type.local.open) outsiders.push('run time');
    for (const id of type.local.parents) {
      const parent = await evaluator.asValue(await evaluator.meaningOf(type.path, id));
      if (isTyped(parent)) parents.push(parent.type);
      else outsiders.push('run time');
    }
    return parents;
  }
  const { graph } = evaluator;
  for (const { path, definition } of type.parts) {
    if (definition.open) outsiders.push('run time');
    for (const { name } of definition.attributes ?? []) outsiders.push({ path, source: { attribute: name } });
  }
  for (const placed of await graph.bodies(type)) {
    for (const { relation, name, located } of await graph.parents([placed])) {
      if (relation === 'implements' && type.language.implementsOnlyChecks) continue;
      const parent = located ? await evaluator.defined(located) : await evaluator.assumedFor(placed.path, name);
      if (parent && isTyped(parent)) parents.push(parent.type);
      else outsiders.push(located ? 'run time' : { path: placed.path, source: { ancestor: name } });
    }
  }
  return parents;
}

export async function familyOf(evaluator: Evaluator, type: Type): Promise<Family> {
  const known = evaluator.families.get(type.key);
  if (known) return known;
  const types = new Map([[type.key, type]]);
  const outsiders: Outsider[] = [];
  for (const one of types.values())
    for (const parent of await parentsOf(evaluator, one, outsiders)) types.set(parent.key, parent);
  const family = { types: [...types.values()], outsiders };
  evaluator.families.set(type.key, family);
  return family;
}

function matcherFor(evaluator: Evaluator, { path }: Type, name: string): (other: { name: string }) => boolean {
  const folded = evaluator.project.language(path)?.ignoresCase && name.toLowerCase();
  return (other) => other.name === name || other.name.toLowerCase() === folded;
}

/** The slots of one name that the bodies of a type give it. */
async function slotsOf(evaluator: Evaluator, type: Type, name: string): Promise<PlacedValue[]> {
  const isWanted = matcherFor(evaluator, type, name);
  const valuesIn = (path: string, { slots }: TypeValue): PlacedValue[] =>
    slots.filter(isWanted).map(({ value }) => ({ path, id: value }));
  if ('local' in type) return valuesIn(type.path, type.local);
  const { anonymous, name: typeName } = type.definition;
  const found = [];
  for (const path of new Set((await evaluator.graph.bodies(type)).map((placed) => placed.path))) {
    // A body is parsed only where it holds the word. A field that is named by its position has none.
    if (!/^\d+$/.test(name) && !evaluator.project.read(path)?.includes(wordOf(name))) continue;
    const named = (await evaluator.uses(path)).values.filter(
      (value): value is TypeValue =>
        value.kind === 'type' && value.declared !== undefined && (value.name === typeName || anonymous === true),
    );
    for (const value of named) {
      // One file may have two types of one name, in different scopes.
      const meant = named.length > 1 ? await evaluator.meaningOf(path, value.declared ?? -1) : undefined;
      if (!meant || !isTyped(meant) || meant.type.key === type.key) found.push(...valuesIn(path, value));
    }
  }
  return found;
}

async function nestedIn(evaluator: Evaluator, type: Entity, name: string): Promise<Located | undefined> {
  for (const { path } of type.parts) {
    const definition = (await evaluator.project.facts(path)).definitions.find(
      (one) => one.name === name && lastSegment(one.scope ?? '') === type.definition.name,
    );
    if (definition) return { path, definition };
  }
  return undefined;
}

async function declaredIn(
  evaluator: Evaluator,
  owner: Type,
  name: string,
  isMethod = false,
): Promise<Presence | undefined> {
  const bodies: PlacedBody[] = 'local' in owner ? [] : await evaluator.graph.bodies(owner);
  for (const { path, body } of bodies) {
    // A variant of an enum is called too, and is listed as a static property.
    const member = body.members
      .filter(matcherFor(evaluator, owner, name))
      .find((one) => !isMethod || one.kind === 'method' || one.static);
    if (member) return { status: 'has', owner, path, member };
  }
  return undefined;
}

/** Whether some file has an addition that may give this member to any type. */
async function isAddedToAny({ project }: Evaluator, language: string, name: string): Promise<boolean> {
  for (const path of await project.mentioning(wordOf(name), language)) {
    const { additions = [] } = await project.facts(path);
    if (additions.some(({ target, members }) => target === '*' && members.some((one) => one.name === name)))
      return true;
  }
  return false;
}

export async function presenceOf(evaluator: Evaluator, type: Type, name: string, isCalled = false): Promise<Presence> {
  const { types, outsiders } = await familyOf(evaluator, type);
  const isMethod = isCalled && evaluator.project.language(type.path)?.keepsFieldsApart === true;
  const withField = new Set<Type>();
  for (const owner of types) {
    const declared = await declaredIn(evaluator, owner, name, isMethod);
    if (declared) return declared;
    if (isMethod && (await declaredIn(evaluator, owner, name))) withField.add(owner);
  }
  for (const owner of types.filter((one) => !withField.has(one))) {
    const nested = 'local' in owner ? undefined : await nestedIn(evaluator, owner, name);
    const path = (nested ?? (await slotsOf(evaluator, owner, name))[0])?.path;
    if (path !== undefined) return { status: 'has', owner, path };
  }
  for (const outsider of outsiders) {
    if (outsider === 'run time') return { status: 'open' };
    const mayGive = await evaluator.graph.ask(outsider.path, (linker) => linker.mayGive?.(outsider.source, name));
    if (mayGive ?? true) return { status: 'open' };
  }
  const language = evaluator.project.languageOf(type.path) ?? '';
  return { status: (await isAddedToAny(evaluator, language, name)) ? 'open' : 'lacks' };
}

/** What the nearest type that has a member gives it. */
export async function valuesOfMember(
  evaluator: Evaluator,
  type: Type,
  name: string,
  isCalled: boolean,
): Promise<{ values: PlacedValue[] } | { nested: Located }> {
  for (const owner of (await familyOf(evaluator, type)).types) {
    const nested = 'local' in owner ? undefined : await nestedIn(evaluator, owner, name);
    if (nested && !isCalled) return { nested };
    const values = await slotsOf(evaluator, owner, name);
    if (nested && values.length === 0) return { nested };
    const fitting = [];
    for (const { path, id } of values)
      if (((await evaluator.uses(path)).values[id]?.kind === 'function') === isCalled) fitting.push({ path, id });
    if (values.length > 0 || (await declaredIn(evaluator, owner, name)))
      return { values: fitting.length > 0 ? fitting : values };
  }
  return { values: [] };
}
