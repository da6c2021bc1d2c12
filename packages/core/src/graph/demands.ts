import type { Call, Located } from '../contracts/index.ts';
import { distinct } from '../kit/collections.ts';
import type { Evaluator } from './evaluator.ts';
import { isTyped, type Meaning, type Type } from './meaning.ts';
import { familyOf, presenceOf } from './members.ts';

/** What a file asks of a declaration. */
export interface Demands {
  /** The members that it uses and does not add itself: of a type, or of what a function returns. */
  members: string[];
  /** Its calls of a function, or the instances that it makes of a type. */
  calls: Call[];
}

/** The type whose members a declaration offers: its own, or that of its result. */
async function typeOffered(evaluator: Evaluator, located: Located): Promise<Type | undefined> {
  const meaning = await evaluator.defined(located);
  const offered = meaning.kind === 'function' ? await meaning.result() : meaning;
  return isTyped(offered) ? offered.type : undefined;
}

export async function demandsOn(evaluator: Evaluator, path: string, located: Located): Promise<Demands> {
  const uses = await evaluator.uses(path);
  const type = await typeOffered(evaluator, located);
  const added = new Set(uses.members.filter(({ effect }) => effect === 'adds').map(({ name }) => name));
  const members = [];
  for (const { receiver, name, effect } of type ? uses.members : []) {
    const meaning = await evaluator.receiverOf(path, { receiver, name });
    if (effect || added.has(name) || !isTyped(meaning)) continue;
    if (meaning.type.key === type?.key) members.push(name);
    else if ((await familyOf(evaluator, meaning.type)).types.some(({ key }) => key === type?.key)) {
      // What a subclass declares itself is not asked of its parent.
      const presence = await presenceOf(evaluator, meaning.type, name);
      if (presence.status === 'lacks' || (presence.status === 'has' && presence.owner.key === type?.key))
        members.push(name);
    }
  }
  const isIt = (callee: Meaning): boolean =>
    callee.kind === 'function'
      ? callee.located?.path === located.path && callee.located.definition.name === located.definition.name
      : callee.kind === 'type' && callee.type.key === type?.key && located.definition.type !== 'function';
  const calls = [];
  for (const call of uses.calls)
    if (isIt(await evaluator.asValue(await evaluator.meaningOf(path, call.callee, true)))) calls.push(call);
  return { members: distinct(members), calls };
}

/** Those of some members for which a declaration gives this answer. None where what it offers is unknown. */
export async function membersThatIt(
  status: 'has' | 'lacks',
  evaluator: Evaluator,
  located: Located,
  members: readonly string[],
): Promise<string[]> {
  const type = members.length > 0 ? await typeOffered(evaluator, located) : undefined;
  const found = [];
  for (const name of members) if (type && (await presenceOf(evaluator, type, name)).status === status) found.push(name);
  return found;
}
