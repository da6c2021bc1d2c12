import type { Span } from '../contracts/index.ts';
import { runsOf } from '../kit/collections.ts';
import { editedPart, type TextEdit } from '../kit/text.ts';
import { type Block, ImportLayout, type Row } from './import-layout.ts';
import type { ImportEntry, ImportStyle } from './import-style.ts';

interface Place<Entry> {
  statement: Entry & Span;
  block: Block<Entry>;
  /** What the statement has become. The first row has its comments. */
  rows: Row<Entry>[];
}

const newRow = <Entry>(entry: Entry): Row<Entry> => ({ entry, above: '', after: '', isNew: true });

/**
 * Edits the imports of a text. A comment goes where its statement goes, a sorted block stays sorted, and a block that
 * is not touched is not rewritten. A statement is named by its span in the old text.
 */
export class ImportEditor<Entry extends ImportEntry = ImportEntry> {
  private readonly layout: ImportLayout<Entry>;
  private readonly blocks: Block<Entry>[];
  private readonly places = new Map<number, Place<Entry>>();
  /** New statements that go with no block. */
  private readonly loose: Row<Entry>[] = [];

  /** `statements` come in the order of the text. */
  constructor(
    private readonly text: string,
    statements: readonly (Entry & Span)[],
    private readonly style: ImportStyle<Entry> = {},
  ) {
    this.layout = new ImportLayout(text, style);
    this.blocks = this.layout.blocksOf(statements);
    const rows = this.blocks.flatMap((block) => block.rows.map((row) => ({ block, rows: [row] })));
    for (const [at, statement] of statements.entries()) {
      const place = rows[at];
      if (place) this.places.set(statement.start, { ...place, statement });
    }
  }

  /** The statements as they now stand. */
  get entries(): Entry[] {
    return [...this.blocks.flatMap(({ rows }) => rows), ...this.loose].map(({ entry }) => entry);
  }

  has({ start }: Span): boolean {
    return this.places.has(start);
  }

  /** Puts statements in the place of one, whose comments go to the first. With none, it is removed for good. */
  replace(span: Span, entries: readonly Entry[]): void {
    const place = this.placeOf(span);
    const [old] = place.rows;
    if (!old) return;
    const after = this.style.directive?.test(old.after) ? old.after : '';
    const rows = entries.map((entry, at) =>
      at === 0 ? { ...old, entry, isNew: entry.key !== place.statement.key } : { ...newRow(entry), after },
    );
    place.block.rows.splice(place.block.rows.indexOf(old), 1, ...rows);
    place.rows.splice(0, 1, ...rows);
  }

  /** Replaces a statement, and moves it to another block if its nearest kin are there. */
  move(span: Span, entry: Entry): void {
    const { block, rows } = this.placeOf(span);
    const [old] = rows;
    const home = this.homeOf(entry, block);
    this.replace(span, home === block ? [entry] : []);
    if (old && home !== block) (home?.rows ?? this.loose).push({ ...old, entry, isNew: true });
  }

  /** Adds a statement to the block of its nearest kin. */
  add(entry: Entry): void {
    (this.homeOf(entry)?.rows ?? this.loose).push(newRow(entry));
  }

  /** Adds a statement next to another, as far as the block's order allows. */
  addBeside(span: Span, entry: Entry, side: 'above' | 'below' = 'below'): void {
    const { block, rows } = this.placeOf(span);
    const row = newRow(entry);
    const neighbor = side === 'above' ? rows[0] : rows.at(-1);
    block.rows.splice(neighbor ? block.rows.indexOf(neighbor) + Number(side === 'below') : block.rows.length, 0, row);
    if (side === 'below') rows.push(row);
  }

  /** Makes the edits that lie inside statements, and gives back the others. `entryOf` reads an edited statement. */
  absorb(edits: readonly TextEdit[], entryOf: (text: string, old: Entry) => Entry): TextEdit[] {
    const rest = new Set(edits);
    for (const { statement } of this.places.values()) {
      const own = edits.filter(
        (edit) => edit.start >= statement.start && edit.end <= statement.end && rest.delete(edit),
      );
      if (own.length > 0) this.replace(statement, [entryOf(editedPart(statement, own, this.text), statement)]);
    }
    return [...rest];
  }

  /** In a text that has no imports, the first block goes to `top`: the start of a line, or the end of a header. */
  edits(top = 0, indent?: string): TextEdit[] {
    const { layout, loose, text } = this;
    const last = this.blocks.findLast(({ rows }) => rows.length > 0);
    const heir = last || loose.length === 0 ? undefined : this.blocks[0];
    const changed = this.blocks
      .map((block) => (block === heir ? { ...block, rows: loose } : block))
      .filter(({ before, rows }) => before.length !== rows.length || before.some((row, at) => row !== rows[at]));
    const isGone = (block: Block<Entry>): boolean => block.rows.length === 0 && block.indent !== undefined;
    const gone = runsOf(changed.filter(isGone), (one, next) => text.slice(one.end, next.start).trim() === '');
    return [
      ...changed.flatMap((block) =>
        isGone(block) ? [] : { start: block.start, end: block.end, text: layout.spell(block) },
      ),
      ...gone.map((run) => layout.removal({ start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 })),
      ...(loose.length > 0 && !heir ? [layout.insertion(loose, last?.end ?? top, last?.indent ?? indent)] : []),
    ];
  }

  private placeOf({ start }: Span): Place<Entry> {
    const place = this.places.get(start);
    if (!place) throw new Error(`no import starts at offset ${start}`);
    return place;
  }

  /** Of the blocks with the nearest kin: the statement's own, or else the last that it may follow in order. */
  private homeOf({ key, kind }: Entry, own?: Block<Entry>): Block<Entry> | undefined {
    const kinship = ({ before }: Block<Entry>): number =>
      Math.max(...before.map(({ entry }) => (entry.kind === kind ? (this.style.kinship?.(key, entry.key) ?? 0) : -1)));
    const most = Math.max(0, ...this.blocks.map(kinship));
    const nearest = this.blocks.filter((block) => kinship(block) === most);
    if (own && nearest.includes(own)) return own;
    return nearest.findLast(({ before }) => (before[0]?.entry.key ?? '') <= key) ?? nearest[0];
  }
}
