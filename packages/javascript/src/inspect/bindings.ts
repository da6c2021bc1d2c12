import type { ExportNamedDeclaration, ImportDeclaration, Node, TSImportType } from 'oxc-parser';
import { callableOf, dottedName, keyOf } from '../syntax/nodes.ts';
import type { Name } from '../syntax/scopes.ts';
import type { Tree } from '../syntax/tree.ts';

/** One name that a file takes from a module. */
export interface Binding {
  name: string;
  form: 'import' | 'default' | 'export' | 'pattern' | 'member';
  /** Its entry in a list: `Cart as Basket`. */
  entry: Node;
  /** Where the name is written. A default import writes only its local name. */
  key: Node;
  /** What the file calls it, where that is a plain name. */
  local?: string | undefined;
  /** It has a default value. */
  isOptional?: boolean;
}

/** What a file takes from a module at one place. */
export interface Taking {
  bindings: readonly Binding[];
  whole?: boolean;
  /** The variable that holds the module itself. */
  local?: string | undefined;
  /** Where that variable is bound. */
  holder?: Name | undefined;
  /** The pattern that lists the bindings. */
  pattern?: Node;
}

export const WHOLE: Taking = { bindings: [], whole: true };

export function takenByDeclaration(node: ImportDeclaration | ExportNamedDeclaration): Taking {
  const bindings: Binding[] = [];
  let namespace: Name | undefined;
  for (const entry of node.specifiers) {
    if (entry.type === 'ImportNamespaceSpecifier') namespace = entry.local;
    else if (entry.type === 'ImportDefaultSpecifier')
      bindings.push({ name: 'default', form: 'default', entry, key: entry.local, local: entry.local.name });
    else if (entry.type === 'ImportSpecifier') {
      const key = entry.imported;
      bindings.push({ name: keyOf(key) ?? '', form: 'import', entry, key, local: entry.local.name });
    } else bindings.push({ name: keyOf(entry.local) ?? '', form: 'export', entry, key: entry.local });
  }
  return {
    bindings,
    local: namespace?.name,
    holder: namespace,
    whole: namespace !== undefined || bindings.length === 0,
  };
}

function takenByMember(key: Node, name: string | undefined): Taking {
  return name === undefined ? WHOLE : { bindings: [{ name, form: 'member', entry: key, key }] };
}

export function takenFromType({ qualifier }: TSImportType): Taking {
  let head: Node | null = qualifier;
  while (head?.type === 'TSQualifiedName') head = head.left;
  return head ? takenByMember(head, keyOf(head)) : WHOLE;
}

function takenByPattern(pattern: Node | undefined): Taking {
  if (pattern?.type === 'Identifier') return { ...WHOLE, local: pattern.name, holder: pattern };
  if (pattern?.type !== 'ObjectPattern') return WHOLE;
  const bindings = pattern.properties.flatMap((entry): Binding[] => {
    const name = entry.type === 'Property' ? keyOf(entry.key, entry.computed) : undefined;
    if (entry.type !== 'Property' || name === undefined) return [];
    const isOptional = entry.value.type === 'AssignmentPattern';
    const local = dottedName(entry.value.type === 'AssignmentPattern' ? entry.value.left : entry.value);
    return [{ name, form: 'pattern', entry, key: entry.key, local, isOptional }];
  });
  return { bindings, pattern, whole: bindings.length === 0 || bindings.length < pattern.properties.length };
}

/** What becomes of the value of a `require()` or an `import()`. */
export function takenFromValue(call: Node, tree: Tree): Taking {
  const value = tree.valueOf(call);
  const user = tree.parentOf(value);
  const outer = tree.parentOf(user);
  if (call.type === 'ImportExpression' && value === call) {
    const isThen = user?.type === 'MemberExpression' && keyOf(user.property, user.computed) === 'then';
    return isThen && outer?.type === 'CallExpression'
      ? takenByPattern(callableOf(outer.arguments[0])?.params[0])
      : WHOLE;
  }
  if (user?.type === 'VariableDeclarator') return takenByPattern(user.id);
  if (user?.type === 'AssignmentExpression' && user.right === value) return takenByPattern(user.left);
  if (user?.type !== 'MemberExpression' || user.object !== value) return WHOLE;
  const isWritten = outer?.type === 'AssignmentExpression' && outer.left === user;
  return isWritten ? WHOLE : takenByMember(user.property, keyOf(user.property, user.computed));
}
