import type { Context } from '../../context/context.ts';
import type { SignatureUse, Span } from '../../contracts/index.ts';
import type { Entity } from '../../graph/graph.ts';
import { lastSegment } from '../../graph/names.ts';
import { distinct, sharedStart } from '../../kit/collections.ts';
import { baseNameOf, folderOf, stemOf } from '../../kit/paths.ts';
import type { TextEdit } from '../../kit/text.ts';
import { pathMatches } from '../../search/file-path.ts';
import { decide } from '../../search/search.ts';
import type { Query } from '../../search/signature.ts';
import { meaningOf } from './past.ts';

const NEEDS_ESCAPE = /['"`\\\n]|\$\{/;

/** The name in the form that it had: a file's name stays one, and a qualified name keeps its number of parts. */
function namesFor({ project }: Context, { name, exports }: Query, heir: Entity): Query['name'][] {
  if (typeof name !== 'string') return [name];
  if (project.language(name)) return [name, baseNameOf(heir.path)];
  const { separator } = heir.language;
  const parts = name.split(separator).length;
  const qualified = name === lastSegment(name) ? [] : heir.qualifiedName.split(separator).slice(-parts).join(separator);
  return distinct([name, qualified, heir.definition.name, exports ? stemOf(heir.path) : []].flat());
}

/** A `filePath` with the part of the path that changed replaced: `v1/` becomes `legacy/`. */
function carried(filePath: string, from: string, to: string): string {
  const [old, now] = [from.split('/'), to.split('/')];
  const start = sharedStart(old, now);
  const end = sharedStart(old.slice(start).reverse(), now.slice(start).reverse());
  const [gone = '', come = ''] = [old, now].map((parts) => parts.slice(start, parts.length - end).join('/'));
  return gone && come ? filePath.replace(gone, () => come) : filePath;
}

/** The values of `filePath` that are worth a try, the least changed first. */
function pathsFor({ filePath }: Query, from: string | undefined, { path }: Entity): Query['filePath'][] {
  const kept = typeof filePath === 'string' && from ? [filePath, carried(filePath, from, path)] : [filePath];
  const folder = folderOf(path) ? [`${baseNameOf(folderOf(path))}/`] : [];
  return distinct([...kept, ...folder, path]).filter((one) => one === undefined || pathMatches(one, path));
}

/** The signatures, closest to `query` first, that select the heir alone. `from` is where its predecessor stood. */
export async function* respellings(
  context: Context,
  query: Query,
  heir: Entity,
  from: string | undefined,
): AsyncGenerator<Query> {
  const exported = query.exports ? distinct([query.exports, ...(heir.definition.exportedAs ?? [])]) : [undefined];
  for (const filePath of pathsFor(query, from, heir)) {
    for (const name of namesFor(context, query, heir)) {
      for (const exports of exported) {
        const next = { ...query, ...(name && { name }), ...(filePath && { filePath }), ...(exports && { exports }) };
        const outcome = await decide(context, next);
        if (outcome.rivals.length === 0 && (await meaningOf(context, outcome, next))?.key === heir.key) yield next;
      }
    }
  }
}

export interface FieldEdit {
  from: string;
  to: string;
  edits: TextEdit[];
}

/** What turns one signature into the other in a test's text. Nothing where some value cannot be written there. */
export function fieldEdits(use: SignatureUse, old: Query, now: Query): FieldEdit[] | undefined {
  const changes: FieldEdit[] = [];
  const { nameSpan, spans, filePathEdits = [] } = use;
  const places: Record<string, Span[] | undefined> = { name: nameSpan && [nameSpan], ...spans };
  for (const field of ['name', 'exports', 'methods', 'properties'] as const) {
    const [before = [], after = []] = [old, now].map((query) => [query[field] ?? []].flat().map(String));
    for (const [at, to] of after.entries()) {
      const [from = '', span] = [before[at], places[field]?.[at]];
      if (from !== to) changes.push({ from, to, edits: span ? [{ ...span, text: to }] : [] });
    }
  }
  if (now.filePath !== old.filePath) {
    const to = String(now.filePath);
    const edits = filePathEdits.map((edit) => ({ ...edit, text: edit.text.replace('%s', () => to) }));
    const isNew = old.filePath === undefined;
    changes.push({
      from: String(old.filePath ?? old.name ?? ''),
      to: isNew ? `${now.name ?? ''} in ${to}`.trim() : to,
      edits,
    });
  }
  return changes.every(({ to, edits }) => edits.length > 0 && !NEEDS_ESCAPE.test(to)) ? changes : undefined;
}
