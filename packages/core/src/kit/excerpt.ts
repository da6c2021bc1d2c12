import type { Span } from '../contracts/index.ts';
import { countBefore } from './collections.ts';
import { lineBefore, lineStartAt } from './lines.ts';
import type { TextEdit } from './text.ts';

/** The code on one line of a file, without the `/// ` or `>>> ` before it. */
export interface CodeLine extends Span {
  /** An empty line goes before it in the excerpt, so that no import is sorted across that place. */
  isApart?: boolean;
}

/** Code that stands inside a comment or a string, as a text of its own that a language's tools can read and edit. */
export class Excerpt {
  readonly text: string;
  /** `at` is where each begins in the excerpt. */
  private readonly lines: (CodeLine & { at: number })[] = [];

  /** `head` and `foot` are put around the code, and have no place in the file. */
  constructor(
    private readonly file: string,
    lines: readonly CodeLine[],
    head = '',
    foot = '',
  ) {
    let text = head;
    for (const line of lines) {
      if (line.isApart) text += '\n';
      this.lines.push({ ...line, at: text.length });
      text += `${file.slice(line.start, line.end)}\n`;
    }
    this.text = text + foot;
  }

  holds(fileOffset: number): boolean {
    return (this.lines[0]?.start ?? Infinity) <= fileOffset && fileOffset <= (this.lines.at(-1)?.end ?? -1);
  }

  toFile(offset: number): number {
    const index = Math.max(0, countBefore(this.lines, ({ at }) => at <= offset) - 1);
    const { start = 0, end = 0, at = 0 } = this.lines[index] ?? {};
    return Math.min(end, start + Math.max(0, offset - at));
  }

  fromFile(offset: number): number {
    const { start = 0, at = 0 } = this.lines[countBefore(this.lines, (line) => line.start <= offset) - 1] ?? {};
    return at + offset - start;
  }

  /** The same edit, made to the file. `prefixed` spells a line that it adds, from the prefix of the one where it begins. */
  editsOfFile({ start, end, text }: TextEdit, prefixed: (prefix: string, code: string) => string): TextEdit[] {
    const { file } = this;
    const from = this.toFile(start);
    const spell = (code: string): string =>
      prefixed(lineBefore(file, this.toFile(lineStartAt(this.text, start))), code);
    const [first = '', ...more] = text.split('\n');
    const isWholeLines = [start, end].every((at) => lineStartAt(this.text, at) === at) && /(^|\n)$/.test(text);
    if (!isWholeLines) return [{ start: from, end: this.toFile(end), text: [first, ...more.map(spell)].join('\n') }];

    const added = [first, ...more].slice(0, -1).map((code) => `${spell(code).trimEnd()}\n`);
    const removed = this.lines.filter(({ at }) => start <= at && at < end);
    return [
      { start: lineStartAt(file, from), end: lineStartAt(file, from), text: added.join('') },
      ...removed.map((line) => ({
        start: lineStartAt(file, line.start),
        end: line.end + Number(file[line.end] === '\n'),
        text: '',
      })),
    ];
  }
}
