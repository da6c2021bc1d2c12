import type { TestCase } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, fieldText, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { type Call, callOf, literalOf } from '../syntax/nodes.ts';

const GROUP = /^([xf]?(describe|context|feature)|example_group|shared_(examples(_for)?|context))$/;
const EXAMPLE = /^([xf]?(it|specify|example|scenario)|its|focus)$/;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', e: '\x1b', s: ' ', '\n': '' };

/** A group or a class that is open at the node being read. */
interface Suite {
  name: string;
  kind: 'group' | 'class' | 'module';
  end: number;
  /** `def test_…` is a test here. */
  holdsTests: boolean;
  framework?: string;
}

/** What the runner prints for a description. Interpolation stays as written. */
function describe(node: Node | undefined): string {
  if (!node || node.type === 'pair') return '';
  if (node.type === 'chained_string') return childrenOf(node).map(describe).join('');
  if (node.type !== 'string') return literalOf(node) ?? node.text.replace(/^::/, '');
  const isSingleQuoted = /^('|%q)/.test(node.text);
  const parts = childrenOf(node).map(({ type, text }) => {
    if (type === 'escape_sequence') return /^\\[ux\d]/.test(text) ? text : (ESCAPES[text.charAt(1)] ?? text.slice(1));
    return isSingleQuoted ? text.replace(/\\(['\\])/g, '$1') : text;
  });
  return parts.join('');
}

function groupName([first, second]: readonly Node[]): string {
  const detail = second?.type === 'string' ? describe(second) : '';
  const isJoined = first?.type !== 'string' && /^(#|\.|::)/.test(detail);
  return [describe(first), detail].filter(Boolean).join(isJoined ? '' : ' ');
}

/** A `describe` without a receiver is RSpec's or minitest's, by what the file requires or else by its name. */
function specFramework(text: string, path: string): string {
  if (/\bRSpec\b/.test(text)) return 'rspec';
  const isMinitest = /require\S* *\(?["'](minitest|.*test_helper)|\b(must|wont)_[a-z]/.test(text);
  return isMinitest || !/_spec\.rb$|(^|\/)spec\//.test(path) ? 'minitest' : 'rspec';
}

function suiteOf(node: Node, call: Call | undefined, path: string): Suite | undefined {
  const end = node.endIndex;
  if (call) {
    const isGroup = call.block && GROUP.test(call.name) && /^(::)?RSpec$/.test(call.receiver?.text ?? 'RSpec');
    return isGroup ? { name: groupName(call.arguments), kind: 'group', end, holdsTests: true } : undefined;
  }
  if (node.type !== 'class' && node.type !== 'module') return undefined;
  const [name, parent = ''] = [fieldText(node, 'name') ?? '', fieldText(node, 'superclass')];
  const isNamedAsTest = /Test|Spec\b/.test(`${name} ${parent}`) || /(^|\/)test_[^/]+$|_test\.rb$/.test(path);
  const holdsTests = node.type === 'class' && parent !== '' && isNamedAsTest;
  return {
    name,
    kind: node.type,
    end,
    holdsTests,
    framework: parent.includes('Test::Unit') ? 'test-unit' : 'minitest',
  };
}

/** Modules and classes make one name, as the runner shows them. A module around a group is no part of its name. */
function suiteNames(open: readonly Suite[]): string[] {
  const groups = open.filter(({ kind }) => kind === 'group').map(({ name }) => name);
  const types = open.filter(({ kind }) => kind !== 'group');
  return types.some(({ holdsTests }) => holdsTests) ? [types.map(({ name }) => name).join('::'), ...groups] : groups;
}

function caseName(node: Node, call: Call | undefined, suite: Suite, framework: string): string | undefined {
  if (!call) {
    const name = node.type === 'method' && framework !== 'rspec' ? fieldText(node, 'name') : undefined;
    return name?.startsWith('test_') ? name : undefined;
  }
  if (call.receiver || !(call.block || call.arguments[0]?.type === 'string')) return undefined;
  const description = describe(call.arguments[0]);
  if (EXAMPLE.test(call.name) || (call.name === 'should' && framework !== 'rspec')) return description;
  if (call.name !== 'test' || suite.kind !== 'class') return undefined;
  return framework === 'test-unit' ? `test: ${description}` : `test_${description.replace(/\s+/g, '_')}`;
}

export function testCasesOf(root: Node, text: string, path: string): TestCase[] {
  if (!/\b(describe|feature|context|example_group|shared_\w+|test)\b|\bdef test_/.test(text)) return [];
  const byDefault = specFramework(text, path);
  const tests: TestCase[] = [];
  const open: Suite[] = [];
  let bodyEnd = 0;
  for (const node of descendantsOf(root, ['class', 'module', 'method', 'call'])) {
    if (node.startIndex < bodyEnd) continue;
    while (node.startIndex >= (open.at(-1)?.end ?? Number.POSITIVE_INFINITY)) open.pop();
    const call = node.type === 'call' ? callOf(node) : undefined;
    const [opened, suite] = [suiteOf(node, call, path), open.at(-1)];
    if (opened) open.push(opened);
    if (opened || !suite?.holdsTests) continue;
    const framework = open.findLast((one) => one.kind === 'class' && one.holdsTests)?.framework ?? byDefault;
    const name = caseName(node, call, suite, framework);
    if (name === undefined) continue;
    tests.push({ name, line: lineOf(node), suite: suiteNames(open), framework });
    bodyEnd = node.endIndex;
  }
  return tests;
}
