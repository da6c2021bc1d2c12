import type { Context } from '../context/context.ts';
import type { Located } from '../contracts/index.ts';
import type { Graph } from '../graph/graph.ts';
import { isMainExport, lastSegment } from '../graph/names.ts';
import { extensionOf, stemOf } from '../kit/paths.ts';
import { LEADS_OUT } from '../project/odd-entries.ts';
import { editDistance, fold } from '../spelling.ts';
import { type Judged, shortfallsOf } from './match.ts';
import type { Query } from './signature.ts';

const MOST_NEAR_MISSES = 20;

function isAlike(wanted: string, name: string): boolean {
  const [a, b] = [fold(wanted), fold(name)];
  const allowed = Math.min(2, Math.floor(a.length / 4));
  return Math.abs(a.length - b.length) <= allowed && editDistance(a, b) <= allowed;
}

async function sourcesMentioning({ project }: Graph, word: string): Promise<string[]> {
  const lists = await Promise.all(project.languages.map(({ name }) => project.mentioning(word, name)));
  return lists.flat().filter((path) => project.role(path) === 'source');
}

async function definedIn({ project }: Graph, files: readonly string[]): Promise<Located[]> {
  await project.preload('facts', files);
  const all = await Promise.all(
    files.map(async (path) => (await project.facts(path)).definitions.map((definition) => ({ path, definition }))),
  );
  return all.flat().filter(({ definition }) => !definition.wholeFile);
}

/**
 * What a misspelt name may have meant. One typo leaves half of the name intact, so the files are searched for each
 * half.
 */
async function spelledAlike(graph: Graph, name: string): Promise<Located[]> {
  const { project } = graph;
  const middle = Math.floor(name.length / 2);
  const halves = name.length < 6 ? [name.slice(1)] : [name.slice(0, middle), name.slice(middle + 1)];
  const holders = (
    await Promise.all(halves.filter((half) => half.length > 1).map((half) => sourcesMentioning(graph, half)))
  ).flat();
  const verdicts = new Map<string, boolean>();
  const isClose = (word: string): boolean => {
    if (!verdicts.has(word)) verdicts.set(word, word !== name && isAlike(name, word));
    return verdicts.get(word) ?? false;
  };
  const words = new RegExp(`[\\w$]{${Math.max(1, name.length - 3)},}`, 'g');
  const files = new Set([...new Set(holders)].filter((path) => project.read(path)?.match(words)?.some(isClose)));
  for (const path of project.languages.flatMap((language) => project.files(language.name))) {
    if (isAlike(name, stemOf(path)) && project.role(path) === 'source') files.add(path);
  }
  return (await definedIn(graph, [...files])).filter(({ definition }) => isAlike(name, definition.name));
}

/** The main export of each file of that name, or else its module. */
async function inFilesNamed({ project }: Graph, name: string): Promise<Located[]> {
  const paths = project.languages.flatMap((language) => project.files(language.name));
  const found = [];
  for (const path of paths.filter((each) => stemOf(each) === name && project.role(each) === 'source')) {
    const { definitions } = await project.facts(path);
    const definition =
      definitions.find((each) => isMainExport(each, project.language(path))) ??
      definitions.find(({ wholeFile, members }) => wholeFile && members.length > 0);
    if (definition) found.push({ path, definition });
  }
  return found;
}

/**
 * Declarations that have one of the methods, and so may be the wanted one under a new name. The caller checks the other
 * methods.
 */
async function withMethod(graph: Graph, methods: readonly string[]): Promise<Located[]> {
  const longest = methods.toSorted((a, b) => b.length - a.length).slice(0, 4);
  const holders = await Promise.all(longest.map((method) => sourcesMentioning(graph, method)));
  const [files = []] = holders.sort((a, b) => a.length - b.length);
  const found = (await definedIn(graph, files)).filter(({ definition }) =>
    definition.members.some(({ name }) => methods.includes(name)),
  );
  for (const path of files) {
    for (const addition of (await graph.project.facts(path)).additions ?? []) {
      if (!addition.members.some(({ name }) => methods.includes(name))) continue;
      const { located } = await graph.lookUp(addition.target, { path, body: addition });
      if (located) found.push(located);
    }
  }
  return found;
}

/** The declarations that come closest to a signature which nothing satisfies, the closest first. */
export async function nearMisses(graph: Graph, judged: readonly Judged[], query: Query): Promise<Judged[]> {
  const byCloseness = (a: Judged, b: Judged): number => a.shortfalls.length - b.shortfalls.length;
  const isDuplicate = ({ shortfalls }: Judged): boolean => shortfalls.some(({ field }) => field === 'duplicate');
  const distinct = judged.filter((one) => !isDuplicate(one));
  // Duplicates are shown only where nothing else has the name, as with compiled output whose source is gone.
  const namesakes = (distinct.length > 0 ? distinct : [...judged]).sort(byCloseness);
  const seen = new Set(judged.map(({ entity }) => entity.key));
  const others: Judged[] = [];
  const consider = async (candidates: Located[], reason: string, mustHaveMethods = false): Promise<void> => {
    for (const located of candidates) {
      const named = { entity: await graph.entity(located), by: 'name' as const };
      if (seen.has(named.entity.key) || named.entity.compiledFrom) continue;
      const shortfalls = await shortfallsOf(graph, named, query);
      if (mustHaveMethods && shortfalls.some(({ field }) => field === 'methods')) continue;
      seen.add(named.entity.key);
      others.push({ ...named, shortfalls: [{ field: 'name', reason }, ...shortfalls] });
    }
  };
  const name = typeof query.name === 'string' ? lastSegment(query.name) : undefined;
  if (name) await consider(await spelledAlike(graph, name), 'has a similar name');
  if (query.name && query.methods) {
    await consider(await withMethod(graph, query.methods), 'has all the methods, but another name', true);
  }
  const filed = name && namesakes.length + others.length === 0 ? await inFilesNamed(graph, name) : [];
  const isModule = ({ definition }: Located): boolean => Boolean(definition.wholeFile);
  await consider(filed.filter(isModule), "is a whole file, which type: 'module' selects");
  await consider(filed, 'is in a file of that name, but has another');
  return [...namesakes.slice(0, MOST_NEAR_MISSES), ...others.sort(byCloseness).slice(0, MOST_NEAR_MISSES)];
}

/** Tells of files that hold the name, but that no installed language reads, or could read. */
export function unreadNotes({ project, absent }: Context, { name }: Query): string[] {
  if (typeof name !== 'string') return [];
  const word = lastSegment(name);
  const mayHold = (path: string): boolean =>
    fold(stemOf(path)) === fold(word) || (project.read(path)?.includes(word) ?? false);
  const kinds = [
    ...absent.map((language) => ({
      extensions: language.extensions,
      advice: `Install ${language.package} to read ${language.name}.`,
    })),
    ...Object.entries(Object.assign({}, ...project.languages.map(({ layout }) => layout.unsupported))).map(
      ([extension, kind]) => ({ extensions: [extension], advice: `${kind} files are not supported.` }),
    ),
  ];
  const unread = kinds.flatMap(({ extensions, advice }) => {
    const files = project.paths().filter((path) => extensions.includes(extensionOf(path)) && !project.language(path));
    const [first, ...more] = files.filter(mayHold);
    if (!first) return [];
    return [
      `${word} also stands in ${first}${more.length > 0 ? ` and ${more.length} more` : ''}, which was not read. ${advice}`,
    ];
  });
  const faulty = project
    .warnings()
    .filter(({ path }) => project.language(path) && mayHold(path))
    .map(({ path, message }) => `${word} may be in ${path}, which was not read in full: ${message}.`);
  const links = project.linksOut().map((path) => `${path} ${LEADS_OUT}.`);
  return [...unread, ...[...faulty, ...links].slice(0, MOST_NEAR_MISSES)];
}
