import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  AdaptiveTestsError,
  type Context,
  discover,
  installHint,
  matching,
  parseSignature,
  typedPath,
  writeInRoot,
} from '@adaptive-tests/core/internal';
import type * as typings from '@adaptive-tests/javascript/typings';
import { type Command, textFlag } from '../command.ts';
import { languagePackages } from '../languages.ts';
import { counted } from '../terminal.ts';

const PACKAGE = '@adaptive-tests/javascript';
const NAMES_SHOWN = 8;

async function plan(context: Context, out: string | undefined): Promise<typings.Typings> {
  const { project, home } = context;
  const folder = languagePackages(project.root).packages.get(PACKAGE);
  if (!folder) {
    throw new AdaptiveTestsError('MISSING_PACKAGE', `Types need ${PACKAGE}.`, installHint(PACKAGE));
  }
  const file = createRequire(join(folder, 'package.json')).resolve(`${PACKAGE}/typings`);
  const { planTypings }: typeof typings = await import(pathToFileURL(file).href);
  const asked = { ...context, only: ['javascript', 'typescript'] };
  return planTypings(
    {
      project,
      matching: (signature) => matching(asked, parseSignature(signature, { mayBeEmpty: true })),
      async winner(signature, from) {
        const answer = await discover({ ...asked, home: from }, parseSignature(signature));
        return answer.status === 'found' ? answer.match : undefined;
      },
    },
    home,
    out === undefined ? undefined : typedPath(context, out),
  );
}

function ambiguity(names: readonly string[]): string {
  if (names.length === 0) return '';
  const shown = [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ['and more'] : [])].join(', ');
  return `\nNo one declaration wins ${counted(names.length, 'name')}: ${shown}. For those, write discover<T>(signature).`;
}

export const typesCommand: Command = {
  usage: 'types',
  summary: 'Write the declaration file that gives discover() its real types',
  flags: {
    '--check': 'write nothing, and exit 1 where the file is missing or out of date',
    '--out <file>': 'the file to write (default: adaptive-tests.d.ts, where tsconfig.json takes it in)',
  },
  examples: ['types', 'types --check'],
  async run({ engine, flags }) {
    const { text, isCurrent, ...result } = await engine.run((context) => plan(context, textFlag(flags, 'out')));
    const { path, typed, ambiguous } = result;
    const status = isCurrent ? 'current' : flags.check ? 'stale' : 'written';
    if (status === 'written') writeInRoot(engine.root, path, text);
    const summary = {
      current: `${path} is up to date, with ${counted(typed, 'name')}.`,
      stale: `${path} is missing or out of date. Run the same command without --check.`,
      written: `Wrote ${path}, with ${counted(typed, 'name')}.${ambiguity(ambiguous)}`,
    };
    return { json: { status, ...result }, text: () => summary[status], isNo: status === 'stale' };
  },
};
