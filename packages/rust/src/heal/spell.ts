import type { Destination, Located, Project, Refusal, Repair } from '@adaptive-tests/core';
import { sharedStart } from '@adaptive-tests/core/kit';
import type { Mention } from '../inspect/mentions.ts';
import { isImport } from '../inspect/scopes.ts';
import { keyOf, type Module, scopeNames } from '../link/modules.ts';
import { moduleAt } from '../link/place.ts';
import { isMereWord, isShown, Resolver } from '../link/resolver.ts';
import { best, isSideDoor, itemRoutes, moduleRoutes, type Route } from '../link/routes.ts';
import { isCapitalized, PATH_KEYWORDS } from '../syntax/names.ts';

/** A new path for a mention, and what it leads to, where the source shows that. */
export interface Spelling {
  path: string[];
  item?: Located;
  module?: Module;
}

/** Finds the path that a careful person would write for a repair, from the module in which the old one stood. */
export class Speller {
  private readonly old: string[];

  constructor(
    private readonly mention: Mention,
    private readonly repair: Repair,
    private readonly viewer: Module,
    private readonly project: Project,
  ) {
    this.old = mention.notes.path;
  }

  async spell(): Promise<Spelling | Refusal> {
    const [destination] = Object.values(this.repair.names);
    const { definition, path = this.repair.module ?? '' } = destination ?? {};
    if (!destination || !definition) return this.inFile(await moduleAt(path, [], this.project));
    if (definition.type !== 'module') return this.ofItem({ path, definition }, destination);
    return this.ofModule(await moduleAt(path, [...scopeNames(definition.scope), definition.name], this.project));
  }

  private async ofItem(item: Located, { via, renamedTo }: Destination): Promise<Spelling | Refusal> {
    const { name } = item.definition;
    const route = await this.choose(await itemRoutes(item, this.viewer, this.project), via);
    if (!route) return this.unreachable(name, item.path);
    // A type in lower case is not told from a module until now: what followed it follows it still.
    const isType = !['function', 'variable'].includes(item.definition.type) && !renamedTo && this.old.at(-1) !== name;
    const tail = isType && this.old.includes(name) ? this.old.slice(this.old.lastIndexOf(name) + 1) : [];
    return { path: [...route, ...tail], ...(tail.length === 0 && { item }) };
  }

  private async ofModule(module: Module, tail: string[] = []): Promise<Spelling | Refusal> {
    const routes = (await moduleRoutes(this.viewer, this.project)).filter(
      (route) => keyOf(route.module) === keyOf(module),
    );
    const route = await this.choose(routes, module.file);
    if (!route) return this.unreachable([module.crate.name, ...module.names].join('::'), module.file);
    return { path: [...route, ...tail], ...(tail.length === 0 && { module }) };
  }

  /** Core knows only a file: the path means its module, or ends with an inline module, a macro or a re-export in it. */
  private async inFile(module: Module): Promise<Spelling | Refusal> {
    const { old, mention, project } = this;
    const name = old.at(-1) ?? '';
    const [site] = mention.sites;
    const isCalledSo = module.names.at(-1) === name;
    const isHolder = this.repair.module === module.file;
    const mayBeModule = mention.isWhole || (isImport(site) && !isCapitalized(name) && !isHolder);
    const ownAt = await this.segmentFor(module);
    for (let from = 0; from < old.length && !(isCalledSo && mention.isWhole); from++) {
      const tail = old.slice(from);
      const meaning = PATH_KEYWORDS.has(tail[0] ?? '')
        ? undefined
        : await new Resolver(project).within(module, tail, this.viewer);
      if (meaning?.kind === 'module') return this.ofModule(meaning.module);
      // A word in a macro call need not be a name, so it counts only where the old path surely went on inside the file.
      const isInside = (tail.length === 1 && !mayBeModule) || (ownAt >= 0 && from === ownAt + 1);
      if (isShown(meaning) && (isInside || !isMereWord(meaning))) return this.ofModule(module, tail);
    }
    const isGlob = isImport(site) && site.leaf.binds === '*';
    const isPlain = isCalledSo || ownAt < 0 || isGlob;
    if (mayBeModule && isPlain && (mention.isWhole || !this.isCalled())) return this.ofModule(module);
    return { refused: `${module.file} does not show ${name}` };
  }

  /** The index of the segment before the last of the old path that stands for a module, or -1. */
  private async segmentFor(module: Module): Promise<number> {
    const before = this.old.slice(0, -1);
    if (module.parent) return before.lastIndexOf(module.names.at(-1) ?? '');
    const at = before.findIndex(Boolean);
    // A module may have become a crate, and left behind the one that the path begins with.
    const head = await new Resolver(this.project).path(before.slice(0, at + 1), this.viewer, 'type');
    return head?.kind === 'module' && head.module.crate.root !== module.crate.root ? -1 : at;
  }

  private isCalled(): boolean {
    const name = this.mention.written.at(-1);
    return new RegExp(`(?<![\\w.])${name}\\s*[!(]`).test(this.project.read(this.viewer.file) ?? '');
  }

  private async unreachable(name: string, file: string): Promise<Refusal> {
    const { crate } = await moduleAt(file, [], this.project);
    const routes = await moduleRoutes(this.viewer, this.project);
    if (routes.some(({ module }) => module.crate.root === crate.root))
      return {
        refused: `no path to ${name} is public to this test: declare it with \`pub mod\`, or re-export it with \`pub use\``,
      };
    return {
      refused: `${name} is in the crate ${crate.name}, on which this test does not depend: add that to Cargo.toml`,
    };
  }

  private async choose(routes: readonly Route[], via: string): Promise<string[] | undefined> {
    const { old, repair } = this;
    const head = old.find(Boolean) ?? '';
    const route = best(routes, ({ path, module }) => [
      path[0] !== (PATH_KEYWORDS.has(head) ? 'crate' : head),
      repair.module === via && module.file !== via,
      -sharedStart(path.toReversed(), old.toReversed()),
      isSideDoor(path),
      path.length,
      module.file !== via,
    ]);
    if (!route) return undefined;
    return route.path[0] === 'crate' ? this.inOwnCrate(route.path.slice(1)) : this.inOtherCrate(route.path);
  }

  /** A relative path stays relative, unless it would have to climb higher than it did. */
  private inOwnCrate(names: readonly string[]): string[] {
    const { old, viewer } = this;
    const shared = Math.min(sharedStart(names, viewer.names), names.length - 1);
    const climb = viewer.names.length - shared;
    const below = names.slice(shared);
    const climbed = old.filter((segment) => segment === 'super').length;
    if (names.length === 0 || old[0] === 'crate' || old[0] === '') return ['crate', ...names];
    if (climb === 0) return old[0] === 'self' || climbed > 0 ? ['self', ...below] : below;
    return climb <= climbed ? [...Array<string>(climb).fill('super'), ...below] : ['crate', ...names];
  }

  private async inOtherCrate(path: string[]): Promise<string[]> {
    const meaning = await new Resolver(this.project).path(path.slice(0, 1), this.viewer, 'type');
    const isShadowed = meaning?.kind === 'item' || (meaning?.kind === 'module' && meaning.module.parent !== undefined);
    return this.old[0] === '' || isShadowed ? ['', ...path] : path;
  }
}
