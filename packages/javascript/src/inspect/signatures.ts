import type { JsonSignature, SignatureUse } from '@adaptive-tests/core';
import type { Node } from 'oxc-parser';
import { dottedName, entriesOf, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import type { Inspected } from './references.ts';

const LIBRARY = /^(@adaptive-tests\/(javascript|typescript)|adaptive-tests)(\/|$)/;

function fieldOf(wrapped: Node | null): string | string[] | undefined {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'Literal' && 'regex' in node) return `/${node.regex.pattern}/${node.regex.flags}`;
  if (node?.type !== 'ArrayExpression') return stringOf(node);
  const items = node.elements.map(stringOf);
  return items.every((item) => item !== undefined) ? items : undefined;
}

function literalSignature(node: Node): { signature: JsonSignature; name: Node | undefined } | undefined {
  const word = stringOf(node);
  if (word !== undefined) return { signature: { name: word }, name: node };
  const entries = entriesOf(node);
  const fields = entries.map(([key, value]) => [key, fieldOf(value)]);
  if (node.type !== 'ObjectExpression' || entries.length < node.properties.length) return undefined;
  if (fields.some(([, value]) => value === undefined)) return undefined;
  return { signature: Object.fromEntries(fields), name: new Map(entries).get('name') };
}

/** A call that is expected to fail, or that looks in another root, says nothing of this project. */
function isAboutProject(call: Node, root: Node | undefined, { tree }: Inspected): boolean {
  if (root && !isWorkingFolder(root)) return false;
  return ![...tree.around(call)].some(
    (outer) =>
      (outer.type === 'MemberExpression' && /^(rejects|catch)$/.test(keyOf(outer.property) ?? '')) ||
      (outer.type === 'CallExpression' && /(^|\.)(rejects|throwsAsync)$/.test(dottedName(outer.callee) ?? '')) ||
      (outer.type === 'TryStatement' && outer.handler !== null),
  );
}

const isWorkingFolder = (node: Node): boolean =>
  node.type === 'CallExpression' && dottedName(node.callee) === 'process.cwd';

export function signaturesIn(file: Inspected): SignatureUse[] {
  const { tree, sites, lineOf } = file;
  const ours = sites.filter(({ specifier }) => LIBRARY.test(specifier));
  const spellings = (wanted: string): string[] =>
    ours.flatMap(({ bindings, local }) => [
      ...(local ? [`${local}.${wanted}`] : []),
      ...bindings.flatMap((binding) => (binding.name === wanted && binding.local) || []),
    ]);
  const [discovers, makers] = [spellings('discover'), spellings('getDiscoveryEngine')];
  const calls = ours.length > 0 ? tree.nodes.filter((node) => node.type === 'CallExpression') : [];
  const engineCalls = calls.filter(({ callee }) => makers.includes(dottedName(callee) ?? ''));
  const isOwnEngine =
    engineCalls.length > 0 && engineCalls.every(({ arguments: [root] }) => !root || isWorkingFolder(root));
  return calls.flatMap((call) => {
    const { callee, arguments: given } = call;
    const isTarget = isOwnEngine && callee.type === 'MemberExpression' && keyOf(callee.property) === 'discoverTarget';
    if (!given[0] || !(isTarget || discovers.includes(dottedName(callee) ?? ''))) return [];
    const found = isAboutProject(call, given[1], file) ? literalSignature(unwrap(given[0])) : undefined;
    if (!found) return [];
    const { signature, name } = found;
    const nameSpan = name && stringOf(name) !== undefined ? { start: name.start + 1, end: name.end - 1 } : undefined;
    return { signature, line: lineOf(call.start), nameSpan };
  });
}
