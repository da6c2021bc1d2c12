import type { Located } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import type { Evaluator } from './evaluator.ts';
import { Graph } from './graph.ts';
import { isTyped, nameOf, type TypeMeaning } from './meaning.ts';
import { familyOf } from './members.ts';
import { wordOf } from './names.ts';

// Searches of the whole project for a member's name.

/** The files that `from` could use, and whose text holds a member's name. */
export async function filesWith(project: Snapshot, from: string, name: string): Promise<string[]> {
  const files = [];
  for (const language of project.kinOf(from)) files.push(...(await project.mentioning(wordOf(name), language)));
  return files;
}

/** The types that declare a member of this name, each with the file that gives it to them. */
export function holdersOf(project: Snapshot, from: string, name: string): Promise<{ type: Located; path: string }[]> {
  return project.memo(`holders:${project.kinOf(from)}:${name}`, async () => {
    const holders = [];
    const files = await filesWith(project, from, name);
    await project.preload('facts', files);
    for (const path of files) {
      const { definitions, additions = [] } = await project.facts(path);
      for (const body of [...definitions, ...additions].filter(({ members }) =>
        members.some((one) => one.name === name),
      )) {
        const type =
          'name' in body
            ? { path, definition: body }
            : (await Graph.of(project).lookUp(body.target, { path, body })).located;
        if (type) holders.push({ type, path });
      }
    }
    return holders;
  });
}

/**
 * Whether a receiver may have a member that its type lacks: test code gives it to the type, some code assigns it from
 * outside, or the receiver may be of a subtype that has it.
 */
export async function mayGetElsewhere(
  evaluator: Evaluator,
  from: string,
  receiver: TypeMeaning,
  name: string,
): Promise<boolean> {
  const { project, graph } = evaluator;
  const { types } = await familyOf(evaluator, receiver.type);
  for (const { type, path } of await holdersOf(project, from, name)) {
    const holder = await graph.entity(type);
    if (path !== type.path || holder.role !== 'source') {
      // A class that a test reopens is another entity than the source's, under the same name.
      if (types.some((one) => 'qualifiedName' in one && one.qualifiedName === holder.qualifiedName)) return true;
    }
    const mayBeIt = !receiver.isExact && holder.role === 'source';
    if (mayBeIt && (await familyOf(evaluator, holder)).types.some(({ key }) => key === receiver.type.key)) return true;
  }
  for (const path of await filesWith(project, from, name)) {
    // What another test assigns is its own affair. A helper, or the source, may do it for all.
    if (path !== from && (await project.usage(path)).tests.length > 0) continue;
    for (const use of (await project.uses(path)).members) {
      if (use.name !== name || use.effect !== 'adds') continue;
      const target = await evaluator.receiverOf(path, use);
      if (isTyped(target) ? types.some((one) => nameOf(one) === nameOf(target.type)) : path === from) return true;
    }
  }
  return false;
}
