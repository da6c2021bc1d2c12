import { loadViews, placeOf } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { counted, table } from '../terminal.ts';

export const testsCommand: Command = {
  usage: 'tests [paths...]',
  summary: 'List the test cases, without running them',
  examples: ['tests', 'tests spec/billing --json'],
  async run({ engine, args }) {
    const { listTests } = await loadViews();
    const listed = await engine.run((context) => listTests(context, args));
    const rows = listed.tests.map((test) => [placeOf(test), test.framework, [...test.suite, test.name].join(' › ')]);
    return { json: listed, text: () => `${table(rows)}\n\n${counted(rows.length, 'test')}`.trim() };
  },
};
