import type { Member } from '../contracts/index.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import type { Snapshot } from '../index/snapshot.ts';

export interface WrittenMember {
  member: Member;
  /** From its first line to the next thing that the file declares, or the end of its type. */
  text: string;
}

/** The lines before which a member's text must end. */
function boundsIn(project: Snapshot, path: string): Promise<number[]> {
  return project.memo(`bounds:${path}`, async () => {
    const { definitions, additions = [] } = await project.facts(path);
    const members = [...definitions, ...additions].flatMap((body) => body.members.map(({ line }) => line));
    return [...members, ...definitions.flatMap(({ line, endLine }) => [line, endLine + 1])].sort((a, b) => a - b);
  });
}

/** A type's own members, from all the files that add to it. */
export async function writtenMembers(project: Snapshot, type: Entity): Promise<WrittenMember[]> {
  const written = [];
  for (const { path, body } of await Graph.of(project).bodies(type)) {
    const lines = project.memo(`lines:${path}`, () => project.read(path)?.split('\n') ?? []);
    const bounds = await boundsIn(project, path);
    for (const member of body.members) {
      const end = bounds.find((line) => line > member.line) ?? Infinity;
      written.push({ member, text: lines.slice(member.line - 1, end - 1).join('\n') });
    }
  }
  return written;
}
