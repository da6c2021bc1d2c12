import type { External, Located, Project } from '@adaptive-tests/core';
import { fileNotes, type Header } from '../notes.ts';
import { isCapitalized, parentOf, qualifiedNameOf, qualify, shortName } from '../syntax/names.ts';
import { filesNamed, topLevelTypes } from './packages.ts';

export type Meaning = Located | External | undefined;

/** Where a name is written. */
export interface Place {
  path: string;
  header: Header;
  /** The qualified name of the innermost type around it. */
  scope?: string | undefined;
}

export const isLocated = (meaning: Meaning): meaning is Located => meaning !== undefined && 'path' in meaning;

const keyOf = ({ path, definition }: Located): string => `${path}:${qualifiedNameOf(definition)}`;

/** Java's rules for what the name of a type means. */
export class Lookup {
  /** The types whose supertypes are being looked up. Meeting one again is a cycle. */
  private readonly pending = new Set<string>();

  constructor(private readonly project: Project) {}

  async type(name: string, place: Place): Promise<Meaning> {
    const [head = '', ...rest] = name.split('.');
    const mayBeType = rest.length === 0 || isCapitalized(head) || filesNamed(head, this.project).length > 0;
    const outer = mayBeType ? await this.simple(head, place) : undefined;
    if (outer) return this.descend(outer, rest);
    return rest.length > 0 ? ((await this.qualified(name, place.path)) ?? { external: name }) : undefined;
  }

  /** A name that starts with its package. */
  async qualified(name: string, from: string): Promise<Meaning> {
    const parts = name.split('.');
    for (const [index, part] of parts.entries()) {
      if (index === 0 || (!isCapitalized(part) && filesNamed(part, this.project).length === 0)) continue;
      const outer = await this.inPackage(parts.slice(0, index).join('.'), part, from);
      if (outer) return this.descend(outer, parts.slice(index + 1));
    }
    return undefined;
  }

  async inPackage(packageName: string, name: string, from: string): Promise<Meaning> {
    const found = await topLevelTypes(packageName, name, from, this.project);
    return found.length > 1 ? { external: qualify(packageName, name) } : found[0];
  }

  /**
   * A type and then its ancestors. One that is unknown or outside the project is listed, but its own ancestors are not.
   */
  async lineage(type: Located): Promise<Meaning[]> {
    const all: Meaning[] = [type];
    const seen = new Set([keyOf(type)]);
    for (const meaning of all) {
      for (const parent of isLocated(meaning) ? await this.parents(meaning) : []) {
        if (isLocated(parent) && seen.has(keyOf(parent))) continue;
        if (isLocated(parent)) seen.add(keyOf(parent));
        all.push(parent);
      }
    }
    return all;
  }

  /** A member type, declared or inherited. */
  async member(owner: Located, name: string): Promise<Located | undefined> {
    const own = await this.declaredIn(owner.path, qualify(qualifiedNameOf(owner.definition), name));
    if (own) return own;
    for (const { path, definition } of (await this.lineage(owner)).filter(isLocated)) {
      const inherited = await this.declaredIn(path, qualify(qualifiedNameOf(definition), name));
      if (inherited && inherited.definition.visibility !== 'private') return inherited;
    }
    return undefined;
  }

  private async declaredIn(path: string, qualifiedName: string): Promise<Located | undefined> {
    const { definitions } = await this.project.facts(path);
    const index = this.project.memo(
      `java:types:${path}`,
      () => new Map(definitions.map((definition) => [qualifiedNameOf(definition), definition])),
    );
    const definition = index.get(qualifiedName);
    return definition && { path, definition };
  }

  private async descend(outer: Located | External, names: readonly string[]): Promise<Meaning> {
    if (!isLocated(outer)) return { external: qualify(outer.external, ...names) };
    let type: Located | undefined = outer;
    for (const name of names) type = type && (await this.member(type, name));
    return type;
  }

  private async parents(type: Located): Promise<Meaning[]> {
    // Only finished results are cached. With cached promises, two types in a cycle would wait for each other.
    const known = this.project.memo('java:parents', () => new Map<string, Meaning[]>());
    const key = keyOf(type);
    if (known.has(key) || this.pending.has(key)) return known.get(key) ?? [];
    this.pending.add(key);
    const { path, definition } = type;
    const place = { path, header: fileNotes(await this.project.facts(path)), scope: definition.scope };
    const parents = [];
    for (const name of [...(definition.extends ?? []), ...(definition.implements ?? [])])
      parents.push(await this.type(name, place));
    this.pending.delete(key);
    known.set(key, parents);
    return parents;
  }

  private async simple(name: string, { path, header, scope = '' }: Place): Promise<Meaning> {
    for (let around = scope; around.length > header.package.length; around = parentOf(around)) {
      const owner = await this.declaredIn(path, around);
      const member = owner && (await this.member(owner, name));
      if (member) return member;
    }
    const single = header.imports.find(
      (one) => !one.isWildcard && one.kind !== 'module' && shortName(one.name) === name,
    );
    if (single) return (await this.qualified(single.name, path)) ?? { external: single.name };
    return (
      (await this.declaredIn(path, qualify(header.package, name))) ??
      (await this.inPackage(header.package, name, path)) ??
      (await this.onDemand(name, path, header))
    );
  }

  private async onDemand(name: string, path: string, header: Header): Promise<Meaning> {
    for (const wildcard of header.imports.filter(({ isWildcard }) => isWildcard)) {
      const found = await this.qualified(qualify(wildcard.name, name), path);
      if (!found) continue;
      const { visibility = 'public' } = isLocated(found) ? found.definition : {};
      const isNeighbour = wildcard.name.startsWith(`${header.package}.`) && isCapitalized(shortName(wildcard.name));
      if (visibility === 'public' || (isNeighbour && visibility !== 'private')) return found;
    }
    return this.inPackage('java.lang', name, path);
  }
}
