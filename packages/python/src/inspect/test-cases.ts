import type { TestCase } from '@adaptive-tests/core';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { basesOf } from '../collect/definitions.ts';
import { attributesOf, hasDecorator } from '../collect/functions.ts';
import { shortName } from '../syntax/names.ts';
import { field } from '../syntax/nodes.ts';
import type { Piece } from '../syntax/pieces.ts';
import { statementsOf } from '../syntax/statements.ts';

/** A name that a module or class binds, as a runner sees it. */
export interface Binding {
  name: string;
  line: number;
  /** `off` is `__test__ = False`, and `other` is what no runner calls: a fixture, a value. */
  kind: 'function' | 'class' | 'off' | 'other';
  bases?: string[];
  body?: Binding[];
}

/** A class with what it inherits. */
export interface Lineage {
  names: Map<string, Binding>;
  isUnittest: boolean;
}

/** The names that pytest collects. */
export interface Rules {
  isFile(path: string): boolean;
  isClass(name: string): boolean;
  isFunction(name: string): boolean;
}

export const DEFAULT_RULES: Rules = {
  isFile: (path) => /(^|\/)(test_[^/]*|[^/]*_test|tests)\.(py|PY)$/.test(path),
  isClass: (name) => name.startsWith('Test'),
  isFunction: (name) => name.startsWith('test'),
};

/** What a body binds. A later definition replaces an earlier one, as it does for the runner. */
export function bindingsOf(piece: Piece, body: Node | undefined): Binding[] {
  const bindings = new Map<string, Binding>();
  for (const { node, type, runs, decorators } of statementsOf(body)) {
    if (runs === 'script' || !/_definition$|^assignment$/.test(type)) continue;
    const name = fieldText(node, 'name') ?? fieldText(node, 'left') ?? '';
    const binding: Binding = { name, line: piece.lineOf(node), kind: 'other' };
    if (type === 'class_definition')
      Object.assign(binding, { kind: 'class', bases: basesOf(node), body: bindingsOf(piece, field(node, 'body')) });
    else if (name === '__test__' && fieldText(node, 'right') === 'False') binding.kind = 'off';
    else if (type === 'function_definition' && !hasDecorator(attributesOf(decorators), /fixture$|property$/))
      binding.kind = 'function';
    bindings.set(name, binding);
  }
  return [...bindings.values()];
}

/** `imported` holds the base classes that come from other files, by the names that this file uses. */
export function lineageOf(start: Binding, module: readonly Binding[], imported: ReadonlyMap<string, Lineage>): Lineage {
  const lineage: Lineage = { names: new Map(), isUnittest: false };
  const inherit = (binding: Binding): unknown =>
    lineage.names.has(binding.name) || lineage.names.set(binding.name, binding);
  const classes = new Set([start]);
  const outside: Lineage[] = [];
  for (const current of classes) {
    current.body?.forEach(inherit);
    for (const base of current.bases ?? []) {
      const local = module.find(({ name, kind }) => name === base && kind === 'class');
      const isUnittest = /Test(Case|s|Base)?$|Case$|TestCase/.test(shortName(base));
      if (local && local !== current) classes.add(local);
      else outside.push(imported.get(base) ?? { names: new Map(), isUnittest });
    }
  }
  // A case from another file has no line in this one, so it stands at the class that inherits it.
  for (const { names } of outside)
    for (const binding of names.values()) if (binding.kind !== 'class') inherit({ ...binding, line: start.line });
  lineage.isUnittest = outside.some(({ isUnittest }) => isUnittest);
  return lineage;
}

/** The cases that pytest collects, unittest's among them. */
export function testCasesOf(
  module: readonly Binding[],
  path: string,
  rules: Rules = DEFAULT_RULES,
  imported: ReadonlyMap<string, Lineage> = new Map(),
): TestCase[] {
  const casesIn = ({ names, isUnittest }: Lineage, suite: string[]): TestCase[] => {
    if (names.get('__test__')?.kind === 'off') return [];
    return [...names.values()].flatMap((binding) => {
      const { name, line, kind } = binding;
      if (kind === 'function' && (isUnittest ? DEFAULT_RULES : rules).isFunction(name))
        return [{ name, line, suite, framework: isUnittest ? 'unittest' : 'pytest' }];
      if (kind !== 'class' || isUnittest || suite.includes(name)) return [];
      const inner = lineageOf(binding, module, imported);
      const isCollected = inner.isUnittest || (rules.isClass(name) && !inner.names.has('__init__'));
      return isCollected ? casesIn(inner, [...suite, name]) : [];
    });
  };
  const cases = casesIn({ names: new Map(module.map((binding) => [binding.name, binding])), isUnittest: false }, []);
  if (rules.isFile(path)) return cases;
  // unittest's own pattern is wider than pytest's.
  const isUnittestFile = rules.isFile === DEFAULT_RULES.isFile && /(^|\/)test[^/]*\.(py|PY)$/.test(path);
  return isUnittestFile ? cases.filter(({ framework }) => framework === 'unittest') : [];
}
