import { ImportEditor, type ImportEntry, keepSorted, lineBefore } from '@adaptive-tests/core/kit';
import type { Inspected } from '../inspect/references.ts';
import { isRelative } from '../resolve/resolve.ts';

const NAMED_ONLY = /^(import (?:type )?)\{( ?)([^{}\n/]*?)\s*\}/;
const NEXT_LINE_DIRECTIVE = /^\s*\/[/*].*(-next-line|@ts-(ignore|expect-error)|-ignore\b)/;

/** Joins two imports that differ only in their lists of names. */
function merge(host: ImportEntry, guest: ImportEntry): ImportEntry | undefined {
  const [, head, space] = NAMED_ONLY.exec(host.text) ?? [];
  if (!head || host.text.replace(NAMED_ONLY, '$1') !== guest.text.replace(NAMED_ONLY, '$1')) return undefined;
  const namesOf = ({ text }: ImportEntry): ImportEntry[] =>
    (NAMED_ONLY.exec(text)?.[3] ?? '')
      .split(/\s*,\s*/)
      .filter(Boolean)
      .map((name) => ({ key: name.replace(/^type /, ''), text: name }));
  const keys = namesOf(host).map(({ key }) => key);
  const names = keepSorted(keys, [...namesOf(host), ...namesOf(guest)]).map(({ text }) => text);
  return { ...host, text: host.text.replace(NAMED_ONLY, () => `${head}{${space}${names.join(', ')}${space}}`) };
}

/** It holds the imports that start a line. One that is there for its effect keeps its place, and so ends a block. */
export function importEditorOf({ text, sites }: Inspected): ImportEditor {
  const statements = sites.flatMap(({ node, specifier }) => {
    const { start, end } = node;
    if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0 || lineBefore(text, start)) return [];
    const isPinned = NEXT_LINE_DIRECTIVE.test(lineBefore(text, Math.max(0, start - 1)));
    return { start, end, key: specifier, text: text.slice(start, end), isPinned };
  });
  return new ImportEditor<ImportEntry>(
    text,
    statements.sort((a, b) => a.start - b.start),
    {
      separator: '\n',
      merge,
      // Sorters keep packages, aliases and paths apart.
      sectionOf: (specifier) => (isRelative(specifier) ? '.' : (specifier.split('/')[0] ?? '')),
    },
  );
}
