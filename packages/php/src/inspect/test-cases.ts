import type { Definition, Member, TestCase } from '@adaptive-tests/core';
import type { Outline } from '../collect/outline.ts';
import { stringValue } from '../syntax/literals.ts';
import { shortName } from '../syntax/names.ts';
import type { Source } from '../syntax/source.ts';

function holdsTests({ type, name, extends: parents = [] }: Definition): boolean {
  if (type === 'trait') return /Test/.test(name);
  return type === 'class' && parents.some((parent) => /Test/.test(shortName(parent)) || /Test(Case)?$/.test(name));
}

function isTestMethod(member: Member, doc = ''): boolean {
  const { kind, visibility, abstract, name, attributes = [] } = member;
  if (kind !== 'method' || visibility !== 'public' || abstract) return false;
  const isMarked = /@test(?![\w-])/.test(doc) || attributes.some((attribute) => shortName(attribute.name) === 'Test');
  return isMarked || name.startsWith('test');
}

function phpunitCases({ definitions, docs }: Outline): TestCase[] {
  return definitions
    .filter(holdsTests)
    .flatMap((definition) =>
      definition.members
        .filter((member) => isTestMethod(member, docs.get(member)))
        .map(({ name, line }) => ({ name, line, suite: [definition.name], framework: 'phpunit' })),
    );
}

function pestCases(source: Source): TestCase[] {
  const cases: TestCase[] = [];
  let groups: { name: string; end: number }[] = [];
  for (const [index, { word }] of source.tokens.entries()) {
    if (word !== 'test' && word !== 'it' && word !== 'describe') continue;
    const title = stringValue(source.at(index + 2));
    const startsStatement = index === 0 || [';', '{', '}'].includes(source.word(index - 1));
    if (title === undefined || !startsStatement || ![',', ')'].includes(source.word(index + 3))) continue;
    groups = groups.filter(({ end }) => end > index);
    if (word === 'describe') groups.push({ name: title, end: source.after(index + 1) });
    else {
      const name = word === 'it' ? `it ${title}` : title;
      cases.push({ name, line: source.line(index), suite: groups.map((group) => group.name), framework: 'pest' });
    }
  }
  return cases;
}

export function testCasesOf(source: Source, outline: Outline): TestCase[] {
  const cases = phpunitCases(outline);
  return cases.length > 0 ? cases : pestCases(source);
}
