import type { Snapshot } from '../index/snapshot.ts';
import { Evaluator } from './evaluator.ts';
import { isTyped, nameOf } from './meaning.ts';
import { type Presence, presenceOf } from './members.ts';

export interface Receiver {
  name: string;
  line: number;
  /** The name of its type, or else the kind of thing that it is: `unknown`, `foreign`, `module`. */
  receiver: string;
  status?: Presence['status'];
}

/** What core makes of each use of a member in a file, to check a body reader by. */
export async function receiversIn(project: Snapshot, path: string): Promise<{ receivers: Receiver[] }> {
  const evaluator = new Evaluator(project);
  const receivers: Receiver[] = [];
  for (const { name, line, receiver: id } of (await project.uses(path)).members) {
    const meaning = await evaluator.receiverOf(path, { receiver: id, name });
    if (isTyped(meaning)) {
      const { status } = await presenceOf(evaluator, meaning.type, name);
      receivers.push({ name, line, receiver: nameOf(meaning.type), status });
    } else receivers.push({ name, line, receiver: meaning.kind });
  }
  return { receivers };
}
