import type { External, Located, Project } from '@adaptive-tests/core';
import { type Binding, type Namespace, namespaceOf } from '../collect/namespace.ts';
import { findModule, type Module, submodule } from './modules.ts';

/** A name that a file has, or may have, though no source shows what it is. */
export interface Opaque {
  opaqueIn: string;
}

export type Value = Located | External | Opaque | { module: Module };

/** The lookups in progress. Meeting one again means a cycle of imports. */
type Trail = Set<string>;

function definitionsOf(path: string, project: Project): Promise<Map<string, Located>> {
  return project.memo(`python:definitions:${path}`, async () => {
    const own = (await project.facts(path)).definitions.filter(({ wholeFile }) => !wholeFile);
    return new Map(
      own.map((definition) => [[definition.scope, definition.name].filter(Boolean).join('.'), { path, definition }]),
    );
  });
}

/** A definition of a file by its dotted name within that file. */
export async function definitionIn(path: string, dotted: string, project: Project): Promise<Located | undefined> {
  return (await definitionsOf(path, project)).get(dotted);
}

async function importedValue(
  [, source, member]: Binding,
  path: string,
  project: Project,
  trail: Trail,
): Promise<Value | undefined> {
  const module = findModule(source, path, project);
  if (module) return member ? attributeOf(module, member, project, trail) : { module };
  return source.startsWith('.') ? undefined : { external: member ? `${source}.${member}` : source };
}

/** What `from module import *` binds a name to. */
export async function starredFrom(
  module: Module,
  name: string,
  project: Project,
  trail: Trail = new Set(),
): Promise<Value | undefined> {
  if (!module.file) return undefined;
  const { all, allIsOpen } = namespaceOf(await project.facts(module.file));
  if (all?.includes(name)) return attributeOf(module, name, project, trail);
  return name.startsWith('_') || (all && !allIsOpen) ? undefined : globalOf(name, module.file, project, trail);
}

async function starredValue(
  name: string,
  path: string,
  { stars }: Namespace,
  project: Project,
  trail: Trail,
): Promise<Value | undefined> {
  let fallback: Value | undefined;
  for (const source of stars.toReversed()) {
    const module = findModule(source, path, project);
    if (!module) fallback = { opaqueIn: path };
    const value = module && (await starredFrom(module, name, project, trail));
    if (value && !('opaqueIn' in value)) return value;
    if (value) fallback = { opaqueIn: path };
  }
  return fallback;
}

/** What a file's imports bind a name to. Of two that do, as under `try` and `except`, the project's own counts. */
export async function boundByImport(
  name: string,
  path: string,
  project: Project,
  trail: Trail = new Set(),
): Promise<Value | undefined> {
  const namespace = namespaceOf(await project.facts(path));
  const bindings = namespace.imports.filter(([local]) => local === name);
  let outside: Value | undefined;
  for (const binding of bindings) {
    const value = await importedValue(binding, path, project, trail);
    if (value && ('definition' in value || 'module' in value)) return value;
    outside ??= value;
  }
  if (bindings.length === 0) return starredValue(name, path, namespace, project, trail);
  return outside ?? { opaqueIn: path };
}

/** What a name means at the top level of a file. */
export async function globalOf(
  name: string,
  path: string,
  project: Project,
  trail: Trail = new Set(),
): Promise<Value | undefined> {
  const own = await definitionIn(path, name, project);
  if (own) return own;
  const key = `${path}:${name}`;
  if (trail.has(key)) return undefined;
  trail.add(key);
  const facts = await project.facts(path);
  const { copies, others, isOpen } = namespaceOf(facts);
  const [head, ...tail] = copies.find(([local]) => local === name)?.[1].split('.') ?? [];
  if (head) {
    const copied = await walk(await globalOf(head, path, project, trail), tail, project, trail);
    return copied ?? { opaqueIn: path };
  }
  const imported = await boundByImport(name, path, project, trail);
  const mayExist = isOpen || facts.problem || facts.definitions.length === 0 || others.includes(name);
  return imported ?? (mayExist ? { opaqueIn: path } : undefined);
}

/** What `from module import name` gives. */
export async function attributeOf(
  module: Module,
  name: string,
  project: Project,
  trail: Trail = new Set(),
): Promise<Value | undefined> {
  const value = module.file ? await globalOf(name, module.file, project, trail) : undefined;
  if (value && !('opaqueIn' in value)) return value;
  const inner = submodule(module, name, project);
  return inner ? { module: inner } : value;
}

/** Follows `.a.b` from a value, through modules and nested classes. */
export async function walk(
  start: Value | undefined,
  names: readonly string[],
  project: Project,
  trail: Trail = new Set(),
): Promise<Value | undefined> {
  let value = start;
  for (const name of names) {
    if (!value || 'opaqueIn' in value) break;
    if ('external' in value) value = { external: `${value.external}.${name}` };
    else if ('module' in value) {
      // In `shop.cart.Cart`, a function `cart` that `shop` re-exports does not hide the module of that name.
      const inner = name === names.at(-1) ? undefined : submodule(value.module, name, project);
      value = inner ? { module: inner } : await attributeOf(value.module, name, project, trail);
    } else {
      const { path, definition }: Located = value;
      value = await definitionIn(path, [definition.scope, definition.name, name].filter(Boolean).join('.'), project);
    }
  }
  return value;
}
