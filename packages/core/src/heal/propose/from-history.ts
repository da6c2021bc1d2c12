import type { Located, Target } from '../../contracts/index.ts';
import { offeredBy, targetOf } from '../../graph/references.ts';
import { followDefinition, followFile, type Trail } from '../../history/follow.ts';
import { memberOf } from '../../history/follow-member.ts';
import { followModule, mergedInto } from '../../history/follow-module.ts';
import { namedExportFor } from '../../history/main-export.ts';
import { hasStatic, newHomeOf } from '../../history/member-succession.ts';
import type { PastMeaning, PastMeanings } from '../../history/past-meanings.ts';
import type { Age, Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import type { Breakage } from '../detect/references.ts';
import { type Doubt, type Finding, findingOf, findingThrough, goesByNames, type Placing } from '../finding.ts';
import { possibleFiles } from './candidates.ts';
import { acrossSplit } from './split.ts';

// Learns from an old commit what a reference meant, and follows that forward to today.

type Lost = Extract<Trail<unknown>, { lost: string }>;

const commitOf = ({ project }: PastMeaning): string => project.commit.slice(0, 7);

async function doubtOf({ working, blobs }: Timeline, breakage: Breakage, { lost, heirs }: Lost): Promise<Doubt> {
  return {
    reason:
      blobs.wasMissed && !blobs.isPartial
        ? `${lost}, as far as can be seen: the repository lacks some old contents (see git fsck)`
        : lost,
    heirs,
    candidates: distinct([...heirs.map(({ path }) => path), ...(await possibleFiles(working, breakage))]),
  };
}

/** A static member that was imported by itself, and went to another type. */
async function placeMember(timeline: Timeline, name: string, owner: Located, age: Age): Promise<Placing | undefined> {
  const member = hasStatic(owner.definition, name) ? await memberOf(timeline.past(age), owner, name) : undefined;
  const home = member && (await newHomeOf(timeline, member, age));
  return home?.member && { destination: { ...home.holder, via: home.holder.path }, evidence: home.evidence };
}

/** `module` is the file to take the name from, if that offers it. */
async function placeTarget(
  breakage: Breakage,
  name: string,
  { path, definition }: Target,
  meaning: PastMeaning,
  module: string | undefined,
): Promise<Placing> {
  const { timeline } = meaning;
  const { working } = timeline;
  const refuse = async (lost: Lost): Promise<Placing> => ({
    doubt: await doubtOf(timeline, { ...breakage, lacking: [name] }, lost),
  });
  if (!definition || definition.anonymous || definition.wholeFile) {
    const trail = await followFile(timeline, path, meaning.age);
    if ('lost' in trail) return refuse(trail);
    const offered = definition?.anonymous && (await offeredBy(working, trail.now, definition.exportedAs?.[0] ?? name));
    const named = definition?.anonymous && !offered && (await namedExportFor(meaning, { path, definition }, trail.now));
    if (named)
      return { destination: { ...named.now, via: named.now.path }, evidence: [...trail.evidence, ...named.evidence] };
    return { destination: { path: trail.now, ...offered, via: trail.now }, evidence: trail.evidence };
  }
  const located = { path, definition };
  const followed = await followDefinition(timeline, located, meaning.age);
  const hasLeft = definition.name !== name && ('lost' in followed || !hasStatic(followed.now.definition, name));
  const moved = hasLeft ? await placeMember(timeline, name, located, meaning.age) : undefined;
  if (moved) return moved;
  const trail = await acrossSplit(working, breakage.path, { meaning, located }, followed);
  if ('lost' in trail) return refuse(trail);
  const { now } = trail;
  const renamedTo = now.definition.name === definition.name ? undefined : now.definition.name;
  const offered =
    module && (await offeredBy(working, module, renamedTo && name === definition.name ? renamedTo : name));
  const via = offered && offered.path === now.path ? module : now.path;
  const unmoved = `${name} meant ${definition.name} in ${now.path} as of commit ${commitOf(meaning)}`;
  return {
    destination: { path: now.path, definition: now.definition, via, ...(renamedTo && { renamedTo }) },
    evidence: trail.evidence.length > 0 ? trail.evidence : [unmoved],
  };
}

/** `heir` succeeds the reference's module, where that is gone. Nothing where no commit had the name. */
async function placeName(
  past: PastMeanings,
  breakage: Breakage,
  name: string,
  heir: string | undefined,
): Promise<Placing | undefined> {
  const { working } = past.timeline;
  const offered = heir ? await offeredBy(working, heir, name) : undefined;
  const inHeir = heir ? { destination: { path: heir, ...offered, via: heir }, evidence: [] } : undefined;
  // A name that the module did not have when it went is not looked for further back, if the heir has it.
  const lastOfModule = offered && (await past.last());
  const meaning = lastOfModule && !targetOf(lastOfModule.resolution, name) ? undefined : await past.last(name);
  const target = meaning && targetOf(meaning.resolution, name);
  // A name that the source did not show in the old module, such as a key of its data, will not show in the new one.
  if (!target || (inHeir && !target.definition && (offered || meaning.resolution.files.join() === target.path)))
    return inHeir;

  const standing = breakage.resolution.status === 'found' ? breakage.resolution.files[0] : undefined;
  const placing = await placeTarget(breakage, name, target, meaning, heir ?? standing);
  if ('doubt' in placing) return offered ? inHeir : placing;
  // The heir's word stands, unless the code that the name meant lives on as something else.
  const { path, definition } = placing.destination;
  const isOther = path !== offered?.path || definition?.name !== offered.definition?.name;
  const wasNamed = target.definition && !target.definition.anonymous && !target.definition.wholeFile;
  if (offered && !(isOther && wasNamed)) return inHeir;
  return { ...placing, evidence: [...meaning.evidence, ...placing.evidence] };
}

async function moduleTrail(meaning: PastMeaning, mayMerge: boolean): Promise<Trail<string> | undefined> {
  const followed = await followModule(meaning);
  const merged = mayMerge && followed && 'lost' in followed ? await mergedInto(meaning) : undefined;
  const trail = merged ?? followed;
  if (!trail || 'lost' in trail) return trail;
  const evidence = [...meaning.evidence, ...trail.evidence];
  return {
    now: trail.now,
    evidence: evidence.length > 0 ? evidence : [`it meant ${trail.now} as of commit ${commitOf(meaning)}`],
  };
}

/** Nothing where history never saw the reference work. */
export async function fromHistory(past: PastMeanings, breakage: Breakage): Promise<Finding | undefined> {
  const { reference, resolution, lacking } = breakage;
  const isGone = resolution.status !== 'found';
  const meaning = isGone ? await past.last() : undefined;
  if (isGone && !meaning) return undefined;
  const takesModule = reference.whole || lacking.length === 0;
  const trail = meaning && (await moduleTrail(meaning, takesModule));
  const { now: module, evidence = meaning?.evidence } = trail && 'now' in trail ? trail : {};

  if (takesModule && !((module || !isGone) && goesByNames(reference, lacking))) {
    if (module) return { repair: { reference, module, names: {}, evidence: evidence?.join('; ') ?? '' }, basis: past };
    const lost =
      trail && 'lost' in trail ? trail : { lost: `the module no longer has ${lacking.join(', ')}`, heirs: [] };
    return { doubt: await doubtOf(past.timeline, breakage, lost), basis: past };
  }
  const placings = new Map<string, Placing>();
  let isSeen = isGone;
  for (const name of lacking) {
    const placing = await placeName(past, breakage, name, module);
    const never = { lost: `no commit shows ${name} there`, heirs: [] };
    placings.set(name, placing ?? { doubt: await doubtOf(past.timeline, { ...breakage, lacking: [name] }, never) });
    isSeen ||= placing !== undefined;
  }
  if (!isSeen) return undefined;
  if (takesModule)
    return { ...findingThrough({ reference, ...(module && { module }) }, placings, evidence), basis: past };
  return { ...findingOf({ reference, ...(module && { module }) }, isGone, placings, evidence), basis: past };
}
