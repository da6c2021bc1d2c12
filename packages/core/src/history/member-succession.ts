import type { Definition, Located } from '../contracts/index.ts';
import { Graph } from '../graph/graph.ts';
import { filesWith, holdersOf } from '../graph/holders.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { codeOfDefinition } from './code.ts';
import { counterpartIn } from './definition-succession.ts';
import { followDefinition } from './follow.ts';
import { followMember, memberOf, type PlacedMember, writtenAs } from './follow-member.ts';
import { containment, type Fingerprint, fingerprintOf, likeness, MASK, tokensOf } from './likeness.ts';
import type { Step } from './step.ts';
import type { Age, Timeline } from './timeline.ts';

// Follows a static member that left its type, to another type or to the top of a module.

/** `holder` is a type that has it as `member`, or without that, the function or constant that it has become. */
export interface NewHome {
  holder: Located;
  member?: PlacedMember;
  evidence: string[];
}

interface Namesake {
  holder: Located;
  member?: PlacedMember;
  text: string;
}

const KEPT = 0.9;
/** A member's text runs up to the next member, so it may end with that one's annotations. */
const ALIKE = 0.75;
const OWN_TYPE = new Set(['self', 'Self', 'cls', 'this', 'static']);

export function hasStatic(definition: Definition | undefined, name: string): boolean {
  return definition?.members.some((member) => member.name === name && member.static) === true;
}

/** From the name on, since the modifiers of a method are not those of a function. */
function printOf({ holder, member, text }: Namesake, name: string, owners: readonly string[]): Fingerprint {
  const tokens = tokensOf(text).map((token) => token.replace(/^\$/, ''));
  const types = member ? [...owners, holder.definition.name] : owners;
  const rest = tokens.slice(Math.max(0, tokens.indexOf(name.replace(/^\$/, ''))));
  return fingerprintOf(rest.map((token) => (types.includes(token) || OWN_TYPE.has(token) ? MASK : token)).join(' '));
}

async function staticText(project: Snapshot, member: PlacedMember): Promise<string | undefined> {
  const written = (await writtenAs(project, member)).filter(({ forms }) => forms.some((form) => form.static));
  return written.length > 0 ? written.map(({ text }) => text).join('\n') : undefined;
}

/** The static members, functions and constants of one name in some files. */
async function namesakesIn(
  project: Snapshot,
  files: readonly string[],
  from: string,
  name: string,
): Promise<Namesake[]> {
  const found = new Map<string, Namesake>();
  for (const { type, path } of await holdersOf(project, from, name)) {
    const member = files.includes(path) ? await memberOf(project, type, name) : undefined;
    const text = member && (await staticText(project, member));
    if (member && text) found.set((await Graph.of(project).entity(type)).key, { holder: type, member, text });
  }
  for (const path of (await filesWith(project, from, name)).filter((one) => files.includes(one))) {
    for (const definition of (await project.facts(path)).definitions) {
      if (definition.name !== name || !/^(function|variable|object)$/.test(definition.type)) continue;
      const holder = { path, definition };
      found.set(`${path}:${definition.line}`, { holder, text: (await codeOfDefinition(project, holder)).text });
    }
  }
  return [...found.values()];
}

/** Those of some namesakes that another state of the project lacks at their place. */
async function absentFrom(project: Snapshot, namesakes: readonly Namesake[], name: string): Promise<Namesake[]> {
  const absent = [];
  for (const one of namesakes) {
    const definition = await counterpartIn(project, one.holder);
    const isThere =
      definition && (!one.member || (await memberOf(project, { path: one.holder.path, definition }, name)));
    if (!isThere) absent.push(one);
  }
  return absent;
}

/** The one new namesake with a member's text, in the step in which that member alone of its kind went. */
async function arrivalFor(step: Step, old: PlacedMember): Promise<Namesake | undefined> {
  const { before, after, added, deleted, modified } = step;
  const { owner, name, path } = old;
  const text = await staticText(before, old);
  if (!text) return undefined;
  const owners = [owner.definition.name];
  const was = printOf({ holder: owner, text }, name, owners);
  const isSame = (one: Namesake): boolean => {
    const is = printOf(one, name, owners);
    return containment(was, is) >= KEPT && likeness(was, is) >= ALIKE;
  };
  const gone = await absentFrom(after, await namesakesIn(before, [...deleted, ...modified], path, name), name);
  const come = await absentFrom(before, await namesakesIn(after, [...added, ...modified], path, name), name);
  const [only, second] = come.filter((one) => isSame(one) && after.role(one.holder.path) === before.role(path));
  // A variant of another enum is a value of another type, and a trait's function cannot be called on the trait.
  const isVariant = owner.definition.type === 'enum' && was.size < 4;
  const isProven =
    !second && gone.filter(isSame).length === 1 && !isVariant && only?.holder.definition.type !== 'trait';
  return isProven ? only : undefined;
}

/** Where a static member that a commit had is today, if its type has lost it to another place. */
export async function newHomeOf(timeline: Timeline, start: PlacedMember, since: Age): Promise<NewHome | undefined> {
  const { owner, name } = start;
  if (!(await staticText(timeline.past(since), start))) return undefined;
  const memberAt = async (age: Age): Promise<PlacedMember | undefined> => {
    const definition = await counterpartIn(timeline.at(age), owner);
    return definition && memberOf(timeline.at(age), { path: owner.path, definition }, name);
  };
  const age = await timeline.lastHolding(since, 0, async (one) => (await memberAt(one)) !== undefined);
  const [step, old] = [timeline.stepFrom(age), await memberAt(age)];
  const heir = old && (await arrivalFor(step, old));
  if (!heir) return undefined;
  const { holder, member } = heir;
  const moved = `${owner.definition.name}.${name} moved to ${member ? `${holder.definition.name} in ` : ''}${holder.path} ${step.when} (the same code)`;
  if (timeline.at(age - 1) === timeline.working) return { holder, ...(member && { member }), evidence: [moved] };
  const trail = member
    ? await followMember(timeline, member, age - 1)
    : await followDefinition(timeline, holder, age - 1);
  if ('lost' in trail) return undefined;
  const evidence = [moved, ...trail.evidence];
  return 'owner' in trail.now
    ? { holder: trail.now.owner, member: trail.now, evidence }
    : { holder: trail.now, evidence };
}
