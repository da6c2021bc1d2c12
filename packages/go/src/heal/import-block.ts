import { lineEndAt, sharedStart, type TextEdit } from '@adaptive-tests/core/kit';
import type { ImportDeclaration, ImportSpec, Scan } from '../inspect/scan.ts';
import type { Import } from '../notes.ts';
import { byImportOrder, importText, widthOf } from '../syntax/import-text.ts';
import { isStandard } from '../syntax/names.ts';
import type { ImportPlan } from './import-plan.ts';

interface Row extends Import {
  quote?: string | undefined;
  comment?: string | undefined;
  isNew?: boolean;
}

/** Imports on adjacent lines, which gofmt sorts together, and the blank lines and comments above them. */
interface Run {
  above: string;
  rows: Row[];
}

interface Block {
  runs: Run[];
  indent: string;
  below: string;
}

function rowOf(spec: ImportSpec, text: string, { changed }: ImportPlan): Row | undefined {
  const entry = changed.has(spec) ? changed.get(spec) : spec;
  return entry && { ...entry, quote: text[spec.end - 1], isNew: changed.has(spec) };
}

function blockOf({ specs, start, end, isGrouped }: ImportDeclaration, text: string, plan: ImportPlan): Block {
  const block: Block = { runs: [], indent: '\t', below: '' };
  let at = isGrouped ? text.indexOf('(', start) + 1 : (specs[0]?.start ?? start);
  for (const spec of specs) {
    const gap = text.slice(at, spec.start);
    const lastBreak = gap.lastIndexOf('\n');
    const above = gap.slice(0, Math.max(0, lastBreak)).replace(/^;/, '');
    if (above || block.runs.length === 0) block.runs.push({ above, rows: [] });
    if (lastBreak >= 0) block.indent = /^[ \t]*/.exec(gap.slice(lastBreak + 1))?.[0] ?? '\t';
    const [trail = '', comment] = /^[ \t]*(\/\/.*|\/\*.*\*\/.*)/.exec(text.slice(spec.end, end)) ?? [];
    at = spec.end + trail.length;
    const row = rowOf(spec, text, plan);
    if (row) block.runs.at(-1)?.rows.push({ ...row, comment });
  }
  block.below = isGrouped ? text.slice(at, end - 1).replace(/^;|\s+$/g, '') : '';
  return block;
}

/** An import joins those that are most like it, and stays apart from the standard library's. */
function insert(entry: Import, runs: Run[]): void {
  const likeness = ({ rows }: Run): number =>
    Math.max(
      -1,
      ...rows
        .filter(({ path }) => !isStandard(path))
        .map(({ path }) => sharedStart(path.split('/'), entry.path.split('/'))),
    );
  const best = runs.toSorted((a, b) => likeness(a) - likeness(b)).at(-1);
  if (best && likeness(best) >= 0) best.rows.push({ ...entry, isNew: true });
  else runs.push({ above: '\n', rows: [entry] });
}

function runLines({ rows }: Run, indent: string): string {
  const sorted = rows.some(({ isNew }) => isNew) ? rows.toSorted(byImportOrder) : rows;
  const texts = sorted.map((row) => importText(row, row.quote));
  const lines = sorted.map(({ comment }, index) => {
    const text = texts[index] ?? '';
    if (!comment) return text;
    // The comments of adjacent lines start in one column.
    let [first, last] = [index, index];
    while (sorted[first - 1]?.comment) first--;
    while (sorted[last + 1]?.comment) last++;
    const width = Math.max(...texts.slice(first, last + 1).map(widthOf));
    return text + ' '.repeat(width - widthOf(text) + 1) + comment;
  });
  return lines.map((line) => `\n${indent}${line}`).join('');
}

function blockText({ runs, indent, below }: Block): string {
  const inner = runs.map((run) => (run.rows.length > 0 || run.above.trim() ? run.above : '') + runLines(run, indent));
  return `import (${(inner.join('') + below).replace(/^\n+/, '\n').replace(/\n{3,}/g, '\n\n')}\n)`;
}

function removal({ start, end }: ImportDeclaration, text: string): TextEdit {
  const next = lineEndAt(text, end) + 1;
  const standsAlone = text.slice(start - 2, start) === '\n\n' && text[next] === '\n';
  return { start, end: Math.min(text.length, standsAlone ? next + 1 : next), text: '' };
}

function declarationEdit(
  declaration: ImportDeclaration,
  added: readonly Import[],
  text: string,
  plan: ImportPlan,
): TextEdit {
  const block = blockOf(declaration, text, plan);
  for (const entry of added) insert(entry, block.runs);
  const [only, second] = block.runs.flatMap(({ rows }) => rows);
  if (!only) return removal(declaration, text);
  const { start, end, isGrouped } = declaration;
  if (!isGrouped && !second) return { start, end, text: `import ${importText(only, only.quote)}` };
  // A comment after a lone import goes with it into the new block.
  const comment = isGrouped ? undefined : /^[ \t]*(\/\/.*)/.exec(text.slice(end, lineEndAt(text, end)))?.[1];
  const commented = block.runs.flatMap(({ rows }) => rows).find(({ quote }) => quote);
  if (comment && commented) commented.comment = comment;
  return { start, end: comment ? lineEndAt(text, end) : end, text: blockText(block) };
}

function newDeclaration(added: readonly Import[], after: number, text: string): TextEdit {
  const [only, second] = added;
  const rows = added.map((entry) => ({ ...entry, isNew: true }));
  const declaration =
    only && !second
      ? `import ${importText(only)}`
      : blockText({ runs: [{ above: '', rows }], indent: '\t', below: '' });
  return { start: lineEndAt(text, after), end: lineEndAt(text, after), text: `\n\n${declaration}` };
}

export function importEdits(text: string, { declarations, clause }: Scan, plan: ImportPlan): TextEdit[] {
  // The comment above `import "C"` is C code, and must stay right above it.
  const hosts = declarations.filter(({ specs }) => !specs.some(({ path }) => path === 'C'));
  const host = plan.added.length > 0 ? (hosts.findLast(({ isGrouped }) => isGrouped) ?? hosts.at(-1)) : undefined;
  const edits = declarations
    .filter((declaration) => declaration === host || declaration.specs.some((spec) => plan.changed.has(spec)))
    .map((declaration) => declarationEdit(declaration, declaration === host ? plan.added : [], text, plan));
  if (plan.added.length > 0 && !host)
    edits.push(newDeclaration(plan.added, declarations.at(-1)?.end ?? clause.end, text));
  return edits;
}
