import { loadInvisible } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { paint, paintDiff } from '../terminal.ts';

export const enableInvisibleCommand: Command = {
  usage: 'enable-invisible',
  summary: "Set the test runner up to follow a test's import when its file has moved",
  flags: {
    '--dry-run': 'show the changes as a diff, and write nothing',
    '--undo': 'take the set-up out again',
  },
  examples: ['enable-invisible', 'enable-invisible --dry-run', 'enable-invisible --undo'],
  async run({ engine, flags }) {
    const [undo, dryRun] = [flags.undo === true, flags.dryRun === true];
    const { setUpInvisible } = await loadInvisible();
    const result = await engine.run((context) => setUpInvisible(context, { undo, dryRun }));
    const { changes, manual, runners, diff } = result;

    const done = runners.filter((name) => !manual.some(({ runner }) => runner === name)).join(', ');
    const state = undo ? 'off' : `on for ${done}`;
    const outcome = dryRun ? 'Nothing was written: run again without --dry-run.' : `Invisible mode is ${state}.`;
    const unchanged = `Nothing to change: invisible mode is ${state}.`;
    const blocks = [
      dryRun ? paintDiff(diff.trimEnd()) : changes.map(({ path, runner }) => `Changed ${path} (${runner})`).join('\n'),
      ...manual.map(
        ({ path, reason, lines }) =>
          `${paint('yellow', 'Left alone')} ${path}: ${reason}. Do this by hand:\n\n${lines}`,
      ),
      done || manual.length === 0 ? (changes.length > 0 ? outcome : unchanged) : '',
    ];
    return { json: result, text: () => blocks.filter(Boolean).join('\n\n'), isNo: manual.length > 0 };
  },
};
