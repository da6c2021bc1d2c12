import type { TestCase } from '@adaptive-tests/core';
import type { Cursor } from '../syntax/cursor.ts';
import { parentOf, shortName } from '../syntax/names.ts';
import { type MemberNode, type Modifiers, nestingOf, type TypeNode, type Unit } from '../syntax/tree.ts';

const FRAMEWORKS = [
  ['org.junit.jupiter', 'junit5'],
  ['org.junit', 'junit4'],
  ['org.testng', 'testng'],
] as const;
const TEST_ANNOTATIONS = new Set([
  'Test',
  'ParameterizedTest',
  'RepeatedTest',
  'TestFactory',
  'TestTemplate',
  'Theory',
]);

/** The packages from which an annotation may come. */
function originsOf(annotation: string, { imports }: Unit): string[] {
  if (annotation.includes('.')) return [parentOf(annotation)];
  const single = imports.find(({ name, isWildcard }) => !isWildcard && shortName(name) === annotation);
  return single
    ? [parentOf(single.name)]
    : imports.filter((one) => one.isWildcard && one.kind === 'type').map(({ name }) => name);
}

function annotatedFramework({ annotations }: Modifiers, unit: Unit): string | undefined {
  const origins = annotations
    .filter(({ name }) => TEST_ANNOTATIONS.has(shortName(name)))
    .flatMap(({ name }) => originsOf(name, unit));
  return FRAMEWORKS.find(([prefix]) => origins.some((origin) => origin.startsWith(prefix)))?.[1];
}

function frameworkOf(method: MemberNode, type: TypeNode, unit: Unit): string | undefined {
  const annotated = annotatedFramework(method, unit);
  if (annotated || !method.keywords.includes('public') || method.type !== 'void') return annotated;
  // TestNG's `@Test` on a class makes tests of its public methods.
  if (annotatedFramework(type, unit) === 'testng' && method.annotations.length === 0) return 'testng';
  const isCase = type.extends.some((parent) => parent.endsWith('TestCase'));
  return isCase && method.name.startsWith('test') && method.parameters?.length === 0 ? 'junit3' : undefined;
}

export function testCasesOf(unit: Unit, cursor: Cursor): TestCase[] {
  const tests = unit.types.flatMap((type) =>
    type.members.flatMap((member) => {
      const framework = member.kind === 'method' && frameworkOf(member, type, unit);
      return framework ? [{ name: member.name, line: cursor.line(member.at), suite: nestingOf(type), framework }] : [];
    }),
  );
  return tests.sort((a, b) => a.line - b.line);
}
