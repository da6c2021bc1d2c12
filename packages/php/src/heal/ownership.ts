import type { Project } from '@adaptive-tests/core';
import { qualifiedNameOf } from '../collect/collect.ts';
import { allComposers, type Composer, composerFor, dependencyPrefixes } from '../link/composer.ts';
import { indexOf, namesakes } from '../link/symbols.ts';
import type { NameNotes } from '../notes.ts';
import { namespaceOf, nameWithin, qualify, sameName, shortName } from '../syntax/names.ts';

const RUNNERS = /^(PHPUnit|SebastianBergmann|Composer|Pest|Mockery|Prophecy)[\\_]/i;
const EXTENSIONS = /^(BcMath|Dom|Ds|FFI|FTP|IMAP|LDAP|MongoDB|Pdo|PgSql|Random|Soap|Swoole|Uri)\\/i;

const folded = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
const leading = (name: string, count: number): string => name.split('\\').slice(0, count).join('\\');
const isBelow = (namespace: string, name: string): boolean => namespace !== '' && !!nameWithin(namespace, name);

function libraries(composer: Composer | undefined): string[] {
  return composer?.dependencies.filter((name) => !name.startsWith('phpunit/')) ?? [];
}

/** The longest namespace around a name that the project's manifests or its tests' own names claim. */
function claimedPrefix({ name, namespace }: NameNotes, project: Project): string | undefined {
  const prefixes = allComposers(project).flatMap(({ sources, tests }) =>
    [...sources, ...tests].map(({ prefix }) => prefix),
  );
  const tested = /^(.+?)\\Tests?(\\|$)/.exec(namespace)?.[1] ?? '';
  const claims = [...prefixes, ...(prefixes.some((prefix) => isBelow(tested, prefix)) ? [] : [tested])];
  if (sameName(namespace, namespaceOf(name))) claims.push(namespace);
  return claims.filter((prefix) => isBelow(prefix, name)).sort((a, b) => b.length - a.length)[0];
}

/** Without PSR-4 rules, a name is the project's where it begins as the project's namespaces do. */
function sharedPrefix(name: string, composer: Composer | undefined, project: Project): string | undefined {
  const prefix = leading(namespaceOf(name), libraries(composer).length > 0 ? 2 : 1);
  const hasRules = composer?.sources.some((mapping) => mapping.prefix !== '') && composer.listed.length === 0;
  return !hasRules && isNamespace(prefix, project) ? prefix : undefined;
}

/** Whether a name that a test is called after has a root that no library is named for, and that no source uses. */
async function isStraySubject(name: string, from: string, composer: Composer, project: Project): Promise<boolean> {
  const root = leading(name, 1);
  if (!from.endsWith(`/${shortName(name)}Test.php`) || root === name || root === shortName(name)) return false;
  if (libraries(composer).some((library) => folded(library).includes(folded(root)))) return false;
  return (await project.mentioning(`${root}\\`, 'php')).every((path) => project.role(path) !== 'source');
}

/** With no library that a name could come from, one that differs from a class only in its root had that root renamed. */
async function lostItsRoot(
  { kind, name }: NameNotes,
  from: string,
  composer: Composer | undefined,
  project: Project,
): Promise<boolean> {
  if (!composer || EXTENSIONS.test(name)) return false;
  if (libraries(composer).length > 0 && !(await isStraySubject(name, from, composer, project))) return false;
  return (await namesakes(kind, name, project)).some(({ definition }) =>
    composer.sources.some(({ prefix }) => {
      const rest = nameWithin(prefix, qualifiedNameOf(definition));
      return rest !== undefined && sameName(qualify(leading(name, prefix.split('\\').length), rest), name);
    }),
  );
}

/** Whether the project's source declares anything in or below a namespace. */
export function isNamespace(name: string, project: Project): boolean {
  const all = project.memo('php:namespaces', () => {
    const declared = [...indexOf(project).namespaces];
    return new Set(declared.flatMap((whole) => whole.split('\\').map((_, index) => leading(whole, index + 1))));
  });
  return all.has(name.toLowerCase());
}

/** Whose a name is that the project does not declare. */
export async function ownerOf(
  notes: NameNotes,
  from: string,
  project: Project,
): Promise<'project' | 'dependency' | 'unknown'> {
  const { name } = notes;
  const composer = composerFor(from, project);
  const own = claimedPrefix(notes, project) ?? sharedPrefix(name, composer, project);
  const theirs = (composer ? dependencyPrefixes(composer, project) : []).filter((prefix) => isBelow(prefix, name));
  if (own === undefined) {
    if (theirs.length > 0 || RUNNERS.test(name)) return 'dependency';
    return (await lostItsRoot(notes, from, composer, project)) ? 'project' : 'unknown';
  }
  // A library may share the project's namespace, as `acme/shop-admin` does that of `acme/shop`.
  const mayBeShared =
    theirs.some((prefix) => prefix.length >= own.length) ||
    libraries(composer).some((library) => {
      const [vendor = '', title = ''] = library.split('/').map(folded);
      const next = folded(nameWithin(own, namespaceOf(name))?.split('\\')[0] ?? '');
      return folded(name).startsWith(vendor) && next !== '' && title.includes(next);
    });
  return mayBeShared ? 'unknown' : 'project';
}
