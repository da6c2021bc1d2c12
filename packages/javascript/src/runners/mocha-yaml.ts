// The parser only locates things. The text is then spliced, since printing the document would change the user's layout.
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, lineBefore, lineEndAt, lineStartAt, objectOf, type TextEdit } from '@adaptive-tests/core/kit';
import type { Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { isLoader, isOurEntry } from './editor.ts';
import { Unsafe } from './settings-file.ts';

type Entry = Pair<ParsedNode, ParsedNode | null>;
type List = YAMLSeq.Parsed<ParsedNode>;

// Editors are synchronous, and few projects have YAML settings.
const yaml = (): typeof import('yaml') => createRequire(import.meta.url)('yaml');

const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
const sourceOf = (text: string, { range }: ParsedNode): string => text.slice(range[0], range[1]);

function nameOf(node: unknown): string | undefined {
  return yaml().isScalar(node) && typeof node.value === 'string' ? node.value : undefined;
}

/** The document's top node and its `require` entries, as far as the text can be parsed. */
function outline(text: string): { top: YAMLMap.Parsed | undefined; entries: Entry[] } {
  const { contents } = yaml().parseDocument(text);
  const top = yaml().isMap(contents) ? contents : undefined;
  return { top, entries: top?.items.filter(({ key }) => nameOf(key) === 'require') ?? [] };
}

/** The settings as Mocha reads them, with `require` always a list. */
function settingsOf(text: string): { require: unknown[] } {
  let settings: unknown;
  try {
    settings = yaml().parse(text, { merge: true, logLevel: 'error' }) ?? {};
  } catch (error) {
    const [problem] = (error as Error).message.split(/:?\n/);
    throw new Unsafe(`it is not valid YAML (${problem})`);
  }
  if (typeof settings !== 'object' || Array.isArray(settings)) throw new Unsafe('it is no YAML mapping');
  return { ...settings, require: [objectOf(settings).require ?? []].flat() };
}

function addEntry(text: string, top: YAMLMap.Parsed | undefined, item: string): TextEdit {
  if (top?.flow) return insert(top.range[0] + 1, `require: [${item}], `);
  const indent = top ? (/^ */.exec(lineBefore(text, top.range[0]))?.[0] ?? '') : '';
  const line = `${indent}require: [${item}]`;
  return insert(text.length, text === '' || text.endsWith('\n') ? `${line}\n` : `\n${line}`);
}

function addToList(text: string, { key }: Entry, { items, flow, range }: List, item: string): TextEdit {
  const loader = items.findLast((node) => isLoader(nameOf(node)));
  if (flow)
    return loader ? insert(loader.range[1], `, ${item}`) : insert(items[0]?.range[0] ?? range[0] + 1, `${item}, `);
  const dash = /^ *- +/.exec(text.slice(lineStartAt(text, range[0])))?.[0] ?? `${lineBefore(text, range[0])}- `;
  return insert(lineEndAt(text, (loader ?? key).range[1]), `\n${dash}${item}`);
}

function addToEntry(text: string, entry: Entry, item: string): TextEdit {
  const { key, value } = entry;
  if (yaml().isSeq<ParsedNode>(value)) return addToList(text, entry, value as List, item);
  const written = value ? sourceOf(text, value) : '';
  if (!value || !written)
    return insert(lineEndAt(text, key.range[1]), `\n${lineBefore(text, key.range[0])}  - ${item}`);
  if (nameOf(value) === undefined) throw new Unsafe('its `require` is no plain name or list');
  // The missing space after the comma tells `removeFromYaml` that the brackets are ours too.
  const list = isLoader(nameOf(value)) ? `[${written},${item}]` : `[${item},${written}]`;
  return { start: value.range[0], end: value.range[1], text: list };
}

/** Whether the edited text differs from the old settings by the one module. An anchor, for one, can carry an edit further. */
function addsOnly(specifier: string, before: object, edited: string): boolean {
  try {
    const after = settingsOf(edited);
    const others = after.require.filter((name) => name !== specifier);
    return others.length === after.require.length - 1 && isDeepStrictEqual({ ...after, require: others }, before);
  } catch (error) {
    if (error instanceof Unsafe) return false;
    throw error;
  }
}

/** Adds a module to `require`: first in the list, or after the last loader. */
export function addToYaml(text: string, specifier: string): string {
  const before = settingsOf(text);
  const { top, entries } = outline(text);
  const item = `'${specifier}'`;
  const edited = applyEdits(text, [entries[0] ? addToEntry(text, entries[0], item) : addEntry(text, top, item)]);
  if (!addsOnly(specifier, before, edited)) throw new Unsafe('its `require` cannot be changed on its own');
  return edited;
}

/** Removes a span with the comma after it, or with its whole line where nothing else is on that. */
function remove(text: string, start: number, end: number): TextEdit {
  const [lineStart, lineEnd] = [lineStartAt(text, start), lineEndAt(text, end)];
  const rest = text.slice(end, lineEnd);
  if (lineBefore(text, start).trim() !== '' || !/^\s*,?\s*$/.test(rest))
    return { start, end: end + (/^ *, ?/.exec(rest)?.[0].length ?? 0), text: '' };
  const isLast = lineEnd === text.length;
  return { start: isLast ? Math.max(0, lineStart - 1) : lineStart, end: isLast ? lineEnd : lineEnd + 1, text: '' };
}

function removeFromList(text: string, { key }: Entry, list: List, ours: ParsedNode): TextEdit {
  const { items, flow, range } = list;
  const [start, end] = ours.range;
  if (!flow) return remove(text, text.lastIndexOf('-', start - 1), end);
  const isOurBrackets = sourceOf(text, list) === `[${items.map((node) => sourceOf(text, node)).join(',')}]`;
  const [other, ...more] = items.filter((node) => node !== ours);
  if (isOurBrackets && !other) return remove(text, key.range[0], range[1]);
  if (isOurBrackets && other && more.length === 0)
    return { start: range[0], end: range[1], text: sourceOf(text, other) };
  const previousEnd = items[items.indexOf(ours) - 1]?.range[1];
  const followsComma = previousEnd !== undefined && /^, ?$/.test(text.slice(previousEnd, start));
  return followsComma ? { start: previousEnd, end, text: '' } : remove(text, start, end);
}

/** Takes out what `addToYaml` wrote. The text need not be valid: version 1.0.0 could write a second `require`. */
export function removeFromYaml(text: string): string {
  const edits = outline(text).entries.flatMap((entry) => {
    if (!yaml().isSeq(entry.value)) return [];
    const list = entry.value as List;
    const ours = list.items.find((node) => isOurEntry(nameOf(node), 'register'));
    return ours ? [removeFromList(text, entry, list, ours)] : [];
  });
  return applyEdits(text, edits);
}
