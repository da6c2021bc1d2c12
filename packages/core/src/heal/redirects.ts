import type { Destination, Reference, Resolution, Target } from '../contracts/index.ts';
import type { HealedImport } from '../contracts/redirection.ts';
import { Graph } from '../graph/graph.ts';
import { resolveIn, targetOf } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { isTestData } from '../project/roles.ts';
import { type Plan, planFile } from './plan.ts';
import type { Unresolved } from './result.ts';
import { sourceFileOf } from './verify.ts';

/** How the healed file takes a name. Without `name`, it takes the module itself. */
export interface Spelling {
  from: string;
  name?: string;
}

export interface Redirect extends HealedImport {
  /** The file that the new spelling reaches. */
  file: string | undefined;
  /** By the old name. A name that the healed file takes in some other way is `null`. */
  names: Record<string, Spelling | null>;
}

/** The planner's answer for one file, in the terms of a runner that loads the file as it is. */
export interface Redirects {
  redirects: Redirect[];
  unresolved: Unresolved[];
  /** The file as `heal` would write it. */
  text: string;
}

interface Reach {
  reference: Reference;
  resolution: Resolution & { status: 'found' };
}

async function reachesOf(project: Snapshot, path: string, references: readonly Reference[]): Promise<Reach[]> {
  const reaches = [];
  for (const reference of references) {
    const resolution = await resolveIn(project, reference, path);
    if (resolution.status === 'found') reaches.push({ reference, resolution });
  }
  return reaches;
}

async function isImportedByTest(project: Snapshot, path: string): Promise<boolean> {
  for (const language of project.kinOf(path)) {
    for (const user of await project.mentioning(project.moduleStem(path), language)) {
      if (project.role(user) === 'source' || isTestData(user)) continue;
      const reaches = await reachesOf(project, user, (await project.usage(user)).references);
      if (reaches.some(({ resolution }) => resolution.files.includes(path))) return true;
    }
  }
  return false;
}

/** Whether `heal` takes all of a file for test code. */
export async function isAllTest(project: Snapshot, path: string): Promise<boolean> {
  const role = await Graph.of(project).roleOf(path);
  return (role === 'test' || role === 'double') && (!isTestData(path) || (await isImportedByTest(project, path)));
}

const isDeclared = ({ definition }: Target): boolean => definition !== undefined && !definition.wholeFile;

function isSameDefinition({ path, definition }: Target, other: Target): boolean {
  return (
    path === other.path && definition?.name === other.definition?.name && definition?.line === other.definition?.line
  );
}

function spellingOf(old: string, destination: Destination, reaches: readonly Reach[]): Spelling | null {
  const { via, renamedTo } = destination;
  const taken = reaches.flatMap(({ reference, resolution }) =>
    reference.names.flatMap((name) => {
      const target = targetOf(resolution, name);
      return target ? [{ from: reference.text, name, target, owners: resolution.files }] : [];
    }),
  );
  const fitting = taken.filter(({ name, target, owners }) => {
    if (isDeclared(destination) || isDeclared(target)) return isSameDefinition(target, destination);
    // With no definition to go by, it keeps its name, or else it is a module that its package offers.
    return [via, destination.path].includes(target.path) && (name === old || !owners.includes(target.path));
  });
  const found = fitting.find(({ name }) => name === (renamedTo ?? old)) ?? fitting[0];
  if (found) return { from: found.from, name: found.name };
  const whole = reaches.find(({ reference, resolution }) => reference.whole && resolution.files.includes(via));
  return whole && !isDeclared(destination) ? { from: whole.reference.text } : null;
}

/** Reads the healed text again, since only that shows how the language has spelled each repair. */
async function redirectsIn(project: Snapshot, { file: { path }, text, repairs }: Plan): Promise<Redirect[]> {
  if (repairs.length === 0) return [];
  const reaches = await reachesOf(project, path, (await sourceFileOf(project, path, text)).usage.references);
  return repairs.map(({ edit, names, reference }) => {
    const own = reaches.filter((reach) => reach.reference.text === edit.to);
    const spelled = Object.entries(names).map(([name, to]) => [name, spellingOf(name, to, [...own, ...reaches])]);
    return { ...edit, file: own[0]?.resolution.files[0], names: Object.fromEntries(spelled), mock: !!reference.mock };
  });
}

export async function redirectsOf(project: Snapshot, path: string): Promise<Redirects> {
  // A runner can load another module, but cannot rename what the file reads from it or spies on.
  const plan = await planFile(project, path, await isAllTest(project, path), [], true);
  const redirects = await redirectsIn(project, plan);
  const unresolved: Unresolved[] = plan.unresolved.map(({ reference: _, ...entry }) => entry);
  for (const { candidates } of unresolved) candidates.sort();
  const lost = plan.unresolved.find(({ reference, candidates }) => reference.mock && candidates.length > 0);
  if (!lost) return { redirects, unresolved, text: plan.text };

  // With its other imports healed, the file would run against the real code that it meant to replace.
  const reason = (to: string): string => `it is now ${to}, but the mock of ${lost.from} on line ${lost.line} is lost`;
  for (const { line, from, to } of redirects)
    unresolved.push({ path, line, from, reason: reason(to), candidates: lost.candidates, maps: lost.maps });
  return { redirects: [], unresolved, text: plan.file.text };
}
