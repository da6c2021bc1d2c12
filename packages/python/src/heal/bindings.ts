import { baseNameOf, type TextEdit } from '@adaptive-tests/core/kit';
import { type ImportSite, type Item, joinModule } from '../inspect/imports.ts';
import type { Outline } from '../inspect/outline.ts';
import { linksOf } from '../inspect/references.ts';
import { spellsOut, type Use } from '../inspect/uses.ts';
import { localName } from '../syntax/imports.ts';
import { headOf } from '../syntax/names.ts';
import type { Address } from './addresses.ts';
import { linkKey, type Moves } from './moves.ts';
import { splitModule } from './spell.ts';

/** `from module import name as alias`, or without a module, `import name as alias`. */
export interface Import {
  from: string | undefined;
  name: string;
  alias: string | undefined;
}

const importOf = ({ site, name, alias }: Item): Import => ({ from: site.from?.text, name, alias });
const meaningOf = ({ from, name }: Import): string => (from ? joinModule(from, name) : name);
/** What the code writes to use it: `c` for `import a.b as c`, and `a.b` for `import a.b`. */
const handleOf = ({ name, alias }: Import): string => alias ?? name;

/** Works out what each import becomes, and how the code that uses it must follow. */
export class Bindings {
  /** What takes the place of an item: itself changed, further imports, or nothing. */
  readonly replacements: Map<Item, Import[]> = new Map();
  /** The imports of what an `import *` no longer supplies. */
  readonly additions: Map<ImportSite, Import[]> = new Map();
  readonly edits: TextEdit[] = [];
  private readonly current = new Map<Item, Import>();
  private readonly added: { site: ImportSite; wanted: Import }[] = [];
  private readonly borrowed = new Set<Item>();

  constructor(
    private readonly outline: Outline,
    private readonly moves: Moves,
    private readonly path: string,
  ) {
    const items = outline.sites.flatMap((site) => site.items);
    for (const item of items) this.current.set(item, importOf(item));
    for (const [item, address] of moves.items) this.current.set(item, this.moved(item, address));
    const followed = items.map((item) => ({ item, ...this.followUses(item) }));
    for (const { item, extras, isNeeded } of followed) {
      const own = isNeeded || this.borrowed.has(item) ? [this.now(item)] : [];
      if (moves.items.has(item) || extras.length > 0 || own.length === 0)
        this.replacements.set(item, [...own, ...extras]);
    }
    this.importUnstarred();
  }

  private importUnstarred(): void {
    const site = this.outline.sites.findLast(({ items }) => items.length === 0);
    const imports = [...this.moves.unstarred].map(([old, { module, name = old }]): Import => {
      return { from: module, name, alias: name === old ? undefined : old };
    });
    if (site && imports.length > 0) this.additions.set(site, imports);
  }

  private now(item: Item): Import {
    return this.current.get(item) ?? importOf(item);
  }

  /** Whether an import's local name means anything else in the file. */
  private collides(wanted: Import): boolean {
    const local = localName(wanted);
    const isPlain = ({ from, alias }: Import): boolean => !from && !alias;
    const clashes = (other: Import): boolean =>
      localName(other) === local && meaningOf(other) !== meaningOf(wanted) && !(isPlain(other) && isPlain(wanted));
    return (
      this.outline.scopes.allNames.has(local) ||
      this.outline.globals.some(([{ text }]) => text === local) ||
      [...this.current.values(), ...this.added.map(({ wanted }) => wanted)].some(clashes)
    );
  }

  private withFreeName(wanted: Import): Import {
    const stem = `${splitModule(wanted.name)[1]}_module`;
    let free = wanted;
    for (let number = 1; this.collides(free); number++)
      free = { ...wanted, alias: number > 1 ? `${stem}${number}` : stem };
    return free;
  }

  private moved(item: Item, { module, name }: Address): Import {
    const [parent, last] = splitModule(module);
    const isDotted = !item.site.from && (item.alias !== undefined || item.name.includes('.') || last !== item.name);
    const [from, imported] = name ? [module, name] : isDotted ? [undefined, module] : [parent, last];
    const wanted: Import = { from, name: imported, alias: item.alias === imported ? undefined : item.alias };
    if (item.alias || localName(wanted) === localName(item)) return wanted;
    if (!item.site.from && item.name.includes('.')) return this.withFreeName(wanted);
    // Other files may take the old name from a helper, and pytest finds an imported fixture by it.
    const isShared = !this.outline.isDocTest && !/^(test_.*|.*_test|tests|conftest)\.py$/.test(baseNameOf(this.path));
    const isFixture = item.uses.length === 0 && this.outline.scopes.allNames.has(item.name);
    return isShared || isFixture || item.isRebound || this.collides(wanted) ? { ...wanted, alias: item.name } : wanted;
  }

  /** How the code near an item can write a module. Where no import has it yet, one is added in the item's style. */
  private handleFor(module: string, item: Item, extras: Import[]): string {
    const visible = this.outline.scopes.visibleAt(item.span.start);
    const isUsable = (site: ImportSite): boolean =>
      site === item.site || (visible.includes(site.scope) && site.isUnconditional);
    for (const [other, imported] of this.current) {
      if (meaningOf(imported) !== module || !isUsable(other.site) || other.isRebound) continue;
      this.borrowed.add(other);
      return handleOf(imported);
    }
    const known = this.added.find(({ site, wanted }) => meaningOf(wanted) === module && isUsable(site));
    if (known) return handleOf(known.wanted);
    const [parent, last] = splitModule(module);
    const isPlain = !item.site.from && !item.alias;
    const wanted = this.withFreeName({
      from: isPlain ? undefined : parent,
      name: isPlain ? module : last,
      alias: undefined,
    });
    this.added.push({ site: item.site, wanted });
    extras.push(wanted);
    return handleOf(wanted);
  }

  private replace(use: Use, end: number, text: string): void {
    this.edits.push({ start: use[0].start, end, text });
  }

  /** Points a use at the new place of the last name in it that moved. */
  private redirect(item: Item, use: Use, extras: Import[]): boolean {
    for (const { route, word } of linksOf(item, use).reverse()) {
      const address = this.moves.links.get(linkKey(item.span.start, joinModule(...route), word.text, word.isPatched));
      if (!address) continue;
      const { module, name } = address;
      const steps = route.slice(item.site.from ? 2 : 1);
      const owner = joinModule(meaningOf(this.now(item)), ...steps);
      if (name ? module === owner : module === joinModule(owner, word.text)) {
        // The use's own import leads there still.
        if (name) this.edits.push({ ...word, text: name });
        return false;
      }
      const handle = this.handleFor(module, item, extras);
      if (word.isPatched && name) {
        this.replace(use, use.at(-2)?.end ?? use[0].end, handle);
        this.edits.push({ ...word, text: name });
      } else this.replace(use, word.end, name ? `${handle}.${name}` : handle);
      return true;
    }
    return false;
  }

  private followUses(item: Item): { extras: Import[]; isNeeded: boolean } {
    const extras: Import[] = [];
    const [before, after] = [handleOf(importOf(item)), handleOf(this.now(item))];
    const remaining = item.uses.filter((use) => !this.redirect(item, use, extras));
    for (const use of before === after ? [] : remaining) {
      const last = use[before.split('.').length - 1];
      if (last && spellsOut(use, before)) this.replace(use, last.end, after);
      // `import shop.cart` also gave the file `shop`.
      else if (headOf(before) !== headOf(after)) this.handleFor(headOf(before), item, extras);
    }
    return { extras, isNeeded: remaining.length > 0 || item.uses.length === 0 };
  }
}
