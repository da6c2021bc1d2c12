import type { Definition, Reference, Resolution } from '../contracts/index.ts';
import { resolveIn } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { baseNameOf } from '../kit/paths.ts';
import type { Code } from './code.ts';
import type { Step } from './step.ts';
import { countSwitched, linesOf } from './switched-lines.ts';

// What the project's own source did about code that went.

const MOST_CALLERS = 12;

interface Caller {
  path: string;
  references: Reference[];
}

function reaches(resolution: Resolution, { path, definition }: Code): boolean {
  if (resolution.status !== 'found') return false;
  const targets = Object.values(resolution.names).filter((target) => target.path === path);
  if (definition) return targets.some((target) => target.definition?.name === definition.name);
  return targets.length > 0 || resolution.files.join() === path;
}

async function referencesTo(code: Code, project: Snapshot, path: string): Promise<Reference[]> {
  const found = [];
  for (const reference of project.isListed(path) ? (await project.usage(path)).references : [])
    if (!reference.testOnly && reaches(await resolveIn(project, reference, path), code)) found.push(reference);
  return found;
}

function callersOf(step: Step, old: Code): Promise<Caller[]> {
  return step.memo(`callers:${old.path}:${old.definition?.line}:${old.definition?.name}`, async () => {
    const { before } = step;
    const files = new Set<string>();
    for (const word of old.definition ? old.names : [before.moduleStem(old.path), ...old.names.slice(0, 3)])
      for (const language of before.kinOf(old.path))
        for (const path of await before.mentioning(word, language)) files.add(path);
    const callers = [];
    const sources = [...files].filter((path) => path !== old.path && before.role(path) === 'source');
    for (const path of sources.slice(0, 4 * MOST_CALLERS)) {
      const references: Reference[] = callers.length < MOST_CALLERS ? await referencesTo(old, before, path) : [];
      if (references.length > 0) callers.push({ path, references });
    }
    return callers;
  });
}

const keyOf = ({ text, names }: Reference): string => JSON.stringify([text, names]);

/** `switched` where a caller of the old code calls the heir now, and `stayed` where one still asks for the old code. */
export async function courseOfCallers(step: Step, old: Code, heir: Code): Promise<'switched' | 'stayed' | undefined> {
  const { before, after, added } = step;
  const [was, is] = [old.definition, heir.definition];
  if (was && is && was.name !== is.name && old.path === heir.path) {
    // Its own file refers to it without a reference. What it says of itself does not count.
    const outside = ({ project, path }: Code, { line, endLine }: Definition): string[][] =>
      linesOf(project, path).toSpliced(line - 1, endLine - line + 1);
    const { switched, dropped } = countSwitched(outside(old, was), outside(heir, is), [was.name, is.name], new Set());
    if (switched > dropped) return 'switched';
  }
  let course: 'stayed' | undefined;
  for (const { path, references } of await callersOf(step, old)) {
    const [had, reaching] = [new Set((await before.usage(path)).references.map(keyOf)), new Set(references.map(keyOf))];
    // A caller may have moved in the same step.
    for (const now of after.isListed(path)
      ? [path]
      : added.filter((one) => baseNameOf(one) === baseNameOf(path)).slice(0, 3)) {
      const keys = (await referencesTo(heir, after, now)).map(keyOf);
      if (keys.some((key) => !had.has(key) || reaching.has(key))) return 'switched';
    }
    if (after.isListed(path) && !step.modified.includes(path)) course = 'stayed';
  }
  return course;
}
