import type { Span } from '../contracts/index.ts';
import { joinPath } from '../kit/paths.ts';

/** What one node of a language's syntax does to a path. Its operands are nodes again. */
export type PathExpression<Node> =
  /** A string. The span lies inside its quotes. */
  | { literal: string; span?: Span }
  /** The file that holds the expression, that file's folder, or the folder in which the program runs. */
  | { place: 'file' | 'folder' | 'workingFolder' }
  | { parentOf: Node | undefined; levels?: number }
  /** Parts with a slash between them. With `gap`, even a lone string is respelled as one string for each folder. */
  | { join: readonly (Node | undefined)[]; gap?: string }
  /** Strings added together. Each but the first must start with a slash. */
  | { concat: readonly (Node | undefined)[] }
  /** The same path, taken from the working folder if it is relative. */
  | { absolute: Node | undefined }
  /** Parentheses, or a variable whose string may be rewritten where it is assigned. */
  | { same: Node | undefined }
  /** A variable that was evaluated earlier. Others may use it too, so its string is not to be rewritten. */
  | { known: PathValue };

/** A path in two pieces: `head`, which is computed, and then `tail`, which is written out. */
export interface PathValue {
  /** Where `head` starts. From `file`, `..` is the file's folder. Unset for a plain string. */
  base?: 'file' | 'workingFolder';
  head: string;
  tail: string;
  /** From inside the tail's first quote to inside its last. Unset where it cannot be rewritten in one piece. */
  span?: Span;
  /** What stands for a slash where each folder has its own string: `', '`, with the quotes. */
  gap?: string;
}

// Bounds the work on deep nesting, and on variables that are defined by each other.
const MOST_STEPS = 200;
const MOST_LEVELS = 16;

const PLACES = {
  file: { base: 'file', head: '', tail: '' },
  folder: { base: 'file', head: '..', tail: '' },
  workingFolder: { base: 'workingFolder', head: '', tail: '' },
} as const;

const wholePath = ({ head, tail }: PathValue): string => joinPath(head, tail);
const isString = ({ base, head, span, gap }: PathValue): boolean => !base && !head && !gap && span !== undefined;

function computed(value: PathValue, more = ''): PathValue {
  return { ...(value.base && { base: value.base }), head: joinPath(wholePath(value), more), tail: '' };
}

function appended(start: PathValue, end: PathValue): PathValue {
  return end.base ? end : { ...end, ...computed(start, end.head), tail: end.tail };
}

/** The strings at the end of a join count as one tail, so that a repair can add folders and drop them. */
function joined(parts: readonly PathValue[], text: string, loneGap: string | undefined): PathValue | undefined {
  const strings = parts.slice(parts.findLastIndex((part) => !isString(part)) + 1);
  const spans = strings.flatMap(({ span }) => span ?? []);
  const [first, second, last] = [spans[0], spans[1], spans.at(-1)];
  if (!first || !last) return parts.length > 0 ? parts.reduce(appended) : undefined;
  const gap = second ? text.slice(first.end, second.start) : loneGap;
  // Between two strings stand their quotes and one separator. Anything more, such as a comment, would be lost.
  const isPlain = spans.every(({ start }, at) => {
    const between = text.slice(spans[at - 1]?.end ?? start, start);
    return at === 0 || /^(["'`])\s*\S\s*\1$/.test(between);
  });
  const tail: PathValue = {
    head: '',
    tail: strings.map((part) => part.tail).join('/'),
    ...(isPlain && { span: { start: first.start, end: last.end } }),
    ...(gap && !strings.some((part) => part.tail.includes('/')) && { gap }),
  };
  return [...parts.slice(0, -strings.length), tail].reduce(appended);
}

/** The path that a node of `text` gives, if `translate` knows each node within it. */
export function evaluatePath<Node>(
  root: Node | undefined,
  text: string,
  translate: (node: Node) => PathExpression<Node> | undefined,
): PathValue | undefined {
  let steps = 0;
  const evaluate = (node: Node | undefined): PathValue | undefined => {
    const expression = node !== undefined && ++steps <= MOST_STEPS && translate(node);
    if (!expression) return undefined;
    if ('literal' in expression)
      return { head: '', tail: expression.literal, ...(expression.span && { span: expression.span }) };
    if ('place' in expression) return PLACES[expression.place];
    if ('known' in expression) return computed(expression.known);
    if ('same' in expression) return evaluate(expression.same);
    if ('absolute' in expression) {
      const value = evaluate(expression.absolute);
      return value && { base: 'workingFolder', ...value };
    }
    if ('parentOf' in expression) {
      const { parentOf, levels = 1 } = expression;
      const value = levels >= 0 && levels <= MOST_LEVELS ? evaluate(parentOf) : undefined;
      return value && computed(value, '../'.repeat(levels));
    }
    const parts = ('join' in expression ? expression.join : expression.concat).map(evaluate);
    if (!parts.every((part) => part !== undefined)) return undefined;
    if ('join' in expression) return joined(parts, text, expression.gap);
    const isPath = parts.length > 0 && parts.slice(1).every((part) => isString(part) && part.tail.startsWith('/'));
    return isPath ? parts.reduce(appended) : undefined;
  };
  return evaluate(root);
}

/** A relative path that starts as an older one did: with `/`, with `./`, or with neither. */
export function startingLike(old: string, path: string): string {
  if (old.startsWith('/')) return `/${path}`;
  return old.startsWith('./') && !path.startsWith('..') ? `./${path}` : path;
}

/** What to write at the span of a tail. `escaped` makes a file's name fit to stand between the quotes. */
export function spellTail(tail: string, gap: string | undefined, escaped: (name: string) => string): string {
  return tail
    .split('/')
    .map(escaped)
    .join(gap ?? '/');
}
