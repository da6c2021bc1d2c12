import type { CallExpression, Node } from 'oxc-parser';
import { dottedName, entriesOf, literalOf, stringOf, unwrap } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import { type Taking, takenByDeclaration, takenFromType, takenFromValue, WHOLE } from './bindings.ts';

/** A place where a file names a module. */
export interface Site extends Taking {
  /** The string, with its quotes. */
  literal: Node;
  specifier: string;
  /** The statement or call that holds it. */
  node: Node;
  isRequire?: boolean;
  mock?: 'plain' | 'factory' | 'virtual';
  relativeTo?: string;
}

const MOCKING =
  /^((jest|vi|vitest|rs)\.(mock|doMock|unmock|doUnmock|dontMock|deepUnmock|setMock|requireActual|requireMock|createMockFromModule|genMockFromModule|unstable_(un)?mockModule|importActual|importMock)|(\w+\.)?mock\.module|td\.replace(Esm)?)$/;
const LOADING = /^(require\.resolve|import\.meta\.resolve|rewire|(proxyquire|esmock)(\.\w+)?)$/;
const LOADERS = new Set(['proxyquire', 'esmock', 'rewire']);

/** The name of what is called, without the calls of a chain: `jest.mock` for `jest.mock(a).mock`. */
function calleeName(callee: Node, names: ReadonlyMap<string, string>): string {
  let root = unwrap(callee);
  const last = root.type === 'MemberExpression' ? dottedName(root.property) : undefined;
  const plain = dottedName(root);
  if (plain !== undefined) return plain.replace(/^[^.]+/, (head) => names.get(head) ?? head);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression')
    root = unwrap(root.type === 'MemberExpression' ? root.object : root.callee);
  const head = dottedName(root) ?? '';
  const origin = names.get(head) ?? head;
  return last && origin !== 'require' && origin !== 'import.meta' ? `${origin}.${last}` : '';
}

/** What the file calls `require` and the loaders, where it gives them other names. */
function localNames({ nodes }: Tree): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of nodes) {
    if (node.type === 'ImportDeclaration' && LOADERS.has(node.source.value))
      for (const { local } of node.specifiers) names.set(local.name, node.source.value);
    if (node.type !== 'VariableDeclarator' || node.id.type !== 'Identifier' || !node.init) continue;
    let call = unwrap(node.init);
    while (call.type === 'CallExpression' && call.callee.type === 'MemberExpression' && !dottedName(call.callee))
      call = call.callee.object;
    if (call.type !== 'CallExpression') continue;
    const [callee, [first]] = [dottedName(call.callee) ?? '', call.arguments];
    const loaded = callee === 'require' ? (stringOf(first) ?? '') : '';
    if (LOADERS.has(loaded)) names.set(node.id.name, loaded);
    if (!/(^|\.)createRequire$/.test(callee) || !first) continue;
    const isOwn = /^(import\.meta\.(url|filename)|__filename)$/.test(dottedName(first) ?? '');
    if (isOwn || node.id.name === 'require') names.set(node.id.name, isOwn ? 'require' : 'elsewhere');
  }
  return names;
}

function siteAt(
  literal: Node | null | undefined,
  node: Node,
  rest: () => Omit<Site, 'literal' | 'specifier' | 'node'>,
): Site[] {
  const specifier = stringOf(literal);
  return literal && specifier ? [{ literal, specifier, node, ...rest() }] : [];
}

function mockKind({ arguments: [, second, third] }: CallExpression): Site['mock'] {
  if (entriesOf(third).some(([key, value]) => key === 'virtual' && literalOf(value) === true)) return 'virtual';
  return second ? 'factory' : 'plain';
}

function stubSites(call: CallExpression, loader: string): Site[] {
  const [subject, ...stubs] = call.arguments;
  const relativeTo = loader === 'proxyquire' ? stringOf(subject) : undefined;
  if (loader === 'proxyquire' && relativeTo === undefined) return [];
  return stubs
    .flatMap((stub) => (stub.type === 'ObjectExpression' ? stub.properties : []))
    .flatMap((property) => (property.type === 'Property' ? [property.key] : []))
    .flatMap((key) => siteAt(key, call, () => ({ ...WHOLE, mock: 'plain', relativeTo })));
}

/** `path.join(__dirname, '../cart')` means what its string would. */
function pathIn(node: Node | undefined): Node | undefined {
  if (node?.type !== 'CallExpression' || !/^(path\.)?(join|resolve)$/.test(dottedName(node.callee) ?? '')) return node;
  const [base, path, more] = node.arguments;
  return base && dottedName(base) === '__dirname' && !more && stringOf(path)?.startsWith('.') ? path : node;
}

function callSites(node: CallExpression, tree: Tree, names: ReadonlyMap<string, string>): Site[] {
  const [first, second] = [pathIn(node.arguments[0]), node.arguments[1]];
  if (!first || (stringOf(first) === undefined && first.type !== 'ImportExpression')) return [];
  const name = calleeName(node.callee, names);
  if (name === 'require' || name === 'module.require')
    return siteAt(first, node, () => ({ ...takenFromValue(node, tree), isRequire: true }));
  if (MOCKING.test(name)) {
    const literal = first.type === 'ImportExpression' ? first.source : first;
    return siteAt(literal, node, () => ({ ...WHOLE, mock: mockKind(node) }));
  }
  // With `paths`, it is looked for from somewhere else.
  if (!LOADING.test(name) || (name.endsWith('.resolve') && second)) return [];
  const taken = name.endsWith('.resolve') ? WHOLE : { ...takenFromValue(node, tree), whole: true };
  const isRequire = !/^(esmock|import)/.test(name);
  return [...siteAt(first, node, () => ({ ...taken, isRequire })), ...stubSites(node, name.replace(/\..*/, ''))];
}

function sitesAt(node: Node, tree: Tree, names: ReadonlyMap<string, string>): Site[] {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
      return siteAt(node.source, node, () => takenByDeclaration(node));
    case 'ExportAllDeclaration':
      return siteAt(node.source, node, () => WHOLE);
    case 'TSImportEqualsDeclaration': {
      const target = node.moduleReference;
      const literal = target.type === 'TSExternalModuleReference' ? target.expression : undefined;
      return siteAt(literal, node, () => ({ ...WHOLE, local: node.id.name, isRequire: true }));
    }
    case 'TSImportType':
      return siteAt(node.source, node, () => takenFromType(node));
    case 'TSModuleDeclaration':
      return stringOf(node.id)?.startsWith('.') ? siteAt(node.id, node, () => WHOLE) : [];
    case 'ImportExpression':
      return siteAt(node.source, node, () => takenFromValue(node, tree));
    case 'CallExpression':
      return callSites(node, tree, names);
    default:
      return [];
  }
}

/** In source order. */
export function sitesIn(tree: Tree): Site[] {
  const names = localNames(tree);
  const byLiteral = new Map<Node, Site>();
  for (const node of tree.nodes) {
    // The `import()` in `vi.mock(import('./x'))` has been met as the mock's path.
    for (const site of sitesAt(node, tree, names)) if (!byLiteral.has(site.literal)) byLiteral.set(site.literal, site);
  }
  return [...byLiteral.values()].sort((a, b) => a.literal.start - b.literal.start);
}
