import { isBuiltin } from 'node:module';
import type { Project } from '@adaptive-tests/core';
import { folderOf, holdsAnything, isInside, joinPath, relativePath } from '@adaptive-tests/core/kit';
import { type Alias, applyAlias, ROOT } from './alias.ts';
import { type Condition, exportAliases, mainsOf, sourceOf, sourcePlaces } from './entries.ts';
import { expectedAt, fileAt, indexIn, isInIgnoredFolder } from './files.ts';
import {
  declaredRange,
  installedAt,
  localPackage,
  type Package,
  packageAt,
  packageNameOf,
  workspaceOf,
} from './packages.ts';
import { type RuleSet, rulesFor } from './rules.ts';
import { configsFor } from './tsconfig.ts';

export type Module =
  /** `isBuilt`: the specifier names a build's output, and `path` is the source that seems to stand behind it. */
  | { status: 'found'; path: string; isBuilt?: boolean }
  | { status: 'missing'; expected: string[] }
  | { status: 'external' }
  | { status: 'unknown' };

const EXTERNAL: Module = { status: 'external' };
const UNKNOWN: Module = { status: 'unknown' };
const IN_DEPENDENCY = /(^|\/)node_modules\//;

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** A specifier's path, and the query or fragment after it. */
export function splitQuery(specifier: string): [path: string, query: string] {
  const at = specifier.indexOf('?');
  return at > 0 ? [specifier.slice(0, at), specifier.slice(at)] : [specifier, ''];
}

function decoded(specifier: string): string {
  try {
    return decodeURIComponent(specifier);
  } catch {
    // Then its `%` is just a character of a file's name.
    return specifier;
  }
}

/** The first that is found, or else all the places where it was missed. */
function best(modules: readonly Module[]): Module | undefined {
  const expected = modules.flatMap((module) => (module.status === 'missing' ? module.expected : []));
  const decided = ['found', 'external'].map((wanted) => modules.find(({ status }) => status === wanted)).find(Boolean);
  return decided ?? (expected.length > 0 ? { status: 'missing', expected } : modules[0]);
}

class Resolver {
  constructor(
    private readonly from: string,
    private readonly condition: Condition,
    private readonly project: Project,
  ) {}

  private at(path: string, isFolder = false): Module {
    const { from, project } = this;
    const file = isFolder || path === '' ? undefined : fileAt(path, from, project);
    if (file) return { status: 'found', path: file };
    const owner = packageAt(path, project);
    const main = owner && best(mainsOf(owner).map((entry) => this.entry(entry, owner)));
    if (main?.status === 'found') return main;
    const index = indexIn(path, from, project);
    if (index) return { status: 'found', path: index };
    return main ?? (IN_DEPENDENCY.test(path) ? UNKNOWN : { status: 'missing', expected: expectedAt(path) });
  }

  /** A path that a manifest names. Its source counts before a build's output, which may be absent or stale. */
  private entry(path: string, owner: Package): Module {
    const { from, project } = this;
    const file = fileAt(path, from, project) ?? indexIn(path, from, project);
    const source = sourceOf(file ?? path, owner, project);
    if (source) return { status: 'found', path: source, isBuilt: true };
    if (file) return { status: 'found', path: file };
    const isOutput = sourcePlaces(path, owner, project).length > 0;
    return isOutput ? UNKNOWN : { status: 'missing', expected: expectedAt(path) };
  }

  private async relative(specifier: string): Promise<Module> {
    const { from, project } = this;
    const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
    const path = joinPath(folderOf(from), specifier);
    const plain = this.at(path, isFolder);
    if (plain.status === 'found') return plain;
    const merged = configsFor(from, project).flatMap(({ rootDirs }) => {
      const own = rootDirs.find((root) => isInside(path, root));
      return own === undefined ? [] : rootDirs.map((root) => joinPath(root, relativePath(own, path)));
    });
    const asUrl = joinPath(folderOf(from), decoded(specifier.replace(/#.*$/, '')));
    const others = [...new Set([asUrl, ...merged])].filter((other) => other !== path);
    const mapped = (await rulesFor(from, this.condition, project)).filter(({ kind }) => kind === 'runner');
    // A runner that maps every stylesheet to one stub never looks for the file.
    const isStubbed = mapped.some(({ aliases }) =>
      aliases.some((alias) => applyAlias(alias, specifier) && !alias.targets.some((target) => /\$\d/.test(target))),
    );
    return best([plain, ...others.map((other) => this.at(other)), ...(isStubbed ? [EXTERNAL] : [])]) ?? plain;
  }

  private target(target: string, owner: Package | undefined): Module {
    if (!target.startsWith(ROOT)) return target.startsWith('/') ? EXTERNAL : this.named(target);
    const path = joinPath(target.slice(ROOT.length));
    if (IN_DEPENDENCY.test(path)) return EXTERNAL;
    return owner && path !== owner.folder ? this.entry(path, owner) : this.at(path);
  }

  private through(aliases: readonly Alias[], specifier: string, owner?: Package): [Alias, Module] | undefined {
    for (const alias of aliases) {
      const targets = applyAlias(alias, specifier);
      const modules = targets?.map((target) => this.target(target, owner));
      if (modules) return [alias, best(modules) ?? UNKNOWN];
    }
    return undefined;
  }

  /** A specifier that starts with a package's name. */
  private named(specifier: string): Module {
    const { from, project } = this;
    if (isBuiltin(specifier) || /^[a-z][\w+.-]*:|^\/|!/i.test(specifier)) return EXTERNAL;
    const name = packageNameOf(specifier);
    const owner = localPackage(name, from, project);
    const range = declaredRange(name, from, project)?.range;
    if (owner) {
      const aliases = exportAliases(owner, name, this.condition).map((alias) => ({
        ...alias,
        targets: alias.targets.filter((target) => target.startsWith(ROOT)),
      }));
      return this.through(aliases, specifier, owner)?.[1] ?? { status: 'missing', expected: [] };
    }
    const installed = installedAt(name, from, project);
    if (installed !== undefined && project.role(joinPath(installed, 'package.json')) === 'foreign') return EXTERNAL;
    if (range === undefined) return UNKNOWN;
    const scope = /^@[^/]+\//.exec(name)?.[0];
    const isKin = scope && workspaceOf(from, project).some((member) => member.name?.startsWith(scope));
    return isKin || /^(workspace|file|link):|^\*$/.test(range) ? UNKNOWN : EXTERNAL;
  }

  private ruled({ kind, aliases, owner }: RuleSet, specifier: string): Module[] {
    const { project } = this;
    const [alias, module] = this.through(aliases, specifier, owner) ?? [];
    if (!alias || !module) return [];
    const isStub = kind === 'runner' && module.status === 'found' && !alias.spelling;
    if (isStub && !alias.targets.some((target) => /\$\d/.test(target))) return [EXTERNAL];
    if (module.status !== 'missing' || !/^\^?@?\(\.[*+]\)/.test(alias.pattern)) return [module];
    // A catch-all rule also matches dependencies, so it counts only for a specifier that starts with a folder of the
    // project.
    const [head, second] = specifier.split('/');
    const folders = second ? (applyAlias(alias, head ?? '') ?? []) : [];
    return folders.some((folder) => holdsAnything(folder.slice(ROOT.length), project)) ? [module] : [];
  }

  private isUnbuilt(module: Module): boolean {
    return module.status === 'missing' && module.expected.some((path) => isInIgnoredFolder(path, this.project));
  }

  async resolve(specifier: string): Promise<Module> {
    if (isRelative(specifier)) return this.relative(specifier);
    const named = this.named(specifier);
    if (isBuiltin(specifier)) return named;
    const modules = [];
    const claimed = new Set<RuleSet['kind']>();
    for (const rules of await rulesFor(this.from, this.condition, this.project)) {
      // An outer tsconfig may give the same alias another meaning.
      const answers = claimed.has(rules.kind) ? [] : this.ruled(rules, specifier);
      if (answers[0]?.status === 'found') return answers[0];
      if (answers.length > 0 && rules.kind === 'paths') claimed.add(rules.kind);
      // The specifier will mean that output once it is built, so a file of the same name under `baseUrl` must not be
      // taken for it.
      if (answers.some((module) => this.isUnbuilt(module))) claimed.add('root');
      modules.push(...answers);
    }
    return best([...modules, named]) ?? named;
  }
}

/** What a specifier means in a file. No code of the project runs. */
export function resolveModule(
  specifier: string,
  from: string,
  project: Project,
  condition: Condition = 'import',
): Promise<Module> {
  return project.memo(`javascript:module:${condition}:${from}:${specifier}`, () =>
    new Resolver(from, condition, project).resolve(splitQuery(specifier)[0]),
  );
}
