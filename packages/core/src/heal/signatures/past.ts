import type { Context } from '../../context/context.ts';
import type { JsonSignature } from '../../contracts/index.ts';
import { type Entity, Graph } from '../../graph/graph.ts';
import { lastSegment } from '../../graph/names.ts';
import { followDefinition, followFile, type Trail } from '../../history/follow.ts';
import { followMember, memberOf } from '../../history/follow-member.ts';
import { formerPlace } from '../../history/former-place.ts';
import type { Age, Timeline } from '../../history/timeline.ts';
import { needleFor } from '../../index/needle.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { stemOf } from '../../kit/paths.ts';
import { openCandidate } from '../../search/binding.ts';
import { decide, type Outcome } from '../../search/search.ts';
import type { Query } from '../../search/signature.ts';
import { fold } from '../../spelling.ts';

/** What a signature meant in a commit. */
export interface PastMeaning {
  timeline: Timeline;
  age: Age;
  project: Snapshot;
  entity: Entity;
}

/** What the library would bind a test to. */
export async function meaningOf(context: Context, outcome: Outcome, query: Query): Promise<Entity | undefined> {
  return outcome.winner?.entity ?? openCandidate(context, outcome, query);
}

/** The commit that last changed a test, other than by moving it. Nothing where the signature is not committed yet. */
export async function lastChangeOf(
  timeline: Timeline,
  path: string,
  signature: JsonSignature,
): Promise<Age | undefined> {
  const { working } = timeline;
  const placeAt = async (age: Age): Promise<string | undefined> => {
    const old = timeline.past(age);
    const place = old.locate(path) ?? formerPlace(working, old, path);
    const { signatures = [] } = place ? await old.usage(place) : {};
    return signatures.some((use) => JSON.stringify(use.signature) === JSON.stringify(signature)) ? place : undefined;
  };
  const isMove = (age: Age, place: string): boolean =>
    timeline.changesAt(age).some((change) => change.path === place && !change.before) &&
    timeline.changesAt(age).some((change) => change.isDeleted && working.role(change.path) !== 'source');
  let age = 0;
  for (let place = await placeAt(1); place; ) {
    const earlier = timeline.changesTo(place, age === 0 ? 1 : Infinity).find((change) => change > age);
    if (earlier === undefined) return Math.max(age, 1);
    age = earlier;
    place = isMove(age, place) && timeline.has(age + 1) ? await placeAt(age + 1) : undefined;
  }
  return age || undefined;
}

/** A look that saves building an old tree: it says no where nothing that has changed has a part in the verdict. */
export function mayHaveChanged(timeline: Timeline, age: Age, { name }: Query, { judged }: Outcome): boolean {
  const { working, blobs } = timeline;
  const blobsThen = timeline.memo(`sources changed:${age}`, () => {
    const head = timeline.past(1);
    const uncommitted = [...head.differing].map((path) => ({ path, before: head.ids.get(path) }));
    const changes = [...uncommitted, ...timeline.changesSince(age)].filter(({ path }) => working.language(path));
    // The changes come newest first, so each path ends up with the blob that it had then.
    return new Map(changes.map(({ path, before }) => [path, before]));
  });
  const isChanged = ({ path }: Entity): boolean => blobsThen.has(path) || !timeline.past(1).ids.has(path);
  if (typeof name !== 'string' || judged.length > 1 || judged.some(({ entity }) => isChanged(entity))) return true;
  const word = working.language(name) ? stemOf(name) : lastSegment(name);
  const holdsName = needleFor(word, false);
  blobs.fetch([...blobsThen.values()].flatMap((id) => id ?? []));
  return [...blobsThen].some(([path, id]) => {
    const bytes = id === undefined ? undefined : blobs.get(id);
    if (!bytes) return false;
    if (fold(working.moduleStem(path)) === fold(word)) return true;
    return holdsName(bytes) && (working.language(path)?.mayDeclare?.(bytes.toString(), word) ?? true);
  });
}

export async function meaningAt(
  context: Context,
  timeline: Timeline,
  age: Age,
  query: Query,
): Promise<PastMeaning | undefined> {
  const then = { ...context, project: timeline.past(age) };
  const entity = await meaningOf(then, await decide(then, query), query);
  return entity && { timeline, age, project: then.project, entity };
}

/** For a test that was already broken when it was last changed: the last commit in which its signature worked. */
export async function lastMeaning(
  context: Context,
  timeline: Timeline,
  path: string,
  query: Query,
): Promise<PastMeaning | undefined> {
  const probes = (): Age[] => [2, ...timeline.changesTo(path).flatMap((age) => [age, age + 1])];
  const age = await timeline.search([probes], async (at) => Boolean(await meaningAt(context, timeline, at, query)));
  return age === undefined ? undefined : meaningAt(context, timeline, age, query);
}

/** The new name of a member that a signature's old meaning had, where history shows one. */
export async function renamedMember(
  { timeline, age, project, entity }: PastMeaning,
  name: string,
  isMethod: boolean,
): Promise<{ now: string; evidence: string[] } | undefined> {
  const member = await memberOf(project, entity, name, isMethod);
  const trail = member && (await followMember(timeline, member, age));
  return trail && 'now' in trail && trail.now.name !== member.name ? { ...trail, now: trail.now.name } : undefined;
}

/** What a signature's old meaning has become. */
export async function trailOf({ timeline, age, entity }: PastMeaning): Promise<Trail<Entity>> {
  const graph = Graph.of(timeline.working);
  if (!entity.definition.wholeFile) {
    const trail = await followDefinition(timeline, entity, age);
    return 'lost' in trail ? trail : { ...trail, now: await graph.entity(trail.now) };
  }
  const trail = await followFile(timeline, entity.path, age);
  if ('lost' in trail) return trail;
  const definition = (await graph.project.facts(trail.now)).definitions.find(({ wholeFile }) => wholeFile);
  if (!definition) return { lost: `${trail.now} is no longer a module`, heirs: [] };
  return { ...trail, now: await graph.entity({ path: trail.now, definition }) };
}
