import type { HealResult } from '@adaptive-tests/core/internal';
import { groupBy, shellQuote } from '@adaptive-tests/core/kit';
import { counted, paint, paintDiff } from './terminal.ts';

export type Unresolved = HealResult['unresolved'][number];

const PLACES_SHOWN = 5;

const HISTORY: Record<HealResult['history'], string> = {
  full: '',
  none: 'There is no git history, so only names can show where code went, and members were not checked.',
  shallow:
    'This clone is shallow, so older moves and lost members cannot be seen. Fetch the rest: git fetch --unshallow',
  partial:
    'This clone is partial and lacks the old contents of files, so moves and lost members may be missed. Use a full clone.',
};

const capped = (lines: readonly string[]): string[] =>
  lines.length > PLACES_SHOWN + 1
    ? [...lines.slice(0, PLACES_SHOWN), `and ${lines.length - PLACES_SHOWN} more`]
    : [...lines];

/** One cause, with the count of its files and the first of its places. */
function entry(
  cause: string,
  places: readonly { path: string }[],
  lines: readonly string[],
  advice: readonly string[] = [],
): string {
  const files = new Set(places.map(({ path }) => path)).size;
  const heading = files > 1 ? `${cause} [${files} files]` : cause;
  return [heading, ...[...capped(lines), ...advice].map((line) => `  ${line}`)].join('\n');
}

function adviceFor({ candidates, maps }: Unresolved): string[] {
  if (maps.length === 0) return candidates.length > 0 ? [`It may mean: ${candidates.join(', ')}`] : [];
  return maps.map((map) => `If so: adaptive-tests heal --write --map ${shellQuote(map)}`);
}

/** The unresolved entries that one answer would settle. */
export function byDoubt(unresolved: readonly Unresolved[]): Unresolved[][] {
  return [
    ...groupBy(unresolved, ({ reason, maps, candidates }) => JSON.stringify([reason, maps, candidates])).values(),
  ];
}

export function doubtText(group: readonly Unresolved[], advice: readonly string[]): string {
  const lines = group.map(({ path, line, from }) => `${path}:${line}  ${from}`);
  return entry(`${paint('yellow', 'Unresolved:')} ${group[0]?.reason}`, group, lines, advice);
}

function summary({ edits, unresolved, unchecked, written, checked }: HealResult): string {
  const references = counted(edits.length, 'reference');
  const parts = [
    edits.length > 0 &&
      (written ? `Repaired ${references}.` : `${references} can be repaired: run again with --write.`),
    unresolved.length > 0 &&
      `Correct ${counted(unresolved.length, 'unresolved reference')} ${unresolved.some(({ maps }) => maps.length > 0) ? 'with --map, or ' : ''}by hand.`,
    unchecked.length > 0 &&
      `Checked ${counted(checked, 'file')}, and could not check ${counted(unchecked.length, 'path')}.`,
  ].filter(Boolean);
  if (parts.length > 0) return parts.join(' ');
  return checked > 0
    ? `Nothing is broken in ${counted(checked, 'file')}.`
    : 'No file was checked: heal.ignore covers them all.';
}

function alsoBrokenText({ alsoBroken }: HealResult): string {
  const cause = 'The same refactor left source files broken. Repair them too: adaptive-tests heal . --write';
  return alsoBroken.length > 0
    ? entry(
        cause,
        alsoBroken.map((path) => ({ path })),
        alsoBroken,
      )
    : '';
}

export function asText(result: HealResult): string {
  const edits = [...groupBy(result.edits, ({ evidence }) => evidence)].map(([evidence, group]) =>
    entry(
      evidence,
      group,
      group.map(({ path, line, from, to }) => `${path}:${line}  ${from} → ${to}`),
    ),
  );
  const unresolved = byDoubt(result.unresolved).map((group) => doubtText(group, group.slice(0, 1).flatMap(adviceFor)));
  const unchecked = [...groupBy(result.unchecked, ({ reason }) => reason)].map(([reason, group]) =>
    entry(
      `${paint('yellow', 'Unchecked:')} ${reason}`,
      group,
      group.map(({ path }) => path),
    ),
  );
  const blocks = [
    result.written ? '' : paintDiff(result.diff.trimEnd()),
    ...[edits, unresolved, unchecked].map((entries) => entries.join('\n')),
    alsoBrokenText(result),
    [paint('dim', HISTORY[result.history]), summary(result)].slice(result.history === 'full' ? 1 : 0).join('\n'),
  ];
  return blocks.filter(Boolean).join('\n\n');
}

export function asAnnotations(result: HealResult): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const annotate = (level: string, { path, line }: { path?: string; line?: number }, message: string): string => {
    const place = [path && `file=${escaped(path, /[%\r\n:,]/g)}`, line && `line=${line}`, 'title=adaptive-tests heal'];
    return `::${level} ${place.filter(Boolean).join(',')}::${escaped(message, /[%\r\n]/g)}`;
  };
  return [
    ...result.edits.map((edit) =>
      annotate(result.written ? 'notice' : 'error', edit, `${edit.from} is now ${edit.to}: ${edit.evidence}`),
    ),
    ...result.unresolved.map((one) =>
      annotate('error', one, [`${one.from} is broken: ${one.reason}`, ...adviceFor(one)].join('\n')),
    ),
    ...result.unchecked.map((one) => annotate('error', one, `Not checked: ${one.reason}`)),
    ...result.alsoBroken.map((path) => annotate('warning', { path }, 'The same refactor left this file broken')),
    ...(result.history === 'full' ? [] : [annotate('warning', {}, HISTORY[result.history])]),
    summary(result),
  ].join('\n');
}
