import type { Context } from '../../context/context.ts';
import { type Entity, Graph } from '../../graph/graph.ts';
import { lastSegment } from '../../graph/names.ts';
import { isInside } from '../../kit/paths.ts';
import { pathMatches } from '../../search/file-path.ts';
import { matching } from '../../search/search.ts';
import type { Query } from '../../search/signature.ts';
import { isNamed, type Mapping, type Named } from '../maps/mapping.ts';
import type { PastMeaning } from './past.ts';

/** Whether the old side of a mapping is what a signature meant. Without history, its own words must say so. */
async function isMeant(old: Named, { name, filePath }: Query, past: PastMeaning | undefined): Promise<boolean> {
  if (past) return isNamed(old, past.project, past.entity);
  const isThere = !old.path || !filePath || pathMatches(filePath, old.path);
  return typeof name === 'string' && lastSegment(name) === lastSegment(old.name) && isThere;
}

/** Without history the old thing has no path, so it cannot be told from one that the mapping has matched already. */
function noteMatch({ matched }: Mapping, past: PastMeaning | undefined, member = ''): void {
  if (!past && matched.size > 0) return;
  matched.delete('');
  matched.add(past ? `${past.entity.path}:${past.entity.definition.name}${member}` : '');
}

/** The declaration that the user has named as the successor of what a signature meant. */
export async function mappedHeir(
  context: Context,
  mappings: readonly Mapping[],
  query: Query,
  past: PastMeaning | undefined,
): Promise<{ now: Entity; evidence: string[] } | undefined> {
  for (const mapping of mappings) {
    const evidence = [`--map ${mapping.text}`];
    if (mapping.kind === 'declaration' && (await isMeant(mapping.old, query, past))) {
      noteMatch(mapping, past);
      return { now: await Graph.of(context.project).entity(mapping.now), evidence };
    }
    if (mapping.kind !== 'path') continue;
    const { old, now } = mapping;
    const { filePath, ...anywhere } = query;
    if (past ? !isInside(past.entity.path, old) : !(filePath && pathMatches(filePath, `${old}/`))) continue;
    mapping.matched.add(old);
    const there = (await matching(context, anywhere)).filter(({ path }) => isInside(path, now));
    const carried = there.filter(({ path }) => path === now + past?.entity.path.slice(old.length));
    const [only, second] = carried.length > 0 ? carried : there;
    if (only && !second) return { now: only, evidence };
  }
  return undefined;
}

/** The new name that the user has given for one of a signature's members. */
export async function mappedMember(
  mappings: readonly Mapping[],
  member: string,
  query: Query,
  past: PastMeaning | undefined,
): Promise<{ now: string; evidence: string[] } | undefined> {
  for (const mapping of mappings) {
    if (mapping.kind !== 'member' || mapping.old.member !== member || !(await isMeant(mapping.old, query, past)))
      continue;
    noteMatch(mapping, past, `.${member}`);
    return { now: mapping.now.member, evidence: [`--map ${mapping.text}`] };
  }
  return undefined;
}
