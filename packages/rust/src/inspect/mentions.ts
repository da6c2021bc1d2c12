import type { PathNotes } from '../notes.ts';
import { BUILT_IN, isCapitalized, PATH_KEYWORDS, STANDARD_CRATES } from '../syntax/names.ts';
import type { Scan } from './scan.ts';
import { binderOf, expand, isImport, type Scope, type Site, scopesAround } from './scopes.ts';

/** A path up to the module or item that it names. Variants and methods after that are not its concern. */
export interface Mention {
  notes: PathNotes;
  /** As written, and as far as `notes.path` goes. */
  written: string[];
  isWhole: boolean;
  /** A bare name is one mention however often its scope uses it. */
  sites: [Site, ...Site[]];
}

/** The file's paths, and how it uses each word that begins one. */
export class Mentions {
  readonly sites: Site[];
  readonly all: Mention[] = [];
  private readonly heads = new Set<string>();
  private readonly values = new Set<string>();
  private readonly wordsInMacros = new Set<string>();
  private readonly repeated = new Map<Scope, Map<string, Mention>>();

  constructor(readonly scan: Scan) {
    this.sites = [...scan.statements.flatMap(({ imports }) => imports), ...scan.expressions];
    for (const site of this.sites) {
      const [head = ''] = site.written;
      if (site.written.length > 1) this.heads.add(head);
      else if (mayBeVariable(site)) this.values.add(head);
      if (site.isUnsure) this.wordsInMacros.add(head);
    }
    for (const site of this.sites) this.add(site);
  }

  private add(site: Site): void {
    const expansion = expand(site);
    const full = expansion.path.filter((segment) => segment !== '*');
    const path = full.slice(0, full.findIndex(isCapitalized) + 1 || full.length);
    const { imported } = expansion;
    const written = site.written.slice(0, imported > 0 ? Math.max(1, path.length - imported + 1) : path.length);
    const isBare = written.length === 1 && !isImport(site);
    if (!this.isWorthResolving(site, path, imported, isBare)) return;

    const around = scopesAround(site.scope);
    const home = around.find(({ isModule, globs }) => isModule || globs.length > 0) ?? site.scope;
    const known = this.repeated.get(home) ?? new Map<string, Mention>();
    const key = `${site.testOnly} ${path.join('::')}`;
    const earlier = isBare ? known.get(key) : undefined;
    if (earlier) return void earlier.sites.push(site);

    const globs = around.flatMap((scope) => scope.globs).filter((glob) => glob !== site);
    const binder = binderOf(site);
    const isUnsure =
      site.isUnsure ||
      (binder !== undefined && 'leaf' in binder && binder.isUnsure) ||
      (isBare && this.mayBeLocal(site));
    const notes: PathNotes = {
      kind: 'path',
      ...expansion,
      path,
      globs: PATH_KEYWORDS.has(path[0] ?? '') ? [] : globs.map((glob) => expand(glob)),
      isBare,
      isUnsure,
    };
    const mention: Mention = { notes, written, isWhole: this.isModule(site, path), sites: [site] };
    this.all.push(mention);
    if (isBare) this.repeated.set(home, known.set(key, mention));
  }

  private isWorthResolving(site: Site, path: readonly string[], imported: number, isBare: boolean): boolean {
    const head = path.find(Boolean) ?? 'Self';
    if (head === 'Self' || BUILT_IN.has(head) || STANDARD_CRATES.has(head)) return false;
    if (path.every((segment) => PATH_KEYWORDS.has(segment))) return false;
    const binder = binderOf(site);
    // The import is a reference itself. Only where it is not test code does a test's use of it say more.
    if (binder && 'leaf' in binder) return path.length > imported || (isBare && site.testOnly && !binder.testOnly);
    if (binder && !binder.isModule) return false;
    if (!isBare || isImport(site)) return true;
    if (site.next === '!' || mayBeVariable(site) || this.scan.ownNames.has(head)) return false;
    if (binder) return site.testOnly && !binder.testOnly;
    return site.testOnly || scopesAround(site.scope).some(({ globs }) => globs.length > 0);
  }

  /** A closure's parameter, the `Item` of `Item = u8`, or something that a macro declares. */
  private mayBeLocal(site: Site): boolean {
    const [name = ''] = site.written;
    return this.values.has(name) || this.wordsInMacros.has(name) || (!isImport(site) && site.next === '=');
  }

  private isModule(site: Site, path: readonly string[]): boolean {
    if (!isImport(site) || path.some(isCapitalized)) return false;
    const { binds, tree } = site.leaf;
    const isCrate = path.filter(Boolean).length === 1;
    return binds === '*' || isCrate || tree.segments.at(-1) === 'self' || this.heads.has(binds);
  }
}

/** A lower-case word that is not called may be bound by a pattern, which the scan does not follow. */
export function mayBeVariable(site: Site): boolean {
  if (isImport(site) || site.written.length > 1) return false;
  return !isCapitalized(site.written[0] ?? '') && !['(', '::', '!'].includes(site.next);
}
