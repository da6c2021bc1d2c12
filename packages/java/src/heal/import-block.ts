import { keepSorted, type TextEdit } from '@adaptive-tests/core/kit';
import type { Cursor } from '../syntax/cursor.ts';
import { sharedParts } from '../syntax/names.ts';
import type { Import, ImportNode, Unit } from '../syntax/tree.ts';

interface Entry extends Import {
  /** With any comment that ends its line. */
  text: string;
}

/** Imports of one kind with no blank line or comment line between them. */
interface Group {
  start: number;
  end: number;
  before: Entry[];
  entries: Entry[];
}

const TRAILING_COMMENT = /[ \t]*(\/\/.*|\/\*.*?\*\/(?=[ \t]*\n))/y;

const keyOf = ({ name, isWildcard }: Import): string => (isWildcard ? `${name}.*` : name);
const isSame = (one: Import, other: Import): boolean => one.kind === other.kind && keyOf(one) === keyOf(other);

function entryOf(wanted: Import, comment = ''): Entry {
  return { ...wanted, text: `import ${wanted.kind === 'static' ? 'static ' : ''}${keyOf(wanted)};${comment}` };
}

/** A file's imports, edited so that each group keeps its place and its order. */
export class ImportBlock {
  private readonly groups: Group[] = [];
  private readonly places = new Map<ImportNode, { group: Group; entry: Entry; comment: string }>();
  /** New imports of a kind that the file does not have yet. */
  private readonly loose: Entry[] = [];

  constructor(
    private readonly text: string,
    private readonly unit: Unit,
    private readonly cursor: Cursor,
  ) {
    for (const node of unit.imports) {
      const { start, end } = cursor.span(node.first, node.last);
      TRAILING_COMMENT.lastIndex = end;
      const comment = TRAILING_COMMENT.exec(text)?.[0] ?? '';
      const entry = { ...node, text: text.slice(start, end) + comment };
      let group = this.groups.at(-1);
      if (group?.before[0]?.kind !== node.kind || !/^[ \t]*\n?[ \t]*$/.test(text.slice(group.end, start))) {
        group = { start, end, before: [], entries: [] };
        this.groups.push(group);
      }
      group.end = end + comment.length;
      group.before.push(entry);
      group.entries.push(entry);
      this.places.set(node, { group, entry, comment });
    }
  }

  get imports(): Import[] {
    return [...this.groups.flatMap(({ entries }) => entries), ...this.loose];
  }

  /** The group with the nearest kin. Without kin, the last one that the name may follow, and not the JDK's. */
  private groupFor(wanted: Import, own?: Group): Group | undefined {
    const groups = this.groups.filter(({ before }) => before[0]?.kind === wanted.kind);
    const kinship = ({ before }: Group): number =>
      Math.max(...before.map(({ name }) => sharedParts(name, wanted.name)));
    const most = Math.max(...groups.map(kinship));
    const nearest = groups.filter((group) => kinship(group) === most);
    if (own && nearest.includes(own)) return own;
    const others = nearest.filter(({ before }) => !before.every(({ name }) => /^javax?\./.test(name)));
    return others.findLast(({ before }) => (before[0]?.name ?? '') <= wanted.name) ?? others[0] ?? nearest[0];
  }

  add(wanted: Import): void {
    if (this.imports.some((other) => isSame(other, wanted))) return;
    (this.groupFor(wanted)?.entries ?? this.loose).push(entryOf(wanted));
  }

  /** Without `wanted`, it removes the import. */
  replace(node: ImportNode, wanted?: Import): void {
    const place = this.places.get(node);
    const index = place?.group.entries.indexOf(place.entry) ?? -1;
    if (!place || index === -1) return;
    const { group, comment } = place;
    group.entries.splice(index, 1);
    if (!wanted || this.imports.some((other) => isSame(other, wanted))) return;
    const home = this.groupFor(wanted, group)?.entries ?? this.loose;
    home.splice(home === group.entries ? index : home.length, 0, entryOf(wanted, comment));
  }

  private spelled({ before, entries }: Pick<Group, 'before' | 'entries'>, indent = ''): string {
    const keyed = entries.map((entry) => ({ key: keyOf(entry), text: entry.text }));
    const lines = keepSorted(before.map(keyOf), keyed).map(({ text }) => text);
    return lines.join(`\n${indent}`);
  }

  private lineEnd(offset: number): number {
    TRAILING_COMMENT.lastIndex = offset;
    return offset + (TRAILING_COMMENT.exec(this.text)?.[0].length ?? 0);
  }

  private looseEdit(): TextEdit {
    const text = this.spelled({ before: [], entries: this.loose });
    const clause = this.unit.packageClause;
    const after = this.groups.findLast(({ entries }) => entries.length > 0)?.end;
    const at = after ?? (clause && this.lineEnd(this.cursor.span(clause.last).end));
    if (at !== undefined) return { start: at, end: at, text: `\n\n${text}` };
    // A class's own comment stays with the class.
    const comment = /\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*$/.exec(this.text.slice(0, this.cursor.span(0).start));
    const start = comment?.index ?? this.cursor.span(0).start;
    return { start, end: start, text: `${text}\n\n` };
  }

  /** An emptied group takes its line along, and the blank line after it where one precedes it too. */
  private removal({ start, end }: Group): TextEdit {
    const before = this.text.slice(0, start);
    const indent = /(?<=^|\n)[ \t]*$/.exec(before)?.[0];
    const isSetOff = /(^|\n[ \t]*\n)[ \t]*$/.test(before);
    const rest = (isSetOff ? /^[ \t]*\n([ \t]*\n)?/ : /^[ \t]*\n/).exec(this.text.slice(end))?.[0];
    return indent === undefined || rest === undefined
      ? { start, end, text: '' }
      : { start: start - indent.length, end: end + rest.length, text: '' };
  }

  edits(): TextEdit[] {
    const changed = this.groups.filter(
      ({ before, entries }) => before.length !== entries.length || before.some((entry, at) => entry !== entries[at]),
    );
    const edits = changed.map((group) => {
      if (group.entries.length === 0) return this.removal(group);
      const indent = /(?<=^|\n)[ \t]*$/.exec(this.text.slice(0, group.start))?.[0];
      return { start: group.start, end: group.end, text: this.spelled(group, indent) };
    });
    return this.loose.length > 0 ? [...edits, this.looseEdit()] : edits;
  }
}
