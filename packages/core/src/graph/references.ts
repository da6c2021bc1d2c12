import type { Healer, Reference, Resolution, Target } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { guarded } from '../plugins/guard.ts';
import { Graph } from './graph.ts';

/** Asks the healer of a file's language, if it has one. */
export function askHealer<T>(
  project: Snapshot,
  path: string,
  question: (healer: Healer) => Promise<T> | undefined,
): Promise<T | undefined> {
  const language = project.language(path);
  return guarded(`The ${language?.name} healer, on ${path},`, async () => {
    const healer = await project.memo(`healer:${language?.name}`, () => language?.healer?.());
    return healer && question(healer);
  });
}

export async function resolveIn(project: Snapshot, reference: Reference, from: string): Promise<Resolution> {
  return (
    (await askHealer(project, from, (healer) => healer.resolve(reference, from, project))) ?? { status: 'external' }
  );
}

export function targetOf(resolution: Resolution, name: string): Target | undefined {
  return resolution.status === 'found' && Object.hasOwn(resolution.names, name) ? resolution.names[name] : undefined;
}

/** What a file offers under a name: what it exports, or where its language has no exports, what it declares. */
export async function offeredBy(project: Snapshot, path: string, name: string): Promise<Target | undefined> {
  const graph = Graph.of(project);
  if (await graph.ask(path, (linker) => linker.exportOf !== undefined))
    return graph.ask(path, (linker) => linker.exportOf?.(name, path, project));
  const definition = (await project.facts(path)).definitions.find(
    (candidate) => candidate.name === name && !candidate.wholeFile,
  );
  return definition && { path, definition };
}
