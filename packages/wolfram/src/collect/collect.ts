import type { Definition, Facts, Member } from '@adaptive-tests/core';
import { loadsOf } from '../inspect/loads.ts';
import { definitionNotes, type FileNotes } from '../notes.ts';
import { ASSIGNED_BUILT_INS, contextOf, isPrivateContext, qualify, shortName } from '../syntax/names.ts';
import { type Call, type Range, Source } from '../syntax/source.ts';
import { type Statement, statementsOf } from '../syntax/statements.ts';
import { type Assignment, assignmentsIn } from './assignments.ts';
import { Contexts, type Package } from './contexts.ts';
import { SymbolTable } from './symbol-table.ts';

const EXPORTS = /^Package(Export|Scope)(e?d)?$/;

class Collector {
  readonly contexts: Contexts;
  readonly table: SymbolTable;
  /** Built-in symbols that the file adds rules to. */
  private readonly unprotected = new Set<string>();

  constructor(
    private readonly source: Source,
    path: string,
  ) {
    this.contexts = new Contexts(source, path);
    this.table = new SymbolTable(source);
    const statements = statementsOf(source);
    for (const statement of statements) {
      const call = source.call(statement.range);
      if (call && this.contexts.follow(call)) {
        if (call.head === 'Package') for (const { range } of statements) this.readExport(source.call(range));
      } else this.read(statement, call);
    }
  }

  private read(statement: Statement, call: Call | undefined): void {
    const { source, contexts } = this;
    const { range } = statement;
    if (call?.head === 'Unprotect' || call?.head === 'Clear' || call?.head === 'ClearAll') {
      const names = call.args.flatMap((arg) => source.items(arg)).flatMap((item) => source.symbol(item) ?? []);
      for (const name of names) this.unprotected[call.head === 'Unprotect' ? 'add' : 'delete'](name);
    }
    const isPublicPart = contexts.current !== '' && !isPrivateContext(contexts.current);
    for (let index = range[0]; isPublicPart && index < range[1]; index++) {
      const isName = source.at(index).kind === 'symbol' && source.word(index - 1) !== '::';
      if (isName) contexts.meet(source.word(index).replace(/^`/, ''));
    }
    const assignments = [...assignmentsIn(source, range), ...this.saidBy(call)];
    for (const assignment of assignments) this.assign(assignment, statement);
    if (contexts.packages.length === 0) this.readExport(call);
    if (isPublicPart && assignments.length === 0 && !statement.isConditional) {
      for (const item of source.items(range))
        if (source.symbol(item)) this.assign({ index: item[0], says: 'usage' }, statement);
    }
  }

  private saidBy(call: Call | undefined): Assignment[] {
    const [subjects, value] = call?.args ?? [];
    if (!call || !subjects || !value) return [];
    const symbols = this.source.items(subjects).filter((item) => this.source.symbol(item));
    if (call.head === 'SetAttributes') return symbols.map(([index]) => ({ index, says: 'attributes', value }));
    return shortName(call.head) === 'SetUsage' ? symbols.map(([index]) => ({ index, says: 'usage' })) : [];
  }

  private readExport(call: Call | undefined): void {
    if (!call || !EXPORTS.test(call.head)) return;
    const home = this.contexts.packages.at(-1)?.context ?? '';
    const context = call.head.includes('Export') ? home : qualify(home, 'PackageScope');
    for (const item of call.args.flatMap((arg: Range) => this.source.items(arg))) {
      const name = this.source.string(item) ?? this.source.symbol(item);
      if (!name) continue;
      this.contexts.place(name, context);
      definitionNotes(this.table.declare(context, name, item[0])).isAnnounced = true;
    }
  }

  private assign(assignment: Assignment, { range, isConditional, locals }: Statement): void {
    const written = this.source.word(assignment.index);
    const context = this.contexts.homeOf(written);
    if (assignment.says === 'usage') this.unprotected.delete(written);
    if (locals.has(written) || ASSIGNED_BUILT_INS.has(written) || context === 'System') return;
    if (this.unprotected.has(written) && !this.table.has(context, written)) return;
    const definition = this.table.declare(context, shortName(written), assignment.index);
    const isGuess = !written.includes('`') && context === this.contexts.current;
    if (isGuess && (context === '' || isPrivateContext(context))) definitionNotes(definition).isFloating = true;
    this.table.assign(definition, assignment, range, isConditional);
  }
}

function memberOf({ name, type, line, parameters }: Definition): Member {
  const kind = type === 'function' ? 'method' : 'property';
  return { name, kind, line, visibility: 'public', ...(parameters && { parameters }) };
}

function moduleOf(source: Source, { context, index, isShared }: Package, symbols: readonly Definition[]): Definition {
  const name = shortName(context);
  // A package is often named for its main function, and the name alone then means the function.
  const yields = isShared || symbols.some((symbol) => symbol.name === name);
  return {
    name,
    type: 'module',
    line: source.line(index),
    endLine: source.lineAt(source.text.length),
    exported: true,
    members: symbols.filter(({ scope }) => scope === context).map(memberOf),
    ...(contextOf(context) && { scope: contextOf(context) }),
    ...(yields && { wholeFile: true, exportedAs: [context] }),
  };
}

export function factsOf(source: Source, path: string): Facts & { notes: FileNotes } {
  const { contexts, table } = new Collector(source, path);
  const { definitions } = table;
  const { problem } = source;
  const { sites, isDynamic } = loadsOf(source);
  return {
    definitions: [...contexts.packages.map((one) => moduleOf(source, one, definitions)), ...definitions],
    notes: {
      packages: contexts.packages.map(({ context }) => context),
      isShared: contexts.packages.some(({ isShared }) => isShared),
      loads: sites.map(({ load }) => load),
      isDynamic,
    },
    ...(problem && { problem }),
  };
}

export function collect(text: string, path: string): Facts {
  return factsOf(new Source(text), path);
}
