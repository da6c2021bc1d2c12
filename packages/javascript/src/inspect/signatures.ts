import type { SignatureUse, Span } from '@adaptive-tests/core';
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

/** What is between the quotes of a string, or of each string in a list. */
function spansOf(wrapped: Node | null | undefined): Span[] {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(spansOf);
  return node && stringOf(node) !== undefined ? [{ start: node.start + 1, end: node.end - 1 }] : [];
}

function literalSignature(node: Node, text: string): Omit<SignatureUse, 'line'> | undefined {
  const quote = /['"]/.exec(text.slice(node.start, node.end))?.[0] ?? "'";
  const path = `${quote}%s${quote}`;
  const insert = (at: number, words: string) => ({ start: at, end: at, text: words });
  const word = stringOf(node);
  if (word !== undefined) {
    const filePathEdits = [insert(node.start, '{ name: '), insert(node.end, `, filePath: ${path} }`)];
    return { signature: { name: word }, nameSpan: spansOf(node)[0], filePathEdits };
  }
  const entries = entriesOf(node);
  const fields = entries.map(([key, value]) => [key, fieldOf(value)]);
  if (node.type !== 'ObjectExpression' || entries.length < node.properties.length) return undefined;
  if (fields.some(([, value]) => value === undefined)) return undefined;
  const values = new Map(entries);
  const [old, last = node] = [values.get('filePath'), node.properties.at(-1)];
  const gap = /\n[ \t]*$/.exec(text.slice(node.start, last.start))?.[0] ?? ' ';
  return {
    signature: Object.fromEntries(fields),
    nameSpan: spansOf(values.get('name'))[0],
    spans: Object.fromEntries(['exports', 'methods', 'properties'].map((key) => [key, spansOf(values.get(key))])),
    filePathEdits: [
      old ? { start: old.start, end: old.end, text: path } : insert(last.end, `,${gap}filePath: ${path}`),
    ],
  };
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
    const found = isAboutProject(call, given[1], file) ? literalSignature(unwrap(given[0]), file.text) : undefined;
    return found ? { ...found, line: lineOf(call.start) } : [];
  });
}
