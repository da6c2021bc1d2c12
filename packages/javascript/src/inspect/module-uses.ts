import type { Node } from 'oxc-parser';
import { callableOf, calledName, dottedName, isCallable, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { SPIES } from '../syntax/spies.ts';
import type { Tree } from '../syntax/tree.ts';
import type { Inspected } from './references.ts';
import type { Site } from './sites.ts';

/** A place where a file writes one of the names of a module that it holds or mocks whole. */
export interface ModuleUse {
  name: string;
  /** An identifier or a string. */
  key: Node;
  /** What stands for the module there. A key of a mock has nothing. */
  module?: Node;
  /** `replaces` is a spy, an assignment or a key of a mock. `probes` expects or allows the name to be absent. */
  effect?: 'replaces' | 'probes' | undefined;
  /** Its property, in a pattern or a mock. */
  property?: Node;
}

const ABSENCE =
  /^\)\s*\.(toBeUndefined|not\.toBeDefined|to\.(be\.undefined|not\.exist)|to(Be|Equal)\(undefined)|^\s*(,|[=!]==?)\s*undefined\b/;

function effectOf(access: Node, { tree, text }: Inspected): ModuleUse['effect'] {
  const value = tree.valueOf(access);
  const user = tree.parentOf(value);
  if (user?.type === 'AssignmentExpression' && user.left === value) return 'replaces';
  return ABSENCE.test(text.slice(value.end, value.end + 60)) ? 'probes' : undefined;
}

function keysOf(node: Node, rest: Partial<ModuleUse>): ModuleUse[] {
  const properties = node.type === 'ObjectPattern' || node.type === 'ObjectExpression' ? node.properties : [];
  return properties.flatMap((property) => {
    const name = property.type === 'Property' && keyOf(property.key, property.computed);
    return name && name !== '__esModule' ? { name, key: property.key, property, ...rest } : [];
  });
}

/** The uses at one expression whose value is the module. */
function usesAt(module: Node, file: Inspected): ModuleUse[] {
  const { tree } = file;
  let value = tree.valueOf(module);
  const wrapper = tree.parentOf(value);
  if (wrapper?.type === 'CallExpression' && calledName(wrapper) === 'mocked') value = tree.valueOf(wrapper);
  const user = tree.parentOf(value);
  const one = (key: Node | undefined, name: string | undefined, effect?: ModuleUse['effect']): ModuleUse[] =>
    key && name ? [{ name, key, module, effect }] : [];
  switch (user?.type) {
    case 'TSQualifiedName':
      return one(user.right, user.right.name);
    case 'JSXMemberExpression':
      return one(user.property, user.property.name);
    case 'MemberExpression':
      return user.object === value ? one(user.property, keyOf(user.property, user.computed), effectOf(user, file)) : [];
    case 'VariableDeclarator':
      return user.init === value ? keysOf(user.id, { module }) : [];
    case 'AssignmentExpression':
      return user.right === value ? keysOf(user.left, { module }) : [];
    case 'CallExpression': {
      const [target, key] = user.arguments;
      const isSpy = target === value && SPIES.test(dottedName(user.callee) ?? calledName(user));
      return isSpy ? one(key, stringOf(key), 'replaces') : [];
    }
    default:
      return [];
  }
}

/** What a function gives back, or a value that is no function. */
function resultsOf(node: Node, tree: Tree): Node[] {
  const callable = callableOf(node);
  if (callable?.body?.type !== 'BlockStatement') return [callable?.body ?? node];
  return tree.nodes.flatMap((one) =>
    one.type === 'ReturnStatement' && one.start > callable.start && [...tree.around(one)].find(isCallable) === callable
      ? (one.argument ?? [])
      : [],
  );
}

/** The keys of what stands in for a module. Where a variable holds that, what the file writes on the variable too. */
function keysOfDouble(wrapped: Node, file: Inspected): ModuleUse[] {
  const node = unwrap(wrapped);
  if (node.type !== 'Identifier') return keysOf(node, { effect: 'replaces' });
  const by = file.scopes.declarationsOf(node)[0]?.by;
  const literal =
    by?.type === 'VariableDeclarator' && by.id.type === 'Identifier' && by.init ? unwrap(by.init) : undefined;
  if (literal?.type !== 'ObjectExpression') return [];
  const written = file.scopes.placesOf(node).flatMap((place) => usesAt(place, file));
  return [...keysOf(literal, { effect: 'replaces' }), ...written.map(({ module: _, ...use }) => use)];
}

/** Where the variable that holds a module is read. Nowhere, if it may hold something else too. */
export function placesOfHolder({ holder, specifier }: Site, { scopes, sites, tree }: Inspected): Node[] {
  const places = holder ? scopes.placesOf(holder) : [];
  const isBinding = (place: Node): boolean =>
    sites.some((site) => site.holder === place && site.specifier === specifier);
  const reads = [];
  for (const place of places.filter((one) => !isBinding(one))) {
    const user = tree.parentOf(place);
    const isDeclared = user?.type === 'VariableDeclarator' && user.id === place;
    if ((isDeclared && user.init) || (user?.type === 'AssignmentExpression' && user.left === place)) return [];
    if (!isDeclared) reads.push(place);
  }
  return reads;
}

export function moduleUsesOf(site: Site, file: Inspected): ModuleUse[] {
  const { whole, double, node, bindings } = site;
  if (!whole) return [];
  const isLoad =
    (node.type === 'CallExpression' && !double && bindings.length === 0) ||
    (node.type === 'ImportExpression' && file.tree.valueOf(node) !== node && bindings.length === 0);
  const isOwnCall = !site.mock || /^(require|import)/.test(node.type === 'CallExpression' ? calledName(node) : '');
  const modules = [...placesOfHolder(site, file), ...(isLoad && isOwnCall ? [node] : [])];
  const keys = (double ? resultsOf(double, file.tree) : []).flatMap((one) => keysOfDouble(one, file));
  return [...modules.flatMap((module) => usesAt(module, file)), ...keys];
}
