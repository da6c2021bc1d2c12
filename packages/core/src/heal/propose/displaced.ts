import type { Reference } from '../../contracts/index.ts';
import { resolveIn } from '../../graph/references.ts';
import { formerPlace } from '../../history/former-place.ts';
import { PastMeanings } from '../../history/past-meanings.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import type { Breakage } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { fromHistory } from './from-history.ts';

/**
 * The references that still resolve after their own file has moved, but to other code: `./helper` in another folder.
 * Only where the move was the file's last change and touched none of its references, so that nobody has chosen that code.
 */
export async function displaced(
  project: Snapshot,
  path: string,
  sound: ReadonlyMap<Reference, readonly string[]>,
): Promise<Map<Breakage, Finding>> {
  const findings = new Map<Breakage, Finding>();
  const timeline = sound.size > 0 ? await Timeline.of(project) : undefined;
  if (!timeline) return findings;
  const age = timeline.past(1).isListed(path) ? (timeline.changesTo(path, 1)[0] ?? Infinity) + 1 : 1;
  const old = Number.isFinite(age) && timeline.has(age) ? timeline.past(age) : undefined;
  const former = old && formerPlace(project, old, path);
  if (!old || !former) return findings;
  const written = async (state: Snapshot, file: string): Promise<string> =>
    (await state.usage(file)).references.map(({ text }) => text).join('\0');
  if ((await written(old, former)) !== (await written(project, path))) return findings;

  for (const [reference, files] of sound) {
    const then = await resolveIn(old, reference, former);
    if (then.status !== 'found' || then.files.length !== 1 || files.length !== 1 || then.files[0] === files[0])
      continue;
    const breakage = { path, reference, resolution: { status: 'missing' as const }, lacking: reference.names };
    const finding = await fromHistory(new PastMeanings(timeline, path, reference, age), breakage);
    // A file that is new since then may well be the heir, whatever its text.
    const isOther = finding?.repair ? finding.repair.module !== files[0] : old.isListed(files[0] ?? '');
    if (finding && isOther) findings.set(breakage, finding);
  }
  return findings;
}
