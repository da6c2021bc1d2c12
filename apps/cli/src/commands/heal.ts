import { AdaptiveTestsError, type HealResult, loadHeal } from '@adaptive-tests/core/internal';
import { type Command, listFlag, textFlag } from '../command.ts';

export const healCommand: Command = {
  usage: 'heal [paths...]',
  summary: 'Repair what a refactor broke in tests, or in the paths given',
  flags: {
    '--write': 'make the edits (default: show them as a diff)',
    '--map <old=new...>': 'say what became of a file, a declaration or a member',
    '--interactive': 'ask about each doubt, and make the edits',
    '--format <name>': 'text, or github for annotations',
  },
  examples: ['heal --write', 'heal tests/billing', 'heal --write --map Coupon=Voucher', 'heal --format github'],
  async run({ engine, args, flags }) {
    const [{ heal }, { asAnnotations, asText }] = await Promise.all([loadHeal(), import('../heal-report.ts')]);
    const format = textFlag(flags, 'format') ?? 'text';
    const render = new Map([
      ['text', asText],
      ['github', asAnnotations],
    ]).get(format);
    if (!render) throw new AdaptiveTestsError('INVALID_ARGUMENT', `Unknown format "${format}".`, 'Use text or github.');
    if (flags.interactive && !process.stdin.isTTY)
      throw new AdaptiveTestsError(
        'INVALID_ARGUMENT',
        '--interactive needs a terminal.',
        'Give the answers with --map.',
      );

    const run = (answers: readonly string[], write = false): Promise<HealResult> =>
      engine.run((context) =>
        heal(context, { paths: args, maps: [...(listFlag(flags, 'map') ?? []), ...answers], write }),
      );
    const answers = flags.interactive ? await (await import('../heal-questions.ts')).askForMaps(run) : [];
    const result = await run(answers, flags.write === true || flags.interactive === true);
    const isNo = result.unresolved.length + result.unchecked.length > 0 || (result.edits.length > 0 && !result.written);
    return { json: result, text: () => render(result), isNo };
  },
};
