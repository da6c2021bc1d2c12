import type { Definition } from '../contracts/index.ts';
import { fold } from '../spelling.ts';

// In a short body, one word or operator is all that tells `add` from `multiply`, and likeness cannot see that.
const SHORT_FUNCTION = 60;
const SHORT_TYPE = 150;
const SHORT_VALUE = 12;

interface Written {
  definition: Definition;
  /** From the definition's first line on. */
  text: string;
}

/** A text's words and operators in order, without those that hold one of these names. A member of that name stays. */
function tokensOf(text: string, names: readonly string[]): string[] {
  const tokens = text.match(/\.?[\p{L}\d_$]+|[-+*/%<>=!&|^~]/gu) ?? [];
  const isNamed = (token: string): boolean => names.some((name) => token.toLowerCase().includes(name.toLowerCase()));
  return tokens.filter((token) => token.startsWith('.') || !isNamed(token));
}

/** Whether all of one list is in the other, in order. */
function isWithin(part: readonly string[], whole: readonly string[]): boolean {
  return whole.reduce((matched, token) => (token === part[matched] ? matched + 1 : matched), 0) === part.length;
}

/** The text of each method but the constructor, as far as the next member. */
function methodTexts({ definition: { members, line: first }, text }: Written): string[] {
  const lines = text.split('\n');
  return members
    .filter(({ kind, name }) => kind === 'method' && !/^(__\w+|initialize|constructor|new)$/.test(name))
    .map(({ line }) => {
      const next = members.reduce(
        (least, other) => (other.line > line ? Math.min(least, other.line) : least),
        Infinity,
      );
      return lines.slice(line - first, next - first).join('\n');
    });
}

/** A short function is the same under a new name only if nothing else changed, and a short type if one method did not. */
export function keepsItsMeaning(old: Written, heir: Written): boolean {
  const names = [old.definition.name, heir.definition.name];
  if (fold(old.definition.name) === fold(heir.definition.name)) return true;
  const [before, after] = [tokensOf(old.text, names), tokensOf(heir.text, names)];
  if (old.definition.type === 'function' && old.definition.members.length === 0)
    return before.length > SHORT_FUNCTION || before.join() === after.join();
  // Two constants of one value need not mean the same, unless the value is long enough to tell.
  if (old.definition.type === 'variable' && before.length <= SHORT_VALUE) return false;
  const methods = before.length > SHORT_TYPE ? [] : methodTexts(old);
  return methods.length === 0 || methods.some((text) => isWithin(tokensOf(text, names), after));
}
