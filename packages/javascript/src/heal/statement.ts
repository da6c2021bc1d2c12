import type { Refusal, Span } from '@adaptive-tests/core';
import {
  addTo,
  type BlockEntry,
  editedPart,
  keepSorted,
  lineBefore,
  spellPair,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import type { Binding } from '../inspect/bindings.ts';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import type { Move, Respelling } from './moves.ts';

/** The statements that take the place of one. Each entry's key is its specifier. */
export interface Replacement extends Span {
  pieces: BlockEntry[];
  separator: string;
}

/** The file's names that change, from old to new. */
export type Renames = ReadonlyMap<string, string>;

/** A list of this length leaves room for the rest of its statement on one line. */
const SHORT_LIST = 40;

export function literalEdit({ literal }: Site, specifier: string, text: string): TextEdit {
  const quote = text.charAt(literal.start);
  const special = quote === '`' ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\${quote}]`, 'g');
  const escaped = specifier.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return { start: literal.start + 1, end: literal.end - 1, text: escaped };
}

const asKey = (name: string): string =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);

/** A binding's entry in a list, under the name that its module now gives it. */
function entryText({ binding, name }: Move, renames: Renames, text: string): string {
  const { form, entry, key, local } = binding;
  const own = local === undefined ? undefined : (renames.get(local) ?? local);
  const [before, after] = [text.slice(entry.start, key.start), text.slice(key.end, entry.end)];
  if (name === binding.name && own === local && form !== 'default') return text.slice(entry.start, entry.end);
  if (form === 'member') return key.type === 'Identifier' ? name : JSON.stringify(name);
  if (form === 'export') return before + asKey(name) + (after || ` as ${binding.name}`);
  if (form !== 'pattern') return before + spellPair(asKey(name), ' as ', own ?? name);
  const isShorthand = entry.type === 'Property' && entry.shorthand;
  return (isShorthand ? spellPair(asKey(name), ': ', own ?? name) : asKey(name)) + after;
}

/** A list in the layout of the old one, with the comments of the entries that it keeps. */
function listText(braces: Span, all: readonly Binding[], kept: readonly [Binding, string][], text: string): string {
  const old = text.slice(braces.start, braces.end);
  const entries = keepSorted(
    all.map(({ name }) => name),
    kept.map(([, entry]) => ({ key: entry.replace(/^type /, '').split(/[\s:]/)[0] ?? '', text: entry })),
  ).map((entry) => entry.text);
  const space = /^\{\S/.test(old) ? '' : ' ';
  const inline = `{${space}${entries.join(', ')}${space}}`;
  if (!/\/[/*]|\n/.test(old)) return inline;
  const edits = all.flatMap((binding, at): TextEdit[] => {
    const { start, end } = binding.entry;
    const entry = kept.find(([other]) => other === binding)?.[1];
    if (entry !== undefined) return [{ start, end, text: entry }];
    const [lineStart, lineEnd] = [text.lastIndexOf('\n', start), text.indexOf('\n', end)];
    const isAlone = /^\s*$/.test(text.slice(lineStart, start)) && /^\s*,?\s*(\/\/.*)?$/.test(text.slice(end, lineEnd));
    if (isAlone && lineStart > braces.start) return [{ start: lineStart, end: lineEnd, text: '' }];
    const comma = /^\s*, ?/.exec(text.slice(end, all[at + 1]?.entry.start ?? braces.end))?.[0] ?? '';
    return [{ start, end: end + comma.length, text: '' }];
  });
  const edited = editedPart(braces, edits, text);
  const isShortNow = kept.length < all.length && inline.length < SHORT_LIST;
  return isShortNow && !/\/[/*]/.test(edited) ? inline : edited;
}

function bracesOf({ node, literal, pattern, bindings }: Site, text: string): Span | undefined {
  const listed = bindings.filter(({ form }) => form !== 'default');
  const [first, last] = [listed[0]?.entry, listed.at(-1)?.entry];
  if (pattern && last) return { start: pattern.start, end: text.indexOf('}', last.end) + 1 };
  return first && { start: text.indexOf('{', node.start), end: text.lastIndexOf('}', literal.start) + 1 };
}

/** The edit that leaves a statement with only these of its bindings. */
function clauseEdit(site: Site, moves: readonly Move[], renames: Renames, text: string): TextEdit {
  const braces = bracesOf(site, text);
  const listed = site.bindings.filter(({ form }) => form !== 'default');
  const isImport = site.node.type === 'ImportDeclaration';
  const isBare = ({ binding: { form, name: old, entry }, name, isModule }: Move): boolean =>
    isImport
      ? name === 'default' && (form === 'default' || (old !== name && !text.startsWith('type ', entry.start)))
      : Boolean(isModule && site.isRequire);
  const bare = moves.find(isBare);
  const named = moves
    .filter((move) => move !== bare)
    .map((move): [Binding, string] => [move.binding, entryText(move, renames, text)]);
  const isAllListed = named.every(([binding]) => listed.includes(binding));
  const list =
    braces && isAllListed ? listText(braces, listed, named, text) : `{ ${named.map(([, entry]) => entry).join(', ')} }`;
  const local = bare?.binding.local ?? '';
  const parts = [...(bare ? [renames.get(local) ?? local] : []), ...(named.length > 0 ? [list] : [])];
  const first = site.bindings[0]?.entry ?? site.node;
  return {
    start: Math.min(first.start, braces?.start ?? Infinity),
    end: braces?.end ?? first.end,
    text: parts.join(', '),
  };
}

/** What can be written twice, once for each module. */
export function unitOf(
  { node, pattern: listing, holder: variable }: Site,
  { tree, text }: Inspected,
): (Span & { separator: string }) | undefined {
  const asLine = (unit: Node): Span & { separator: string } => {
    const before = lineBefore(text, unit.start);
    const mark =
      text.charAt(unit.end - 1) === ';' || (/^\s*$/.test(before) && text.charAt(unit.start) !== '(') ? '' : ';';
    return { start: unit.start, end: unit.end, separator: mark + (/^\s*$/.test(before) ? `\n${before}` : ' ') };
  };
  if (node.type.endsWith('Declaration')) return asLine(node);
  const holder = tree.parentOf(listing ?? variable);
  const statement = tree.parentOf(holder);
  const isInBlock = /^(Program|BlockStatement)$/.test(tree.parentOf(statement)?.type ?? '');
  if (holder?.type === 'AssignmentExpression')
    return statement?.type === 'ExpressionStatement' && isInBlock ? asLine(statement) : undefined;
  if (holder?.type !== 'VariableDeclarator' || statement?.type !== 'VariableDeclaration') return undefined;
  return isInBlock && statement.declarations.length === 1
    ? asLine(statement)
    : { start: holder.start, end: holder.end, separator: ', ' };
}

export function replacementFor(
  { site, specifier, moves, unpacks, additions = [] }: Respelling & { additions?: BlockEntry[] },
  renames: Renames,
  file: Inspected,
): Replacement | Refusal {
  const { text } = file;
  const all = site.bindings.map(
    (binding): Move => moves.find((move) => move.binding === binding) ?? { binding, specifier, name: binding.name },
  );
  const groups = new Map<string, Move[]>(site.whole ? [[specifier, []]] : []);
  for (const move of all.toSorted((a, b) => Number(b.specifier === specifier) - Number(a.specifier === specifier)))
    addTo(groups, move.specifier, move);
  const unit = groups.size > 1 || additions.length > 0 ? unitOf(site, file) : undefined;
  const isModule = (move: Move): boolean => Boolean(move.isModule && site.isRequire);
  const isMixed = [...groups.values()].some((group) => group.some(isModule) && (group.length > 1 || !site.pattern));
  if ((groups.size > 1 && !unit) || isMixed)
    return { refused: 'the names cannot be taken in one expression any more: split it' };

  const isChanged = ({ binding, name }: Move): boolean => name !== binding.name || renames.has(binding.local ?? '');
  const isStatement = site.node.type === 'ImportDeclaration' || site.node.type === 'ExportNamedDeclaration';
  const parts = [
    isStatement ? site.node : site.literal,
    ...site.bindings.map(({ entry }) => entry),
    site.pattern ?? unpacks ?? site.literal,
  ];
  const span = unit ?? {
    start: Math.min(...parts.map(({ start }) => start)),
    end: Math.max(...parts.map(({ end }) => end)),
    separator: '',
  };
  const pieces = [...groups].map(([key, group]) => {
    const edits = key === site.specifier ? [] : [literalEdit(site, key, text)];
    if (unpacks) edits.push({ ...unpacks, text: `{ ${site.local} }` });
    const [first] = group;
    if (first?.binding.form === 'member') edits.push({ ...first.binding.key, text: entryText(first, renames, text) });
    else if (groups.size > 1 || group.some(isChanged)) edits.push(clauseEdit(site, group, renames, text));
    return { key, text: editedPart(span, edits, text) };
  });
  return { ...span, pieces: [...pieces, ...additions] };
}
