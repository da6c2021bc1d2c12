const MARK = 'adaptive-tests-ignore';

const depthOf = (line: string): number => line.replace(/[^([{]/g, '').length - line.replace(/[^)\]}]/g, '').length;

/**
 * The lines that a comment takes out of the check: its own, or if it stands alone, the next. Where that opens a list of
 * names, as an import over several lines does, the comment covers the list too.
 */
export function ignoredLines(text: string): Set<number> {
  const ignored = new Set<number>();
  const lines = text.includes(MARK) ? text.split('\n') : [];
  for (const [index, line] of lines.entries()) {
    if (!line.includes(MARK)) continue;
    ignored.add(index + 1);
    if (/[\p{L}\d]/u.test(line.slice(0, line.indexOf(MARK)))) continue;
    for (let at = index + 1, depth = 0; at < lines.length; at++) {
      const next = lines[at] ?? '';
      const isListed = depth > 0 && (/^\s*[)\]}]/.test(next) || !/[(=;]/.test(next));
      if (at > index + 1 && !isListed) break;
      ignored.add(at + 1);
      depth += depthOf(next);
    }
  }
  return ignored;
}
