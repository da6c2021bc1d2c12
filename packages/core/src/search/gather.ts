import type { Definition, Language } from '../contracts/index.ts';
import type { Entity, Graph } from '../graph/graph.ts';
import { lastSegment, namedExports, namesMatch } from '../graph/names.ts';
import { addTo } from '../kit/collections.ts';
import { baseNameOf, stemOf } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { fold } from '../spelling.ts';
import type { Query } from './signature.ts';

/** A declaration that matches a signature's `name` and `exports`. */
export interface Named {
  entity: Entity;
  /** What matched. `loose` is an anonymous export under another spelling of its file's name. */
  by: 'name' | 'alias' | 'loose' | 'file';
  /** Another file re-exports it under the name that `exports` asks for. */
  isOffered?: boolean;
}

function answersTo(wanted: string | RegExp, names: readonly string[], { ignoresCase, separator }: Language): boolean {
  if (typeof wanted === 'string') return names.some((name) => namesMatch(wanted, name.normalize(), ignoresCase));
  const isQualified = wanted.source.includes(escapeRegExp(separator));
  return names.some((name) => wanted.test(lastSegment(name)) || (isQualified && wanted.test(name)));
}

function ownNames(definition: Definition, language: Language | undefined): string[] {
  return [definition.name, ...namedExports(definition, language)];
}

export function languagesFor(graph: Graph, query: Query): readonly Language[] {
  // A plain name matches few declarations, so those of other languages are gathered too, to be shown as near misses.
  const all = graph.project.languages;
  return typeof query.name === 'string' || !query.language ? all : all.filter(({ name }) => name === query.language);
}

export async function allFiles(graph: Graph, languages: readonly Language[]): Promise<string[]> {
  const files = languages.flatMap(({ name }) => graph.project.files(name));
  await graph.project.preload('facts', files);
  for (const { name } of graph.isComplete ? [] : languages) graph.project.prepareLookups(name);
  graph.isComplete = true;
  return files;
}

/** The files by the names that they declare, once all have been parsed. */
function filesByName(graph: Graph): Promise<Map<string, string[]>> {
  return graph.project.memo('filesByName', async () => {
    const index = new Map<string, string[]>();
    for (const path of await allFiles(graph, graph.project.languages)) {
      const { definitions, aliases = [] } = await graph.project.facts(path);
      const language = graph.project.language(path);
      const names = definitions.flatMap((definition) => [
        ...ownNames(definition, language),
        ...(definition.looseNames ?? []),
      ]);
      for (const key of new Set([...names, ...aliases].map((name) => fold(lastSegment(name))))) addTo(index, key, path);
    }
    return index;
  });
}

const BEFORE_A_NAME = /(?:^|[/.])[_$]*$/;
const AFTER_A_NAME = /^(?:\.[^/.]+)+$/;

/** The files that are named for a word, in any case and with any punctuation. */
function filesNamedFor({ project }: Graph, word: string, { name: language, layout }: Language): string[] {
  const letters = [...fold(word)].join('[-_. ]*');
  // One search of the joined paths is ten times quicker than testing each path.
  const all = project.derive(`joined:${language}`, () => `\0${project.files(language).join('\0')}\0`);
  return [...all.matchAll(new RegExp(`${letters}(?=[./])`, 'gi'))].flatMap(({ 0: found, index }) => {
    const [start, end] = [all.lastIndexOf('\0', index) + 1, all.indexOf('\0', index)];
    const rest = all.slice(index + found.length, end);
    const isFolderFile = layout.folderFile && rest.toLowerCase().startsWith(`/${layout.folderFile}.`);
    const ending = isFolderFile ? rest.slice(rest.indexOf('.')) : rest;
    const isNamed = BEFORE_A_NAME.test(all.slice(start, index)) && AFTER_A_NAME.test(ending);
    return isNamed ? [all.slice(start, end)] : [];
  });
}

/** The files whose bytes could declare a name, or whose path holds it: an anonymous export goes by its file's name. */
export async function filesFor(graph: Graph, name: string): Promise<string[]> {
  const word = lastSegment(name);
  if (graph.isComplete) return (await filesByName(graph)).get(fold(word)) ?? [];
  const files = new Set<string>();
  for (const language of graph.project.languages) {
    if (graph.project.files(language.name).length === 0) continue;
    for (const path of await graph.project.declaring(word, language)) files.add(path);
    for (const path of filesNamedFor(graph, word, language)) files.add(path);
  }
  return [...files];
}

async function* byName(graph: Graph, wanted: string | RegExp | undefined, path: string): AsyncGenerator<Named> {
  const { project } = graph;
  const language = project.language(path);
  if (!language) return;
  const { definitions, aliases = [] } = await project.facts(path);
  const plain = typeof wanted === 'string' ? lastSegment(wanted) : undefined;
  // Qualifying a name may read other files, so it is done only for a name whose last part fits.
  const fits = async (scope: string | undefined, name: string): Promise<boolean> => {
    if (wanted === undefined || wanted === name) return true;
    if (plain !== undefined && !answersTo(plain, [name], language)) return false;
    return answersTo(wanted, [await graph.qualify(path, scope, name)], language);
  };

  for (const definition of definitions) {
    let by: Named['by'] | undefined;
    for (const name of ownNames(definition, language)) {
      if (!by && (await fits(definition.wholeFile ? undefined : definition.scope, name))) by = 'name';
    }
    if (!by && wanted && definition.wholeFile && answersTo(wanted, [await graph.qualify(path)], language)) by = 'name';
    if (!by && wanted && answersTo(wanted, definition.looseNames ?? [], language)) by = 'loose';
    if (by) yield { entity: await graph.entity({ path, definition }), by };
  }
  for (const alias of wanted === undefined ? [] : aliases) {
    // A name that only a test or a double gives to something is not that thing's name.
    if (!(await fits(undefined, alias)) || (await graph.roleOf(path)) !== 'source') continue;
    const located = await graph.ask(path, (linker) => linker.exportOf?.(alias, path, project));
    if (located) yield { entity: await graph.entity(located), by: 'alias' };
  }
}

async function* byFile(graph: Graph, exported: string | undefined, path: string): AsyncGenerator<Named> {
  const offered = exported && (await graph.ask(path, (linker) => linker.exportOf?.(exported, path, graph.project)));
  if (offered) yield { entity: await graph.entity(offered), by: 'file', isOffered: true };
  for (const definition of (await graph.project.facts(path)).definitions) {
    yield { entity: await graph.entity({ path, definition }), by: 'file' };
  }
}

/** The files that a name means, where it is a file's name. Beside `exports` it may go without its extension. */
export function filesCalled(graph: Graph, { name, exports }: Query): string[] {
  if (name === undefined) return [];
  const isWhole = graph.project.language(typeof name === 'string' ? name : name.source.replace(/\$$/, ''));
  if (!isWhole && !exports) return [];
  const isCalled = (path: string): boolean => {
    if (typeof name !== 'string') return name.test(isWhole ? baseNameOf(path) : stemOf(path));
    return isWhole ? `/${path}`.normalize().endsWith(`/${name}`) : stemOf(path) === name;
  };
  return graph.project.languages.flatMap((language) => graph.project.files(language.name).filter(isCalled));
}

/** A name with methods and no type fits a module of functions, where nothing is declared under that name. */
export function mayMeanModule({ name, type, methods }: Query): boolean {
  return type === 'module' || (typeof name === 'string' && !type && methods !== undefined);
}

/** The name to look for. `exports` stands in for a missing `name`, unless it only asks for a file's main export. */
export function wantedName({ project }: Graph, { name, exports }: Query): string | RegExp | undefined {
  return name ?? (project.languages.some(({ mainExport }) => mainExport === exports) ? undefined : exports);
}

const STRENGTH: readonly Named['by'][] = ['name', 'alias', 'file', 'loose'];

/** Every declaration that answers to a signature's name, each once. With `sourceOnly`, tests are not even parsed. */
export async function gather(graph: Graph, query: Query, sourceOnly: boolean): Promise<Named[]> {
  const { project } = graph;
  const wanted = wantedName(graph, query);
  const isWanted = (path: string): boolean => !sourceOnly || project.role(path) === 'source';
  const holders =
    typeof wanted === 'string' ? await filesFor(graph, wanted) : await allFiles(graph, languagesFor(graph, query));
  const files = holders.filter(isWanted);
  await project.preload('facts', files);

  const found = new Map<string, Named>();
  const sources = [
    ...files.map((path) => byName(graph, wanted, path)),
    ...filesCalled(graph, query)
      .filter(isWanted)
      .map((path) => byFile(graph, query.exports, path)),
  ];
  for (const source of sources) {
    for await (const named of source) {
      if (named.entity.definition.wholeFile && named.by !== 'file' && query.type !== 'module') {
        if (!mayMeanModule(query)) continue;
        named.by = 'loose';
      }
      const known = found.get(named.entity.key);
      const best = known && STRENGTH.indexOf(known.by) <= STRENGTH.indexOf(named.by) ? known : named;
      const isOffered = known?.isOffered || named.isOffered || (named.by === 'alias' && wanted === query.exports);
      found.set(named.entity.key, { ...best, isOffered });
    }
  }
  return [...found.values()];
}
