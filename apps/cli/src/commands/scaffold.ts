import type { ScaffoldResult } from '@adaptive-tests/core';
import {
  AdaptiveTestsError,
  type Context,
  loadScaffold,
  loadViews,
  type Selection,
} from '@adaptive-tests/core/internal';
import { type Command, textFlag } from '../command.ts';
import { readSignature } from '../signature-argument.ts';
import { counted, paint } from '../terminal.ts';

function render({ files, skipped }: ScaffoldResult, isDryRun: boolean): string {
  const blocks = files.map(({ path, status, run, text }) => {
    if (status === 'exists')
      return `${paint('yellow', 'Exists')}   ${path} (--force replaces a test file)\n  Run: ${run}`;
    return isDryRun
      ? `${paint('cyan', 'Would create')} ${path}\n\n${text}`
      : `${paint('green', 'Created')}  ${path}\n  Run: ${run}`;
  });
  const [only] = skipped;
  if (only && skipped.length === 1) blocks.push(`No test for ${only.path}: ${only.reason}.`);
  else if (only)
    blocks.push(
      `No test for ${counted(skipped.length, 'file')} with nothing that a test can reach; --json lists them.`,
    );
  return blocks.join('\n') || 'There is nothing to write a test for.';
}

async function subjects(context: Context, args: readonly string[], isForGaps: boolean): Promise<Selection> {
  const { select, selectionOf } = await loadScaffold();
  if (isForGaps) return selectionOf((await (await loadViews()).findGaps(context, args)).untested);
  const [typed] = args;
  if (typed !== undefined) return select(context, typed.trimStart().startsWith('{') ? readSignature(typed) : typed);
  throw new AdaptiveTestsError(
    'INVALID_ARGUMENT',
    'There is no target.',
    'Give a file, a folder or a signature, or --gaps.',
  );
}

export const scaffoldCommand: Command = {
  usage: 'scaffold [target]',
  summary: 'Start tests for a file, a folder or a signature',
  flags: {
    '--gaps': 'only for what no test refers to, in the project or in the target folder',
    '--force': 'replace a test that exists',
    '--dry-run': 'show the tests, and write nothing',
    '--out <dir>': 'the folder to write to',
    '--framework <name>': "the test framework (default: the project's own)",
  },
  examples: ['scaffold src/billing/invoice.py', 'scaffold src --dry-run', 'scaffold UserService --framework vitest'],
  async run({ engine, args, flags }) {
    const { scaffold } = await loadScaffold();
    const dryRun = flags.dryRun === true;
    const options = {
      force: flags.force === true,
      dryRun,
      out: textFlag(flags, 'out'),
      framework: textFlag(flags, 'framework'),
    };
    const result = await engine.run(async (context) =>
      scaffold(context, await subjects(context, args, flags.gaps === true), options),
    );
    return { json: result, text: () => render(result, dryRun), isNo: result.files.length === 0 && !flags.gaps };
  },
};
