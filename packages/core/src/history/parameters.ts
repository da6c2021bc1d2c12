import type { Parameter } from '../contracts/index.ts';
import { wordsIn } from './likeness.ts';

export function spellParameters(parameters: readonly Parameter[]): string {
  const spell = ({ name, type, optional, variadic }: Parameter): string =>
    `${variadic ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`;
  return `(${parameters.map(spell).join(', ')})`;
}

/** Whether some parameter that both lists have stands at another place among those that go by position. */
export function isReordered(old: readonly Parameter[], now: readonly Parameter[], upTo: number = old.length): boolean {
  const names = now.filter(({ keyword }) => !keyword).map(({ name }) => name);
  return old
    .slice(0, upTo)
    .some(({ name, keyword }, at) => !keyword && name !== '_' && names.includes(name) && names[at] !== name);
}

/** The words in which two types differ, from old to new. Nothing where they differ in shape. */
export function differingWords(old: string | undefined, now: string | undefined): [string, string][] | undefined {
  if (old === undefined || now === undefined) return [];
  const [was, is] = [wordsIn(old), wordsIn(now)];
  if (was.length !== is.length) return undefined;
  return was.flatMap((word, at): [string, string][] => (word === is[at] ? [] : [[word, is[at] ?? '']]));
}
