import type { Member } from '@adaptive-tests/core';
import { paragraphs } from '@adaptive-tests/core/kit';
import { callTo, indented, instanceOf, needsInstance, PENDING, quoted, surfaceOf, symbolList } from './code.ts';
import type { Suite } from './suites.ts';

const SUBJECT = 'described_class';
const block = (head: string, lines: readonly string[]): string[] => [`${head} do`, ...indented(lines), 'end'];

function surfaceTest(suite: Suite): string[] {
  const checks = surfaceOf(suite, SUBJECT).flatMap(({ list, names }) =>
    symbolList(`expect(${list.replace(/^\((.*)\)$/, '$1')}).to include(`, names, ')'),
  );
  if (checks.length > 0) return block("it 'has its public methods'", checks);
  const kind = suite.kind === 'class' ? 'Class' : 'Module';
  return block(`it 'is a ${suite.kind}'`, [`expect(${SUBJECT}).to be_an_instance_of(${kind})`]);
}

function pendingCase(member: Member, suite: Suite): string[] {
  const example = block("it 'returns the expected value'", [
    PENDING,
    `expect(${callTo(member, suite, SUBJECT)}).to eq(expected)`,
  ]);
  return block(`describe ${quoted(`${member.static ? '.' : '#'}${member.name}`)}`, example);
}

export function rspecText(suite: Suite): string {
  const body = paragraphs([
    needsInstance(suite) ? [`subject(:instance) { ${instanceOf(suite, SUBJECT)} }`] : [],
    surfaceTest(suite),
    ...suite.cases.map((member) => pendingCase(member, suite)),
  ]);
  return block(`RSpec.describe ${suite.kind === 'functions' ? quoted(suite.name) : suite.name}`, body).join('\n');
}
