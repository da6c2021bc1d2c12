import { wordSet } from '@adaptive-tests/core/kit';
import { PLAIN_MACROS } from '../collect/macros.ts';
import {
  applied,
  innerAttributes,
  isTestOnly,
  literalOf,
  outerAttributes,
  testAttribute,
} from '../syntax/attributes.ts';
import { isCapitalized, isKeyword, nameOf } from '../syntax/names.ts';
import { after, type Token } from '../syntax/tokens.ts';
import { leavesOf, readUse } from '../syntax/use-tree.ts';
import { beginsPath, genericNames, itemEnd, itemStart, macroBefore, readPath } from './phrases.ts';
import { type Expression, type FileUse, newScope, type Scope, type Statement, type Surroundings } from './scopes.ts';

const MAX_SCOPES = 200;
const DECLARING = wordSet('fn struct enum union trait type const static mod');
const INCLUDING = wordSet('include include_str include_bytes');

/** One pass over a file's tokens, bodies and macro calls included, for all the places where it names other code. */
export class Scan {
  readonly expressions: Expression[] = [];
  readonly statements: Statement[] = [];
  readonly files: FileUse[] = [];
  readonly tests: { name: string; start: number; suite: string[]; attribute: string }[] = [];
  /** Generic parameters, variants and what macros declare in blocks, which need no import. */
  readonly ownNames: Set<string> = new Set();

  private scope: Scope;
  private readonly open: { scope: Scope; close: number }[] = [];
  /** The variable of a `let` is not there until its statement ends. */
  private readonly pendingLets = new Map<Scope, string>();
  /** Set between a `fn` and its body. */
  private parameters: string[] | undefined;
  // Each is the index of the token at which such a stretch of code ends.
  private testEnd = 0;
  private unsureEnd = 0;
  private templateEnd = 0;

  constructor(readonly tokens: readonly Token[]) {
    if (isTestOnly(innerAttributes(tokens, 0))) this.testEnd = tokens.length;
    this.scope = newScope(undefined, this.testEnd > 0);
    for (let at = 0; at < tokens.length; ) at = this.step(at);
  }

  private text(at: number): string {
    return this.tokens[at]?.text ?? '';
  }

  private surroundings(at: number): Surroundings {
    return { scope: this.scope, testOnly: at < this.testEnd, isUnsure: at < this.unsureEnd };
  }

  private step(at: number): number {
    const text = this.text(at);
    if (this.tokens[at]?.kind === 'open') this.enter(at);
    else if (at === this.open.at(-1)?.close) this.scope = this.open.pop()?.scope ?? this.scope;
    else if (text === ';') this.endStatement();
    else if (text === '#') this.attribute(at);
    else if (text === 'use' || text === 'extern') return this.statement(at);
    else if (text === 'impl') this.generics(at + 1);
    else if (DECLARING.has(text) && this.declares(at)) return this.item(at);
    else if (beginsPath(this.tokens, at)) return this.path(at);
    return at + 1;
  }

  private endStatement(): void {
    const name = this.pendingLets.get(this.scope);
    if (name) this.scope.variables.add(name);
  }

  private enter(at: number): void {
    const close = this.tokens[at]?.partner ?? this.tokens.length;
    const macro = macroBefore(this.tokens, at);
    if (macro && !PLAIN_MACROS.has(macro)) this.unsureEnd = Math.max(this.unsureEnd, close);
    if (macro === 'macro_rules' || macro?.includes('quote')) this.templateEnd = Math.max(this.templateEnd, close);
    if (macro && INCLUDING.has(macro)) this.included(at + 1);
    if (macro || this.text(at) !== '{' || this.open.length >= MAX_SCOPES) return;
    const name = this.text(at - 2) === 'mod' ? nameOf(this.text(at - 1)) : undefined;
    if (isTestOnly(innerAttributes(this.tokens, at + 1))) this.testEnd = Math.max(this.testEnd, close);
    this.open.push({ scope: this.scope, close });
    this.scope = newScope(this.scope, at < this.testEnd, name);
    for (const parameter of name ? [] : (this.parameters ?? [])) this.scope.variables.add(parameter);
    this.parameters = undefined;
  }

  private attribute(at: number): void {
    const open = at + (this.text(at + 1) === '!' ? 2 : 1);
    if (this.text(open) !== '[' || at < this.unsureEnd) return;
    const end = after(this.tokens, open);
    this.unsureEnd = end;
    if (at < this.testEnd || this.text(end) === '#') return;
    if (isTestOnly(outerAttributes(this.tokens, end).attributes)) this.testEnd = itemEnd(this.tokens, end);
  }

  private statement(at: number): number {
    const use = readUse(this.tokens, at);
    if (!use) return at + 1;
    const begin = itemStart(this.tokens, at);
    const statement: Statement = {
      tree: use.tree,
      start: this.tokens[outerAttributes(this.tokens, begin).first]?.start ?? 0,
      end: this.tokens[use.last]?.end ?? 0,
      isExtern: this.text(at) === 'extern',
      isPublic: begin < at,
      imports: [],
    };
    statement.imports = leavesOf(use.tree).map((leaf) => ({
      ...this.surroundings(at),
      written: leaf.path,
      leaf,
      statement,
    }));
    for (const entry of statement.imports) {
      if (entry.leaf.binds === '*') this.scope.globs.push(entry);
      else this.scope.imports.set(entry.leaf.binds, entry);
    }
    this.statements.push(statement);
    return use.last + 1;
  }

  private declares(at: number): boolean {
    const isPointer = this.text(at - 1) === '*';
    return !isPointer && this.tokens[at + 1]?.kind === 'word' && !isKeyword(this.text(at + 1));
  }

  private item(at: number): number {
    const { tokens } = this;
    const [keyword, name] = [this.text(at), nameOf(this.text(at + 1))];
    const { start = 0, end = 0 } = tokens[at + 1] ?? {};
    const begin = itemStart(tokens, at);
    const { attributes } = outerAttributes(tokens, begin);
    this.scope.items.add(name);
    if (at < this.unsureEnd && !this.scope.isModule) this.ownNames.add(name);
    this.generics(at + 2);
    if (keyword !== 'const') this.parameters = keyword === 'fn' ? [] : undefined;
    if (keyword === 'enum') this.variants(at);
    const test = keyword === 'fn' && at >= this.templateEnd ? testAttribute(applied(attributes)) : undefined;
    if (test && (this.scope.isModule || at < this.unsureEnd))
      this.tests.push({ name, start, suite: this.scope.module, attribute: test.name });
    if (keyword === 'mod' && this.text(at + 2) === ';') {
      const stated = applied(attributes).filter((meta) => meta.name === 'path');
      const paths = stated.map(({ value }) => String(value));
      const attribute = attributes.find((meta) => meta.name === 'path');
      this.files.push({
        ...this.surroundings(at),
        start,
        end,
        name,
        paths,
        attribute,
        itemStart: tokens[begin]?.start ?? 0,
      });
    }
    return at + 2;
  }

  private generics(at: number): void {
    for (const name of genericNames(this.tokens, at)) this.ownNames.add(name);
  }

  private variants(keyword: number): void {
    const close = itemEnd(this.tokens, keyword) - 1;
    for (let at = (this.tokens[close]?.partner ?? close) + 1; at < close; at = after(this.tokens, at))
      if (this.tokens[at]?.kind === 'word') this.ownNames.add(nameOf(this.text(at)));
  }

  private included(at: number): void {
    const path = literalOf(this.tokens, { start: at, end: at + 1 });
    const { start = 0, end = 0 } = this.tokens[at] ?? {};
    if (typeof path !== 'string' || at < this.templateEnd) return;
    const place = { start, end, itemStart: start, attribute: undefined };
    this.files.push({ ...this.surroundings(at), ...place, name: undefined, paths: [path] });
  }

  private path(at: number): number {
    const { written, ends, next } = readPath(this.tokens, at);
    const [head = ''] = written;
    const start = this.tokens[at]?.start ?? 0;
    const isAlone = written.length === 1;
    const isLabel = isAlone && this.text(next) === ':';
    const isLet = isAlone && !isCapitalized(head) && this.text(at - (this.text(at - 1) === 'mut' ? 2 : 1)) === 'let';
    if (isLet) this.pendingLets.set(this.scope, head);
    else if (isLabel) this.parameters?.push(head);
    else if (!isAlone || isCapitalized(head) || !this.isVariable(head))
      this.expressions.push({ ...this.surroundings(at), written, start, ends, next: this.text(next) });
    return next;
  }

  private isVariable(name: string): boolean {
    for (let scope: Scope | undefined = this.scope; scope && !scope.isModule; scope = scope.parent)
      if (scope.variables.has(name)) return true;
    return false;
  }
}
