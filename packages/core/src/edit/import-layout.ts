import type { Span } from '../contracts/index.ts';
import { runsOf } from '../kit/collections.ts';
import { lineBefore, lineEndAt, lineStartAt } from '../kit/lines.ts';
import { keepSorted } from '../kit/order.ts';
import { endOfMatch, escapeRegExp, type TextEdit } from '../kit/text.ts';
import type { ImportEntry, ImportStyle } from './import-style.ts';

/** A statement with its comments. */
export interface Row<Entry> {
  entry: Entry;
  /** The comment lines above it, up to its own start. */
  above: string;
  /** The rest of its line. */
  after: string;
  /** It is added, or its key has changed. */
  isNew?: boolean;
}

/** Statements on adjacent lines, or one that shares its line with other code and so has no `indent`. */
export interface Block<Entry> extends Span {
  indent: string | undefined;
  before: Row<Entry>[];
  rows: Row<Entry>[];
}

const C_COMMENTS = [['//'], ['/*', '*/']] as const;

/** Finds the blocks of imports in a text, and writes them back. */
export class ImportLayout<Entry extends ImportEntry> {
  private readonly comment: string;
  private readonly restOfLine: RegExp;

  constructor(
    private readonly text: string,
    private readonly style: ImportStyle<Entry>,
  ) {
    const patterns = (style.comments ?? C_COMMENTS).map(([open, close]: readonly [string, string?]) => {
      const end = close && escapeRegExp(close);
      return escapeRegExp(open) + (end ? `(?:(?!${end})[^\\n])*${end}` : '[^\\n]*(?![^\\n])');
    });
    this.comment = `(?:${patterns.join('|')})`;
    this.restOfLine = new RegExp(`(?:[^\\S\\n]*${this.comment})*[^\\S\\n]*(?![^\\n])`, 'y');
  }

  blocksOf(statements: readonly (Entry & Span)[]): Block<Entry>[] {
    const { text } = this;
    const commentLines = this.style.keepsCommentLines ? `(?:[ \\t]*${this.comment}\\n)*` : '';
    const adjacent = new RegExp(`^\\n${commentLines}[ \\t]*$`);
    const blocks: Block<Entry>[] = [];
    for (const entry of statements) {
      const lead = lineBefore(text, entry.start);
      const lineEnd = lead.trim() === '' ? endOfMatch(this.restOfLine, text, entry.end) : undefined;
      const indent = lineEnd === undefined ? undefined : lead;
      const end = lineEnd ?? entry.end;
      let block = blocks.at(-1);
      const last = block?.rows.at(-1)?.entry;
      const gap = text.slice(block?.end, entry.start);
      const isAlike = last && last.kind === entry.kind && !last.isPinned && !entry.isPinned;
      if (!block || !isAlike || indent === undefined || indent !== block.indent || !adjacent.test(gap)) {
        block = { start: entry.start, end, indent, before: [], rows: [] };
        blocks.push(block);
      }
      const row = { entry, above: block.rows.length > 0 ? gap.trimStart() : '', after: text.slice(entry.end, end) };
      block.end = end;
      block.before.push(row);
      block.rows.push(row);
    }
    return blocks;
  }

  /** Drops each new row that another repeats or can take in. No comment is lost by it. */
  private merged(rows: readonly Row<Entry>[], before: readonly Entry[]): Row<Entry>[] {
    const { merge } = this.style;
    // Where a block already has statements that could be one, that is how its author likes it.
    const isSpread = before.some((guest, at) => before.slice(0, at).some((host) => merge?.(host, guest)));
    const kept = rows.map((row) => ({ ...row }));
    for (const guest of kept.filter(({ isNew }) => isNew)) {
      for (const host of kept.filter((row, at) => !row.isNew || at < kept.indexOf(guest))) {
        const hasOwnComment = guest.after.trim() !== '' && guest.after.trim() !== host.after.trim();
        const mayMerge = !isSpread && !hasOwnComment && !guest.above;
        const entry = host.entry.text === guest.entry.text ? host.entry : mayMerge && merge?.(host.entry, guest.entry);
        if (!entry) continue;
        Object.assign(host, { entry, above: host.above + guest.above });
        if (hasOwnComment) host.after += guest.after;
        kept.splice(kept.indexOf(guest), 1);
        break;
      }
    }
    return kept;
  }

  private sorted(rows: readonly Row<Entry>[], before: readonly Entry[]): readonly Row<Entry>[] {
    const { orders, alwaysSorts, maySort, sectionOf = () => '' } = this.style;
    const now = rows.map(({ entry }) => entry);
    if (before[0]?.isPinned || maySort?.(before, now) === false) return rows;
    const keyed = rows.map((row) => ({ ...row, key: row.entry.key }));
    if (alwaysSorts) return keepSorted([], keyed, orders);
    return runsOf(keyed, (last, row) => sectionOf(last.key) === sectionOf(row.key)).flatMap((run) => {
      const keys = before.map(({ key }) => key).filter((key) => sectionOf(key) === sectionOf(run[0]?.key ?? ''));
      return keys.length > 0 || before.length === 0 ? keepSorted(keys, run, orders) : run;
    });
  }

  private lines(rows: readonly Row<Entry>[]): string[] {
    if (!this.style.alignsComments) return rows.map(({ above, entry, after }) => above + entry.text + after);
    const widthOf = ({ entry }: Row<Entry>): number => [...entry.text].length;
    return runsOf(rows, (last, row) => Boolean(last.after.trim() && row.after.trim())).flatMap((run) => {
      const column = Math.max(...run.map(widthOf)) + 1;
      return run.map((row) =>
        (row.above + row.entry.text + ' '.repeat(column - widthOf(row)) + row.after.trim()).trim(),
      );
    });
  }

  spell({ before, rows, indent }: Omit<Block<Entry>, keyof Span>): string {
    const old = before.map(({ entry }) => entry);
    const merged = this.merged(rows, old);
    if (indent !== undefined) return this.lines(this.sorted(merged, old)).join(`\n${indent}`);
    const { separator = ' ', filler = '' } = this.style;
    const endsInComment = new RegExp(`${this.comment}$`);
    const texts = merged.map(({ entry, after }) => (entry.text + after).replace(endsInComment, '$&\n'));
    return texts.join(separator) || filler;
  }

  /** Removes whole lines, and one of the blank lines around them where it would set nothing off any more. */
  removal({ start, end }: Span): TextEdit {
    const { text } = this;
    const [from, to] = [lineStartAt(text, start), Math.min(lineEndAt(text, end) + 1, text.length)];
    const [above, below] = [lineBefore(text, Math.max(0, from - 1)).trim(), text.slice(to, lineEndAt(text, to)).trim()];
    if (to < text.length && below === '' && (above === '' || /[({]$/.test(above)))
      return { start: from, end: Math.min(lineEndAt(text, to) + 1, text.length), text: '' };
    const isLast = from > 0 && above === '' && (to === text.length || /^[)}]/.test(below));
    return { start: isLast ? lineStartAt(text, from - 1) : from, end: to, text: '' };
  }

  /** A new block, set off by blank lines: above the line that starts at `offset`, or else below the one that ends there. */
  insertion(rows: Row<Entry>[], offset: number, given?: string): TextEdit {
    const { text } = this;
    const isAbove = lineBefore(text, offset).trim() === '';
    const start = isAbove ? offset : (endOfMatch(this.restOfLine, text, offset) ?? offset);
    const indent =
      given ?? (isAbove ? lineBefore(text, offset) : /^\s*?\n([ \t]*)\S/.exec(text.slice(start))?.[1]) ?? '';
    const block = this.spell({ before: [], rows, indent });
    if (isAbove) return { start, end: start, text: `${block}\n\n${indent}` };
    const isOpening = /[({]/.test(text.charAt(offset - 1));
    const isSetOff = endOfMatch(/\n[ \t]*[\n)}]|\n?$/y, text, start) !== undefined;
    return { start, end: start, text: `${isOpening ? '' : '\n'}\n${indent}${block}${isSetOff ? '' : '\n'}` };
  }
}
