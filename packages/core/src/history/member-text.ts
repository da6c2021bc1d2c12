import type { Member } from '../contracts/index.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { linesOfFile } from './file-text.ts';

export interface WrittenMember {
  member: Member;
  /** From its first line to the next thing that the file declares, or the end of its type. */
  text: string;
}

/** The lines before which a member's text must end. */
function boundsIn(project: Snapshot, path: string): Promise<number[]> {
  return project.ofVersion('bounds', path, async () => {
    const { definitions, additions = [] } = await project.facts(path);
    const members = [...definitions, ...additions].flatMap((body) => body.members.map(({ line }) => line));
    return [...members, ...definitions.flatMap(({ line, endLine }) => [line, endLine + 1])].sort((a, b) => a - b);
  });
}

export async function memberText(project: Snapshot, path: string, { line }: Member): Promise<string> {
  const lines = linesOfFile(project, path);
  const end = (await boundsIn(project, path)).find((bound) => bound > line) ?? Infinity;
  return lines.slice(line - 1, end - 1).join('\n');
}

/** A type's own members, from all the files that add to it. */
export async function writtenMembers(project: Snapshot, type: Entity): Promise<WrittenMember[]> {
  const written = [];
  for (const { path, body } of await Graph.of(project).bodies(type))
    for (const member of body.members) written.push({ member, text: await memberText(project, path, member) });
  return written;
}
