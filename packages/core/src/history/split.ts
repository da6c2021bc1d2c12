import type { Located } from '../contracts/index.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import type { CommitTree } from './commit-tree.ts';
import { counterpartIn } from './definition-succession.ts';
import type { Heir } from './follow.ts';
import { containment, fingerprintOf, MASK } from './likeness.ts';
import { type WrittenMember, writtenMembers } from './member-text.ts';

/** A new type that has taken over methods of an old one. */
export interface Piece {
  type: Entity;
  /** The methods that it has with the text that they had. */
  taken: string[];
  /** It has no other methods. */
  isWhole: boolean;
}

const SAME_METHOD = 0.9;

async function methodsOf(project: Snapshot, type: Entity): Promise<WrittenMember[]> {
  const isMethod = ({ member: { kind, name } }: WrittenMember): boolean =>
    kind === 'method' && name !== type.language.constructorName;
  return (await writtenMembers(project, type)).filter(isMethod);
}

/** The types that the changed files declare or add to, and that the old commit did not have there. */
async function newTypes(old: CommitTree, working: Snapshot, from: string, words: string[]): Promise<Entity[]> {
  const graph = Graph.of(working);
  const types = [];
  for (const path of working.kinOf(from).flatMap((language) => working.files(language))) {
    if ((old.isListed(path) && !old.differing.has(path)) || working.role(path) !== old.role(from)) continue;
    const text = working.read(path) ?? '';
    if (!words.some((word) => text.includes(word))) continue;
    const { definitions, additions = [] } = await working.facts(path);
    const declared: Located[] = definitions.map((definition) => ({ path, definition }));
    for (const body of additions)
      declared.push(...[(await graph.lookUp(body.target, { path, body })).located ?? []].flat());
    for (const located of declared) {
      const isType = !located.definition.wholeFile && located.definition.type !== 'function';
      if (isType && !(await counterpartIn(old, located))) types.push(await graph.entity(located));
    }
  }
  return distinct(types);
}

/** Where the methods of an old type are today, other than in types that were there already. */
export function piecesOf(old: CommitTree, located: Located, working: Snapshot): Promise<Piece[]> {
  return old.memo(`pieces:${located.path}:${located.definition.line}:${located.definition.name}`, async () => {
    const { name } = located.definition;
    const methods = await methodsOf(old, await Graph.of(old).entity(located));
    const pieces = [];
    const words = methods.map(({ member }) => member.name);
    for (const type of words.length > 0 ? await newTypes(old, working, located.path, words) : []) {
      const own = await methodsOf(working, type);
      const isTaken = ({ member, text }: WrittenMember): boolean =>
        methods.some(
          (was) =>
            was.member.name === member.name &&
            containment(
              fingerprintOf(was.text.replaceAll(name, MASK)),
              fingerprintOf(text.replaceAll(type.definition.name, MASK)),
            ) >= SAME_METHOD,
        );
      const taken = own.filter(isTaken).map(({ member }) => member.name);
      if (taken.length > 0) pieces.push({ type, taken, isWhole: taken.length === own.length });
    }
    return pieces;
  });
}

export function asHeir({ type, taken }: Piece): Heir {
  return { path: type.path, name: type.definition.name, evidence: `it has ${taken.join(', ')}` };
}
