import type { Node } from '@adaptive-tests/tree-sitter';
import { headOf } from './names.ts';
import { field, partsOf } from './nodes.ts';

/** `a.b` or `a.b as c`, after the word `import`. */
export interface ImportItem {
  name: string;
  alias?: string;
  node: Node;
  nameNode: Node;
}

export interface ImportStatement {
  /** The module after `from`, with its leading dots. Absent in a plain `import`. */
  from?: { module: string; node: Node };
  /** Empty for `import *`. */
  items: ImportItem[];
}

const spelled = (node: Node): string => node.text.replace(/[\s\\]/g, '');

export function importOf(statement: Node): ImportStatement {
  const source = field(statement, 'module_name');
  const items = partsOf(statement)
    .filter(({ id, type }) => id !== source?.id && (type === 'dotted_name' || type === 'aliased_import'))
    .map((node) => {
      const nameNode = field(node, 'name') ?? node;
      return { name: spelled(nameNode), alias: field(node, 'alias')?.text, node, nameNode };
    });
  return { items, ...(source && { from: { module: spelled(source), node: source } }) };
}

/** The name that an import gives in its file: `a` for `import a.b`. */
export function localName({ name, alias }: { name: string; alias?: string | undefined }): string {
  return alias ?? headOf(name);
}
