import type { TextEdit } from '@adaptive-tests/core/kit';
import type { ArrayExpression, Node, ObjectExpression } from 'oxc-parser';
import { unwrap } from '../syntax/nodes.ts';
import { propertyOf, type SettingsFile } from './settings-file.ts';

// Each insertion here has a removal that gives the old text back, with no record kept. JSON has no comments, so
// spacing tells the two kinds of array apart: one that we made is tight, `[ours]` or `[ours,theirs]`, while an item
// that we add to the user's always has a space beside it.

type List = ObjectExpression | ArrayExpression;

const itemsOf = (list: List): Node[] =>
  list.type === 'ObjectExpression' ? list.properties : list.elements.filter((item) => item !== null);

const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

const lineStart = (text: string, at: number): number => text.lastIndexOf('\n', at - 1) + 1;

const indentAt = (text: string, at: number): string => /^[ \t]*/.exec(text.slice(lineStart(text, at)))?.[0] ?? '';

export function insertFirst({ text, isJson }: SettingsFile, list: List, item: string): TextEdit {
  const [first] = itemsOf(list);
  const rest = /^[ \t]*(\/\/.*)?(?=\n)/.exec(text.slice(list.start + 1))?.[0];
  if (rest === undefined) return first ? insertion(first.start, `${item}, `) : insertion(list.start + 1, ` ${item} `);
  const indent = first ? indentAt(text, first.start) : `${indentAt(text, list.start)}  `;
  return insertion(list.start + 1 + rest.length, `\n${indent}${item}${first || !isJson ? ',' : ''}`);
}

export function removal({ text, tree }: SettingsFile, item: Node): TextEdit {
  const list = tree.parentOf(item) as List;
  const items = itemsOf(list);
  const previous = items[items.indexOf(item) - 1];
  const comma = /^\s*,/.exec(text.slice(item.end))?.[0] ?? '';
  const end = item.end + comma.length;
  const start = lineStart(text, item.start);
  const hasOwnLine = text.slice(start, item.start).trim() === '' && text[end] === '\n';
  if (previous && /^,\s*$/.test(text.slice(previous.end, item.start)) && !(hasOwnLine && comma))
    return { start: previous.end, end: item.end, text: '' };
  if (hasOwnLine) return { start: start - 1, end, text: '' };
  const spaceBefore = !comma && text[item.start - 1] === ' ';
  return { start: item.start - Number(spaceBefore), end: end + Number(text[end] === ' '), text: '' };
}

/** Adds an item to the array under a key: at its start, or after the last item for which `precedes` holds. */
export function addToKey(
  file: SettingsFile,
  object: ObjectExpression,
  key: string,
  item: string,
  precedes: (other: Node) => boolean = () => false,
): TextEdit[] {
  const property = propertyOf(object, key);
  if (!property) return [insertFirst(file, object, file.entry(key, `[${item}]`))];
  const { value } = property;
  const list = unwrap(value);
  if (list.type === 'ArrayExpression') {
    const previous = itemsOf(list).findLast(precedes);
    return [previous ? insertion(previous.end, `, ${item}`) : insertFirst(file, list, item)];
  }
  const [open, close] = precedes(value) ? ['[', `,${item}]`] : [`[${item},`, ']'];
  // No space after the colon tells `removeFromKey` that the property was a shorthand.
  return [insertion(value.start, property.shorthand ? `${key}:${open}` : open), insertion(value.end, close)];
}

/** The reverse of `addToKey`. */
export function removeFromKey(file: SettingsFile, item: Node): TextEdit[] {
  const list = file.tree.parentOf(item);
  const property = file.tree.parentOf(list);
  if (list?.type !== 'ArrayExpression') return list?.type === 'Property' ? [removal(file, list)] : [];
  const items = itemsOf(list);
  const isTight = file.source(list) === `[${items.map((each) => file.source(each)).join(',')}]`;
  if (!isTight || items.length > 2 || property?.type !== 'Property') return [removal(file, item)];
  const other = items.find((each) => each !== item);
  if (!other) return [removal(file, property)];
  const theirs = file.source(other);
  const wasShort = file.source(property).startsWith(`${theirs}:[`);
  return [{ start: wasShort ? property.start : list.start, end: list.end, text: theirs }];
}
