import { addTo, lineBefore, lineStartAt, runsOf, type TextEdit } from '@adaptive-tests/core/kit';
import { descendantsOf, type Node } from '@adaptive-tests/tree-sitter';
import { widthOf } from '../syntax/import-text.ts';

/** Something that gofmt lines up with its like on adjacent lines. */
export interface Cell {
  row: number;
  lineStart: number;
  /** The spaces before it. */
  padding: { start: number; end: number };
  column: number;
  /** Cells are in one column where they agree in this and stand on adjacent lines. */
  key: string;
}

const SPECS = ['field_declaration', 'var_spec', 'const_spec', 'type_spec', 'type_alias'];
const FUNCTIONS = ['function_declaration', 'method_declaration'];

function alignedParts(node: Node, before: string): (Node | null | undefined)[] {
  if (node.type === 'comment') return [node];
  if (before.trim() !== '') return [];
  const isOneLine = node.startPosition.row === node.endPosition.row;
  if (!SPECS.includes(node.type)) return isOneLine ? [node.lastChild] : [];
  const sign = node.children.find((child) => child?.type === '=');
  return [node.type === 'type_alias' ? null : node.childForFieldName('type'), sign, node.childForFieldName('tag')];
}

export function cellsOf(root: Node, text: string): Cell[] {
  const lineUpTo = ({ startIndex }: Node): string => lineBefore(text, startIndex);
  return descendantsOf(root, ['comment', 'keyed_element', ...SPECS, ...FUNCTIONS]).flatMap((node) =>
    alignedParts(node, lineUpTo(node)).flatMap((part) => {
      const before = part ? lineUpTo(part) : '';
      const spaces = before.length - before.trimEnd().length;
      if (!part || spaces === 0 || spaces === before.length) return [];
      const [end, column] = [part.startIndex, widthOf(before)];
      const key = [FUNCTIONS.includes(node.type) || node.type, before.search(/\S/), column].join();
      return [
        {
          row: part.startPosition.row,
          lineStart: end - before.length,
          padding: { start: end - spaces, end },
          column,
          key,
        },
      ];
    }),
  );
}

function columnsOf(cells: readonly Cell[]): Cell[][] {
  const ordered = cells.toSorted((a, b) => a.column - b.column || a.key.localeCompare(b.key) || a.row - b.row);
  return runsOf(ordered, (last, cell) => last.key === cell.key && last.row + 1 === cell.row);
}

/** Adds to edits within lines those that keep gofmt's columns straight. */
export function realigned(edits: readonly TextEdit[], cells: readonly Cell[], text: string): TextEdit[] {
  const byLine = new Map<number, TextEdit[]>();
  const record = (edit: TextEdit): void => addTo(byLine, lineStartAt(text, edit.start), edit);
  const paddingOf = ({ padding }: Cell): number => padding.end - padding.start;
  const shiftOf = ({ lineStart, padding }: Cell): number =>
    (byLine.get(lineStart) ?? [])
      .filter(({ end }) => end <= padding.start)
      .reduce((sum, edit) => sum + widthOf(edit.text) - widthOf(text.slice(edit.start, edit.end)), 0);

  edits.forEach(record);
  for (const column of columnsOf(cells)) {
    // A column that is wider than its cells need was not laid out by the rule that is followed here.
    if (!column.some((cell) => paddingOf(cell) === 1) || !column.some(shiftOf)) continue;
    const ends = column.map((cell) => shiftOf(cell) - paddingOf(cell));
    const widest = ends.reduce((a, b) => Math.max(a, b));
    for (const [index, cell] of column.entries()) {
      record({ ...cell.padding, text: ' '.repeat(widest - (ends[index] ?? 0) + 1) });
    }
  }
  return [...byLine.values()].flat();
}
