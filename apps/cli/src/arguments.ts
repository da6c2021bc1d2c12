import { readFileSync } from 'node:fs';
import { AdaptiveTestsError } from '@adaptive-tests/core/internal';
import { CommanderError, Command as Program } from 'commander';
import type { Command, Flags } from './command.ts';
import { COMMANDS } from './commands/index.ts';

export interface Parsed {
  command: Command;
  args: string[];
  flags: Flags;
}

const COMMON_FLAGS = {
  '--root <dir>': 'the project (default: the one around the working folder)',
  '--json': 'print one JSON document',
  '--timings': 'show the time of each stage and plugin',
};

const examples = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  adaptive-tests ${line}`).join('\n')}`;

function addFlags(program: Program, flags: Readonly<Record<string, string>>): void {
  for (const [spelling, help] of Object.entries(flags)) {
    if (!spelling.endsWith('...>')) program.option(spelling, help);
    else program.option(spelling.replace('...', ''), help, (value, earlier: string[] = []) => [...earlier, value]);
  }
}

/** What to run, or nothing where the help or the version was asked for and has been printed. */
export function parseArguments(argv: readonly string[]): Parsed | undefined {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const program = new Program('adaptive-tests')
    .description('Tests that find code by what it is, not where it lives.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => undefined })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', examples(COMMANDS.flatMap((command) => command.examples.slice(0, 1))));
  addFlags(program, COMMON_FLAGS);

  let parsed: Parsed | undefined;
  for (const command of COMMANDS) {
    const own = program
      .command(command.usage)
      .description(command.summary)
      .addHelpText('after', examples(command.examples));
    addFlags(own, command.flags ?? {});
    own.action(() => {
      parsed = { command, args: own.args, flags: own.optsWithGlobals() };
    });
  }
  try {
    program.parse(argv, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return undefined;
    const name = program.commands.find((own) => argv.includes(own.name()))?.name();
    const problem = error.code === 'commander.help' ? 'no command was given' : error.message.replace(/^error: /, '');
    const hint = `See adaptive-tests ${name ? `${name} ` : ''}--help.`;
    throw new AdaptiveTestsError('INVALID_ARGUMENT', problem.charAt(0).toUpperCase() + problem.slice(1), hint);
  }
  return parsed;
}
