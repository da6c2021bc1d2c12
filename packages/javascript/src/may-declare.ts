const IMPORT_START = /import\s[\w$\s,{}*]*$/y;
const FARTHEST = 2000;

/** What stands before and after a mention, on its line, where it only uses the name. */
const USES: readonly (readonly [before: RegExp, after: RegExp])[] = [
  [/^/, /^\.(?!prototype\b)[\w$]+(?:[(),;]| [-+*/<>?](?: |$)| [!=]==)/],
  [/\b(?:new|instanceof|extends|implements|case|return|typeof) $/, /^/],
  [/^\s*(?:\/\/|\/?\*(?!.*\*\/)(?!\s*$))/, /^/],
  [/^\s*\* $/, /^(?! *[(<])/],
  [/['"]\.\.?\/(?:[\w./-]*\/)?$/, /^/],
  [/^(?:const|let|var) $/, /^ = require\([^()]*\);?$/],
  [/: $/, /^(?:[);<]|\[\]| [{|]| =>)/],
  [/(?:<|[|&] |=> )$/, /^</],
];

function isImported(text: string, index: number): boolean {
  const before = `\n${text.slice(Math.max(0, index - FARTHEST), index)}`;
  IMPORT_START.lastIndex = before.lastIndexOf('\nimport') + 1;
  // Under another name, what the file does with it cannot be seen from here.
  return (
    IMPORT_START.test(before) &&
    /^(?! as )[\w$\s,{}*]*\sfrom\s*['"]/.test(text.slice(index, index + FARTHEST).replace(/^\w+/, ''))
  );
}

/** Most files that mention a well-known name only import and use it, and need not be parsed to find it. */
export function mayDeclare(text: string, name: string): boolean {
  for (let index = text.indexOf(name); index >= 0; index = text.indexOf(name, index + name.length)) {
    const end = index + name.length;
    if (/[\w$]/.test(text.charAt(index - 1) + text.charAt(end))) continue;
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    if (before.length > FARTHEST) return true;
    const [after = ''] = text.slice(end, end + 100).split('\n', 1);
    if (!USES.some(([left, right]) => right.test(after) && left.test(before)) && !isImported(text, index)) return true;
  }
  return false;
}
