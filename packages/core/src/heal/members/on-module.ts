import { offeredBy } from '../../graph/references.ts';
import { wordsOfFile } from '../../history/file-text.ts';
import { followDefinition } from '../../history/follow.ts';
import { formerPlace } from '../../history/former-place.ts';
import { distinct } from '../../kit/collections.ts';
import type { Subject, Verdict } from './subject.ts';

/** A name on a module that no reference of the file stands for, as `errors.NotFound` on one that an index passes on. */
export async function onModule(
  { history }: Subject,
  files: readonly string[],
  name: string,
): Promise<Verdict | undefined> {
  const age = history?.losses.words.get(name);
  if (!history || age === undefined || !history.timeline.has(age)) return undefined;
  const { timeline } = history;
  const [old, { working }] = [timeline.past(age), timeline];
  for (const file of files) if (await offeredBy(working, file, name)) return undefined;
  for (const file of files) {
    const was = await offeredBy(old, formerPlace(working, old, file) ?? file, name);
    if (!was?.definition || wordsOfFile(working, file).has(name)) continue;
    const trail = await followDefinition(timeline, { path: was.path, definition: was.definition }, age);
    if ('lost' in trail)
      return { reason: trail.lost, heirs: trail.heirs, candidates: distinct(trail.heirs.map(({ path }) => path)) };
    const { path, definition } = trail.now;
    const isOffered = (await offeredBy(working, file, definition.name))?.path === path;
    if (isOffered) return { to: definition.name, evidence: trail.evidence.join('; ') };
    return { reason: `${file} no longer offers ${name}: take ${definition.name} from ${path}`, candidates: [path] };
  }
  return undefined;
}
