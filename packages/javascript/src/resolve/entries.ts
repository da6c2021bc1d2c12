import type { Project } from '@adaptive-tests/core';
import { holdsAnything, isInside, joinPath, objectOf, relativePath, stringsOf } from '@adaptive-tests/core/kit';
import { withoutCodeExtension } from '../file-names.ts';
import { type Alias, bySpecificity, fromRoot, ROOT, starAlias } from './alias.ts';
import { BUILD, fileAt, indexIn } from './files.ts';
import type { Package } from './packages.ts';
import { configsIn } from './tsconfig.ts';

// What a package.json says of the way into its package.

export type Condition = 'import' | 'require';

const OUTPUT = /^((dist|build|out|lib|es|esm|cjs)(-\w+)?\/)((es|esm|cjs|mjs|commonjs|types|node|lib|src)\/)*/;

/** Every target, with those of the active conditions first: a runner may be set to any condition. */
function targetsOf(value: unknown, condition: Condition): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap((item) => targetsOf(item, condition));
  const rank = (key: string): number => (['node', condition, 'default'].includes(key) ? 0 : key === 'types' ? 2 : 1);
  return Object.entries(objectOf(value))
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([, inner]) => targetsOf(inner, condition));
}

function aliasesOf(map: unknown, prefix: string, { folder }: Package, condition: Condition): Alias[] {
  const placed = (target: string): string => (target.startsWith('.') ? fromRoot(folder, target) : target);
  return Object.entries(objectOf(map))
    .sort(([a], [b]) => bySpecificity(a, b))
    .map(([key, value]) =>
      starAlias(
        key.replace(/^\./, () => prefix),
        targetsOf(value, condition).map(placed),
      ),
    );
}

export function importAliases(owner: Package, condition: Condition): Alias[] {
  return aliasesOf(owner.manifest.imports, '', owner, condition);
}

export function mainsOf({ folder, manifest }: Package): string[] {
  return stringsOf([manifest.main, manifest.module, manifest.source, manifest.types]).map((main) =>
    joinPath(folder, main),
  );
}

export function exportAliases(owner: Package, name: string, condition: Condition): Alias[] {
  const { exports } = owner.manifest;
  if (!exports)
    return [starAlias(name, [fromRoot(owner.folder)]), starAlias(`${name}/*`, [fromRoot(owner.folder, '*')])];
  const hasSubpaths = Object.keys(objectOf(exports)).some((key) => key.startsWith('.'));
  return aliasesOf(hasSubpaths ? exports : { '.': exports }, name, owner, condition);
}

/** The places, without an extension, from which a package's build would make a path. */
export function sourcePlaces(path: string, { folder }: Package, project: Project): string[] {
  const stem = withoutCodeExtension(path);
  const configured = configsIn(folder, project).flatMap(({ outDir, rootDir, folder: home }) => {
    if (outDir === undefined || outDir === home || !isInside(stem, outDir)) return [];
    const roots = rootDir === undefined ? [joinPath(home, 'src'), home] : [rootDir];
    return roots.map((root) => joinPath(root, relativePath(outDir, stem)));
  });
  const inside = `${relativePath(folder, stem)}/`;
  // `lib` is as often the source itself.
  const isOutput =
    OUTPUT.test(inside) && (!inside.startsWith('lib/') || !holdsAnything(joinPath(folder, 'lib'), project));
  const rest = inside.replace(OUTPUT, '').replace(/\.(esm?|cjs|min|umd)\/$/, '');
  return [...configured, ...(isOutput ? [joinPath(folder, 'src', rest)] : [])];
}

export function sourceOf(path: string, owner: Package, project: Project): string | undefined {
  for (const place of sourcePlaces(path, owner, project)) {
    const source = fileAt(place, BUILD, project) ?? indexIn(place, BUILD, project);
    if (source) return source;
  }
  return undefined;
}

/** A package's rules again, leading to its sources, so that a source file can be spelled as its output is. */
export function towardsSources(aliases: readonly Alias[], owner: Package, project: Project): Alias[] {
  const sourceTargets = (target: string): string[] =>
    target.startsWith(ROOT) ? sourcePlaces(target.slice(ROOT.length), owner, project).map((place) => ROOT + place) : [];
  return aliases.map((alias) => ({ ...alias, targets: [...alias.targets, ...alias.targets.flatMap(sourceTargets)] }));
}
