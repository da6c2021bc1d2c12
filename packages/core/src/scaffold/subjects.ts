import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesAt } from '../context/arguments.ts';
import type { Context } from '../context/context.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { addTo } from '../kit/collections.ts';
import { isToolSettings } from '../project/roles.ts';
import { allFiles } from '../search/gather.ts';
import { refusal, rivalWarning } from '../search/messages.ts';
import { answerOf, decide } from '../search/search.ts';
import { parseSignature } from '../search/signature.ts';

/** What to write tests for, by source file. */
export interface Selection {
  byFile: Map<string, Entity[]>;
  /** They were picked one by one, and their files may hold others. */
  isChosen: boolean;
}

// With this many files, one index of the project is cheaper than a search for each subject's name.
const MANY_FILES = 25;

export function selectionOf(entities: readonly Entity[]): Selection {
  const byFile = new Map<string, Entity[]>();
  for (const entity of entities) addTo(byFile, entity.path, entity);
  return { byFile, isChosen: true };
}

function isPath({ project, home }: Context, target: string): boolean {
  const places = [resolve(project.root, home, target), resolve(project.root, target), resolve(target)];
  return places.some((place) => existsSync(place)) || /^[^/].*\/|^\/.*[^/iu]$/.test(target);
}

async function atPath(context: Context, typed: string): Promise<Selection> {
  const { project } = context;
  const graph = Graph.of(project);
  const { files, isFolder } = filesAt(context, typed);
  const [first] = files;
  if (!first || (!isFolder && project.role(first) !== 'source')) {
    const problem = first
      ? `${first} is a test, a test double or a dependency.`
      : `No installed language reads ${typed}.`;
    throw new AdaptiveTestsError(
      'INVALID_ARGUMENT',
      problem,
      'Give a source file, a folder that holds some, or a signature.',
    );
  }
  if (files.length > MANY_FILES) await allFiles(graph, project.languages);
  const byFile = new Map<string, Entity[]>();
  for (const path of files) {
    if (isFolder && isToolSettings(path)) continue;
    if ((await graph.roleOf(path)) !== 'source' || (await graph.fileInfo(path)).compiledFrom) continue;
    const entities = [];
    for (const definition of (await project.facts(path)).definitions) {
      const entity = await graph.entity({ path, definition });
      // In a folder, a declaration with parts in many files is tested once, at its main file.
      const isHere = entity.path === path || !isFolder;
      if (isHere && entity.role === 'source' && !definition.wholeFile && !definition.ambient) entities.push(entity);
    }
    byFile.set(path, entities);
  }
  return { byFile, isChosen: false };
}

/** The subjects that a file, a folder or a signature stands for. */
export async function select(context: Context, target: unknown): Promise<Selection> {
  if (typeof target === 'string' && isPath(context, target)) return atPath(context, target);
  const query = parseSignature(target);
  const outcome = await decide(context, query);
  const answer = await answerOf(context, outcome, query);
  if (answer.status !== 'found') throw refusal(answer);
  const warning = rivalWarning(answer);
  if (warning) context.project.warn(answer.match.path, warning);
  const entity = outcome.winner?.entity;
  if (!entity || entity.definition.wholeFile) return atPath(context, join(context.project.root, answer.match.path));
  return selectionOf([entity]);
}
