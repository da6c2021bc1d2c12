import type { Call, Language, Located, Parameter } from '../../contracts/index.ts';
import type { Evaluator } from '../../graph/evaluator.ts';
import { isTyped, type Type } from '../../graph/meaning.ts';
import { familyOf, presenceOf } from '../../graph/members.ts';
import { codeOfDefinition } from '../../history/code.ts';
import { writtenAs } from '../../history/follow-member.ts';
import type { Snapshot } from '../../index/snapshot.ts';

/** A function, or a type with one of its methods, as something that is called. */
export interface Callable {
  located: Located;
  method?: string;
  /** What a call names: the function, the method, or the type that a constructor makes. */
  name: string;
  /** One for each overload. None for a type whose arguments are its fields. */
  forms: Parameter[][];
  isStatic?: boolean;
}

/** `method` is left out for a function, and for a type that is made. */
export async function callableOn(evaluator: Evaluator, type: Type, method?: string): Promise<Callable | undefined> {
  const name = method ?? evaluator.project.language(type.path)?.constructorName;
  const presence = name === undefined ? undefined : await presenceOf(evaluator, type, name, true);
  if (presence?.status === 'has') {
    if ('local' in presence.owner || !name) return undefined;
    // An overload may be an ancestor's.
    const owners = method ? (await familyOf(evaluator, type)).types : [presence.owner];
    const members = [];
    for (const owner of owners)
      members.push(
        ...('local' in owner ? [] : await evaluator.graph.bodies(owner)).flatMap(({ body }) => body.members),
      );
    const forms = members.flatMap((member) =>
      member.name === name && member.kind === 'method' && member.parameters ? [member.parameters] : [],
    );
    return forms.length > 0
      ? {
          located: presence.owner,
          method: name,
          name: method ?? presence.owner.definition.name,
          forms,
          isStatic: members.some((one) => one.name === name && one.static),
        }
      : undefined;
  }
  if (method || 'local' in type) return undefined;
  const { parameters } = type.definition;
  return { located: type, name: type.definition.name, forms: parameters ? [parameters] : [] };
}

export function callableFunction(located: Located): Callable | undefined {
  const { name, parameters } = located.definition;
  return parameters && { located, name, forms: [parameters] };
}

export async function calleeOf(evaluator: Evaluator, path: string, { callee }: Call): Promise<Callable | undefined> {
  const value = (await evaluator.uses(path)).values[callee];
  const receiver =
    value?.kind === 'member' ? await evaluator.receiverOf(path, { receiver: value.of, name: value.name }) : undefined;
  const onType =
    receiver &&
    value?.kind === 'member' &&
    isTyped(receiver) &&
    ((await callableOn(evaluator, receiver.type, value.name)) ??
      (await callableOn(evaluator, receiver.type, evaluator.currentName(receiver.type, value.name))));
  // On a type itself, an instance's method takes its receiver first, or is not the one that is meant.
  if (onType) return receiver.kind === 'instance' || onType.isStatic ? onType : undefined;
  const meaning = await evaluator.asValue(await evaluator.meaningOf(path, callee, true));
  if (meaning.kind === 'type') return callableOn(evaluator, meaning.type);
  return meaning.kind === 'function' && meaning.located ? callableFunction(meaning.located) : undefined;
}

export async function textOf(project: Snapshot, { located, method }: Callable): Promise<string> {
  if (!method) return (await codeOfDefinition(project, located)).text;
  return (await writtenAs(project, { owner: located, name: method, path: located.path, isMethod: true }))
    .map(({ text }) => text)
    .join('\n');
}

export type Arguments = Pick<Call, 'positional'> & { named?: readonly { name: string }[] };

export function fits(parameters: readonly Parameter[], { positional, named = [] }: Arguments): boolean {
  const names = named.map(({ name }) => name);
  const takesAnyName = parameters.some(({ variadic, keyword }) => variadic && keyword);
  if (!takesAnyName && names.some((name) => !parameters.some((one) => one.name === name))) return false;
  if (positional === undefined) return true;
  const byPosition = parameters.filter(({ keyword }) => !keyword);
  const isGiven = (one: Parameter): boolean =>
    names.includes(one.name) || (!one.keyword && byPosition.indexOf(one) < positional);
  return (
    (positional <= byPosition.length || byPosition.some(({ variadic }) => variadic)) &&
    parameters.every((one) => one.optional || one.variadic || isGiven(one))
  );
}

/** Whether a call runs, in a language that lets some pass that do not fit. */
export function accepts(
  parameters: readonly Parameter[],
  given: Arguments,
  loose: Language['looseArguments'],
): boolean {
  const { positional, named = [] } = given;
  if (loose === 'extra') return fits([...parameters, { name: '', variadic: true }], given);
  const isBundled = loose === 'bundled' && named.length > 0 && !parameters.some(({ keyword }) => keyword);
  if (isBundled) return positional === undefined || fits(parameters, { positional: positional + 1 });
  return loose === 'any' || fits(parameters, given);
}
