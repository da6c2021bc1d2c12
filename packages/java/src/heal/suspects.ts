import type { Definition, Project, Reference, Suspects } from '@adaptive-tests/core';
import { referenceNotes } from '../notes.ts';
import { shortName } from '../syntax/names.ts';
import { resolve } from './resolve.ts';

export function hasStatic({ members }: Definition, name: string): boolean {
  return members.some((member) => member.name === name && member.static && member.visibility !== 'private');
}

/** The types that a static member may have gone to, from one that is still there. */
export async function suspects(reference: Reference, from: string, project: Project): Promise<Suspects | undefined> {
  const resolution = referenceNotes(reference).kind === 'member' ? await resolve(reference, from, project) : undefined;
  if (resolution?.status !== 'found') return undefined;
  const name = shortName(reference.text);
  const files = [];
  for (const path of await project.mentioning(name, 'java')) {
    const isKin = project.role(path) === project.role(resolution.files[0] ?? '');
    for (const definition of isKin ? (await project.facts(path)).definitions : [])
      if (hasStatic(definition, name)) files.push(path);
  }
  // So many types have one of these that a lone other shows nothing.
  const isTelling =
    files.length === 1 &&
    !/^(of|from|create|parse|valueOf|builder|getInstance|INSTANCE|empty|EMPTY|DEFAULT)$/.test(name);
  return { files, ...(isTelling && { evidence: `${files[0]} has the only static ${name}` }) };
}
