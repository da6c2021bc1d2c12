import type { Located, Project } from '@adaptive-tests/core';
import { folderOf, isInside, relativePath } from '@adaptive-tests/core/kit';
import { kindOf, qualifiedNameOf } from '../collect/collect.ts';
import { allComposers, autoloadPaths, composerFor, installedVendor, type Mapping } from '../link/composer.ts';
import { linker } from '../linker.ts';

export function quoted(text: string): string {
  return `'${text.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
}

/** A definition and its ancestors in the project, ordered so that each follows its own ancestors. */
export async function withAncestors(
  located: Located,
  project: Project,
  seen: Set<string> = new Set(),
): Promise<Located[]> {
  const { path, definition } = located;
  if (seen.has(qualifiedNameOf(definition))) return [];
  seen.add(qualifiedNameOf(definition));
  const ordered: Located[] = [];
  for (const name of [...(definition.extends ?? []), ...(definition.implements ?? [])]) {
    const parent = await linker.lookup(name, { path }, project);
    if (parent && 'path' in parent) ordered.push(...(await withAncestors(parent, project, seen)));
  }
  return [...ordered, located];
}

/** The PSR-4 rule that a class follows, though no manifest states it. */
function impliedMapping({ path, definition }: Located): Mapping[] {
  if (!`/${path}`.endsWith(`/${definition.name}.php`)) return [];
  const [names, folders] = [definition.scope?.split('\\') ?? [], folderOf(path).split('/')];
  while (names.length > 0 && names.at(-1) === folders.at(-1)) {
    names.pop();
    folders.pop();
  }
  return [{ prefix: names.join('\\'), folder: folders.join('/') }];
}

function autoloader(mappings: readonly Mapping[], fromHere: (path: string) => string): string {
  const rules = mappings.map(
    ({ prefix, folder }) => `        [${quoted(prefix && `${prefix}\\`)}, ${fromHere(folder)}],`,
  );
  return `// Loads the project's classes where Composer's autoloader does not.
spl_autoload_register(static function (string $class): void {
    $rules = [
${[...new Set(rules)].join('\n')}
    ];
    foreach ($rules as [$prefix, $folder]) {
        $file = $folder . '/' . strtr(substr($class, strlen($prefix)), '\\\\', '/') . '.php';
        if (strncmp($class, $prefix, strlen($prefix)) === 0 && is_file($file)) {
            require_once $file;
        }
    }
});`;
}

/** The statements that load a subject for a test in a folder. None where Composer does it. */
export async function loadingOf(subject: Located, folder: string, project: Project): Promise<string[]> {
  const needed = await withAncestors(subject, project);
  const composer = composerFor(subject.path, project);
  const isInstalled = installedVendor(subject.path, project) !== undefined;
  const isMapped = ({ path, definition }: Located, mappings: readonly Mapping[]): boolean =>
    kindOf(definition) === 'class' && autoloadPaths(qualifiedNameOf(definition), mappings).includes(path);
  const others = allComposers(project).filter(({ sources }) => needed.some((located) => isMapped(located, sources)));
  const stated = [...new Set([composer ?? [], others].flat())].flatMap(({ sources }) => sources);
  const isListed = ({ path, definition }: Located): boolean =>
    composer?.listed.some((entry) => (kindOf(definition) === 'class' ? isInside(path, entry) : path === entry)) ??
    false;
  const unloaded = needed.filter((located) => !isMapped(located, stated) && !(isInstalled && isListed(located)));
  // PHP loads the classes in a signature to compare it with the parent's, so a list of the ancestors is not enough.
  const implied = needed.length > 1 ? unloaded.flatMap(impliedMapping) : [];
  const mappings = [...(isInstalled ? [] : stated), ...implied];
  const fromHere = (path: string): string => `__DIR__ . ${quoted(`/${relativePath(folder, path)}`)}`;
  const required = unloaded
    .filter((located) => !isMapped(located, implied))
    .map(({ path }) => `require_once ${fromHere(path)};`);
  return [mappings.length > 0 ? autoloader(mappings, fromHere) : '', [...new Set(required)].join('\n')].filter(Boolean);
}
