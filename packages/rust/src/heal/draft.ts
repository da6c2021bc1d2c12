import { addTo, LocalNames, type TextEdit } from '@adaptive-tests/core/kit';
import { type Mentions, mayBeVariable } from '../inspect/mentions.ts';
import { binderOf, type Expression, type Import, isImport, type Scope, type Site } from '../inspect/scopes.ts';
import { nameOf, PATH_KEYWORDS, pathText } from '../syntax/names.ts';
import { type UseChanges, UseEditor } from './imports.ts';
import { ordersFor } from './use-format.ts';

/** Whether a child module, or one below it, may use a name of its parent. */
function mayInherit(text: string | undefined, name: string): boolean {
  if (text === undefined || /\bmod\s+\S+\s*;/.test(text)) return true;
  return text.includes(name) && /\b(super|crate)\s*::/.test(text);
}

/** The changes to one file, by the places that they are made to. A later change to a place replaces an earlier one. */
export class Draft {
  readonly names: LocalNames = new LocalNames((name) => this.isInUse(name));
  private readonly uses: UseChanges = { leaves: new Map(), added: new Map() };
  private readonly expressions = new Map<Expression, TextEdit>();
  private readonly edits: TextEdit[] = [];

  constructor(
    readonly text: string,
    private readonly mentions: Mentions,
    /** The texts of the modules that the file loads, by their names. One that is gone has none. */
    private readonly children: ReadonlyMap<string, string | undefined>,
  ) {}

  edit(edit: TextEdit): void {
    this.edits.push(edit);
  }

  /** Puts `path` in the place of a site's first segments. An import goes on binding the name that it did. */
  replace(site: Site, count: number, path: readonly string[], binds?: string): void {
    if (!isImport(site)) {
      this.expressions.set(site, { start: site.start, end: site.ends[count - 1] ?? site.start, text: pathText(path) });
      return;
    }
    const whole = [...path, ...site.written.slice(count)];
    const name = binds ?? site.leaf.binds;
    this.uses.leaves.set(site.leaf.tree, { path: whole, alias: name === whole.at(-1) ? undefined : name });
  }

  addImport(beside: Import, path: string[], binds: string): void {
    const wanted = { path, alias: binds === path.at(-1) ? undefined : binds };
    addTo(this.uses.added, beside.statement, wanted);
  }

  private isInUse(name: string): boolean {
    const isBound = (site: Site): boolean => site.written[0] === name || (isImport(site) && site.leaf.binds === name);
    const { sites, scan } = this.mentions;
    const isDeclared = scan.tokens.some(
      ({ text }, at) =>
        nameOf(text) === name &&
        /^(fn|struct|enum|mod|let|mut|const|static|type|trait)$/.test(scan.tokens[at - 1]?.text ?? ''),
    );
    return isDeclared || sites.some(isBound);
  }

  /** Renames the uses of what an import or a `mod` binds, if all of them are in this file and can be told. */
  rename(binder: Import | Scope, from: string, to: string): boolean {
    const { sites, scan } = this.mentions;
    const uses = sites.filter((site) => site.written[0] === from && binderOf(site) === binder);
    const isShared = [...this.children].some(([name, text]) => name !== from && mayInherit(text, from));
    const isReachedByPath = sites.some(
      ({ written }) =>
        PATH_KEYWORDS.has(written[0] ?? '') && written.find((segment) => !PATH_KEYWORDS.has(segment)) === from,
    );
    const isOwnPath = 'leaf' in binder && PATH_KEYWORDS.has(binder.written[0] ?? '');
    const isInString = scan.tokens.some(
      ({ kind, text }) => kind === 'string' && (text.includes(`{${from}}`) || text.includes(`{${from}:`)),
    );
    if (
      isShared ||
      (isReachedByPath && !isOwnPath) ||
      isInString ||
      uses.some(mayBeVariable) ||
      !this.names.claim(to, from)
    )
      return false;
    for (const site of uses) this.replace(site, 1, [to]);
    return true;
  }

  finish(edition: string): TextEdit[] {
    const { tokens, statements } = this.mentions.scan;
    const uses = new UseEditor(this.text, tokens, this.uses, ordersFor(edition)).edits(statements);
    return [...uses, ...this.expressions.values(), ...this.edits];
  }
}
