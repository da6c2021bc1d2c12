import type { DeclarationType, Definition, Member } from '@adaptive-tests/core';
import { stringValue } from '../syntax/literals.ts';
import { bareName, namespaceOf, shortName } from '../syntax/names.ts';
import { expand, readUse, type Scope } from '../syntax/scope.ts';
import type { Source } from '../syntax/source.ts';
import { type Preamble, readFunction, readPreamble, readTypeBody } from './members.ts';

export interface Outline {
  scopes: Scope[];
  definitions: Definition[];
  docs: Map<Member, string>;
}

const TYPES = new Map<string, DeclarationType>([
  ['class', 'class'],
  ['interface', 'interface'],
  ['trait', 'trait'],
  ['enum', 'enum'],
]);
const MAGIC = /^__(call|callStatic|get)$/i;

/** Whether a named class, interface, trait or enum is declared at an index. */
export function startsType(source: Source, index: number): boolean {
  const name = source.at(index + 1);
  if (!TYPES.has(source.word(index)) || name.kind !== 'name' || /^(extends|implements)$/.test(name.word)) return false;
  return source.word(index) !== 'enum' || ['{', ':', 'implements'].includes(source.word(index + 2));
}

/** Reads all that is outside function bodies, blocks under `if` included. */
class Outliner {
  private scope: Scope = { namespace: '', start: 0, statements: [], imports: new Map() };
  readonly outline: Outline = { scopes: [this.scope], definitions: [], docs: new Map() };

  constructor(private readonly source: Source) {
    for (let index = 0; index < source.tokens.length; ) index = Math.max(index + 1, this.read(index));
  }

  private read(from: number): number {
    const { source } = this;
    const preamble = readPreamble(source, from);
    const index = preamble.end;
    const word = source.word(index);
    // A keyword before a colon names an argument.
    if (source.word(index + 1) === ':') return index + 1;
    if (startsType(source, index)) return this.readType(index, preamble);
    if (word === 'function') return this.readFunction(index, preamble);
    if (word === 'class') return this.skipAnonymous(index);
    if (word === 'namespace') return this.readNamespace(index);
    if (word === 'use') return readUse(source, index, this.scope);
    if (word === 'const') return this.readConstants(index, preamble);
    if (word === 'define' || word === '\\define') this.readDefine(index, preamble);
    return index + 1;
  }

  private add(type: DeclarationType, name: number, last: number, preamble: Preamble, more?: Partial<Definition>): void {
    const { source, scope } = this;
    this.outline.definitions.push({
      name: source.at(name).text,
      type,
      line: source.line(name),
      endLine: source.line(last),
      exported: true,
      members: [],
      ...(scope.namespace && { scope: scope.namespace }),
      ...(preamble.attributes.length > 0 && { attributes: preamble.attributes }),
      ...more,
    });
  }

  private skipAnonymous(index: number): number {
    const { source } = this;
    const isUnnamed = source.word(index) === 'class' && !['new', 'readonly', ']'].includes(source.word(index - 1));
    if (isUnnamed) source.fail(index);
    return source.after(source.seek([index, source.tokens.length], '{', ';'));
  }

  private readNamespace(index: number): number {
    const { source } = this;
    const isNamed = source.at(index + 1).kind === 'name';
    const last = isNamed ? index + 2 : index + 1;
    if (source.word(last) !== ';' && source.word(last) !== '{') source.fail(last);
    const namespace = isNamed ? source.at(index + 1).text : '';
    this.scope = {
      namespace,
      start: source.tokens[last]?.end ?? source.text.length,
      statements: [],
      imports: new Map(),
    };
    this.outline.scopes.push(this.scope);
    return last;
  }

  private readType(index: number, preamble: Preamble): number {
    const { source } = this;
    const type = TYPES.get(source.word(index)) ?? 'class';
    const parents = { extends: [] as string[], implements: [] as string[] };
    const absolute = (name: string): string => `\\${expand(name, 'class', this.scope).name}`;
    let brace = source.word(index + 2) === ':' ? index + 4 : index + 2;
    for (let list: string[] | undefined; source.at(brace + 1).kind === 'name'; brace += 2) {
      const word = source.word(brace);
      if (word === 'extends' || word === 'implements') list = parents[word];
      else if (word !== ',') break;
      list?.push(absolute(source.at(brace + 1).text));
    }
    if (source.word(brace) !== '{') {
      source.fail(brace);
      brace = source.seek([brace, source.tokens.length], '{', ';', 'class');
    }
    const { members, traits, docs } = readTypeBody(source, brace);
    for (const [method, doc] of docs) this.outline.docs.set(method, doc);
    parents.implements.push(...traits.map(absolute));
    const isTest = /Test$/.test(source.at(index + 1).text) && parents.extends.some((name) => /TestCase$/.test(name));
    this.add(type, index + 1, source.after(brace) - 1, preamble, {
      members,
      ...parents,
      ...((type !== 'class' || preamble.modifiers.includes('abstract')) && { abstract: true }),
      ...(members.some(({ name }) => MAGIC.test(name)) && { open: true }),
      ...(type === 'enum' && { borrows: ['\\BackedEnum'] }),
      ...(isTest && { testOnly: true }),
    });
    return source.word(brace) === '{' ? source.after(brace) : brace;
  }

  private readFunction(index: number, preamble: Preamble): number {
    const { source } = this;
    const head = readFunction(source, index);
    if (!head) return this.skipAnonymous(index);
    this.add('function', head.name, source.after(head.body) - 1, preamble, { parameters: head.parameters });
    if (source.word(head.body) === '{') return source.after(head.body);
    source.fail(head.body);
    return head.body;
  }

  private readConstants(index: number, preamble: Preamble): number {
    const end = this.source.seek([index, this.source.tokens.length], ';');
    for (const [name, to] of this.source.split([index + 1, end])) {
      if (this.source.word(name + 1) === '=') this.add('variable', name, to - 1, preamble);
      else this.source.fail(name);
    }
    return end;
  }

  private readDefine(index: number, preamble: Preamble): void {
    const { source } = this;
    const isRelative = source.word(index + 2) === '__namespace__' && source.word(index + 3) === '.';
    const at = isRelative ? index + 4 : index + 2;
    const value = stringValue(source.at(at));
    if (!value || source.word(index + 1) !== '(' || source.word(at + 1) !== ',') return;
    const name = bareName(isRelative ? this.scope.namespace + value : value);
    this.add('variable', at, source.after(index + 1) - 1, preamble, {
      name: shortName(name),
      scope: namespaceOf(name),
    });
  }
}

export function outlineOf(source: Source): Outline {
  return new Outliner(source).outline;
}

/** The scope in force at an offset. */
export function scopeAt({ scopes }: Outline, offset: number): Scope {
  return scopes.findLast(({ start }) => start <= offset) as Scope;
}
