import type { JsonSignature } from '../contracts/index.ts';
import { declarationOf } from '../graph/declaration.ts';
import type { Entity, Graph } from '../graph/graph.ts';
import { baseNameOf, folderOf } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { gather, mayMeanModule, type Named } from './gather.ts';
import { judge } from './match.ts';
import { type Query, toJsonSignature } from './signature.ts';
import { unparsedFiles } from './unparsed.ts';

// More would only slow the answer for a class with hundreds of members.
const MEMBERS_TRIED = 25;

/** Fields that could be added to a signature. Those that survive a move of the file come first. */
async function refinements(graph: Graph, entity: Entity, base: Query): Promise<Query[]> {
  const declaration = await declarationOf(graph, entity);
  const { path, type, qualifiedName, language } = declaration;
  const visible = new Set(
    declaration.members.filter(({ visibility }) => visibility === 'public').map(({ name }) => name),
  );
  const each = (field: 'methods' | 'properties' | 'extends' | 'implements' | 'attributes'): Query[] =>
    declaration[field]
      .toSorted((a, b) => Number(visible.has(b)) - Number(visible.has(a)))
      .slice(0, MEMBERS_TRIED)
      .map((name) => ({ [field]: [...new Set([...(base[field] ?? []), name])] }));
  const folder = baseNameOf(folderOf(path));
  const exactPath = new RegExp(`^${escapeRegExp(path)}$`);
  const exact = { name: entity.language.separator + qualifiedName, type, filePath: exactPath };
  return [
    {},
    { type },
    ...(['methods', 'properties', 'extends', 'implements', 'attributes'] as const).flatMap(each),
    { name: qualifiedName },
    { language },
    ...(folder ? [{ filePath: `${folder}/` }] : []),
    { filePath: path },
    { filePath: path, type },
    { filePath: exactPath },
    ...(entity.definition.exportedAs ?? []).map((exports) => ({ exports, filePath: exactPath })),
    exact,
  ];
}

/** A signature that only this declaration satisfies, grown from `base` by as little as will do. */
export async function selectingSignature(graph: Graph, entity: Entity, base: Query): Promise<JsonSignature> {
  const { project } = graph;
  const { name, wholeFile } = entity.definition;
  const start: Query = { ...base, name: typeof base.name === 'string' ? base.name : name };
  if (wholeFile && start.name === name) start.type = 'module';
  const named = (query: Query): Promise<Named[]> =>
    project.memo(`gathered:${query.name}:${query.exports}:${query.type === 'module'}:${mayMeanModule(query)}`, () =>
      gather(graph, query, false),
    );

  let query = start;
  for (const refinement of await refinements(graph, entity, start)) {
    query = { ...start, ...refinement };
    const gathered = await named(query);
    // Among thousands of namesakes only a path can tell one apart, and each try would judge them all.
    if (gathered.length > 200 && !refinement.filePath) continue;
    const judged = await judge(graph, gathered, query);
    const matches = judged.filter(({ shortfalls }) => shortfalls.length === 0);
    const isAlone = matches.length === 1 && matches[0]?.entity.key === entity.key;
    if (isAlone && (await unparsedFiles(graph, query, judged)).length === 0) break;
  }
  return toJsonSignature(query);
}
