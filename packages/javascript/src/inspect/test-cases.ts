import type { TestCase } from '@adaptive-tests/core';
import type { CallExpression, Node } from 'oxc-parser';
import { callableOf, dottedName, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import type { Inspected } from './references.ts';

const FRAMEWORKS = new Map([
  ['vitest', 'vitest'],
  ['@jest/globals', 'jest'],
  ['node:test', 'node:test'],
  ['mocha', 'mocha'],
  ['@playwright/test', 'playwright'],
  ['bun:test', 'bun'],
  ['ava', 'ava'],
  ['tap', 'tap'],
  ['tape', 'tape'],
  ['uvu', 'uvu'],
]);
const CASE = /^([xf]?it|x?test|x?specify)$/;
const GROUP = /^([xf]?describe|x?context|suite)$/;
const MODIFIER =
  /^(only|skip|todo|each|for|concurrent|sequential|serial|parallel|shuffle|failing|fails?|fixme|skipIf|runIf|if)$/;
/** These take a table or a condition, and give the function that takes the title. */
const CURRIED = /^(each|for|skipIf|runIf|if)$/;

/** `['test', 'skip', 'each']` for `test.skip.each(table)`. */
function chainOf(callee: Node): string[] | undefined {
  const chain = [];
  for (let node = unwrap(callee); ; ) {
    if (node.type === 'Identifier') return [node.name, ...chain];
    if (node.type === 'MemberExpression') chain.unshift(keyOf(node.property, node.computed) ?? '');
    const inner =
      node.type === 'MemberExpression'
        ? node.object
        : node.type === 'CallExpression'
          ? node.callee
          : node.type === 'TaggedTemplateExpression' && node.tag;
    if (!inner || chain.length > 5) return undefined;
    node = unwrap(inner);
  }
}

/** What the file's own names for a framework's functions stand for. */
function localNames({ sites, tree }: Inspected): Map<string, string> {
  const names = new Map<string, string>();
  for (const { bindings, local } of sites.filter(({ specifier }) => FRAMEWORKS.has(specifier))) {
    if (local) names.set(local, 'test');
    for (const { name, local: own } of bindings) if (own) names.set(own, name === 'default' ? 'test' : name);
  }
  for (const node of tree.nodes) {
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init) continue;
    const choice = node.init.type === 'ConditionalExpression' ? node.init.consequent : node.init;
    const [head = '', ...rest] = chainOf(choice) ?? [];
    const origin = names.get(head) ?? head;
    const isDerived = rest.every((part) => part === 'extend' || MODIFIER.test(part));
    if (isDerived && (CASE.test(origin) || GROUP.test(origin))) names.set(node.id.name, origin);
  }
  return names;
}

function kindOf(call: CallExpression, names: ReadonlyMap<string, string>): 'case' | 'group' | undefined {
  const [head = '', ...rest] = chainOf(call.callee) ?? [];
  const isCurried = unwrap(call.callee).type !== 'MemberExpression';
  if (call.arguments.length === 0 || (CURRIED.test(rest.at(-1) ?? '') && !isCurried)) return undefined;
  let name = names.get(head) ?? head;
  const hasBody = call.arguments.some(callableOf);
  // `test.describe` and `Deno.test`, and `t.test` inside a test.
  const isQualified = CASE.test(name) || /^(t|Deno|QUnit)$/.test(name);
  if (isQualified && hasBody && /^(describe|suite|test|it)$/.test(rest[0] ?? '')) name = rest.shift() ?? '';
  if (!rest.every((part) => MODIFIER.test(part))) return undefined;
  if (GROUP.test(name)) return 'group';
  const [title] = call.arguments;
  const isTitled = stringOf(title) !== undefined || title?.type === 'TemplateLiteral';
  return CASE.test(name) && (isTitled || hasBody) ? 'case' : undefined;
}

/** A title that is made at run time stands as it is written. */
function titleOf(node: Node | undefined, text: string): string {
  if (!node) return '';
  const code = callableOf(node);
  if (code) return code.id?.name ?? '<anonymous>';
  if (node.type === 'BinaryExpression' && node.operator === '+' && stringOf(node.right) !== undefined) {
    const isFixed = node.left.type === 'BinaryExpression' || stringOf(node.left) !== undefined;
    if (isFixed) return titleOf(node.left, text) + stringOf(node.right);
  }
  const inset = node.type === 'TemplateLiteral' ? 1 : 0;
  return stringOf(node) ?? dottedName(node)?.replace(/\.name$/, '') ?? text.slice(node.start + inset, node.end - inset);
}

/** Empty where the file uses a runner's globals and shows no sign of which. */
function frameworkOf({ sites, variables, text }: Inspected): string {
  const imported = sites.map(({ specifier }) => FRAMEWORKS.get(specifier)).find(Boolean);
  if (imported) return imported;
  if (variables.has('vi') || text.includes('import.meta.vitest')) return 'vitest';
  const signs = { jest: 'jest', cy: 'cypress', jasmine: 'jasmine', QUnit: 'qunit' };
  return (
    Object.entries(signs).find(([name]) => variables.has(name))?.[1] ?? (/\bDeno\.test\b/.test(text) ? 'deno' : '')
  );
}

export function testCasesOf(file: Inspected): TestCase[] {
  const { text, tree, lineOf } = file;
  const [names, framework] = [localNames(file), frameworkOf(file)];
  const open: { end: number; name: string }[] = [];
  const cases = [];
  for (const node of tree.nodes) {
    const kind = node.type === 'CallExpression' ? kindOf(node, names) : undefined;
    if (node.type !== 'CallExpression' || !kind) continue;
    while ((open.at(-1)?.end ?? Infinity) <= node.start) open.pop();
    const name = titleOf(node.arguments[0], text);
    if (kind === 'case')
      cases.push({ name, line: lineOf(node.start), suite: open.map((group) => group.name), framework });
    open.push({ end: node.end, name });
  }
  return cases;
}
