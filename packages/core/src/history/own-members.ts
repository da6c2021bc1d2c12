import type { Member, Slot } from '../contracts/index.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { wordOf } from '../graph/names.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { groupBy } from '../kit/collections.ts';
import { lineStartAt } from '../kit/lines.ts';
import { withoutComments, withoutDocstrings } from './likeness.ts';
import { memberText } from './member-text.ts';

/** A member that a type declares itself, with all its overloads. */
export interface OwnMember {
  name: string;
  kind: Member['kind'];
  /** None for a field that is only assigned. */
  forms: Member[];
  path: string;
  line: number;
  text: string;
}

async function slotsIn(project: Snapshot, path: string, { definition }: Entity): Promise<Slot[]> {
  return (await project.uses(path)).values.flatMap((value) =>
    value.kind === 'type' && value.declared !== undefined && (definition.anonymous || value.name === definition.name)
      ? value.slots
      : [],
  );
}

/** Where several members share a line, each one's part of it begins at its name. */
async function textOnSharedLine(
  project: Snapshot,
  path: string,
  type: Entity,
  member: Member,
  onLine: readonly Member[],
): Promise<string | undefined> {
  const slots = (await slotsIn(project, path, type)).filter(({ line }) => line === member.line);
  const startOf = ({ name }: Member): number | undefined => slots.find((slot) => slot.name === name)?.span?.start;
  const start = startOf(member);
  if (start === undefined) return undefined;
  const text = project.read(path) ?? '';
  const next = onLine.map(startOf).filter((other): other is number => other !== undefined && other > start);
  const rest = (await memberText(project, path, member)).slice(start - lineStartAt(text, start));
  // The next member's type and modifiers stand before its name.
  return next.length > 0 ? text.slice(start, Math.min(...next)).replace(/([;,}])[^;,}]*$/, '$1') : rest;
}

/** In the order in which they are written. */
export function ownMembers(project: Snapshot, type: Entity): Promise<OwnMember[]> {
  return project.memo(`ownMembers:${type.key}`, async () => {
    const written: OwnMember[] = [];
    const bodies = await Graph.of(project).bodies(type);
    for (const { path, body } of bodies) {
      const byLine = groupBy(body.members, ({ line }) => line);
      for (const member of body.members) {
        const { name, kind, line } = member;
        const onLine = byLine.get(line) ?? [];
        const isShared = line === type.definition.line || onLine.some((other) => wordOf(other.name) !== wordOf(name));
        const part = isShared ? await textOnSharedLine(project, path, type, member, onLine) : undefined;
        const whole = withoutDocstrings(withoutComments(part ?? (await memberText(project, path, member))));
        // What follows a plain field, up to the next member, is the rest of a constructor or the next one's annotations.
        const isAssigned =
          kind === 'property' && !member.attributes?.length && !/\)\s*[{:]/.test(whole.split('\n')[0] ?? '');
        written.push({
          name,
          kind,
          forms: [member],
          path,
          line,
          text: isAssigned ? (whole.split('\n')[0] ?? '') : whole,
        });
      }
    }
    const declared = new Set(written.map(({ name }) => name));
    for (const path of new Set(bodies.map((placed) => placed.path))) {
      for (const { name, line } of await slotsIn(project, path, type)) {
        const text = declared.has(name) ? undefined : project.read(path)?.split('\n')[line - 1];
        if (text?.includes(wordOf(name))) written.push({ name, kind: 'property', forms: [], path, line, text });
      }
    }
    const inOrder = written.sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
    return [...groupBy(inOrder, ({ name, kind }) => `${kind} ${name}`).values()].flatMap(([first, ...more]) =>
      first
        ? [
            {
              ...first,
              forms: [first, ...more].flatMap(({ forms }) => forms),
              text: [first, ...more].map(({ text }) => text).join('\n'),
            },
          ]
        : [],
    );
  });
}
