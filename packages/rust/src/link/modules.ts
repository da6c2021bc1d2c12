import type { Definition, Project } from '@adaptive-tests/core';
import { addTo, baseNameOf, folderOf, joinPath, stemOf } from '@adaptive-tests/core/kit';
import type { ChildNote, FileNotes, ImportNote, ModuleNotes } from '../notes.ts';
import type { Crate } from './cargo.ts';

/** A module at its place in a crate's tree. */
export interface Module {
  crate: Crate;
  /** Its path from the crate's root. */
  names: string[];
  file: string;
  /** The inline modules that lead to it in its file. */
  scope: string[];
  /** Where the files of its `mod` declarations are. */
  folder: string;
  parent?: Module;
  /** Absent for a root, and where no `mod` declares it. */
  declaration?: ChildNote;
}

/** What a module's own text holds, by name. */
export interface Contents {
  definitions: Map<string, Definition[]>;
  children: Map<string, ChildNote[]>;
  imports: Map<string, ImportNote[]>;
  macroWords: Set<string>;
  macroPaths: Set<string>;
  openedBy?: ModuleNotes['openedBy'];
}

const NO_NOTES: FileNotes = { modules: [], exportedMacros: [], conditions: [], testOnly: false };

export const keyOf = ({ crate, names, file }: Module): string => `${crate.root} ${names.join('::')} ${file}`;

export async function fileNotes(path: string, project: Project): Promise<FileNotes> {
  return ((await project.facts(path)).notes as FileNotes | undefined) ?? NO_NOTES;
}

const noContents = (): Contents => ({
  definitions: new Map(),
  children: new Map(),
  imports: new Map(),
  macroWords: new Set(),
  macroPaths: new Set(),
});

async function contentsByScope(path: string, project: Project): Promise<Map<string, Contents>> {
  const byScope = new Map<string, Contents>();
  for (const { scope, imports, children, macroWords, macroPaths, openedBy } of (await fileNotes(path, project))
    .modules) {
    const contents = byScope.get(scope) ?? noContents();
    byScope.set(scope, contents);
    for (const entry of imports) addTo(contents.imports, entry.binds, entry);
    for (const child of children) addTo(contents.children, child.name, child);
    for (const word of macroWords) contents.macroWords.add(word);
    for (const name of macroPaths) contents.macroPaths.add(name);
    if (contents.openedBy !== 'call') contents.openedBy = openedBy ?? contents.openedBy;
  }
  for (const definition of (await project.facts(path)).definitions) {
    const contents = byScope.get(definition.scope ?? '');
    if (contents && !definition.wholeFile) addTo(contents.definitions, definition.name, definition);
  }
  return byScope;
}

export async function contentsOf({ file, scope }: Module, project: Project): Promise<Contents> {
  const byScope = await project.memo(`rust:contents:${file}`, () => contentsByScope(file, project));
  return byScope.get(scope.join('::')) ?? noContents();
}

export function rootOf(crate: Crate): Module {
  return { crate, names: [], file: crate.root, scope: [], folder: folderOf(crate.root) };
}

export function lineageOf(module: Module): Module[] {
  const lineage = [];
  for (let at: Module | undefined = module; at; at = at.parent) lineage.push(at);
  return lineage;
}

export function isWithin(module: Module, ancestor: Module): boolean {
  return module.crate.root === ancestor.crate.root && ancestor.names.every((name, at) => module.names[at] === name);
}

/** The folder that a `#[path]` in a module starts from. */
export const pathBase = ({ file, scope, folder }: Module): string => (scope.length > 0 ? folder : folderOf(file));

/** The files in which `mod name;` may be, in the order of preference. */
export function placesFor(parent: Module, { name, paths = [] }: Pick<ChildNote, 'name' | 'paths'>): string[] {
  const stated = paths.map((path) => joinPath(pathBase(parent), path.replaceAll('\\', '/')));
  return [...stated, joinPath(parent.folder, `${name}.rs`), joinPath(parent.folder, name, 'mod.rs')];
}

export function fileModule(parent: Module, name: string, file: string, declaration?: ChildNote): Module {
  const ownsFolder =
    baseNameOf(file) === 'mod.rs' || !placesFor(parent, { name }).includes(file) || declaration?.paths?.length === 1;
  const folder = ownsFolder ? folderOf(file) : joinPath(folderOf(file), stemOf(file));
  return { crate: parent.crate, names: [...parent.names, name], file, scope: [], folder, parent, declaration };
}

/** `cfg_if!` and its like wrap a `mod`, and other macros declare a whole folder. */
export function macroMayDeclare(name: string, parent: Module, { macroWords, macroPaths }: Contents): boolean {
  return macroWords.has(name) || macroPaths.has(baseNameOf(parent.folder));
}

/** The module that a macro declares, where its file is there to tell. */
export async function madeByMacro(parent: Module, name: string, project: Project): Promise<Module | undefined> {
  if (!macroMayDeclare(name, parent, await contentsOf(parent, project))) return undefined;
  const file = placesFor(parent, { name }).find((place) => place !== parent.file && project.locate(place));
  return file === undefined ? undefined : fileModule(parent, name, file);
}

function inlineModule(parent: Module, name: string, declaration?: ChildNote): Module {
  const stated = declaration?.paths?.[0];
  const folder = stated === undefined ? joinPath(parent.folder, name) : joinPath(pathBase(parent), stated);
  return { ...parent, names: [...parent.names, name], scope: [...parent.scope, name], folder, parent, declaration };
}

/** The modules that one declaration stands for: several where `cfg_attr` chooses the file, none where that is gone. */
export function declaredBy(parent: Module, declaration: ChildNote, project: Project): Module[] {
  if (declaration.inline) return [inlineModule(parent, declaration.name, declaration)];
  const around = lineageOf(parent).map(({ file }) => file);
  return placesFor(parent, declaration)
    .filter((file) => project.locate(file) && !around.includes(file))
    .map((file) => fileModule(parent, declaration.name, file, declaration));
}

/** An inline module of a file's module. It need not exist: an older text of the file may lack it. */
export async function descend(module: Module, scope: readonly string[], project: Project): Promise<Module> {
  let inner = module;
  for (const name of scope) {
    const declarations = (await contentsOf(inner, project)).children.get(name);
    inner = inlineModule(
      inner,
      name,
      declarations?.find(({ inline }) => inline),
    );
  }
  return inner;
}

export const scopeNames = (scope: string | undefined): string[] => (scope ? scope.split('::') : []);
