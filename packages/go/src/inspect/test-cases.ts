import type { TestCase } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, fieldText, lineOf, type Node } from '@adaptive-tests/tree-sitter';

const TEST_NAME = /^(Test|Benchmark|Fuzz|Example)(?!\p{Ll})/u;

function isRun(node: Node, name: string): boolean {
  if (name === 'TestMain') return !/\bM\s*\)$/.test(fieldText(node, 'parameters') ?? '');
  if (!name.startsWith('Example')) return true;
  // An example with no output to check is only compiled.
  return descendantsOf(node, 'comment').some(({ text }) => /^\/[/*]\s*(unordered )?output:/i.test(text));
}

/** What `go test -list` shows. Subtests exist only once their parent runs. */
export function testCasesOf(root: Node): TestCase[] {
  return childrenOf(root).flatMap((node) => {
    const name = node.type === 'function_declaration' && fieldText(node, 'name');
    const isTest = name && TEST_NAME.test(name) && isRun(node, name);
    return isTest ? [{ name, line: lineOf(node), suite: [], framework: 'testing' }] : [];
  });
}
