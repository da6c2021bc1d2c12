import { applyEdits, type BlockEntry, keepSorted, runsOf, type TextEdit } from '@adaptive-tests/core/kit';
import type { Inspected } from '../inspect/references.ts';
import { isRelative } from '../resolve/resolve.ts';

/** An import that has its lines to itself. */
interface Line extends BlockEntry {
  start: number;
  end: number;
}

/** The runs of imports on adjacent lines. One that is there for its effect keeps its place, and so ends a run. */
function blocksOf({ text, sites }: Inspected): Line[][] {
  const lines: Line[] = [];
  for (const site of sites) {
    const { node } = site;
    if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) continue;
    const rest = /[ \t]*(\/\/.*)?$/my;
    rest.lastIndex = node.end;
    const above = text.slice(text.lastIndexOf('\n', node.start - 2) + 1, node.start);
    const isPinned = /-next-line|@ts-(ignore|expect-error)|-ignore\b/.test(above) && /^\s*\/[/*]/.test(above);
    if (!rest.test(text) || isPinned || (node.start > 0 && text.charAt(node.start - 1) !== '\n')) continue;
    const { start } = node;
    lines.push({ start, end: rest.lastIndex, key: site.specifier, text: text.slice(start, rest.lastIndex) });
  }
  return runsOf(lines, (last, { start }) => last.end === start - 1);
}

const kindOf = (specifier: string): string => (isRelative(specifier) ? '.' : (specifier.split('/')[0] ?? ''));

/** Sorters put packages, aliases and paths in groups of their own, so each run of one kind is judged alone. */
function sortedByKind(before: readonly Line[], lines: readonly Line[]): BlockEntry[] {
  const runs = runsOf(lines, (last, line) => kindOf(last.key) === kindOf(line.key));
  return runs.flatMap((run) => {
    const keys = before.map(({ key }) => key).filter((key) => kindOf(key) === kindOf(run[0]?.key ?? ''));
    return keys.length > 0 ? keepSorted(keys, run) : run;
  });
}

const NAMED_ONLY = /^(import (?:type )?)\{( ?)([^{}\n/]*?)\s*\}/;

/** Joins a new import with the one that the block already had of that module. */
function merged(before: readonly Line[], lines: readonly Line[]): Line[] {
  const isNew = ({ text }: Line): boolean => !before.some((old) => old.text === text);
  const kept: Line[] = [];
  for (const line of lines) {
    const tail = ({ text }: Line): string => text.replace(NAMED_ONLY, '$1');
    const wasSingle = before.filter(({ key }) => key === line.key).length <= 1;
    const twin = kept.find(
      (other) => other.key === line.key && tail(other) === tail(line) && isNew(other) !== isNew(line),
    );
    const [, head, space] = NAMED_ONLY.exec(line.text) ?? [];
    if (!twin || !head || !wasSingle) {
      kept.push(line);
      continue;
    }
    const entriesOf = ({ text }: Line): BlockEntry[] =>
      (NAMED_ONLY.exec(text)?.[3] ?? '')
        .split(/\s*,\s*/)
        .filter(Boolean)
        .map((entry) => ({ key: entry.replace(/^type /, ''), text: entry }));
    const [old, added] = isNew(line) ? [twin, line] : [line, twin];
    const entries = keepSorted(
      entriesOf(old).map(({ key }) => key),
      [...entriesOf(old), ...entriesOf(added)],
    );
    const list = `${head}{${space}${entries.map(({ text }) => text).join(', ')}${space}}`;
    kept[kept.indexOf(twin)] = { ...old, text: old.text.replace(NAMED_ONLY, () => list) };
  }
  return kept;
}

/** The edited text, with each block of imports sorted again if it was sorted before. */
export function tidyImports(before: Inspected, after: Inspected): string {
  const [oldBlocks, newBlocks] = [blocksOf(before), blocksOf(after)];
  if (oldBlocks.length !== newBlocks.length) return after.text;
  const edits = newBlocks.flatMap((lines, at): TextEdit[] => {
    const old = oldBlocks[at] ?? [];
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last || lines.map(({ key }) => key).join() === old.map(({ key }) => key).join()) return [];
    const entries = sortedByKind(old, merged(old, lines));
    return [{ start: first.start, end: last.end, text: entries.map(({ text }) => text).join('\n') }];
  });
  return applyEdits(after.text, edits);
}
