import type { Range, Source } from './source.ts';

/** An expression that runs when its file is loaded. */
export interface Statement {
  range: Range;
  /** It stands in a branch. */
  isConditional: boolean;
  /** The names that an enclosing `Module`, `Block` or `With` keeps to itself. */
  locals: ReadonlySet<string>;
}

const BRANCHING = new Set(['If', 'Which', 'Switch']);
const SCOPING = new Set(['Module', 'Block', 'With', 'Internal`InheritedBlock']);
const WRAPPING = new Set(['Quiet', 'Check', 'Catch', 'PreemptProtect', 'AbortProtect', 'WithCleanup', 'Once']);
const DEEPEST = 12;

export const ASSIGNMENTS: readonly string[] = [':=', '=', '^:=', '^='];

function* unwrap(source: Source, statement: Statement, depth: number): Generator<Statement> {
  const { range } = statement;
  const isAssignment = source.seek(range, ...ASSIGNMENTS) < range[1];
  const { head = '', args = [] } = source.call(range) ?? {};
  const parenthesized = source.group(range, '(');
  let [inner, parts] = [statement, parenthesized ? [parenthesized] : undefined];
  if (WRAPPING.has(head)) parts = head === 'WithCleanup' ? args : args.slice(0, 1);
  else if (BRANCHING.has(head)) [inner, parts] = [{ ...statement, isConditional: true }, args.slice(1)];
  else if (SCOPING.has(head) && args[0]) {
    const names = source.items(args[0]).map(([from]) => source.word(from));
    [inner, parts] = [{ ...statement, locals: new Set([...statement.locals, ...names]) }, args.slice(1)];
  }
  if (!parts || isAssignment || depth > DEEPEST) yield statement;
  else {
    for (const part of parts.flatMap((whole) => source.split(whole, ';'))) {
      yield* unwrap(source, { ...inner, range: part }, depth + 1);
    }
  }
}

/** A file's statements in order, with those inside `If`, `Module`, `Quiet` and their like. */
export function statementsOf(source: Source): Statement[] {
  const locals = new Set<string>();
  return source.statements().flatMap((range) => [...unwrap(source, { range, isConditional: false, locals }, 0)]);
}
