import { paragraphs, pascalCase, stemOf, uniqueNamer } from '@adaptive-tests/core/kit';
import { callTo, indented, instanceOf, needsInstance, PENDING, surfaceOf, symbolList } from './code.ts';
import type { Suite } from './suites.ts';

const method = (name: string, lines: readonly string[]): string[] => [`def ${name}`, ...indented(lines), 'end'];

function surfaceTest(suite: Suite): string[] {
  const checks = surfaceOf(suite, suite.name).flatMap(({ list, names }) =>
    symbolList('assert_empty([', names, `] - ${list})`),
  );
  const kind = suite.kind === 'class' ? 'Class' : 'Module';
  return method(
    'test_has_its_public_methods',
    checks.length > 0 ? checks : [`assert_instance_of ${kind}, ${suite.name}`],
  );
}

export function minitestText(suite: Suite): string {
  const unique = uniqueNamer(['test_has_its_public_methods']);
  const cases = suite.cases.map((member) =>
    method(unique(`test_${member.name.replace(/[^\p{L}\w]/gu, '') || 'operator'}`), [
      PENDING,
      `assert_equal(expected, ${callTo(member, suite, suite.name)})`,
    ]),
  );
  const instance = needsInstance(suite) ? method('instance', [`@instance ||= ${instanceOf(suite, suite.name)}`]) : [];
  const name = pascalCase(suite.kind === 'functions' ? `${stemOf(suite.name)} functions` : suite.name).replace(
    /^\P{Lu}+/u,
    '',
  );
  return [
    `class ${name}Test < Minitest::Test`,
    ...indented(paragraphs([surfaceTest(suite), ...cases, instance])),
    'end',
  ].join('\n');
}
