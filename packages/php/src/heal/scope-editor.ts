import { LocalNames, type TextEdit } from '@adaptive-tests/core/kit';
import { isImported, isPlain, type Mention } from '../inspect/mentions.ts';
import { namespaceOf, nameWithin, qualify, type SymbolKind, sameName, shortName, symbolKey } from '../syntax/names.ts';
import { type Import, localName, type Scope } from '../syntax/scope.ts';
import { type ImportChanges, useEdits } from './imports.ts';

/** Points the names of one namespace of a file at new symbols. */
export class ScopeEditor {
  private readonly changes: ImportChanges = { changed: new Map(), added: [] };
  private readonly respelled = new Map<Mention, string>();
  /** The full name that each local name stands for, by the local name's key. */
  private readonly locals = new LocalNames();

  constructor(
    private readonly scope: Scope,
    private readonly mentions: readonly Mention[],
    ownClasses: Iterable<string>,
  ) {
    for (const key of ownClasses) this.locals.set(`class ${shortName(key.slice('class '.length))}`, '');
    for (const { kind, written, name } of this.plainMentions()) this.locals.set(symbolKey(kind, written), name);
    for (const [key, { name }] of scope.imports) this.locals.set(key, name);
  }

  moveImport(item: Import, name: string): void {
    const uses = this.mentions.filter((mention) => mention.via === item && isImported(mention));
    // Names below the import, as `Cart\Line` is below `Cart`, must not go with it.
    for (const mention of this.belowImport(item)) this.respelled.set(mention, `\\${mention.name}`);
    const { local, isNeeded } = this.admit(item.kind, name, localName(item), item.alias);
    const alias = local === shortName(name) ? undefined : local;
    this.changes.changed.set(item, isNeeded ? { kind: item.kind, name, alias } : null);
    for (const mention of uses) this.respelled.set(mention, local);
  }

  /** Repairs a name that needed no import until now. */
  movePlain(first: Mention, name: string): void {
    const { kind, written } = first;
    const { local, isNeeded } = this.admit(kind, name, written);
    if (isNeeded) this.changes.added.push({ kind, name, alias: local === shortName(name) ? undefined : local });
    for (const mention of this.plainMentions()) {
      if (symbolKey(mention.kind, mention.written) === symbolKey(kind, written)) this.respelled.set(mention, local);
    }
  }

  /** Repairs names written with their namespace. Where all below an imported namespace move alike, the import moves. */
  moveQualified(moves: ReadonlyMap<Mention, string>): void {
    for (const [mention, name] of moves) this.respelled.set(mention, this.spell(mention, name));
    for (const item of new Set([...moves.keys()].flatMap(({ via }) => via ?? []))) {
      const uses = this.mentions.filter(({ via }) => via === item);
      if (this.changes.changed.has(item) || uses.some((mention) => !moves.has(mention))) continue;
      const homes = new Set(
        uses.map((mention) => {
          const depth = mention.written.split('\\').length - 1;
          return (moves.get(mention) ?? '').split('\\').slice(0, -depth).join('\\');
        }),
      );
      const [home] = homes;
      if (home && homes.size === 1) this.moveNamespace(item, home, uses, moves);
      else if (!uses.some((mention) => nameWithin(item.name, moves.get(mention) ?? '')))
        this.changes.changed.set(item, null);
    }
  }

  /** How the scope can write a symbol, which is imported if need be. */
  nameFor(kind: SymbolKind, name: string): string {
    const { local, isNeeded } = this.admit(kind, name, '');
    if (local && isNeeded) this.changes.added.push({ kind, name });
    return local || `\\${name}`;
  }

  /** Removes the imports that only some of the scope's names use. */
  dropImportsOf(going: readonly Mention[]): void {
    for (const { via } of going)
      if (via && this.mentions.every((mention) => mention.via !== via || going.includes(mention)))
        this.changes.changed.set(via, null);
  }

  edits(text: string): TextEdit[] {
    const inBody = [...this.respelled].map(([{ start, end }, spelled]) => ({ start, end, text: spelled }));
    return [...inBody, ...useEdits(text, this.scope, this.changes)];
  }

  private moveNamespace(item: Import, home: string, uses: Mention[], moves: ReadonlyMap<Mention, string>): void {
    const isFree = this.locals.meaningOf(symbolKey('class', shortName(home))) === undefined;
    const local = item.alias ?? (isFree ? shortName(home) : localName(item));
    this.locals.set(symbolKey('class', local), home);
    this.changes.changed.set(item, { kind: 'class', name: home, alias: local === shortName(home) ? undefined : local });
    for (const mention of uses) this.respelled.set(mention, qualify(local, nameWithin(home, moves.get(mention) ?? '')));
  }

  private plainMentions(): Mention[] {
    return this.mentions.filter((mention) => !mention.via && isPlain(mention));
  }

  private belowImport(item: Import): Mention[] {
    return this.mentions.filter((mention) => mention.via === item && !isImported(mention));
  }

  /** Chooses the local name for a symbol: its own, unless that is taken or the file has an alias for it. */
  private admit(kind: SymbolKind, name: string, old: string, alias?: string): { local: string; isNeeded: boolean } {
    const wanted = alias ?? shortName(name);
    const key = symbolKey(kind, wanted);
    const holder = key === symbolKey(kind, old) ? undefined : this.locals.meaningOf(key);
    if (holder !== undefined)
      return sameName(holder, name) ? { local: wanted, isNeeded: false } : { local: old, isNeeded: true };
    this.locals.set(key, name);
    return {
      local: wanted,
      isNeeded: wanted !== shortName(name) || !sameName(namespaceOf(name), this.scope.namespace),
    };
  }

  /** A name in the manner of the one that it replaces. */
  private spell({ written, form, via }: Mention, name: string): string {
    const lead = /^\\*/.exec(written)?.[0] ?? '';
    // In double quotes, a single backslash before a small letter may be an escape.
    const isDoubled = written.includes('\\\\') || /\\[nrtvefux]/.test(name);
    if (form === 'string') return lead + name.replaceAll('\\', isDoubled ? '\\\\' : '\\');
    if (form === 'tag' || lead) return lead + name;
    const isKept = via && !this.changes.changed.has(via);
    const belowImport = isKept ? nameWithin(via.name, name) : undefined;
    if (via && belowImport) return qualify(localName(via), belowImport);
    const relative = via ? undefined : nameWithin(this.scope.namespace, name);
    const isShadowed = this.locals.meaningOf(symbolKey('class', relative?.split('\\')[0] ?? '')) !== undefined;
    return relative?.includes('\\') && !isShadowed ? relative : `\\${name}`;
  }
}
