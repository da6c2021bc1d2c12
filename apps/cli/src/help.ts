import type { Command } from './command.ts';
import { table } from './terminal.ts';

export const COMMON_FLAGS: Readonly<Record<string, string>> = {
  '--root <dir>': 'the project (default: the one around the working folder)',
  '--json': 'print one JSON document',
  '--timings': 'show the time of each stage and plugin',
  '--help': 'show this help',
  '--version': 'show the version',
};

function section(title: string, rows: readonly (readonly string[])[]): string {
  return `${title}:\n${table(rows).replace(/^/gm, '  ')}`;
}

function page(
  usage: string,
  summary: string,
  flags: Command['flags'],
  examples: readonly string[],
  ...more: string[]
): string {
  const options = Object.entries({ ...flags, ...COMMON_FLAGS }).map(([spelling, help]) =>
    spelling.includes('...') ? [spelling.replace('...', ''), `${help} (may be repeated)`] : [spelling, help],
  );
  const lines = examples.map((example) => [`adaptive-tests ${example}`]);
  return [
    `Usage: adaptive-tests ${usage} [options]`,
    summary,
    ...more,
    section('Options', options),
    section('Examples', lines),
  ].join('\n\n');
}

export function commandHelp({ usage, summary, flags, examples }: Command): string {
  return page(usage, `${summary}.`, flags, examples);
}

export function programHelp(commands: readonly Command[]): string {
  const examples = commands.flatMap((command) => command.examples.slice(0, 1));
  const list = section(
    'Commands',
    commands.map(({ usage, summary }) => [usage, summary]),
  );
  return page('<command>', 'Tests that find code by what it is, not where it lives.', {}, examples, list);
}
