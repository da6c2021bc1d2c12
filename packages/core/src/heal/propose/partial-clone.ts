import type { PastMeanings } from '../../history/past-meanings.ts';
import type { Breakage } from '../detect/references.ts';
import { type Finding, heirsOf } from '../finding.ts';

/**
 * Where history repaired nothing for want of old contents, the names decide, as in a shallow clone. Nothing where no
 * contents were wanting.
 */
export async function withoutContents(
  past: PastMeanings,
  { resolution, lacking }: Breakage,
  guess: () => Promise<Finding>,
): Promise<Finding | undefined> {
  const meaning = await past.last(resolution.status === 'found' ? lacking[0] : undefined);
  if (!meaning?.project.lacksContents) return undefined;
  const { project: old, timeline, age } = meaning;
  const { repair, doubt } = await guess();
  const candidates = repair ? heirsOf(repair) : (doubt?.candidates ?? []);
  // The ids of the old files are still known. One that stood beside the old code, and did not change as that
  // went, is no heir of it.
  const changed = new Set(timeline.changesAt(age - 1).map(({ path }) => path));
  const oldBlobs = old.memo('blobs', () => new Set<string | undefined>(old.ids.values()));
  const wasThere = (path: string): boolean =>
    (old.isListed(path) && !changed.has(path)) || oldBlobs.has(past.timeline.past(1).ids.get(path));
  if (repair && !candidates.some(wasThere)) return { repair, ...(doubt && { doubt }), basis: 'name' };
  const reason = `it worked in commit ${old.commit.slice(0, 7)}, and this partial clone lacks the contents that show where the code went`;
  return { doubt: { reason, candidates } };
}
