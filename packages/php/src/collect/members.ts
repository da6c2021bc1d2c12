import type { Attribute, Member, Parameter, Visibility } from '@adaptive-tests/core';
import { MODIFIERS } from '../syntax/keywords.ts';
import { readAttributes } from '../syntax/literals.ts';
import type { Range, Source } from '../syntax/source.ts';

/** The attributes and modifiers before a declaration, and the index after them. */
export interface Preamble {
  attributes: Attribute[];
  modifiers: string[];
  end: number;
}

export interface TypeBody {
  members: Member[];
  /** As written. */
  traits: string[];
  /** The doc comments of its methods. */
  docs: Map<Member, string>;
}

const VISIBILITIES: readonly Visibility[] = ['public', 'protected', 'private'];

export function readPreamble(source: Source, index: number): Preamble {
  const preamble: Preamble = { attributes: [], modifiers: [], end: index };
  for (;;) {
    const word = source.word(preamble.end);
    if (word === '#[') preamble.attributes.push(...readAttributes(source, preamble.end));
    else if (!MODIFIERS.has(word)) return preamble;
    else if (source.word(preamble.end + 1) === '(' && source.word(preamble.end + 2) === 'set') {
      // `private(set)` limits only who writes.
      preamble.modifiers.push('set');
      preamble.end++;
    } else preamble.modifiers.push(word);
    preamble.end = source.after(preamble.end);
  }
}

function member(source: Source, index: number, kind: Member['kind'], preamble: Preamble, type = ''): Member {
  const { attributes, modifiers } = preamble;
  return {
    name: source.at(index).text.replace(/^\$/, ''),
    kind,
    line: source.line(index),
    visibility: VISIBILITIES.find((word) => modifiers.includes(word)) ?? 'public',
    ...(modifiers.includes('static') && { static: true }),
    ...(modifiers.includes('abstract') && { abstract: true }),
    ...(type && { type }),
    ...(attributes.length > 0 && { attributes }),
  };
}

function variableIn(source: Source, [from, to]: Range): number {
  let index = from;
  while (index < to && source.at(index).kind !== 'variable') index++;
  return index;
}

export interface FunctionHead {
  name: number;
  parameters: Parameter[];
  promoted: Member[];
  returns: string;
  /** The index of its body's brace, or of the semicolon in its place. */
  body: number;
}

/** The function whose keyword is at an index. Nothing for a closure. */
export function readFunction(source: Source, index: number): FunctionHead | undefined {
  const name = source.word(index + 1) === '&' ? index + 2 : index + 1;
  if (source.at(name).kind !== 'name') return undefined;
  const close = source.after(name + 1);
  const body = source.seek([close, source.tokens.length], '{', ';', '}', 'function');
  const hasType = source.word(close) === ':';
  if (source.word(name + 1) !== '(' || (hasType ? body === close + 1 : body !== close)) source.fail(name + 1);
  const returns = hasType ? source.slice([close + 1, body]) : '';
  const head: FunctionHead = { name, parameters: [], promoted: [], returns, body };
  for (const [from, to] of source.split(source.inside(name + 1))) {
    const preamble = readPreamble(source, from);
    const variable = variableIn(source, [preamble.end, to]);
    if (variable >= to) {
      source.fail(from);
      continue;
    }
    const type = source.slice([preamble.end, variable]).replace(/[&.\s]{1,20}$/, '');
    head.parameters.push({
      name: source.at(variable).text.slice(1),
      ...(type && { type }),
      ...(source.word(variable + 1) === '=' && { optional: true }),
      ...(source.word(variable - 1) === '...' && { variadic: true }),
    });
    if (preamble.modifiers.length > 0) head.promoted.push(member(source, variable, 'property', preamble, type));
  }
  return head;
}

function readTraitUse(source: Source, [from, to]: Range, body: TypeBody): void {
  for (const [name] of source.split([from, to])) body.traits.push(source.at(name).text);
  for (const [start, end] of source.word(to) === '{' ? source.split(source.inside(to), ';') : []) {
    const preamble = readPreamble(source, source.seek([start, end], 'as') + 1);
    // `x as y` adds a method, and `x as private` makes the trait's the class's own, to change who may call it.
    const name = preamble.end === end ? end - 3 : end - 1;
    if (preamble.end <= end) body.members.push(member(source, name, 'method', preamble));
  }
}

function readFields(source: Source, preamble: Preamble, end: number): Member[] {
  const first = preamble.end;
  if (source.word(first) === 'const' || source.word(first) === 'case') {
    const constant = { ...preamble, modifiers: [...preamble.modifiers, 'static'] };
    return source.split([first + 1, end]).map(([from, to]) => {
      const name = source.seek([from + 1, to], '=') - 1;
      return member(source, name, 'property', constant, source.slice([from, name]));
    });
  }
  const variable = variableIn(source, [first, end]);
  if (variable === end || preamble.modifiers.length === 0) {
    source.fail(first);
    return [];
  }
  const type = source.slice([first, variable]);
  return source.split([variable, end]).map(([name]) => member(source, name, 'property', preamble, type));
}

function readMember(source: Source, [from, to]: Range, body: TypeBody): number {
  const preamble = readPreamble(source, from);
  const word = source.word(preamble.end);
  const head = word === 'function' ? readFunction(source, preamble.end) : undefined;
  if (head) {
    const method = { ...member(source, head.name, 'method', preamble, head.returns), parameters: head.parameters };
    if (source.word(head.body) === ';') method.abstract = true;
    body.members.push(method, ...head.promoted);
    const doc = source.tokens.slice(from, preamble.end + 1).find((token) => token.doc)?.doc;
    if (doc) body.docs.set(method, doc);
    return source.word(head.body) === 'function' ? head.body : source.after(head.body);
  }
  const end = source.seek([preamble.end, to], ';', '{');
  if (end === to) source.fail(end);
  if (word === 'use') readTraitUse(source, [preamble.end + 1, end], body);
  else body.members.push(...readFields(source, preamble, end));
  return source.after(end);
}

export function readTypeBody(source: Source, brace: number): TypeBody {
  const body: TypeBody = { members: [], traits: [], docs: new Map() };
  const [from, to] = source.inside(brace);
  for (let index = from; index < to; ) index = readMember(source, [index, to], body);
  return body;
}
