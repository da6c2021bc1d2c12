import type { Context } from '../context/context.ts';
import type { Declaration, Member } from '../contracts/index.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { declarationOf } from '../graph/declaration.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { fullLineage, quickLineage } from '../graph/lineage.ts';
import { isInside } from '../kit/paths.ts';
import { homePackage } from './contest.ts';
import { refusal, rivalWarning } from './messages.ts';
import { answerOf, decide, matching, type Outcome } from './search.ts';
import type { Query } from './signature.ts';

/** What a library needs to load a match and to check the value. */
export interface Binding {
  root: string;
  declaration: Declaration;
  /** The names under which its own file exports it. */
  exportedAs: string[];
  /** The enclosing namespace, within its file. */
  scope: string | undefined;
  wholeFile: boolean;
  ambient: boolean;
  /** What its language noted on its definition. */
  notes: unknown;
  /** The members that the signature names, as the source declares them, inherited ones too. */
  members: Member[];
  /**
   * Set where the source does not satisfy the signature but the loaded value may. It is the error to throw if the value
   * does not either.
   */
  unlessLoaded?: { summary: string; hint: string };
  /** What the user must be told, once. */
  notices: string[];
}

const DECIDED_AT_RUN_TIME: ReadonlySet<string> = new Set(['methods', 'properties', 'extends']);

/** The only declaration of that name, if it may get at run time the members or ancestors that its source lacks. */
export async function openCandidate(
  context: Context,
  { status, judged, unparsed }: Outcome,
  query: Query,
): Promise<Entity | undefined> {
  if (status !== 'not-found' || unparsed.length > 0) return undefined;
  const eligible = judged.filter(
    ({ shortfalls }) => !shortfalls.some(({ field }) => field === 'place' || field === 'duplicate'),
  );
  const folder = homePackage(context, eligible);
  const [only, second] = eligible.filter(({ entity }) => isInside(entity.path, folder));
  if (!only || second || typeof query.name !== 'string' || only.shortfalls.length === 0) return undefined;
  const { entity, shortfalls } = only;
  const isCallResult = entity.definition.type === 'variable';
  const couldHold = shortfalls.every(
    ({ field }) => DECIDED_AT_RUN_TIME.has(field) || (field === 'type' && isCallResult),
  );
  return couldHold && entity.definition.exported && (await fullLineage(Graph.of(context.project), entity)).isOpen
    ? entity
    : undefined;
}

async function bindingOf({ project }: Context, entity: Entity, query: Query, notices: string[] = []): Promise<Binding> {
  const graph = Graph.of(project);
  const { exportedAs = [], scope, wholeFile = false, ambient = false, notes } = entity.definition;
  const wanted = [...(query.methods ?? []), ...(query.properties ?? [])];
  const { members } = wanted.length > 0 ? await quickLineage(graph, entity) : { members: [] };
  const declaration = await declarationOf(graph, entity);
  const named = members.filter(({ name }) => wanted.includes(name));
  return { root: project.root, declaration, exportedAs, scope, wholeFile, ambient, notes, members: named, notices };
}

/** A binding for each of these declarations, which a query with this signature gave. */
export async function bindAll(
  context: Context,
  query: Query,
  wanted: readonly Pick<Declaration, 'path' | 'line' | 'name'>[],
): Promise<{ bindings: Binding[] }> {
  const matches = new Map(
    (await matching(context, query)).map((entity) => [
      `${entity.path}:${entity.definition.name}:${entity.definition.line}`,
      entity,
    ]),
  );
  const bindings = [];
  for (const { path, name, line } of wanted) {
    const entity = matches.get(`${path}:${name}:${line}`);
    if (!entity)
      throw new AdaptiveTestsError(
        'NOT_FOUND',
        `${name} has left ${path}:${line} since it was listed.`,
        'Run the query again.',
      );
    bindings.push(await bindingOf(context, entity, query));
  }
  return { bindings };
}

/** Chooses the declaration that a test is bound to, or throws the refusal. `canLoad` lets a loaded value decide. */
export async function bind(context: Context, query: Query, canLoad: boolean): Promise<Binding> {
  const outcome = await decide(context, query);
  const answer = await answerOf(context, outcome, query);
  const warnings = context.project.warnings();
  const unread = warnings.map(({ path, message }) => `${path}: ${message}`);

  if (answer.status === 'found') {
    if (!outcome.winner) throw new Error('a verdict of found has no winner');
    return bindingOf(context, outcome.winner.entity, query, [rivalWarning(answer) ?? [], answer.notes, unread].flat());
  }
  const untold = unread.filter((_, at) => !answer.notes.some((note) => note.includes(` ${warnings[at]?.path},`)));
  const error = refusal({ ...answer, notes: [...answer.notes, ...untold] });
  const open = canLoad ? await openCandidate(context, outcome, query) : undefined;
  if (!open) throw error;
  return {
    ...(await bindingOf(context, open, query, unread)),
    unlessLoaded: { summary: error.summary, hint: error.hint },
  };
}
