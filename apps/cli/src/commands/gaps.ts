import { basename } from 'node:path';
import type { Declaration } from '@adaptive-tests/core';
import {
  AdaptiveTestsError,
  declarationsOf,
  loadViews,
  placeOf,
  typedPath,
  writeInRoot,
} from '@adaptive-tests/core/internal';
import { type Command, textFlag } from '../command.ts';
import { counted, table } from '../terminal.ts';

function limitOf(typed: string | undefined): number {
  if (typed === undefined) return Infinity;
  if (/^\d+$/.test(typed)) return Number(typed);
  throw new AdaptiveTestsError(
    'INVALID_ARGUMENT',
    `--max takes a whole number, not "${typed}".`,
    'Write --max 0 to allow no gap.',
  );
}

function render(untested: readonly Declaration[], total: number, page: string | undefined, limit: number): string {
  return [
    table(untested.map((declaration) => [declaration.type, declaration.qualifiedName, placeOf(declaration)])),
    `No test imports, names or discovers ${untested.length} of ${counted(total, 'public declaration')}. This counts references, and is not coverage.`,
    untested.length > limit && `That is more than the ${limit} allowed.`,
    untested.length > 0 && 'To start tests for them: adaptive-tests scaffold --gaps',
    page && `Wrote ${page}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export const gapsCommand: Command = {
  usage: 'gaps [paths...]',
  summary: 'List the public declarations that no test refers to',
  flags: {
    '--max <count>': 'exit 1 where there are more gaps than this',
    '--html <file>': 'write a map of the project as one page',
  },
  examples: ['gaps src --max 10', 'gaps --html gaps.html'],
  async run({ engine, args, flags }) {
    const limit = limitOf(textFlag(flags, 'max'));
    const html = textFlag(flags, 'html');
    const { findGaps } = await loadViews();
    const gaps = await engine.run(async (context) => {
      const page = html === undefined ? undefined : typedPath(context, html);
      const { tested, untested } = await findGaps(context, args);
      if (page !== undefined) {
        const { gapsPage } = await import('../gaps-page.ts');
        writeInRoot(engine.root, page, gapsPage(basename(engine.root), tested, untested));
      }
      return { total: tested.length + untested.length, untested: await declarationsOf(context, untested), page };
    });
    return {
      json: gaps,
      text: () => render(gaps.untested, gaps.total, gaps.page, limit),
      isNo: gaps.untested.length > limit,
    };
  },
};
