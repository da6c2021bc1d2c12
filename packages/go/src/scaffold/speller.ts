import type { Parameter, Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, uniqueNamer } from '@adaptive-tests/core/kit';
import { importNamed, lookUp } from '../link/lookup.ts';
import { definitionNotes, type Import } from '../notes.ts';
import { conventionalName, isExported, PREDECLARED } from '../syntax/names.ts';
import { baseName, namesIn, replaceNames, withoutParameterNames } from '../syntax/type-text.ts';

/** The types that stand for type parameters, as the test spells them. */
export type Bindings = ReadonlyMap<string, string>;

const NUMERIC = /^(any|comparable|interface\{\}|(cmp|constraints)\.(Ordered|Integer|Signed))$/;

/** Spells the subject's names and types for a test file, and keeps the imports that those need. */
export class Speller {
  private readonly qualifiers = new Map<string, string>();
  private readonly unique: (name: string) => string;

  constructor(
    private readonly project: Project,
    /** What the test's package declares. An import may share no name with it. */
    declared: Iterable<string>,
    /** The subject's package, where the test is outside it. */
    private readonly subject: { importPath: string; name: string } | undefined,
  ) {
    this.unique = uniqueNamer([...declared, 't', 'tt', 'tests', 'got', 'err']);
  }

  qualifier(importPath: string, preferred: string = conventionalName(importPath)): string {
    const name = this.qualifiers.get(importPath) ?? this.unique(preferred);
    this.qualifiers.set(importPath, name);
    return name;
  }

  /** A name that the subject's package declares. */
  own(name: string): string | undefined {
    if (!this.subject) return name;
    return isExported(name) ? `${this.qualifier(this.subject.importPath, this.subject.name)}.${name}` : undefined;
  }

  /** The imports that a text uses outside its comments and strings. */
  importsFor(code: string): Import[] {
    const bare = code.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*/g, '');
    return [...this.qualifiers]
      .filter(([, name]) => new RegExp(`(?<![\\p{L}\\d_.])${name}\\.`, 'u').test(bare))
      .map(([path, name]) => (name === baseNameOf(path) && !this.isRenamed(path) ? { path } : { path, alias: name }));
  }

  private isRenamed(path: string): boolean {
    return path === this.subject?.importPath && this.subject.name !== baseNameOf(path);
  }

  private async name(name: string, path: string): Promise<string | undefined> {
    const [qualifier = '', selected] = name.split('.');
    if (!selected) {
      const found = await lookUp(name, path, this.project);
      if (!found || 'external' in found) return PREDECLARED.has(name) ? name : undefined;
      const isDotImported = folderOf(found.path) !== folderOf(path);
      return isDotImported ? undefined : this.own(name);
    }
    const entry = await importNamed(qualifier, path, this.project);
    // A test cannot use cgo, and one in another folder may be barred from an internal package.
    if (!entry || entry.path === 'C' || (this.subject && /(^|\/)internal(\/|$)/.test(entry.path))) return undefined;
    return `${this.qualifier(entry.path, qualifier)}.${selected}`;
  }

  /** A type that is written in the file at `path`. Nothing where a test has no short way to write it. */
  async type(written: string, path: string, bindings: Bindings): Promise<string | undefined> {
    return /\{[^}]/.test(written) ? undefined : this.respell(written, path, bindings);
  }

  /** A list of type parameters, for a generic function of the test's own. */
  async typeParameters(parameters: readonly Parameter[], path: string): Promise<string | undefined> {
    const methods = parameters.flatMap(({ type }) => type?.match(/[\p{L}\d_]+(?=\()/gu) ?? []);
    const kept = new Map([...parameters.map(({ name }) => name), ...methods].map((name) => [name, name]));
    const entries = [];
    for (const { name, type = 'any' } of parameters) {
      const constraint = await this.respell(type, path, kept);
      if (!constraint) return undefined;
      entries.push(`${name} ${constraint}`);
    }
    return `[${entries.join(', ')}]`;
  }

  private async respell(written: string, path: string, bindings: Bindings): Promise<string | undefined> {
    const type = withoutParameterNames(written);
    const spellings = new Map<string, string>();
    for (const name of namesIn(type)) {
      const spelling = bindings.get(name) ?? (await this.name(name, path));
      if (!spelling) return undefined;
      spellings.set(name, spelling);
    }
    return replaceNames(type, (name) => spellings.get(name));
  }

  private async satisfying(
    constraint: string,
    path: string,
    bindings: Bindings,
    depth = 0,
  ): Promise<string | undefined> {
    const term = (/^interface ?\{ ?(.+?) ?\}$/.exec(constraint)?.[1] ?? constraint).split('|')[0]?.trim() ?? '';
    if (NUMERIC.test(term)) return 'int';
    if (/\(|;/.test(term) && !/^~?func\(/.test(term)) return undefined;
    const name = /^[~*]/.test(term) ? undefined : baseName(term);
    if (!name || PREDECLARED.has(name)) return this.type(term.replace(/^~/, ''), path, bindings);
    const found = await lookUp(name, path, this.project);
    if (!found || 'external' in found) return /^(io|fmt)\./.test(name) ? this.type(term, path, bindings) : undefined;
    const { members, extends: [embedded, second] = [] } = found.definition;
    const { term: inner = embedded, typeParameters } = definitionNotes(found.definition);
    if (!inner) return this.type(term, path, bindings);
    const isSimple =
      members.length === 0 && !second && !typeParameters && (!embedded || inner === embedded) && depth < 8;
    return isSimple ? this.satisfying(inner, found.path, bindings, depth + 1) : undefined;
  }

  /** A type for each type parameter, where the constraints show one. One constraint may name another parameter. */
  async instantiate(parameters: readonly Parameter[], path: string): Promise<string[] | undefined> {
    const bindings = new Map<string, string>();
    const isReady = (type: string): boolean =>
      namesIn(type).every((name) => bindings.has(name) || !parameters.some((parameter) => parameter.name === name));
    const types: (string | undefined)[] = parameters.map(() => undefined);
    for (let round = 0; round < parameters.length; round++) {
      for (const [index, { name, type = 'any' }] of parameters.entries()) {
        if (types[index] || !isReady(type)) continue;
        const chosen = await this.satisfying(type, path, bindings);
        if (!chosen) return undefined;
        types[index] = chosen;
        bindings.set(name, chosen);
      }
    }
    return types.every((type) => type !== undefined) ? types : undefined;
  }
}
