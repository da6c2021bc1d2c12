import type { Language, Warning } from '../contracts/index.ts';
import type { Graph } from '../graph/graph.ts';
import { quickLineage } from '../graph/lineage.ts';
import { lastSegment } from '../graph/names.ts';
import { distinct } from '../kit/collections.ts';
import { stemOf } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { pathMatches } from './file-path.ts';
import { allFiles, filesCalled, filesFor, languagesFor, wantedName } from './gather.ts';
import type { Judged } from './match.ts';
import type { Query } from './signature.ts';

// The reader has failed on these files, so their text is all there is to go by.

const COMMENT = /^\s*(?:\/\/|#(?!\[)|\* )/;
const OPEN_BRACKET = /[([][^)\]]*$/;
const DECLARING_POSITION = /(?:^|[;{}]|\w[!\s])\s*(?:\w*::)*$/;
const USING_WORD =
  /\b(?:new|return|import|use|include|extends?|implements|instanceof|throws|raise|impl|for|in|is|private|protected|public|final)\s+(?:\w*::)*$/;

/** In any language a declared name starts a statement, follows a keyword or is assigned to. */
function standsAsDeclared(text: string, word: string, { ignoresCase }: Language): boolean {
  const mentions = text.matchAll(new RegExp(`(?<![\\w$.])${escapeRegExp(word)}(?![\\w$.])`, ignoresCase ? 'gi' : 'g'));
  return [...mentions].some(({ index }) => {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index).slice(-200);
    if (COMMENT.test(before) || OPEN_BRACKET.test(before) || USING_WORD.test(before)) return false;
    return DECLARING_POSITION.test(before) || /^ *:?=(?![=>])/.test(text.slice(index + word.length).slice(0, 40));
  });
}

const membersOf = ({ methods = [], properties = [] }: Query): string[] => [...methods, ...properties];

function mayDeclare(graph: Graph, path: string, language: Language, query: Query): boolean {
  const text = graph.project.read(path) ?? '';
  const wanted = wantedName(graph, query);
  if (wanted === undefined) {
    const words = [membersOf(query), query.extends ?? [], query.implements ?? [], query.attributes ?? []].flat();
    return words.every((word) => text.includes(lastSegment(word)));
  }
  const isWanted = (word: string): boolean =>
    typeof wanted === 'string' ? word === lastSegment(wanted) : wanted.test(word);
  // A module, or an export without a name, goes by the name of its file.
  if ((language.mainExport || query.type === 'module') && isWanted(stemOf(path))) return true;
  const words =
    typeof wanted === 'string' ? [lastSegment(wanted)] : distinct(text.match(/[\p{L}\d_$]+/gu) ?? []).filter(isWanted);
  return words.some((word) => language.mayDeclare?.(text, word) ?? standsAsDeclared(text, word, language));
}

/** Whether a declaration lacks only members that its file's text has, which the syntax error may have cut off. */
async function isCutShort(graph: Graph, { entity, shortfalls }: Judged, path: string, query: Query): Promise<boolean> {
  if (!shortfalls.every(({ field }) => field === 'methods' || field === 'properties')) return false;
  const known = (await quickLineage(graph, entity)).members.map(({ name }) => name);
  const words = graph.project.read(path)?.match(/[\p{L}\d_$]+/gu) ?? [];
  const lacking = membersOf(query).filter((name) => !known.includes(name));
  return lacking.length > 0 && lacking.every((name) => words.some((word) => word === name.replace(/[?!=]$/, '')));
}

/** Only files that the search has parsed already, so that this costs no parse of its own. */
async function suspects(graph: Graph, query: Query): Promise<string[]> {
  const wanted = wantedName(graph, query);
  if (typeof wanted === 'string' && !graph.isComplete) return filesFor(graph, wanted);
  const languages = languagesFor(graph, query);
  return graph.project.memo(`faulty:${languages.map(({ name }) => name)}`, async () => {
    const faulty = [];
    for (const path of await allFiles(graph, languages))
      if ((await graph.project.facts(path)).problem) faulty.push(path);
    return faulty;
  });
}

/**
 * The source files that could not be parsed, and may hide a declaration that satisfies a signature. One that shows its
 * declaration in spite of the error hides nothing: that declaration is among the `judged`.
 */
export async function unparsedFiles(graph: Graph, query: Query, judged: readonly Judged[]): Promise<Warning[]> {
  const { project } = graph;
  const called = filesCalled(graph, query);
  const unparsed = [];
  for (const path of distinct([...(await suspects(graph, query)), ...called]).sort()) {
    const language = project.language(path);
    if (!language || project.role(path) !== 'source' || language.layout.onlyDescribes?.(path)) continue;
    if ((query.language ?? language.name) !== language.name) continue;
    if (query.filePath && !pathMatches(query.filePath, path)) continue;
    const { problem } = await project.facts(path);
    if (!problem || (await graph.roleOf(path)) !== 'source' || (await graph.fileInfo(path)).compiledFrom) continue;
    const shown = judged.filter(
      ({ entity }) =>
        (!entity.definition.wholeFile || query.type === 'module') && entity.parts.some((part) => part.path === path),
    );
    if (shown.some(({ shortfalls }) => shortfalls.length === 0)) continue;
    let hides = shown.length === 0 && (called.includes(path) || mayDeclare(graph, path, language, query));
    for (const one of shown) hides ||= await isCutShort(graph, one, path, query);
    if (hides) unparsed.push({ path, message: problem });
  }
  return unparsed;
}
