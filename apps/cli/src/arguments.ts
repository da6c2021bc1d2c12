import { parseArgs } from 'node:util';
import { AdaptiveTestsError, nearest } from '@adaptive-tests/core/internal';
import type { Command, Flags } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { COMMON_FLAGS, commandHelp, programHelp } from './help.ts';
import { ownVersion } from './version.ts';

export interface Parsed {
  command: Command;
  args: string[];
  flags: Flags;
}

type Options = Record<string, { type: 'string' | 'boolean'; multiple: boolean; short?: string }>;

const SHORT: Readonly<Record<string, string>> = { help: 'h', version: 'V' };

const nameOf = ({ usage }: Command): string => usage.replace(/ .*/, '');

function optionsOf(command: Command | undefined): Options {
  const entries = Object.keys({ ...command?.flags, ...COMMON_FLAGS }).map((spelling) => {
    const [name = '', value] = spelling.slice(2).split(' ');
    const short = SHORT[name];
    return [name, { type: value ? 'string' : 'boolean', multiple: spelling.includes('...'), ...(short && { short }) }];
  });
  return Object.fromEntries(entries);
}

function invalid(problem: string, command?: Command): AdaptiveTestsError {
  const hint = `See adaptive-tests ${command ? `${nameOf(command)} ` : ''}--help.`;
  return new AdaptiveTestsError('INVALID_ARGUMENT', problem, hint);
}

/** Node's own checks would not name the nearest flag, so it only splits the words. */
function split(argv: readonly string[], command?: Command): { words: string[]; flags: Flags; problem?: string } {
  const options = optionsOf(command);
  const { values, positionals, tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });
  const problems = tokens.flatMap((token) => {
    if (token.kind !== 'option') return [];
    const { name, rawName, value, inlineValue } = token;
    const type = Object.hasOwn(options, name) ? options[name]?.type : undefined;
    if (!type) return `Unknown option ${rawName}. Did you mean --${nearest(name, Object.keys(options))}?`;
    if (type === 'boolean') return value === undefined ? [] : `${rawName} takes no value.`;
    return value === undefined || (!inlineValue && value.startsWith('--')) ? `${rawName} needs a value.` : [];
  });
  const flags = Object.entries(values).map(([name, value]) => [
    name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
    value,
  ]);
  return { words: positionals, flags: Object.fromEntries(flags), ...(problems[0] && { problem: problems[0] }) };
}

function checkCount(command: Command, args: readonly string[]): void {
  const wanted = command.usage.split(' ').slice(1);
  const missing = wanted[args.length];
  if (missing?.startsWith('<')) throw invalid(`The ${missing.slice(1, -1)} is missing.`, command);
  if (args.length > wanted.length && !command.usage.includes('...')) {
    throw invalid(`Too many arguments: ${args.slice(wanted.length).join(' ')}. Quote one that has spaces.`, command);
  }
}

/** What to run, or the text to print where the help or the version was asked for. */
export function parseArguments(argv: readonly string[]): Parsed | string {
  const outline = split(argv);
  if (outline.flags.version) return ownVersion();
  const wantsHelp = outline.flags.help || outline.words[0] === 'help';
  const name = outline.words[outline.words[0] === 'help' ? 1 : 0];
  const command = COMMANDS.find((known) => nameOf(known) === name);
  if (name && !command)
    throw invalid(`Unknown command "${name}". Did you mean ${nearest(name, COMMANDS.map(nameOf))}?`);
  if (wantsHelp) return command ? commandHelp(command) : programHelp(COMMANDS);
  if (!command) throw invalid(outline.problem ?? `No command was given. They are: ${COMMANDS.map(nameOf).join(', ')}.`);

  const { words, flags, problem } = split(argv, command);
  if (problem) throw invalid(problem, command);
  checkCount(command, words.slice(1));
  return { command, args: words.slice(1), flags };
}
