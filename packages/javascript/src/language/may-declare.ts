const IMPORT = /^import\s[\w$\s,{}*]+\sfrom\s*['"][^'"\n]*['"]/gm;
const LONGEST_LINE = 200;

/** What stands before and after a mention, on its line, where it only uses the name. */
const USES: readonly (readonly [before: RegExp, after: RegExp])[] = [
  [/\b(?:new|instanceof|extends|implements) +$/, /^/],
  [/['"]\.\.?\/(?:[\w./-]*\/)?$/, /^/],
  [/^\s*(?:\/\/|\/?\*(?!.*\*\/)(?!\s*$))/, /^/],
  [/^/, /^\.(?!prototype\b)[\w$]+(?:[(),;]| [-+*/<>?] | [!=]==)/],
  [/^(?:const|let|var) $/, /^ = require\([^()]*\);?$/],
  [/: $/, /^(?:[);<]|\[\]| [{|]| =>)/],
];

/** Most files that mention a well-known name only import and use it, and need not be parsed to find it. */
export function mayDeclare(text: string, name: string): boolean {
  const code = text.replace(IMPORT, '');
  for (const { index } of code.matchAll(new RegExp(`(?<![\\w$])${name}(?![\\w$])`, 'g'))) {
    const before =
      code
        .slice(Math.max(0, index - LONGEST_LINE), index)
        .split('\n')
        .at(-1) ?? '';
    const [after = ''] = code.slice(index + name.length, index + name.length + LONGEST_LINE).split('\n');
    const isUse = before.length < LONGEST_LINE && USES.some(([left, right]) => left.test(before) && right.test(after));
    if (!isUse) return true;
  }
  return false;
}
