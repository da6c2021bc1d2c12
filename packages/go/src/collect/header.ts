import { baseNameOf } from '@adaptive-tests/core/kit';
import { childrenOf, descendantsOf, fieldText, type Node } from '@adaptive-tests/tree-sitter';
import type { FileNotes, Import } from '../notes.ts';

export function importOf(spec: Node): Import {
  const alias = fieldText(spec, 'name');
  return { path: fieldText(spec, 'path')?.slice(1, -1) ?? '', ...(alias && { alias }) };
}

export function packageNameNode(top: readonly Node[]): Node | undefined {
  const clause = top.find(({ type }) => type === 'package_clause');
  return childrenOf(clause).find(({ type }) => type === 'package_identifier');
}

function constraintOf(preamble: string): string | undefined {
  const current = /^\/\/go:build[ \t]+(.*\S)/m.exec(preamble)?.[1];
  if (current) return current;
  const lines = [...preamble.matchAll(/^\/\/ ?\+build[ \t]+(.*\S)/gm)].map(([, options = '']) =>
    options.replace(/\s+/g, ' || ').replaceAll(',', ' && '),
  );
  return lines.length > 1 ? lines.map((line) => (line.includes('||') ? `(${line})` : line)).join(' && ') : lines[0];
}

/** What a file says of itself above its declarations. */
export function headerOf(top: readonly Node[], text: string, path: string): FileNotes {
  const name = packageNameNode(top);
  const constraint = constraintOf(text.slice(0, name?.startIndex ?? 0));
  const isIgnored = /(^|&& )ignored?($| &&)/.test(constraint ?? '') || /^[._]/.test(baseNameOf(path));
  const declarations = top.filter(({ type }) => type === 'import_declaration');
  return {
    packageName: name?.text ?? '',
    imports: declarations.flatMap((declaration) => descendantsOf(declaration, 'import_spec')).map(importOf),
    ...(constraint && { constraint }),
    ...(isIgnored && { standalone: true }),
  };
}
