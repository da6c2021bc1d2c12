import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, relativePath } from '@adaptive-tests/core/kit';
import { codeExtensionOf, isDeclarationFile, isTypeScript, withoutCodeExtension } from '../file-names.ts';
import { type Alias, applyAlias, reverseAlias } from '../resolve/alias.ts';
import { type Condition, exportAliases, towardsSources } from '../resolve/entries.ts';
import { localPackage, ownerOf, packageNameOf } from '../resolve/packages.ts';
import { isRelative, resolveModule, splitQuery } from '../resolve/resolve.ts';
import { rulesFor } from '../resolve/rules.ts';

export interface Manner {
  /** The specifier whose style is to be kept. */
  written: string;
  from: string;
  condition: Condition;
  /** The file is an ES module that Node loads itself, so its specifiers name whole files. */
  spellsExtensions: boolean;
}

/** The extension under which a file is imported where extensions are written. */
function writtenExtension(path: string, { written, from }: Manner): string {
  const [own, old] = [codeExtensionOf(path), codeExtensionOf(written)];
  if (!isTypeScript(path) || (isTypeScript(written) && !isDeclarationFile(path))) return own;
  if (isDeclarationFile(written) || (!isTypeScript(from) && !isDeclarationFile(path))) return own;
  return own === '.tsx' && old === '.jsx' ? old : `.${/([cm])ts$/.exec(own)?.[1] ?? ''}js`;
}

/** The ways to write a file's path, the nearest to the old specifier first. */
function formsOf(path: string, manner: Manner): string[] {
  const { written } = manner;
  const stem = codeExtensionOf(path) ? withoutCodeExtension(path) : path.replace(/\.(json|vue|node)$/, '');
  if (!codeExtensionOf(path)) return written.endsWith(path.slice(stem.length)) ? [path] : [stem, path];
  const full = stem + writtenExtension(path, manner);
  const isIndex = baseNameOf(stem) === 'index';
  const short = isIndex && baseNameOf(written) !== 'index' ? [folderOf(stem), stem] : [stem];
  // Node completes no other extension than `.js`.
  const needsExtension = /\.[cm][jt]s$/i.test(path) || manner.spellsExtensions;
  return codeExtensionOf(written) || needsExtension ? [full, path, ...short] : [...short, full, path];
}

function relativeSpelling(form: string, path: string, { from, written }: Manner): string {
  const way = relativePath(folderOf(from), form);
  const spelled = way === '' ? '.' : /^\.\.(\/|$)/.test(way) ? way : `./${way}`;
  const slash = written.endsWith('/') && form === folderOf(path) ? '/' : '';
  return spelled + slash;
}

/** The rules through which a file can be reached by its package's name. */
function packageAliases(path: string, { from, written, condition }: Manner, project: Project): Alias[] {
  const owner = ownerOf(path, project);
  if (!owner?.name || localPackage(owner.name, from, project)?.folder !== owner.folder) return [];
  const isHome = owner.folder === ownerOf(from, project)?.folder;
  if (isHome && packageNameOf(written) !== owner.name) return [];
  return towardsSources(exportAliases(owner, owner.name, condition), owner, project);
}

/** Rules that match the old specifier come first, then the shortest spelling. */
async function aliasSpellings(path: string, manner: Manner, project: Project): Promise<string[]> {
  const { from, written, condition } = manner;
  const sets = await rulesFor(from, condition, project);
  const roots = sets.filter(({ kind }) => kind === 'root').flatMap(({ aliases }) => aliases);
  const named = sets
    .filter(({ kind }) => kind !== 'root')
    .flatMap(({ owner, aliases }) => (owner ? towardsSources(aliases, owner, project) : aliases))
    .concat(packageAliases(path, manner, project));
  const matching = named.filter((alias) => applyAlias(alias, written));
  const isFromRoot = matching.length === 0 && !localPackage(packageNameOf(written), from, project);
  const exact = named.filter(({ spelling }) => !spelling?.includes('$1'));
  const forms = formsOf(path, { ...manner, spellsExtensions: false });
  return (
    [isFromRoot ? roots : matching, exact, named]
      .flatMap((aliases) =>
        forms.flatMap((form) =>
          aliases.flatMap((alias) => reverseAlias(alias, form)).sort((a, b) => a.length - b.length),
        ),
      )
      // A rule may add the extension itself.
      .filter((specifier) => !codeExtensionOf(withoutCodeExtension(specifier)))
  );
}

/**
 * A specifier for a file in the style of the old one. Each is resolved before it is given out.
 * `isAsGood` accepts another module in the file's place: a package's entry that offers the same name.
 */
export async function spell(
  path: string,
  manner: Manner,
  project: Project,
  isAsGood?: (other: string) => Promise<boolean>,
): Promise<string | undefined> {
  const [written, query] = splitQuery(manner.written);
  const plain = { ...manner, written };
  const { from, condition } = manner;
  const isAbroad = ownerOf(path, project)?.folder !== ownerOf(from, project)?.folder;
  const isByName = !isRelative(written) && localPackage(packageNameOf(written), from, project) !== undefined;
  const aliased = isRelative(written) ? [] : await aliasSpellings(path, plain, project);
  // What was taken through a package's name must not be taken by a path round its `exports`.
  const relative = isAbroad && isByName ? [] : formsOf(path, plain).map((form) => relativeSpelling(form, path, plain));
  for (const specifier of new Set([...aliased, ...relative])) {
    const module = await resolveModule(specifier, from, project, condition);
    if (module.status !== 'found') continue;
    const mayStandIn = isAbroad || isByName || withoutCodeExtension(module.path) === withoutCodeExtension(path);
    if (module.path === path || (mayStandIn && (await isAsGood?.(module.path)))) return specifier + query;
  }
  return undefined;
}
