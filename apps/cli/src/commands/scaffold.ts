import type { ScaffoldResult } from '@adaptive-tests/core';
import { loadScaffold } from '@adaptive-tests/core/internal';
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

export const scaffoldCommand: Command = {
  usage: 'scaffold <target>',
  summary: 'Start tests for a file, a folder or a signature',
  flags: {
    '--force': 'replace a test that exists',
    '--dry-run': 'show the tests, and write nothing',
    '--out <dir>': 'the folder to write to',
    '--framework <name>': "the test framework (default: the project's own)",
  },
  examples: ['scaffold src/billing/invoice.py', 'scaffold src --dry-run', 'scaffold UserService --framework vitest'],
  async run({ engine, args: [typed = ''], flags }) {
    const { scaffold, select } = await loadScaffold();
    const dryRun = flags.dryRun === true;
    const options = {
      force: flags.force === true,
      dryRun,
      out: textFlag(flags, 'out'),
      framework: textFlag(flags, 'framework'),
    };
    const target = typed.trimStart().startsWith('{') ? readSignature(typed) : typed;
    const result = await engine.run(async (context) => scaffold(context, await select(context, target), options));
    return { json: result, text: () => render(result, dryRun), isNo: result.files.length === 0 };
  },
};
