import type { Span } from '@adaptive-tests/core';
import { type Outline, scopeAt, startsType } from '../collect/outline.ts';
import { stringValue } from '../syntax/literals.ts';
import { bareName, qualify, type SymbolKind, symbolKey } from '../syntax/names.ts';
import { expand, type Import, type Scope } from '../syntax/scope.ts';
import { isPlainName, type Source } from '../syntax/source.ts';
import { classPositions } from './class-positions.ts';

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
const BEFORE_NEW_NAME = new Set(['function', 'const', 'goto', 'namespace', 'as']);

function kindAt(source: Source, index: number, classes: ReadonlySet<number>): SymbolKind | undefined {
  const [before, after] = [source.word(index - 1), source.word(index + 1)];
  if (classes.has(index)) return 'class';
  if (BEFORE_NEW_NAME.has(before) || startsType(source, index - 1) || after === '=' || after === 'as') return undefined;
  if (after === '(') return before === '&' && source.word(index - 2) === 'function' ? undefined : 'function';
  if ((after === ':' && ['(', ','].includes(before)) || (before === 'case' && after === ';')) return undefined;
  return 'const';
}

/** In `class_exists(X)` a name may be absent on purpose. */
function isProbe(source: Source, index: number): boolean {
  return source.word(index - 1) === '(' && /_exists$/.test(source.word(index - 2));
}

function isClassArgument(source: Source, index: number): boolean {
  return source.word(index - 1) === '(' && TAKES_CLASS.test(source.at(index - 2).text);
}

function stringMention(source: Source, index: number, scope: Scope): Mention | undefined {
  const token = source.at(index);
  const value = stringValue(token) ?? '';
  const name =
    CLASS_STRING.exec(value)?.[1] ?? (isClassArgument(source, index) && /^\\?\w+$/.test(value) ? value : undefined);
  if (!name || source.word(index - 1) === '.' || source.word(index + 1) === '.' || isProbe(source, index)) return;
  const written = token.text.slice(1, name.length - value.length - 1);
  const start = token.start + 1;
  return { kind: 'class', written, name: bareName(name), scope, form: 'string', start, end: start + written.length };
}

function codeMentions(source: Source, outline: Outline): Mention[] {
  const classes = classPositions(source);
  const importEnds = new Map(outline.scopes.flatMap(({ statements }) => statements.map((use) => [use.start, use.end])));
  const mentions: Mention[] = [];
  let skipTo = 0;
  for (const [index, token] of source.tokens.entries()) {
    const { text: written, start, end } = token;
    skipTo = importEnds.get(start) ?? skipTo;
    if (start < skipTo) continue;
    const inString = token.kind === 'string' && stringMention(source, index, scopeAt(outline, start));
    if (inString) mentions.push(inString);
    const kind = isPlainName(token) && kindAt(source, index, classes);
    if (!kind) continue;
    const scope = scopeAt(outline, start);
    const meaning = expand(written, kind, scope);
    const isLabel = source.word(index + 1) === '::' && source.at(index + 2).text === 'class';
    if (isLabel && !meaning.via && isProbe(source, index)) continue;
    const form = isLabel && !isClassArgument(source, index) ? 'label' : 'code';
    mentions.push({ kind, written, ...meaning, scope, form, start, end });
  }
  return mentions;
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

export function mentionsOf(source: Source, outline: Outline): Mention[] {
  return [...codeMentions(source, outline), ...source.docs.flatMap((doc) => [...docMentions(source, outline, doc)])];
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
