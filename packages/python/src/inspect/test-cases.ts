import type { TestCase } from '@adaptive-tests/core';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { basesOf } from '../collect/definitions.ts';
import { attributesOf, hasDecorator } from '../collect/functions.ts';
import { field, lastName } from '../syntax/nodes.ts';
import type { Piece } from '../syntax/pieces.ts';
import { type Statement, statementsOf } from '../syntax/statements.ts';

type Names = Map<string, Statement>;

/** A class with what it inherits from classes of the same file. */
interface Lineage {
  names: Names;
  isUnittest: boolean;
}

const COLLECTED_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.(py|PY)$/;

/** What a body binds. A later definition replaces an earlier one, as it does for the runner. */
function namesIn(body: Node | undefined): Names {
  const statements = statementsOf(body).filter(
    ({ type, runs }) => runs !== 'script' && /_definition$|^assignment$/.test(type),
  );
  return new Map(
    statements.map((statement) => [
      fieldText(statement.node, 'name') ?? fieldText(statement.node, 'left') ?? '',
      statement,
    ]),
  );
}

function lineageOf(start: Node, module: Names): Lineage {
  const lineage: Lineage = { names: new Map(), isUnittest: false };
  const classes = new Set([start]);
  for (const node of classes) {
    for (const [name, statement] of namesIn(field(node, 'body'))) {
      if (!lineage.names.has(name)) lineage.names.set(name, statement);
    }
    for (const base of basesOf(node)) {
      const local = module.get(base);
      if (local?.type === 'class_definition' && local.node !== node) classes.add(local.node);
      else lineage.isUnittest ||= /Test(Case|s|Base)?$|Case$|TestCase/.test(lastName(base));
    }
  }
  return lineage;
}

function isSwitchedOff(names: Names): boolean {
  const setting = names.get('__test__');
  return setting !== undefined && fieldText(setting.node, 'right') === 'False';
}

function casesIn({ names, isUnittest }: Lineage, suite: string[], module: Names, piece: Piece): TestCase[] {
  if (isSwitchedOff(names)) return [];
  return [...names].flatMap(([name, { node, type, decorators }]) => {
    if (type === 'function_definition') {
      const isTest = name.startsWith('test') && !hasDecorator(attributesOf(decorators), /fixture$|property$/);
      return isTest ? [{ name, line: piece.lineOf(node), suite, framework: isUnittest ? 'unittest' : 'pytest' }] : [];
    }
    if (type !== 'class_definition' || isUnittest || suite.includes(name)) return [];
    const inner = lineageOf(node, module);
    const isCollected = inner.isUnittest || (name.startsWith('Test') && !inner.names.has('__init__'));
    return isCollected ? casesIn(inner, [...suite, name], module, piece) : [];
  });
}

/** The cases that pytest collects by default, unittest's among them. */
export function testCasesOf(piece: Piece, path: string): TestCase[] {
  const module = namesIn(piece.root);
  const cases = casesIn({ names: module, isUnittest: false }, [], module, piece);
  if (COLLECTED_FILE.test(path)) return cases;
  // unittest's own pattern is wider than pytest's.
  return /(^|\/)test[^/]*\.(py|PY)$/.test(path) ? cases.filter(({ framework }) => framework === 'unittest') : [];
}
