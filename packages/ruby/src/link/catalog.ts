import type { Addition, Located, Project } from '@adaptive-tests/core';
import { foldersAround, stemOf } from '@adaptive-tests/core/kit';
import { isManifest } from '../layout.ts';
import type { FileNotes } from '../notes.ts';
import { loosely, qualifiedNameOf, scopeOf, shortName, splitNesting } from '../syntax/names.ts';

/** All that the project's files say under one plain name. */
export interface Entry {
  definitions: Located[];
  aliases: { path: string; qualifiedName: string; target: string }[];
  additions: { path: string; addition: Addition }[];
  /** The scopes that `class A::B` implies, which an autoloader makes where no file declares them. */
  implied: { path: string; qualifiedName: string }[];
}

// Each search for a word reads every file, so after this many one index of them all is cheaper.
const MOST_SEARCHES = 24;
const emptyEntry = (): Entry => ({ definitions: [], aliases: [], additions: [], implied: [] });

async function index(paths: readonly string[], project: Project): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  const entryOf = (name: string): Entry => {
    const entry = entries.get(shortName(name)) ?? emptyEntry();
    entries.set(shortName(name), entry);
    return entry;
  };
  for (const path of paths) {
    const { definitions, additions = [], notes } = await project.facts(path);
    const known = new Set(definitions.map(qualifiedNameOf));
    for (const definition of definitions) {
      entryOf(definition.name).definitions.push({ path, definition });
      const implies = project.role(path) === 'source' ? definition.scope : undefined;
      for (let scope = implies; scope && !known.has(scope); scope = scopeOf(scope)) {
        known.add(scope);
        entryOf(scope).implied.push({ path, qualifiedName: scope });
      }
    }
    for (const addition of additions) entryOf(splitNesting(addition.target).name).additions.push({ path, addition });
    for (const [qualifiedName, target] of Object.entries((notes as FileNotes | undefined)?.aliases ?? {})) {
      entryOf(qualifiedName).aliases.push({ path, qualifiedName, target });
    }
  }
  return entries;
}

async function filesAbout(name: string, project: Project): Promise<readonly string[]> {
  const files = await project.mentioning(name, 'ruby');
  if (name !== 'Object') return files;
  // An `include` at the top level adds to Object without naming it.
  const includers = await project.mentioning('include', 'ruby');
  return [...new Set([...files, ...includers.filter((path) => /^include\b/m.test(project.read(path) ?? ''))])];
}

export function entryFor(name: string, project: Project): Promise<Entry> {
  return project.memo(`ruby:entry:${name}`, async () => {
    const searches = project.memo('ruby:searches', () => ({ count: 0 }));
    const entries =
      ++searches.count > MOST_SEARCHES
        ? await project.memo('ruby:index', () => index(project.files('ruby'), project))
        : await index(await filesAbout(name, project), project);
    return entries.get(name) ?? emptyEntry();
  });
}

/** The folder of the gem or application around a path, or else the root. */
export function packageOf(path: string, project: Project): string {
  const isPackage = (folder: string): boolean =>
    project.memo(`ruby:package:${folder}`, () => project.list(folder).files.some(isManifest));
  return foldersAround(path).find(isPackage) ?? '';
}

/** The parts of one constant, the likeliest home first: source, then a file named for it, then the fullest. */
export function byWeight(parts: readonly Located[], project: Project): Located[] {
  const weigh = ({ path, definition }: Located): number =>
    (project.role(path) === 'source' ? 4e6 : 0) +
    (loosely(stemOf(path)) === loosely(definition.name) ? 2e6 : 0) +
    (definition.extends ? 1e6 : 0) +
    definition.members.length;
  const weighed = parts.map((part) => ({ part, weight: weigh(part) }));
  return weighed.sort((a, b) => b.weight - a.weight).map(({ part }) => part);
}
