import { AdaptiveTestsError, loadInvisible, typedPath } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';

export const redirectsCommand: Command = {
  usage: 'redirects <file>',
  summary: "Show where a test file's broken imports lead. The pytest plugin asks this",
  examples: ['redirects tests/test_cart.py --json'],
  async run({ engine, args: [typed = ''] }) {
    const { redirectsOf } = await loadInvisible();
    const result = await engine.run((context) => {
      const path = typedPath(context, typed);
      if (context.project.locate(path) && context.project.language(path)) return redirectsOf(context.project, path);
      const hint = "Give the path of a test file, and check that its language's package is installed.";
      throw new AdaptiveTestsError('INVALID_ARGUMENT', `${typed} is no file of a known language.`, hint);
    });
    const lines = [
      ...result.redirects.map(({ path, line, from, to }) => `${path}:${line}  ${from} → ${to}`),
      ...result.unresolved.map(({ path, line, from, reason }) => `${path}:${line}  ${from} is unresolved: ${reason}`),
    ];
    return { json: result, text: () => lines.join('\n') || 'Nothing to redirect.', isNo: result.unresolved.length > 0 };
  },
};
