import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { PathWeights, Weights } from '../config/types.ts';
import type { ScoreDetail } from '../contracts/index.ts';
import { lastSegment } from '../graph/names.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { extensionOf, folderOf, stemOf } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { fold } from '../spelling.ts';
import type { Named } from './gather.ts';
import { hasType } from './match.ts';
import type { Query } from './signature.ts';

/** How often a file repeats a word says little about what it is, so these never decide a verdict. */
export const MENTION_TYPES: ReadonlySet<string> = new Set(['names', 'methods']);

export const rounded = (score: number): number => Math.round(score * 100) / 100;

export function total(details: readonly ScoreDetail[]): number {
  return details.reduce((sum, { score }) => sum + score, 0);
}

export function pathDetails(path: string, { positive, negative }: PathWeights): ScoreDetail[] {
  const folders = `/${folderOf(path)}/`.toLowerCase();
  const weights = [
    ...Object.entries(positive),
    ...Object.entries(negative).map(([key, points]) => [key, -Math.abs(points)] as const),
  ];
  // By folder, so that a user's `src` replaces the default `/src/` and is not added to it.
  const byFolder = new Map(weights.map(([key, points]) => [`/${key}/`.replace(/\/+/g, '/'), points]));
  return [...byFolder]
    .filter(([folder]) => folders.includes(folder.toLowerCase()))
    .map(([source, score]) => ({ type: 'path', source, score }));
}

function fileNameMatch({ entity, by }: Named, name: string | RegExp): keyof Weights['fileName'] | undefined {
  const stem = stemOf(entity.path).replace(/\.d$/, '');
  if (typeof name !== 'string') return name.test(stem) ? 'regexMatch' : undefined;
  const plain = lastSegment(name);
  if (by === 'file' || stem === plain || stem === name) return 'exactMatch';
  if (fold(stem) === fold(plain)) return 'caseInsensitive';
  return fold(plain) && fold(stem).includes(fold(plain)) ? 'partialMatch' : undefined;
}

function mentions(type: string, word: string, content: string, weights: Weights['names']): ScoreDetail {
  let count = 0;
  for (const _ of content.matchAll(new RegExp(`(?<![\\w$])${escapeRegExp(word)}(?![\\w$])`, 'g'))) {
    if (count >= weights.maxMentions) break;
    count++;
  }
  return { type, source: `${word} ×${count}`, score: count * weights.perMention };
}

function recency(project: Snapshot, path: string, { maxBonus, halfLifeHours }: Weights['recency']): number {
  const modified = maxBonus ? statSync(join(project.root, path), { throwIfNoEntry: false })?.mtimeMs : undefined;
  if (modified === undefined || halfLifeHours === 0) return 0;
  return rounded(maxBonus * 0.5 ** (Math.max(0, Date.now() - modified) / 3_600_000 / halfLifeHours));
}

/** The points that a declaration earns in each built-in category. */
export function scoreDetails(project: Snapshot, named: Named, query: Query, weights: Weights): ScoreDetail[] {
  const { path, definition } = named.entity;
  const { name, type } = query;
  const content = project.read(path) ?? '';
  const match = name === undefined ? undefined : fileNameMatch(named, name);
  const word = typeof name === 'string' && named.by !== 'file' ? lastSegment(name) : definition.name;
  const isExactName = typeof name === 'string' && lastSegment(name) === definition.name;
  const details: ScoreDetail[] = [
    ...(match ? [{ type: 'fileName', source: match, score: weights.fileName[match] }] : []),
    ...pathDetails(path, weights.paths),
    ...(type && hasType(definition, type)
      ? [{ type: 'typeHints', source: type, score: weights.typeHints[type] ?? 0 }]
      : []),
    { type: 'exports', source: 'exported', score: definition.exported ? weights.exports : 0 },
    ...(query.methods ?? []).map((method) => mentions('methods', method, content, weights.methods)),
    ...(name === undefined ? [] : [mentions('names', word, content, weights.names)]),
    { type: 'extensions', source: extensionOf(path), score: weights.extensions[extensionOf(path)] ?? 0 },
    { type: 'target', source: 'exactName', score: isExactName ? weights.target.exactName : 0 },
    { type: 'recency', source: 'last change', score: recency(project, path, weights.recency) },
  ];
  return details.filter(({ score }) => score !== 0);
}
