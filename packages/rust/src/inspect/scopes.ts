import type { Span } from '@adaptive-tests/core';
import type { UseLeaf, UseTree } from '../syntax/use-tree.ts';

/** A module or a block, with the names that its own text gives it. */
export interface Scope {
  parent: Scope | undefined;
  /** The inline modules that lead to it in its file. */
  module: string[];
  isModule: boolean;
  testOnly: boolean;
  imports: Map<string, Import>;
  globs: Import[];
  items: Set<string>;
  variables: Set<string>;
}

/** What the surroundings say of a piece of code. */
export interface Surroundings {
  scope: Scope;
  testOnly: boolean;
  /** It is inside an attribute or an unknown macro, where words need not be Rust. */
  isUnsure: boolean;
}

export interface Expression extends Surroundings {
  written: string[];
  start: number;
  /** Where each segment ends. */
  ends: number[];
  /** The token that follows it. */
  next: string;
}

/** A `use` or `extern crate`, from its first attribute to its `;`. */
export interface Statement extends Span {
  tree: UseTree;
  isExtern: boolean;
  isPublic: boolean;
  imports: Import[];
}

export interface Import extends Surroundings {
  written: string[];
  leaf: UseLeaf;
  statement: Statement;
}

/** A place where a path is written. */
export type Site = Expression | Import;

/** A `mod` without a body, or an `include_str!`. Its span is the name or the string. */
export interface FileUse extends Surroundings, Span {
  /** The module's name. An included file has none. */
  name: string | undefined;
  paths: string[];
  /** Where the item begins, after its attributes. */
  itemStart: number;
  /** The `path = "..."` of a plain `#[path]`. */
  attribute: Span | undefined;
}

export const isImport = (site: Site): site is Import => 'leaf' in site;

export function newScope(parent: Scope | undefined, testOnly: boolean, moduleName?: string): Scope {
  return {
    parent,
    module: moduleName === undefined ? (parent?.module ?? []) : [...(parent?.module ?? []), moduleName],
    isModule: !parent || moduleName !== undefined,
    testOnly,
    imports: new Map(),
    globs: [],
    items: new Set(),
    variables: new Set(),
  };
}

const seesParent = ({ isModule, globs }: Scope): boolean =>
  !isModule || globs.some(({ written }) => written.join('::') === 'super::*');

/** The scopes of the file whose names can be used in one, nearest first. */
export function scopesAround(scope: Scope): Scope[] {
  const scopes = [scope];
  for (let at = scope; at.parent && seesParent(at); at = at.parent) scopes.push(at.parent);
  return scopes;
}

/** What the file itself says that the first word of a path is: an import, or an item of a scope. */
export function binderOf(site: Site): Import | Scope | undefined {
  const [head = ''] = site.written;
  for (const scope of scopesAround(site.scope)) {
    const entry = scope.imports.get(head);
    // After `use anyhow::anyhow`, the `anyhow` that begins a path is still the crate.
    const isCrate = entry?.written.find(Boolean) === head && (site.written.length > 1 || isImport(site));
    if (entry && entry !== site && !isCrate) return entry;
    if (scope.items.has(head)) return scope;
  }
  return undefined;
}

/** A path with the import that it begins with spelled out. */
export interface Expansion {
  path: string[];
  /** The inline module in which `path` is to be read. */
  module: string[];
  /** How many of its segments come from the import. */
  imported: number;
}

const MAX_IMPORT_CHAIN = 8;

export function expand(site: Site, depth = 0): Expansion {
  const binder = depth < MAX_IMPORT_CHAIN ? binderOf(site) : undefined;
  if (!binder || !('leaf' in binder)) return { path: site.written, module: site.scope.module, imported: 0 };
  const { path, module } = expand(binder, depth + 1);
  return { path: [...path, ...site.written.slice(1)], module, imported: path.length };
}
