import type { Facts } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';
import { isDeclarationFile, isRunnerConfig, moduleNameOf } from '../file-names.ts';
import { parse } from '../syntax/parse.ts';
import { gatherCommonJs, markExported } from './exports.ts';
import { factsOf } from './facts.ts';
import { instanceMembers } from './members.ts';
import { promote } from './objects.ts';
import { settingsIn } from './settings.ts';
import { runStatements } from './statements.ts';
import { draft, type Gathering, type Scope, typeOf } from './values.ts';

function startScope(text: string, isAmbient: boolean): Scope {
  const source = { text, lineOf: lineFinder(text) };
  const [module, firstExports] = [
    draft('object', { start: 0, end: 0 }, source),
    draft('object', { start: 0, end: 0 }, source),
  ];
  module.fields.set('exports', firstExports);
  const file: Gathering = {
    ...source,
    module,
    firstExports,
    listed: new Set(),
    inner: [],
    extended: new Set(),
    exports: new Map(),
    stars: [],
    later: [],
  };
  const names = new Map(Object.entries({ module, exports: firstExports }));
  return { file, kind: 'top', names: new Map(), outer: { file, kind: 'function', names }, isAmbient };
}

/** Lists the classes and functions inside wrappers whose names are free, and whatever a definition descends from. */
function listInner({ listed, inner }: Gathering): void {
  const taken = new Set([...listed].map(({ definition }) => definition.name));
  for (const value of inner) {
    if (taken.has(value.definition.name) || (typeOf(value) !== 'class' && typeOf(value) !== 'function')) continue;
    taken.add(value.definition.name);
    listed.add(value);
  }
  for (const { parents } of listed) {
    for (const { value } of parents) if (value.kind === 'draft' && value.isBound) listed.add(value);
  }
}

/** A function with a capital that sets up `this` is a class, though it has no prototype. */
function promoteConstructors(file: Gathering): void {
  for (const value of file.listed) {
    const node = value.code?.node;
    if (!node || node.type === 'ArrowFunctionExpression' || !/^\p{Lu}/u.test(value.definition.name)) continue;
    if (instanceMembers(node, file).length > 0) promote(value, file);
  }
}

export function collect(text: string, path: string): Facts {
  const { program, problem } = parse(text, path);
  const scope = startScope(text, isDeclarationFile(path));
  const { file } = scope;
  runStatements(program.body, scope);
  for (const finish of file.later) finish();
  const name = moduleNameOf(path);
  const settings = isRunnerConfig(path) ? settingsIn(program, path) : undefined;
  const notes = { ...gatherCommonJs(file), settings };
  markExported(file, name);
  listInner(file);
  promoteConstructors(file);
  const span = { start: 0, end: text.trimEnd().length };
  const whole = draft('module', span, file, {
    name,
    exported: true,
    wholeFile: true,
    ambient: scope.isAmbient || undefined,
  });
  return { ...factsOf(file, whole.definition, notes), problem };
}
