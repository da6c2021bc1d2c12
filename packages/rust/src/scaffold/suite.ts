import { indenter, keepSorted, type Order, paragraphs, snakeCase, uniqueNamer } from '@adaptive-tests/core/kit';
import { layOut, oneLine, sorted } from '../heal/use-format.ts';
import { type Branch, insert } from '../heal/use-reshape.ts';
import { keyOf } from '../link/modules.ts';
import { canSee } from '../link/resolver.ts';
import { best } from '../link/routes.ts';
import { applied } from '../syntax/attributes.ts';
import { identifierFor, pathText } from '../syntax/names.ts';
import { headerOf, pathOfType } from '../syntax/signatures.ts';
import { type Check, checkOf, existenceOf } from './checks.ts';
import { pendingCase } from './pending.ts';
import type { Callable, Unit } from './subjects.ts';
import type { Translator } from './translator.ts';

/** The text of a test module or file. */
export interface Suite {
  lines: string[];
  /** The fewest `cfg` predicates under which it tests anything. Further features may need a nightly compiler. */
  conditions: string[];
  /** The suite names every method of its subjects. A test in `tests/` cannot name a method that has a private bound. */
  isComplete: boolean;
}

interface Entry {
  unit: Unit;
  name: string;
  conditions: string[];
}

export const indented: (lines: readonly string[]) => string[] = indenter('    ');

const traitOf = ({ owner, source }: Callable): string | undefined =>
  owner?.kind === 'impl' ? pathOfType(headerOf(owner, source)?.trait ?? []) : undefined;

/** Puts together the tests of some subjects, for one place. */
export class SuiteWriter {
  /** By their `cfg` attributes. */
  private readonly imports = new Map<string, Branch[]>();
  /** The statements of the real test, by the `cfg` attribute and the function that they stand in. */
  private readonly checks = new Map<string, { gate: string[]; within: string | undefined; statements: Set<string> }>();
  private readonly cases: string[][] = [];
  private readonly caseName: (name: string) => string;
  private isComplete = true;
  private isDeprecated = false;

  constructor(
    private readonly translator: Translator,
    private readonly testName: string,
    /** What holds wherever the suite is compiled. */
    private readonly given: readonly string[],
    private readonly orders: readonly Order[] = [],
  ) {
    this.caseName = uniqueNamer([testName]);
  }

  /** Nothing where the test can reach none of the subjects. */
  async write(units: readonly Unit[]): Promise<Suite | undefined> {
    const entries = [];
    for (const unit of units) entries.push(...(await this.admit(unit)));
    for (const entry of entries) await this.add(entry);
    if (this.checks.size === 0) return undefined;
    const head = this.translator.viewer.parent ? this.parentImport(entries) : this.importLines();
    const lines = paragraphs([head, this.realTest(), ...this.cases]);
    const conditions = best(entries, (entry) => [entry.conditions.length])?.conditions ?? [];
    return { lines, conditions, isComplete: this.isComplete };
  }

  private gate(conditions: readonly string[]): string[] {
    const own = [...new Set(conditions)].filter((condition) => !this.given.includes(condition));
    return own.map((condition) => `#[cfg(${condition.replace(/\s*\n\s*/g, ' ')})]`);
  }

  private async admit(unit: Unit): Promise<Entry[]> {
    const { parent } = this.translator.viewer;
    if (parent && keyOf(parent) === keyOf(unit.module))
      return [{ unit, name: identifierFor(unit.item.name), conditions: unit.conditions }];
    const route = await this.translator.routeTo(unit);
    if (!route || (!parent && route.path.some((segment) => segment.startsWith('__')))) return [];
    const conditions = [...unit.conditions, ...route.gates.flatMap((gate) => gate.conditions ?? [])];
    const name = parent ? undefined : this.translator.import(route);
    if (name) this.import(route.path, conditions);
    return [{ unit, name: name ? identifierFor(name) : pathText(route.path), conditions }];
  }

  private import(path: string[], conditions: readonly string[]): void {
    const gate = this.gate(conditions)
      .map((line) => `${line}\n`)
      .join('');
    const branches = this.imports.get(gate) ?? [];
    this.imports.set(gate, branches);
    insert(branches, { path });
  }

  /**
   * The `use super::*` line. Where a `cfg` may leave it unused, that is allowed, or a crate that denies warnings would
   * not compile.
   */
  private parentImport(entries: readonly Entry[]): string[] {
    const certain = [...this.checks.values()].flatMap(({ gate, statements }) =>
      gate.length === 0 ? [...statements] : [],
    );
    const firstWords = new Set(certain.flatMap((statement) => statement.match(/(?<![:\w#])[\w#]+/g) ?? []));
    return [...(entries.some(({ name }) => firstWords.has(name)) ? [] : ['#[allow(unused_imports)]']), 'use super::*;'];
  }

  private importLines(): string[] {
    const entries = [...this.imports].flatMap(([gate, branches]) =>
      branches
        .map((branch) => sorted(branch, this.orders))
        .map((branch) => ({ key: oneLine(branch), text: `${gate}use ${layOut(branch, '', 'use '.length)};` })),
    );
    return keepSorted([], entries, this.orders).map(({ text }) => text);
  }

  private isOpenToTest(callable: Callable): boolean {
    const { item, owner, module } = callable;
    // Rust lets nobody name `Drop::drop`.
    if (/(^|::)Drop$/.test(traitOf(callable) ?? '')) return false;
    return (
      owner?.kind !== 'impl' || traitOf(callable) !== undefined || canSee(this.translator.viewer, item.reach, module)
    );
  }

  private async add({ unit, name, conditions }: Entry): Promise<void> {
    const open = unit.callables.filter((callable) => this.isOpenToTest(callable));
    const shared = open.filter(
      (callable) => callable.item.reach !== 'self' || callable.owner?.kind !== 'impl' || traitOf(callable),
    );
    const callables = unit.item.reach === 'self' || shared.length === 0 ? open : shared;
    let isNamed = false;
    for (const callable of callables.toSorted((a, b) => Number(!!traitOf(a)) - Number(!!traitOf(b)))) {
      const check = await checkOf(callable, name, this.translator);
      const isOwn = traitOf(callable) === undefined;
      this.isComplete &&= check !== undefined || !isOwn;
      // A trait that the test cannot name is not part of what the subject offers there.
      if (!check && !isOwn) continue;
      const gate = this.gate([...conditions, ...callable.conditions]);
      isNamed ||= check !== undefined && gate.length === this.gate(conditions).length;
      this.note(check, gate, [unit.item, callable.item, callable.owner ?? callable.item]);
      const words = callable.owner ? [unit.item.name, callable.item.name] : ['calls', unit.item.name];
      this.cases.push(
        pendingCase(this.caseName(words.map(snakeCase).filter(Boolean).join('_') || 'call'), callable, name),
      );
    }
    if (!isNamed && unit.item.kind !== 'function')
      this.note(await existenceOf(unit, name, this.translator), this.gate(conditions), [unit.item]);
  }

  private note(check: Check | undefined, gate: string[], items: readonly Unit['item'][]): void {
    if (!check) return;
    const key = [...gate, check.within].join();
    const group = this.checks.get(key) ?? { gate, within: check.within, statements: new Set<string>() };
    this.checks.set(key, group);
    group.statements.add(check.statement);
    this.isDeprecated ||= items.some(({ attributes }) => applied(attributes).some(({ name }) => name === 'deprecated'));
  }

  private realTest(): string[] {
    const helperName = uniqueNamer();
    const body = [...this.checks.values()].flatMap(({ gate, within, statements }) => {
      if (within === undefined) return [...statements].flatMap((statement) => [...gate, statement]);
      return [...gate, ...`fn ${helperName('_generic')}${within}{`.split('\n'), ...indented([...statements]), '}'];
    });
    return [
      '// This stops compiling when something that it names is removed.',
      '#[test]',
      ...(this.isDeprecated ? ['#[allow(deprecated)]'] : []),
      `fn ${this.testName}() {`,
      ...indented(body),
      '}',
    ];
  }
}
