import type { Body, Located, Project } from '@adaptive-tests/core';
import { definitionNotes } from '../notes.ts';
import { type Nesting, partsOf, qualifiedNameOf, qualify, shortName, splitNesting } from '../syntax/names.ts';
import { byWeight, entryFor, packageOf } from './catalog.ts';

export interface Constant {
  qualifiedName: string;
  /**
   * Its definitions, the main one first. Empty for a scope that is only implied, or for an alias of something outside
   * the project.
   */
  parts: Located[];
}

export interface Lookup {
  constant?: Constant;
  /** Where it was not found: the last scope on the way that was. */
  owner?: Constant;
}

interface Ancestry {
  inside: Constant[];
  /** An ancestor is not the project's, so it may hold any constant. */
  leavesProject: boolean;
}

const LIBRARY = /(^|\/)(lib|app|src)\//;

/** Ruby's rules for constants, as seen from source or from test code of one package. */
export class Constants {
  private readonly byName = new Map<string, Promise<Located[]>>();
  private readonly ancestries = new Map<string, Ancestry>();

  private constructor(
    private readonly project: Project,
    private readonly home: string,
    private readonly isSource: boolean,
  ) {}

  static from(path: string, project: Project): Constants {
    const [home, isSource] = [packageOf(path, project), project.role(path) === 'source'];
    return project.memo(`ruby:constants:${isSource}:${home}`, () => new Constants(project, home, isSource));
  }

  /** Lexical scopes come first, then the ancestors of the innermost, then the top level. */
  async lookUp(name: string, nesting: Nesting, trail: readonly string[] = []): Promise<Lookup> {
    const [first = '', ...rest] = partsOf(name);
    const scopes = name.startsWith('::') ? [] : nesting;
    let constant: Constant | undefined;
    for (const scope of scopes) constant ??= await this.exactly(qualify(scope, first), trail);
    if (scopes[0]) constant ??= await this.inherited(scopes[0], first, trail);
    constant ??= await this.atTopLevel(first, trail);
    for (const part of rest) {
      if (!constant) break;
      const owner: Constant = constant;
      constant =
        (await this.exactly(qualify(owner.qualifiedName, part), trail)) ??
        (await this.inherited(owner.qualifiedName, part, trail));
      if (!constant) return { owner };
    }
    return constant ? { constant } : {};
  }

  /** `trail` holds the aliases and classes that are being resolved, which ends a cycle. */
  async exactly(qualifiedName: string, trail: readonly string[] = []): Promise<Constant | undefined> {
    const parts = await this.partsOf(qualifiedName);
    if (parts.length > 0) return { qualifiedName, parts };
    const { aliases, implied } = await entryFor(shortName(qualifiedName), this.project);
    const isIt = (one: { path: string; qualifiedName: string }): boolean =>
      one.qualifiedName === qualifiedName && this.sees(one.path);
    const alias = aliases.find(isIt);
    if (!alias) return implied.some(isIt) ? { qualifiedName, parts } : undefined;
    if (trail.includes(`=${qualifiedName}`)) return undefined;
    const { name, nesting } = splitNesting(alias.target);
    const { constant } = await this.lookUp(name, nesting, [...trail, `=${qualifiedName}`]);
    return constant ?? { qualifiedName: name.replace(/^::/, ''), parts };
  }

  async ancestry(qualifiedName: string, trail: readonly string[] = []): Promise<Ancestry> {
    const known = this.ancestries.get(qualifiedName);
    if (known) return known;
    const ancestry: Ancestry = { inside: [], leavesProject: false };
    if (trail.includes(qualifiedName)) return ancestry;
    const longer = [...trail, qualifiedName];
    for (const body of await this.bodiesOf(qualifiedName, longer)) {
      if (definitionNotes(body).hasComputedMixin) ancestry.leavesProject = true;
      for (const written of [...(body.implements ?? []), ...(body.extends ?? [])]) {
        const { name, nesting } = splitNesting(written);
        const { constant } = await this.lookUp(name, nesting, longer);
        const above = constant?.parts.length ? await this.ancestry(constant.qualifiedName, longer) : undefined;
        ancestry.leavesProject ||= above?.leavesProject ?? true;
        for (const one of constant && above ? [constant, ...above.inside] : []) {
          if (!ancestry.inside.some((other) => other.qualifiedName === one.qualifiedName)) ancestry.inside.push(one);
        }
      }
    }
    this.ancestries.set(qualifiedName, ancestry);
    return ancestry;
  }

  /**
   * A top-level constant. Tests do not load scripts or benchmarks, so a constant of theirs does not hide one that is
   * included into Object.
   */
  private async atTopLevel(name: string, trail: readonly string[]): Promise<Constant | undefined> {
    const own = await this.exactly(name, trail);
    const isScript = ({ path }: Located): boolean => this.project.role(path) === 'source' && !LIBRARY.test(path);
    if (own && (this.isSource || !own.parts.every(isScript))) return own;
    return (await this.inherited('Object', name, trail)) ?? own;
  }

  private sees(path: string): boolean {
    return !this.isSource || this.project.role(path) === 'source';
  }

  private partsOf(qualifiedName: string): Promise<Located[]> {
    const gather = async (): Promise<Located[]> => {
      const { definitions } = await entryFor(shortName(qualifiedName), this.project);
      const parts = definitions.filter(
        (one) => qualifiedNameOf(one.definition) === qualifiedName && this.sees(one.path),
      );
      const isHome = ({ path }: Located): boolean =>
        packageOf(path, this.project) === this.home && this.project.role(path) === 'source';
      const sorted = byWeight(parts, this.project);
      return [...sorted.filter(isHome), ...sorted.filter((part) => !isHome(part))];
    };
    const parts = this.byName.get(qualifiedName) ?? gather();
    this.byName.set(qualifiedName, parts);
    return parts;
  }

  private async bodiesOf(qualifiedName: string, trail: readonly string[]): Promise<Body[]> {
    const bodies: Body[] = (await this.partsOf(qualifiedName)).map(({ definition }) => definition);
    for (const { path, addition } of (await entryFor(shortName(qualifiedName), this.project)).additions) {
      if (!addition.implements || !this.sees(path)) continue;
      const { name, nesting } = splitNesting(addition.target);
      const { constant } = await this.lookUp(name, nesting, trail);
      if ((constant?.qualifiedName ?? name.replace(/^::/, '')) === qualifiedName) bodies.push(addition);
    }
    return bodies;
  }

  private async inherited(owner: string, name: string, trail: readonly string[]): Promise<Constant | undefined> {
    const { definitions, aliases, implied } = await entryFor(name, this.project);
    const isScoped = definitions.some(({ definition }) => definition.scope) || aliases.length + implied.length > 0;
    for (const ancestor of isScoped ? (await this.ancestry(owner, trail)).inside : []) {
      const constant = await this.exactly(qualify(ancestor.qualifiedName, name), trail);
      if (constant) return constant;
    }
    return undefined;
  }
}
