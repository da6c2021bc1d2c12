import type { CallExpression, Node } from 'oxc-parser';
import { dottedName, entriesOf, keyOf, literalOf, stringOf, unwrap } from '../syntax/nodes.ts';
import type { Scopes } from '../syntax/scopes.ts';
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
  /** What a mock puts in the module's place: an object, or a function that makes one. */
  double?: Node | undefined;
}

type Origin = (root: Node) => string;

const MOCKING =
  /^((jest|vi|vitest|rs)\.(mock|doMock|unmock|doUnmock|dontMock|deepUnmock|setMock|requireActual|requireMock|createMockFromModule|genMockFromModule|unstable_(un)?mockModule|importActual|importMock)|(\w+\.)?mock\.module|td\.replace(Esm)?)$/;
const LOADING = /^(require\.resolve|import\.meta\.resolve|rewire|(proxyquire|esmock)(\.\w+)?)$/;
const LOADERS = new Set(['proxyquire', 'esmock', 'rewire']);

/** Names that Node or a runner provides, and that a file may also give to something of its own. */
const PROVIDED = /^(require|module|jest|vi|vitest|rs)$/;

/** What a chain of calls and members starts from. */
function rootOf(node: Node): Node {
  let root = unwrap(node);
  while (root.type === 'MemberExpression' || root.type === 'CallExpression' || root.type === 'AwaitExpression')
    root = unwrap('object' in root ? root.object : 'callee' in root ? root.callee : root.argument);
  return root;
}

/** What a variable is, where `value` makes it one of the loaders or hands on what Node or a runner provides. */
function originIn(value: Node, name: string, tree: Tree): string | undefined {
  const root = rootOf(value);
  for (const call of tree.around(root)) {
    if (call.start < value.start) break;
    if (call.type !== 'CallExpression' || !call.arguments[0]) continue;
    const [callee, first] = [unwrap(call.callee), call.arguments[0]];
    const called = callee.type === 'MemberExpression' ? keyOf(callee.property) : dottedName(callee);
    const isOwn = /^(import\.meta\.(url|filename)|__filename)$/.test(dottedName(first) ?? '');
    if (called === 'createRequire') return isOwn && call === unwrap(value) ? 'require' : undefined;
    if (called === 'require' && LOADERS.has(stringOf(first) ?? '')) return stringOf(first);
  }
  const isProvided =
    root.type === 'ImportExpression' || /^(require|import\.meta|global(This)?)$/.test(dottedName(root) ?? '');
  return isProvided && name !== 'require' && PROVIDED.test(name) ? name : undefined;
}

/** The usual name of what a variable holds: `require` for what `createRequire` made, and none for a parameter `require`. */
function originOf(id: Node, tree: Tree, scopes: Scopes): string {
  if (id.type !== 'Identifier') return dottedName(id) ?? '';
  const [declaration] = scopes.declarationsOf(id);
  if (!declaration) return id.name;
  const statement = tree.parentOf(declaration.by);
  if ([declaration.by, statement].some((node) => node && 'declare' in node && node.declare)) return id.name;
  if (statement?.type === 'ImportDeclaration' && id.name !== 'require')
    return LOADERS.has(statement.source.value) ? statement.source.value : id.name;
  for (const place of scopes.placesOf(id)) {
    const pattern = scopes.patternAround(place);
    const user = tree.parentOf(pattern);
    const isAssigned = user?.type === 'AssignmentExpression' && user.left === pattern;
    const value = isAssigned ? user.right : user?.type === 'VariableDeclarator' && user.id === pattern && user.init;
    const origin = value && originIn(value, id.name, tree);
    if (origin) return origin;
  }
  return PROVIDED.test(id.name) ? '' : id.name;
}

/** The name of what is called, without the calls of a chain: `jest.mock` for `jest.mock(a).mock`. */
function calleeName(wrapped: Node, origin: Origin): string {
  const callee = unwrap(wrapped);
  const head = origin(rootOf(callee));
  const plain = dottedName(callee);
  if (plain !== undefined) return head && plain.replace(/^(import\.meta|[^.]+)/, () => head);
  const last = callee.type === 'MemberExpression' ? dottedName(callee.property) : undefined;
  return last && head !== 'require' && head !== 'import.meta' ? `${head}.${last}` : '';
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
    .filter((property) => property.type === 'Property')
    .flatMap(({ key, value }) => siteAt(key, call, () => ({ ...WHOLE, mock: 'plain', relativeTo, double: value })));
}

/** `path.join(__dirname, '../cart')` means what its string would. */
function pathIn(node: Node | undefined): Node | undefined {
  if (node?.type !== 'CallExpression' || !/^(path\.)?(join|resolve)$/.test(dottedName(node.callee) ?? '')) return node;
  const [base, path, more] = node.arguments;
  return base && dottedName(base) === '__dirname' && !more && stringOf(path)?.startsWith('.') ? path : node;
}

function callSites(node: CallExpression, tree: Tree, origin: Origin): Site[] {
  const [first, second] = [pathIn(node.arguments[0]), node.arguments[1]];
  if (!first || (stringOf(first) === undefined && first.type !== 'ImportExpression')) return [];
  const name = calleeName(node.callee, origin);
  if (name === 'require' || name === 'module.require')
    return siteAt(first, node, () => ({ ...takenFromValue(node, tree), isRequire: true }));
  if (MOCKING.test(name)) {
    const literal = first.type === 'ImportExpression' ? first.source : first;
    const holder = /\.(require|import)/.test(name) ? takenFromValue(node, tree).holder : undefined;
    // Node's `mock.module` takes the exports as an option.
    const option = entriesOf(second).find(([key]) => key === 'namedExports' || key === 'exports')?.[1];
    const double = name.endsWith('mock.module') && second?.type === 'ObjectExpression' ? option : second;
    return siteAt(literal, node, () => ({ ...WHOLE, holder, mock: mockKind(node), double }));
  }
  // With `paths`, it is looked for from somewhere else.
  if (!LOADING.test(name) || (name.endsWith('.resolve') && second)) return [];
  const taken = name.endsWith('.resolve') ? WHOLE : { ...takenFromValue(node, tree), whole: true };
  const isRequire = !/^(esmock|import)/.test(name);
  return [...siteAt(first, node, () => ({ ...taken, isRequire })), ...stubSites(node, name.replace(/\..*/, ''))];
}

function sitesAt(node: Node, tree: Tree, origin: Origin): Site[] {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
      return siteAt(node.source, node, () => takenByDeclaration(node));
    case 'ExportAllDeclaration':
      return siteAt(node.source, node, () => WHOLE);
    case 'TSImportEqualsDeclaration': {
      const target = node.moduleReference;
      const literal = target.type === 'TSExternalModuleReference' ? target.expression : undefined;
      return siteAt(literal, node, () => ({ ...WHOLE, local: node.id.name, holder: node.id, isRequire: true }));
    }
    case 'TSImportType':
      return siteAt(node.source, node, () => takenFromType(node));
    case 'TSModuleDeclaration':
      return stringOf(node.id)?.startsWith('.') ? siteAt(node.id, node, () => WHOLE) : [];
    case 'ImportExpression':
      return siteAt(node.source, node, () => takenFromValue(node, tree));
    case 'CallExpression':
      return callSites(node, tree, origin);
    default:
      return [];
  }
}

/** In source order. */
export function sitesIn(tree: Tree, scopes: Scopes): Site[] {
  const origins = new Map<Node, string>();
  const origin: Origin = (root) => {
    const variable = (root.type === 'Identifier' && scopes.declarationsOf(root)[0]?.id) || root;
    if (!origins.has(variable)) origins.set(variable, originOf(root, tree, scopes));
    return origins.get(variable) ?? '';
  };
  const byLiteral = new Map<Node, Site>();
  for (const node of tree.nodes) {
    // The `import()` in `vi.mock(import('./x'))` has been met as the mock's path.
    for (const site of sitesAt(node, tree, origin)) if (!byLiteral.has(site.literal)) byLiteral.set(site.literal, site);
  }
  return [...byLiteral.values()].sort((a, b) => a.literal.start - b.literal.start);
}
