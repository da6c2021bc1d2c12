import { keepSorted } from '@adaptive-tests/core/kit';

const BLOCK = /(?:^[ \t]*Needs\[\s*"[^"\n]+`"\s*\][ \t]*;?[ \t]*\n)+/gm;

const linesOf = (block: string): string[] => block.split(/(?<=\n)/);
const keyOf = (line: string): string => /"(.*)"/.exec(line)?.[1] ?? '';

/** Keeps each edited run of `Needs` lines as sorted, and as free of repeats, as it was. */
export function tidyLoads(before: string, after: string): string {
  const old = before.match(BLOCK) ?? [];
  if (old.length !== after.match(BLOCK)?.length) return after;
  let position = 0;
  return after.replace(BLOCK, (block) => {
    const was = old[position++] ?? '';
    if (block === was) return block;
    const entries = [...new Set(linesOf(block))].map((text) => ({ key: keyOf(text), text }));
    const keys = linesOf(was).map(keyOf);
    // Their order decides which symbol shadows which, so one line, or lines that depend on their `;`, show no wish.
    const isFree = keys.length > 1 && new Set(entries.map(({ text }) => text.includes(';'))).size === 1;
    return (isFree ? keepSorted(keys, entries) : entries).map(({ text }) => text).join('');
  });
}
