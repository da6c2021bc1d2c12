import type { Definition, Located } from '../contracts/index.ts';
import { counterpartIn } from './definition-succession.ts';
import type { Step } from './step.ts';

/** The forms of a type's static member, one for each overload. */
export function staticForms(definition: Definition | undefined, name: string): string[] {
  const members = definition?.members.filter((member) => member.name === name && member.static) ?? [];
  return members.map(({ kind, type, parameters = [] }) => [kind, type, ...parameters.map((one) => one.type)].join());
}

/** The one type that gained a static member in the step in which its owner lost it. */
export async function newOwnerOf(step: Step, owner: Located, name: string): Promise<Located | undefined> {
  const { before, after } = step;
  const forms = staticForms(owner.definition, name);
  const heirs = [];
  for (const path of forms.length > 0 && !step.isBlind ? [...step.added, ...step.modified] : []) {
    if (after.languageOf(path) !== before.languageOf(owner.path) || after.role(path) !== before.role(owner.path))
      continue;
    for (const definition of after.read(path)?.includes(name) ? (await after.facts(path)).definitions : []) {
      const gained = staticForms(definition, name);
      if (!forms.every((form) => gained.includes(form))) continue;
      // A type that has only moved has no counterpart at its path, and had the member all along.
      const former = step.deleted.filter((gone) => before.read(gone)?.includes(definition.name));
      const was = await Promise.all([path, ...former].map((old) => counterpartIn(before, { path: old, definition })));
      if (was.every((old) => staticForms(old, name).length === 0)) heirs.push({ path, definition });
    }
  }
  return heirs.length === 1 ? heirs[0] : undefined;
}
