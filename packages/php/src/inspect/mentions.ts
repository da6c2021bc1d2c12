import type { Span } from '@adaptive-tests/core';
import { type Outline, scopeAt, startsType } from '../collect/outline.ts';
import { stringValue } from '../syntax/literals.ts';
import { bareName, qualify, type SymbolKind, symbolKey } from '../syntax/names.ts';
import { expand, type Import, type Scope } from '../syntax/scope.ts';
import type { Source } from '../syntax/source.ts';
import { type Tree, treeOf } from '../syntax/tree.ts';
import { type WrittenName, writtenNames } from './written-names.ts';

/** A name written outside the imports. */
export interface Mention extends Span {
  kind: SymbolKind;
  written: string;
  /** The full name that it stands for. */
  name: string;
  via?: Import;
  scope: Scope;
  /** A `label` is `X::class`, which loads nothing. A `string` and a `tag` such as `@covers` know no imports. */
  form: 'code' | 'label' | 'string' | 'tag' | 'doc';
}

const PART = String.raw`[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*`;
const CLASS_STRING = new RegExp(String.raw`^(\\?${PART}(?:\\${PART})+)(?:(?:::|@)${PART})?$`);
const TAG_LINE = /@[^\n]*/g;
const DOC_NAME = new RegExp(String.raw`(?<![\w$\\:>/.-])\\?${PART}(?:\\${PART})*`, 'g');
const RUNNER_TAG = /@(covers|coversDefaultClass|uses|dataProvider|depends|expectedException)\s+$/;
const TYPE_TAG = /^@[\w-]+\s+(\S*|\S*[<{(][^>})]*|.*[|&]\s*)$/;
const TAKES_CLASS = /^(createMock|createStub|createPartialMock|getMockBuilder|expectException|assertInstanceOf|mock)$/;
/** In `class_exists(X)` a name may be absent on purpose. */
const PROBE = /_exists$/i;

function stringMention({ text, start, passedTo = '' }: WrittenName, scope: Scope): Mention | undefined {
  const value = stringValue({ kind: 'string', text }) ?? '';
  const isClassArgument = TAKES_CLASS.test(passedTo) && /^\\?\w+$/.test(value);
  const name = CLASS_STRING.exec(value)?.[1] ?? (isClassArgument ? value : undefined);
  if (!name || PROBE.test(passedTo)) return undefined;
  const written = text.slice(1, name.length - value.length - 1);
  const span = { start: start + 1, end: start + 1 + written.length };
  return { kind: 'class', written, name: bareName(name), scope, form: 'string', ...span };
}

function codeMention(name: WrittenName, scope: Scope): Mention | undefined {
  const { kind, text: written, start, isLabel, passedTo = '' } = name;
  if (kind === 'string') return stringMention(name, scope);
  const meaning = expand(written, kind, scope);
  if (isLabel && !meaning.via && PROBE.test(passedTo)) return undefined;
  const form = isLabel && !TAKES_CLASS.test(passedTo) ? 'label' : 'code';
  return { kind, written, ...meaning, scope, form, start, end: start + written.length };
}

function* docMentions(source: Source, outline: Outline, doc: Span): Generator<Mention> {
  const scope = scopeAt(outline, doc.start);
  for (const line of source.text.slice(doc.start, doc.end).matchAll(TAG_LINE)) {
    for (const { 0: written, index } of line[0].slice(0, 500).matchAll(DOC_NAME)) {
      const start = doc.start + line.index + index;
      const before = line[0].slice(0, index);
      const place = { kind: 'class' as const, written, scope, start, end: start + written.length };
      const meaning = expand(written, 'class', scope);
      const isType = TYPE_TAG.test(before) && /^[A-Z]/.test(written);
      const isForRunner =
        RUNNER_TAG.test(before) && (written.includes('\\') || (!meaning.via && /^[A-Z]/.test(written)));
      // Comments often leave the first backslash off a full name.
      const isFull = isType && written.startsWith(`${scope.namespace.split('\\')[0]}\\`);
      if (isForRunner || isFull) {
        yield { ...place, name: bareName(written), form: 'tag' };
      } else if (written.startsWith('\\') || isType || (meaning.via && before === '@')) {
        yield { ...place, ...meaning, form: 'doc' };
      }
    }
  }
}

export function mentionsOf(source: Source, outline: Outline, tree: Tree = treeOf(source)): Mention[] {
  return [
    ...writtenNames(source, outline, tree).flatMap((name) => codeMention(name, scopeAt(outline, name.start)) ?? []),
    ...source.docs.flatMap((doc) => [...docMentions(source, outline, doc)]),
  ];
}

/** The keys of the classes that the file itself declares, inside functions too. */
export function ownClasses(source: Source, outline: Outline): Set<string> {
  const keys = new Set<string>();
  for (const [index, { start }] of source.tokens.entries()) {
    if (!startsType(source, index)) continue;
    keys.add(symbolKey('class', qualify(scopeAt(outline, start).namespace, source.at(index + 1).text)));
  }
  return keys;
}

/** Whether a mention is an import's own name, and not a name below an imported namespace. */
export function isImported({ via, written }: Mention): boolean {
  return via !== undefined && !written.includes('\\');
}

/** Whether a mention is one word, which an import or the namespace gives its meaning. */
export function isPlain({ written, form }: Mention): boolean {
  return !written.includes('\\') && form !== 'string' && form !== 'tag';
}
