import type { Reference } from '@adaptive-tests/core';
import type { Node } from 'oxc-parser';
import type { ReferenceNotes } from '../notes.ts';
import { dottedName, keyOf, stringOf } from '../syntax/nodes.ts';
import type { Scopes } from '../syntax/scopes.ts';
import type { Tree } from '../syntax/tree.ts';
import { moduleUsesOf } from './module-uses.ts';
import type { Site } from './sites.ts';

export interface Inspected {
  text: string;
  tree: Tree;
  scopes: Scopes;
  sites: readonly Site[];
  variables: ReadonlyMap<string, readonly Node[]>;
  lineOf(offset: number): number;
}

const EXPECTS_FAILURE = /(^|\.)(throws|rejects|throwsAsync)$/;

function isInlineTest(node: Node, tree: Tree): boolean {
  return [...tree.around(node)].some(
    (outer) => outer.type === 'IfStatement' && dottedName(outer.test) === 'import.meta.vitest',
  );
}

export function expectsTypeError(text: string, offset: number): boolean {
  const lineStart = text.lastIndexOf('\n', offset);
  return text.slice(text.lastIndexOf('\n', lineStart - 1) + 1, lineStart + 1).includes('@ts-expect-error');
}

function mayFail({ node }: Site, { text, tree, sites }: Inspected): boolean {
  if (expectsTypeError(text, node.start)) return true;
  for (const outer of tree.around(node)) {
    // In the handler it is the other way to what the block tried to load, and only one of the two need work.
    if (outer.type === 'TryStatement' && outer.handler && node.end <= outer.handler.end) {
      const { start, end } = outer.block;
      if (sites.some((site) => site.node.start >= start && site.node.end <= end)) return true;
    }
    if (outer.type === 'MemberExpression' && /^(catch|rejects|toThrow\w*|throws?)$/.test(keyOf(outer.property) ?? ''))
      return !text.slice(node.end, outer.end).includes('.not.');
    if (outer.type === 'CallExpression' && EXPECTS_FAILURE.test(dottedName(outer.callee) ?? '')) return true;
  }
  return false;
}

/** The members that the file reads from the variable that holds a module, and those of them that it calls or unpacks. */
function membersOf(local: string | undefined, { tree, variables }: Inspected): { read: string[]; called: string[] } {
  const [read, called, written] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let bindings = 0;
  for (const use of variables.get(local ?? '') ?? []) {
    const user = tree.parentOf(use);
    const outer = tree.parentOf(user);
    if (user?.type === 'TSQualifiedName') read.add(user.right.name);
    else if (user?.type === 'CallExpression') read.add(stringOf(user.arguments[1]) ?? '');
    else if (user?.type === 'VariableDeclarator' && user.init === use && user.id.type === 'ObjectPattern') {
      for (const part of user.id.properties)
        if (part.type === 'Property')
          (part.value.type === 'AssignmentPattern' ? read : called).add(keyOf(part.key, part.computed) ?? '');
    } else if (user?.type === 'MemberExpression' && user.object === use) {
      const name = keyOf(user.property, user.computed) ?? '';
      const isCalled = (outer?.type === 'CallExpression' || outer?.type === 'NewExpression') && outer.callee === user;
      (isCalled ? called : outer?.type === 'AssignmentExpression' && outer.left === user ? written : read).add(name);
    } else if (user?.type !== 'VariableDeclarator' || user.init) bindings++;
  }
  // Where the name may be bound twice, a call on it may be a call on something else.
  const sure = bindings === 1 ? [...called].filter((name) => name && !written.has(name)) : [];
  return { read: [...read, ...called].filter(Boolean), called: sure };
}

/** The names that the file itself gives to modules, with `declare module`, each after its module's path. */
function augmentations({ nodes }: Tree): Set<string> {
  const added = new Set<string>();
  for (const node of nodes) {
    if (node.type !== 'TSModuleDeclaration' || node.body?.type !== 'TSModuleBlock') continue;
    for (const statement of node.body.body) {
      const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (declared && 'id' in declared && declared.id) added.add(`${stringOf(node.id)} ${dottedName(declared.id)}`);
    }
  }
  return added;
}

function namesOf(site: Site, file: Inspected): { names: string[]; touches: string[] } {
  const { read, called } = membersOf(site.local, file);
  // JavaScript lets a pattern name what is not there, as long as nothing uses it.
  const needed = site.bindings.filter(
    ({ form, local, isOptional }) =>
      form !== 'pattern' || (!isOptional && (!local || file.variables.get(local)?.length !== 1)),
  );
  // The static methods of a required class are no exports, and would be taken for other modules' functions.
  const isClass = site.isRequire && /^\p{Lu}/u.test(site.local ?? '');
  const bound = needed.length > 0 ? needed : site.bindings.filter(({ isOptional }) => !isOptional);
  const names = new Set([...bound.map(({ name }) => name), ...(isClass ? [] : called)]);
  const whole = site.whole && site.isRequire && !site.pattern ? ['default'] : [];
  const touches = new Set([...site.bindings.map(({ name }) => name), ...read, ...whole]);
  return { names: [...names], touches: [...touches].filter((name) => !names.has(name)) };
}

export function referencesOf(file: Inspected): Reference[] {
  const { text, tree, sites, lineOf } = file;
  const mocked = (kind: Site['mock']): Set<string> =>
    new Set(sites.filter(({ mock }) => mock === kind).map(({ specifier }) => specifier));
  const [virtual, replaced] = [mocked('virtual'), mocked('factory')];
  const hasInlineTests = text.includes('import.meta.vitest');
  const toleranceOf = (site: Site): ReferenceNotes['tolerates'] => {
    if (virtual.has(site.specifier)) return 'anything';
    if (mayFail(site, file)) return 'absence';
    return replaced.has(site.specifier) && !site.mock ? 'other names' : undefined;
  };
  const added = augmentations(tree);
  return sites.map((site) => {
    const { literal, specifier, isRequire, relativeTo } = site;
    const { names, touches } = namesOf(site, file);
    const through = new Set(moduleUsesOf(site, file).flatMap(({ name, effect }) => (effect === 'probes' ? [] : name)));
    const notes: ReferenceNotes = { isRequire, relativeTo, tolerates: toleranceOf(site) };
    return {
      text: specifier,
      line: lineOf(literal.start),
      span: { start: literal.start + 1, end: literal.end - 1 },
      names: names.filter((name) => !added.has(`${specifier} ${name}`)),
      whole: site.whole || undefined,
      namesThrough: through.size > 0 ? [...through] : undefined,
      mock: site.mock ? true : undefined,
      testOnly: (hasInlineTests && isInlineTest(site.node, tree)) || undefined,
      notes: touches.length > 0 ? { ...notes, touches } : notes,
    };
  });
}
