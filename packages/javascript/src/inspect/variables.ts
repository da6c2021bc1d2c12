import { addTo } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import type { Tree } from '../syntax/tree.ts';

/** Whether an identifier stands for a variable or a type, and not for a key, a label or another module's name. */
function isVariable(node: Node, parent: Node | undefined): boolean {
  if (!parent) return false;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node || parent.computed;
    case 'JSXMemberExpression':
      return parent.object === node;
    case 'TSQualifiedName':
      return parent.left === node;
    case 'ImportSpecifier':
    case 'ExportSpecifier':
      return parent.local === node;
    case 'JSXOpeningElement':
    case 'JSXClosingElement':
      return parent.name.type === 'JSXIdentifier' && !/^[a-z]/.test(parent.name.name);
    case 'JSXAttribute':
    case 'JSXNamespacedName':
    case 'MetaProperty':
    case 'TSImportType':
    case 'ExportAllDeclaration':
      return false;
    case 'TSEnumMember':
      return parent.id !== node;
    default:
      if ('label' in parent && parent.label === node) return false;
      return !('key' in parent) || parent.key !== node || ('computed' in parent && parent.computed);
  }
}

/** Every place where each name stands as a variable, whatever its scope. */
export function variablesIn(tree: Tree): Map<string, Node[]> {
  const variables = new Map<string, Node[]>();
  for (const node of tree.nodes) {
    if ((node.type !== 'Identifier' && node.type !== 'JSXIdentifier') || !isVariable(node, tree.parentOf(node)))
      continue;
    addTo(variables, node.name, node);
  }
  return variables;
}
