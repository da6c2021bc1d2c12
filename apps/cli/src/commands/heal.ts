import { AdaptiveTestsError, type HealResult, loadHeal } from '@adaptive-tests/core/internal';
import { type Command, textFlag } from '../command.ts';
import { counted, paint, paintDiff } from '../terminal.ts';

const withCandidates = ({ reason, candidates }: HealResult['unresolved'][number]): string =>
  candidates.length > 0 ? `${reason}. It may mean: ${candidates.join(', ')}` : reason;

function summary({ edits, unresolved, written, checked }: HealResult): string {
  if (edits.length + unresolved.length === 0) return `Nothing is broken in ${counted(checked, 'file')}.`;
  const references = counted(edits.length, 'reference');
  return [
    edits.length > 0 &&
      (written ? `Repaired ${references}.` : `${references} can be repaired: run again with --write.`),
    unresolved.length > 0 && `Correct ${counted(unresolved.length, 'unresolved reference')} by hand.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function asText(result: HealResult): string {
  const edits = result.edits.map(
    ({ path, line, from, to, evidence }) => `${path}:${line}  ${from} → ${to}\n  ${paint('dim', evidence)}`,
  );
  const unresolved = result.unresolved.map(
    (entry) =>
      `${paint('yellow', 'Unresolved')} ${entry.path}:${entry.line}  ${entry.from}\n  ${withCandidates(entry)}`,
  );
  const blocks = [
    result.written ? '' : paintDiff(result.diff.trimEnd()),
    edits.join('\n'),
    unresolved.join('\n'),
    summary(result),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

function asAnnotations(result: HealResult): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const annotate = (level: string, { path, line }: { path: string; line: number }, message: string): string =>
    `::${level} file=${escaped(path, /[%\r\n:,]/g)},line=${line},title=adaptive-tests heal::${escaped(message, /[%\r\n]/g)}`;
  return [
    ...result.edits.map((edit) =>
      annotate(result.written ? 'notice' : 'error', edit, `${edit.from} is now ${edit.to}: ${edit.evidence}`),
    ),
    ...result.unresolved.map((entry) => annotate('error', entry, `${entry.from} is broken: ${withCandidates(entry)}`)),
    summary(result),
  ].join('\n');
}

const FORMATS = new Map([
  ['text', asText],
  ['github', asAnnotations],
]);

export const healCommand: Command = {
  usage: 'heal [paths...]',
  summary: 'Repair the imports that a refactor broke in tests, or in the paths given',
  flags: {
    '--write': 'make the edits (default: show them as a diff)',
    '--format <name>': 'text, or github for annotations',
  },
  examples: ['heal --write', 'heal tests/billing', 'heal --format github'],
  async run({ engine, args, flags }) {
    const format = textFlag(flags, 'format') ?? 'text';
    const render = FORMATS.get(format);
    if (!render) throw new AdaptiveTestsError('INVALID_ARGUMENT', `Unknown format "${format}".`, 'Use text or github.');
    const { heal } = await loadHeal();
    const result = await engine.run((context) => heal(context, { paths: args, write: flags.write === true }));
    const isNo = result.unresolved.length > 0 || (result.edits.length > 0 && !result.written);
    return { json: result, text: () => render(result), isNo };
  },
};
