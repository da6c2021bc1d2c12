export function lineStartAt(text: string, offset: number): number {
  return offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
}

/** The offset of the line's break, or of the end of a text that has none. */
export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

/** What stands before an offset on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(lineStartAt(text, offset), offset);
}

/** Gives a function that indents lines by one step, and leaves empty ones empty. */
export function indenter(step: string): (lines: readonly string[]) => string[] {
  return (lines) => lines.map((line) => line && step + line);
}

/** Groups of lines, with an empty line between those that have any. */
export function paragraphs(groups: readonly (readonly string[])[]): string[] {
  return groups.filter(({ length }) => length > 0).flatMap((group, index) => (index > 0 ? ['', ...group] : group));
}
