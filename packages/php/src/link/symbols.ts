import type { Located, Project } from '@adaptive-tests/core';
import { isInside } from '@adaptive-tests/core/kit';
import { kindOf, qualifiedNameOf } from '../collect/collect.ts';
import { fileNotes } from '../notes.ts';
import { type SymbolKind, sameName, shortName, symbolKey } from '../syntax/names.ts';
import { autoloadPaths, composerFor } from './composer.ts';

/** What a search of the text shows, so that only the files that may matter are parsed. */
interface Index {
  /** By a word in lower case: the files that may declare something of that name. */
  declaring: Map<string, Set<string>>;
  aliasing: string[];
  /** The namespaces that source files declare, in lower case. */
  namespaces: Set<string>;
}

const DECLARED =
  /\b(?:class|interface|trait|enum|function)[\s&]+(?=([\w\x80-\uffff]+))|\b(?:const|define)\b([^;]{1,2000})/gi;
const WORD = /[\w\x80-\uffff]+/g;
const NAMESPACE = /(?:^|<\?php|;)[ \t]*namespace\s+([\w\\\x80-\uffff]+)\s*[;{]/gim;

export function indexOf(project: Project): Index {
  return project.memo('php:index', () => {
    const index: Index = { declaring: new Map(), aliasing: [], namespaces: new Set() };
    for (const path of project.files('php')) {
      const text = project.read(path) ?? '';
      for (const [whole, name] of text.matchAll(DECLARED)) {
        for (const word of (name ?? whole).toLowerCase().match(WORD) ?? []) {
          index.declaring.set(word, (index.declaring.get(word) ?? new Set<string>()).add(path));
        }
      }
      if (text.includes('class_alias')) index.aliasing.push(path);
      if (project.role(path) !== 'source') continue;
      for (const [, name = ''] of text.matchAll(NAMESPACE)) index.namespaces.add(name.toLowerCase());
    }
    return index;
  });
}

async function declaredIn(
  paths: Iterable<string>,
  kind: SymbolKind,
  name: string,
  project: Project,
): Promise<Located[]> {
  const found: Located[] = [];
  for (const path of paths) {
    for (const definition of (await project.facts(path)).definitions) {
      if (kindOf(definition) === kind && sameName(definition.name, shortName(name))) found.push({ path, definition });
    }
  }
  return found;
}

/** The symbols that have the last part of a name, in any namespace. */
export function namesakes(kind: SymbolKind, name: string, project: Project): Promise<Located[]> {
  const word = shortName(name).toLowerCase();
  return project.memo(`php:namesakes:${kind}:${word}`, () =>
    declaredIn(indexOf(project).declaring.get(word) ?? [], kind, word, project),
  );
}

/** The definitions of a full name that a file may mean: the one that Composer loads, else those nearest to it. */
export async function symbolsNamed(kind: SymbolKind, name: string, from: string, project: Project): Promise<Located[]> {
  const key = symbolKey(kind, name);
  const isMeant = ({ definition }: Located): boolean => symbolKey(kind, qualifiedNameOf(definition)) === key;
  const composer = composerFor(from, project);
  const mappings = composer && kind === 'class' ? [...composer.sources, ...composer.tests] : [];
  const loaded = autoloadPaths(name, mappings).filter((path) => project.locate(path) === path);
  const mapped = (await declaredIn(loaded, kind, name, project)).find(isMeant);
  if (mapped) return [mapped];

  let found = (await namesakes(kind, name, project)).filter(isMeant);
  const preferences = [
    ({ path }: Located) => path === from,
    ({ path }: Located) => project.role(path) === 'source',
    ({ path }: Located) => isInside(path, composer?.folder ?? ''),
  ];
  for (const isPreferred of preferences) if (found.some(isPreferred)) found = found.filter(isPreferred);
  return found;
}

/** The file that gives a class this second name with `class_alias`. */
export async function aliasingFile(name: string, project: Project): Promise<string | undefined> {
  for (const path of indexOf(project).aliasing) {
    const { classAliases } = fileNotes(await project.facts(path));
    if (classAliases.some((alias) => sameName(alias, name))) return path;
  }
  return undefined;
}
