import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, relativePath } from '@adaptive-tests/core/kit';
import { codeExtensionOf, isDeclarationFile, isTypeScript, withoutCodeExtension } from '../file-names.ts';
import { type Alias, applyAlias, reverseAlias } from '../resolve/alias.ts';
import { type Condition, exportAliases, towardsSources } from '../resolve/entries.ts';
import { localPackage, packageNameOf, packagesAround } from '../resolve/packages.ts';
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

function relativeSpellings(form: string, path: string, { from, written }: Manner): string[] {
  const way = relativePath(folderOf(from), form);
  const spelled = way === '' ? '.' : /^\.\.(\/|$)/.test(way) ? way : `./${way}`;
  const slash = written.endsWith('/') && form === folderOf(path) ? '/' : '';
  return [spelled + slash];
}

/** The rules that could spell a file. Those that match the old specifier come first, then the most specific. */
async function aliasSpellings(path: string, manner: Manner, project: Project): Promise<string[]> {
  const { from, written, condition } = manner;
  const owner = packagesAround(path, project).find(({ name }) => name);
  const isLinked = owner?.name && localPackage(owner.name, from, project)?.folder === owner.folder;
  const ownRules = owner && isLinked ? exportAliases(owner, owner.name ?? '', condition) : [];
  const home = packagesAround(from, project).find(({ manifest }) => manifest.imports);
  const sets = await rulesFor(from, condition, project);
  const isHome = owner?.folder === packagesAround(from, project).find(({ name }) => name)?.folder;
  const exported =
    owner && (!isHome || owner.manifest.exports || packageNameOf(written) === owner.name)
      ? towardsSources(ownRules, owner, project)
      : [];
  const named = sets
    .filter(({ kind }) => kind !== 'root')
    .flatMap(({ kind, aliases }) => (kind === 'imports' && home ? towardsSources(aliases, home, project) : aliases));
  const roots = sets.filter(({ kind }) => kind === 'root').flatMap(({ aliases }) => aliases);
  const forms = formsOf(path, manner);
  const spellings = (aliases: readonly Alias[]): string[] => {
    const isOpen = ({ spelling }: Alias): boolean => spelling?.includes('$1') ?? false;
    const through = (rules: readonly Alias[], form: string): string[] =>
      rules.flatMap((alias) => reverseAlias(alias, form)).sort((a, b) => a.length - b.length);
    return [
      ...forms.flatMap((form) => through(aliases.filter(isOpen), form)),
      ...through(
        aliases.filter((alias) => !isOpen(alias)),
        path,
      ),
    ];
  };
  const matching = [...named, ...exported].filter((alias) => applyAlias(alias, written));
  const isBare = /^\w/.test(written) && matching.length === 0 && isHome;
  const exact = [...named, ...exported].filter(({ spelling }) => !spelling?.includes('$1'));
  return [isBare ? roots : matching, isHome ? [] : exact, named, exported, isBare ? [] : matching].flatMap(spellings);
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
  const packageOf = (file: string): string | undefined =>
    packagesAround(file, project).find(({ name }) => name)?.folder;
  const isAbroad = packageOf(path) !== packageOf(from);
  const relative = formsOf(path, plain).flatMap((form) => relativeSpellings(form, path, plain));
  const aliased = isRelative(written) ? [] : await aliasSpellings(path, plain, project);
  // What was taken through a package's name must not be taken by a path round its `exports`.
  const isSealed = isAbroad && !isRelative(written) && localPackage(packageNameOf(written), from, project);
  // A rule may add the extension itself.
  const single = aliased.filter((specifier) => !codeExtensionOf(withoutCodeExtension(specifier)));
  for (const specifier of new Set([...single, ...(isSealed ? [] : relative)])) {
    const module = await resolveModule(specifier, from, project, condition);
    if (module.status !== 'found') continue;
    const isSame =
      module.path === path ||
      (withoutCodeExtension(module.path) === withoutCodeExtension(path) && (await isAsGood?.(module.path)));
    if (isSame || (isAbroad && (await isAsGood?.(module.path)))) return specifier + query;
  }
  return undefined;
}
