import type { Definition, Project } from '@adaptive-tests/core';
import { isValue } from '../collect/definitions.ts';
import { definitionNotes, type Gate, type ImportNote } from '../notes.ts';
import type { Reach } from '../syntax/items.ts';
import { STANDARD_CRATES } from '../syntax/names.ts';
import { crateAt, externCrates, packageOf } from './cargo.ts';
import { contentsOf, declaredBy, fileNotes, isWithin, keyOf, type Module, madeByMacro, rootOf } from './modules.ts';

/** What a name or a path leads to. `gates` are those of the modules, imports and item on the way. */
export type Meaning = { gates: Gate[] } & (
  | { kind: 'module'; module: Module }
  | { kind: 'item'; module: Module; definition: Definition }
  | { kind: 'external'; path: string[] }
  /** The name is in that module, but the source does not show what it is: a macro, or an import that is broken. */
  | { kind: 'hidden'; module: Module }
  /** Nothing shows the name, but a macro call or a dependency's glob may supply it, or, less likely, an attribute. */
  | { kind: 'possible'; module: Module; by: 'call' | 'attribute' }
);

/** Every segment of a path but the last is a type or a module. */
export type Namespace = 'type' | 'any';

// Globs that import each other can be walked in very many orders.
const MAX_STEPS = 5000;

const behind = (gate: Gate, meaning: Meaning): Meaning => ({ ...meaning, gates: [gate, ...meaning.gates] });
export const isShown = (meaning: Meaning | undefined): boolean => meaning !== undefined && meaning.kind !== 'possible';
/** Whether the only sign of a name is that a macro mentions it. */
export const isMereWord = (meaning: Meaning | undefined): boolean =>
  meaning?.kind === 'hidden' && meaning.gates.length === 0;

export function canSee(viewer: Module, reach: Reach, owner: Module): boolean {
  if (reach === 'pub') return true;
  if (reach === 'crate') return viewer.crate.root === owner.crate.root;
  return isWithin(viewer, reach === 'super' ? (owner.parent ?? owner) : owner);
}

/** Rust's name resolution, for one question. */
export class Resolver {
  private readonly following: Set<ImportNote>;
  private steps = 0;

  /** It does not see the imports in `ignored`. */
  constructor(
    private readonly project: Project,
    ignored: Iterable<ImportNote> = [],
  ) {
    this.following = new Set(ignored);
  }

  /** What a path means where it is written. It stops at the first item: variants and methods are not looked up. */
  async path(path: readonly string[], from: Module, namespace: Namespace): Promise<Meaning | undefined> {
    const start = path[0] === '' ? 2 : 1;
    const name = path[start - 1] ?? '';
    const head =
      start === 2 ? await this.global(name, from) : await this.head(name, from, path.length > 1 ? 'type' : namespace);
    return head && this.onward(head, path.slice(start), from, namespace);
  }

  /** What a path that goes on from a module means to `viewer`. */
  within(module: Module, path: readonly string[], viewer: Module): Promise<Meaning | undefined> {
    return this.onward({ kind: 'module', module, gates: [] }, path, viewer, 'any');
  }

  private async onward(
    head: Meaning,
    rest: readonly string[],
    from: Module,
    namespace: Namespace,
  ): Promise<Meaning | undefined> {
    let meaning = head;
    for (const [at, name] of rest.entries()) {
      if (meaning.kind === 'external') return { ...meaning, path: [...meaning.path, ...rest.slice(at)] };
      if (meaning.kind !== 'module') return meaning;
      const next = await this.member(meaning.module, name, [from], at < rest.length - 1 ? 'type' : namespace);
      if (!next) return undefined;
      meaning = { ...next, gates: [...meaning.gates, ...next.gates] };
    }
    return meaning;
  }

  /** A name in a module, if every one of `viewers` may see it. */
  async member(
    module: Module,
    name: string,
    viewers: readonly Module[],
    namespace: Namespace,
    seen: Set<string> = new Set(),
  ): Promise<Meaning | undefined> {
    if (name === 'super') return module.parent && { kind: 'module', module: module.parent, gates: [] };
    return (
      (await this.stated(module, name, viewers, namespace)) ?? this.unstated(module, name, viewers, namespace, seen)
    );
  }

  private async head(name: string, from: Module, namespace: Namespace): Promise<Meaning | undefined> {
    if (name === 'crate' || name === 'self')
      return { kind: 'module', module: name === 'self' ? from : rootOf(from.crate), gates: [] };
    if (name === 'super') return this.member(from, name, [from], namespace);
    const stated = await this.stated(from, name, [from], namespace);
    if (stated && stated.kind !== 'hidden' && stated.kind !== 'external') return stated;
    // After `use log::log`, the `log` that begins a path is still the crate.
    if (stated?.kind === 'external' && (namespace === 'any' || !this.extern(name, from))) return stated;
    const meaning =
      this.extern(name, from) ?? stated ?? (await this.unstated(from, name, [from], namespace, new Set()));
    return isShown(meaning) ? meaning : ((await this.global(name, from)) ?? meaning);
  }

  private extern(name: string, from: Module): Meaning | undefined {
    const externs = externCrates(from.crate, this.project);
    const root = externs.get(name);
    const crate = root === undefined ? undefined : crateAt(root, this.project);
    if (crate) return { kind: 'module', module: rootOf(crate), gates: [] };
    return externs.has(name) || STANDARD_CRATES.has(name) ? { kind: 'external', path: [name], gates: [] } : undefined;
  }

  /** A crate's name, or one that `extern crate` gives it. In the 2015 edition, any name in the crate's root. */
  private async global(name: string, from: Module): Promise<Meaning | undefined> {
    const root = rootOf(from.crate);
    const isOld = packageOf(root.file, this.project).edition === '2015';
    const imports = (await contentsOf(root, this.project)).imports.get(name);
    const isInRoot = isOld || imports?.some(({ path }) => path[0] === '' || path.join() === 'crate');
    return this.extern(name, from) ?? (isInRoot ? this.member(root, name, [from], isOld ? 'any' : 'type') : undefined);
  }

  /** An import that is being followed already leads nowhere: Rust ignores it in resolving its own path. */
  private async follow(
    entry: ImportNote,
    path: string[],
    module: Module,
    namespace: Namespace,
  ): Promise<Meaning | undefined> {
    if (++this.steps > MAX_STEPS) return { kind: 'possible', by: 'call', module, gates: [] };
    this.following.add(entry);
    const meaning = await this.path(path, module, namespace);
    this.following.delete(entry);
    return meaning;
  }

  /** A name that the module declares, or imports by name and not through a glob. */
  private async stated(
    module: Module,
    name: string,
    viewers: readonly Module[],
    namespace: Namespace,
  ): Promise<Meaning | undefined> {
    const { definitions, children, imports } = await contentsOf(module, this.project);
    const isVisible = ({ reach }: Gate): boolean => viewers.every((viewer) => canSee(viewer, reach, module));
    const hidden: Meaning = { kind: 'hidden', module, gates: [] };
    const found: Meaning[] = [];
    for (const definition of definitions.get(name) ?? []) {
      if (definition.type === 'module' || (namespace === 'type' && isValue(definition))) continue;
      if (isVisible(definitionNotes(definition)))
        return { kind: 'item', module, definition, gates: [definitionNotes(definition)] };
    }
    for (const child of children.get(name)?.filter(isVisible) ?? []) {
      const [inner] = declaredBy(module, child, this.project);
      found.push(inner ? { kind: 'module', module: inner, gates: [child] } : hidden);
    }
    for (const entry of imports.get(name)?.filter(isVisible) ?? []) {
      if (this.following.has(entry) || (namespace === 'type' && found[0]?.kind === 'module')) continue;
      const meaning = await this.follow(entry, entry.path, module, namespace);
      const isOtherNamespace =
        !meaning && namespace === 'type' && (await this.follow(entry, entry.path, module, 'any'));
      if (!isOtherNamespace) found.push(behind(entry, meaning && isShown(meaning) ? meaning : hidden));
    }
    const rank = ({ kind, gates }: Meaning): number =>
      (gates[0]?.conditions?.includes('test') ? 3 : 0) + (kind === 'item' ? 0 : kind === 'hidden' ? 2 : 1);
    return found.sort((a, b) => rank(a) - rank(b))[0];
  }

  /** A name that a glob or a macro brings. */
  private async unstated(
    module: Module,
    name: string,
    viewers: readonly Module[],
    namespace: Namespace,
    seen: Set<string>,
  ): Promise<Meaning | undefined> {
    if (seen.has(keyOf(module))) return undefined;
    seen.add(keyOf(module));
    const { imports, macroWords, openedBy } = await contentsOf(module, this.project);
    let possible: Meaning | undefined = openedBy && { kind: 'possible', by: openedBy, module, gates: [] };
    for (const glob of imports.get('*') ?? []) {
      if (this.following.has(glob) || !viewers.every((viewer) => canSee(viewer, glob.reach, module))) continue;
      const source = await this.globSource(glob, module);
      const meaning = await this.throughGlob(source, name, [...viewers, module], namespace, seen);
      if (meaning && isShown(meaning)) return behind(glob, meaning);
      if (meaning?.kind === 'possible' && (!possible || meaning.by === 'call')) possible = meaning;
    }
    const made = await madeByMacro(module, name, this.project);
    if (made) return { kind: 'module', module: made, gates: [] };
    if (macroWords.has(name)) return { kind: 'hidden', module, gates: [] };
    return (await this.isExportedMacro(module, name, namespace)) ? { kind: 'hidden', module, gates: [] } : possible;
  }

  private async globSource(glob: ImportNote, module: Module): Promise<Meaning | undefined> {
    const known = this.project.memo(`rust:globs:${keyOf(module)}`, () => new Map<ImportNote, Meaning>());
    const source = known.get(glob) ?? (await this.follow(glob, glob.path.slice(0, -1), module, 'type'));
    if (source && isShown(source)) known.set(glob, source);
    return source;
  }

  /** A name among those that `use source::*` imports into the last of `viewers`. */
  async throughGlob(
    source: Meaning | undefined,
    name: string,
    viewers: readonly Module[],
    namespace: Namespace,
    seen: Set<string> = new Set(),
  ): Promise<Meaning | undefined> {
    if (source?.kind === 'module') return this.member(source.module, name, viewers, namespace, seen);
    const module = viewers.at(-1);
    if (!module) return undefined;
    if (source?.kind !== 'item' || source.definition.type !== 'enum')
      return { kind: 'possible', by: 'call', module, gates: [] };
    return source.definition.members.some((variant) => variant.name === name)
      ? { kind: 'hidden', module, gates: [] }
      : undefined;
  }

  private async isExportedMacro({ parent, file }: Module, name: string, namespace: Namespace): Promise<boolean> {
    if (parent || namespace === 'type') return false;
    const { project } = this;
    const home = packageOf(file, project);
    const exported = await project.memo(`rust:macros:${home.folder}`, async () => {
      const files = (await project.mentioning('macro_export', 'rust')).filter(
        (path) => packageOf(path, project) === home,
      );
      const notes = await Promise.all(files.map((path) => fileNotes(path, project)));
      return new Set(notes.flatMap(({ exportedMacros }) => exportedMacros));
    });
    return exported.has(name);
  }
}
