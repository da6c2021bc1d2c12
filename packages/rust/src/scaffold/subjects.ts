import type { Definition, Project, Subject } from '@adaptive-tests/core';
import { isValue } from '../collect/definitions.ts';
import { blocksOf, conditionTexts } from '../collect/modules.ts';
import { fileNotes, lineageOf, type Module, scopeNames } from '../link/modules.ts';
import { moduleAt } from '../link/place.ts';
import { type Item, type Parsed, parse } from '../syntax/items.ts';

/** An item with the file and the module in which it is written. */
export interface Placed {
  item: Item;
  source: Parsed;
  module: Module;
}

/** A function, with the `impl` or trait around it if there is one. */
export interface Callable extends Placed {
  owner: Item | undefined;
  /** The `cfg` predicates under which it exists. */
  conditions: string[];
}

/** A subject's syntax: facts leave out the generics and receivers that a test must spell. */
export interface Unit extends Placed {
  path: string;
  definition: Definition;
  conditions: string[];
  callables: Callable[];
}

export function sourceOf(path: string, project: Project): Parsed {
  return project.memo(`rust:source:${path}`, () => parse(project.read(path) ?? ''));
}

export async function moduleConditions(module: Module, project: Project): Promise<string[]> {
  const conditions = [];
  for (const { file, declaration } of lineageOf(module).reverse())
    conditions.push(...(declaration?.conditions ?? []), ...(await fileNotes(file, project)).conditions);
  return [...new Set(conditions)];
}

async function conditionsOf({ module, source }: Placed, items: readonly Item[], project: Project): Promise<string[]> {
  const own = items.flatMap(({ attributes }) => conditionTexts(attributes, source));
  return [...(await moduleConditions(module, project)), ...own];
}

async function methodAt(path: string, line: number, name: string, project: Project): Promise<Callable | undefined> {
  const source = sourceOf(path, project);
  for (const { scope, items } of blocksOf(source.items)) {
    for (const owner of items.filter(({ kind }) => kind === 'impl' || kind === 'trait')) {
      const item = owner.children?.find(
        (child) => child.kind === 'function' && child.line === line && child.name === name,
      );
      if (!item) continue;
      const placed = { item, source, module: await moduleAt(path, scope, project) };
      return { ...placed, owner, conditions: await conditionsOf(placed, [owner, item], project) };
    }
  }
  return undefined;
}

async function unitOf({ declaration, definition }: Subject, project: Project): Promise<Unit | undefined> {
  const { path } = declaration;
  const source = sourceOf(path, project);
  const scope = scopeNames(definition.scope);
  const item = blocksOf(source.items)
    .flatMap(({ items }) => items)
    .find(({ name, line, kind }) => name === definition.name && line === definition.line && kind === definition.type);
  const isProgram = isValue(definition) && definition.name === 'main' && scope.length === 0;
  if (!item || isProgram || !['function', 'struct', 'enum', 'trait'].includes(item.kind)) return undefined;
  const placed = { item, source, module: await moduleAt(path, scope, project) };
  const conditions = await conditionsOf(placed, [item], project);
  const callables: Callable[] = item.kind === 'function' ? [{ ...placed, owner: undefined, conditions }] : [];
  for (const { kind, name, line, path: home = path } of declaration.members) {
    const method = kind === 'method' ? await methodAt(home, line, name, project) : undefined;
    if (method) callables.push({ ...method, conditions: [...conditions, ...method.conditions] });
  }
  return { ...placed, path, definition, conditions, callables };
}

/** The types, traits and functions among the subjects. */
export async function unitsOf(subjects: readonly Subject[], project: Project): Promise<Unit[]> {
  const units = [];
  for (const subject of subjects) units.push(await unitOf(subject, project));
  return units.filter((unit) => unit !== undefined);
}
