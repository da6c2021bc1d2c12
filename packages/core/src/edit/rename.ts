import type { Span } from '../contracts/index.ts';
import type { TextEdit } from '../kit/text.ts';

/** One word that stands for two names, as `{ heat }` does for the key and the variable in `{ heat: heat }`. */
export interface Shorthand {
  /** Which of the two is renamed. */
  side: 'left' | 'right';
  /** What stands between them once they differ: `: ` or ` as `. */
  joiner: string;
  /** What the other one is to be called. */
  other: string;
}

export interface NameUse extends Span {
  shorthand?: Shorthand | undefined;
}

/** `left as right` and its like, or one word where the two are the same. */
export function spellPair(left: string, joiner: string, right: string): string {
  return left === right ? left : left + joiner + right;
}

/** Writes a name at each of its uses. A shorthand is written out, so that its other name keeps its meaning. */
export function renameUses(uses: Iterable<NameUse>, name: string): TextEdit[] {
  return [...uses].map(({ start, end, shorthand }) => {
    const { side, joiner = '', other = name } = shorthand ?? {};
    return { start, end, text: side === 'left' ? spellPair(name, joiner, other) : spellPair(other, joiner, name) };
  });
}

/** What each name of a file or scope stands for, so that a new name never hides one that is in use. */
export class LocalNames {
  private readonly meanings = new Map<string, string>();

  /** `isInUse` tells of names that the code has for things of its own. */
  constructor(private readonly isInUse: (name: string) => boolean = () => false) {}

  meaningOf(name: string): string | undefined {
    return this.meanings.get(name);
  }

  /** Records what a name stands for already. Without a meaning, the name becomes free. */
  set(name: string, meaning: string | undefined): void {
    if (meaning === undefined) this.meanings.delete(name);
    else this.meanings.set(name, meaning);
  }

  /** Takes a name, unless it stands for something else. */
  claim(name: string, meaning: string): boolean {
    if (!this.meanings.has(name) && !this.isInUse(name)) this.meanings.set(name, meaning);
    return this.meanings.get(name) === meaning;
  }

  /** What to call something that was renamed: its new name, or on a clash the old one, which becomes an alias. */
  follow(old: string, name: string, meaning: string = old): string {
    return name === old || this.claim(name, meaning) ? name : old;
  }
}
