import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { loadGrammar, type Node, type Parse, syntaxProblem } from '@adaptive-tests/tree-sitter';

/** A parsed file. Names are read from `text`, since the tree may be that of a respelled copy. */
export interface Source {
  root: Node;
  text: string;
}

// Valid Ruby that the grammar rejects, each with a spelling of the same length that it accepts.
const RESPELLINGS: [RegExp, (match: string) => string][] = [
  // A line that starts with `&&` or `||`.
  [/^[ \t]*(?:&&|\|\|)(?=[ \t])/gm, (match) => ' '.repeat(match.length)],
  // An endless method whose body is a call without parentheses.
  [
    /\bdef [^\s(]+(?:\(.{0,200}?\) ?| )= (?!(?:if|unless|case|while|until|begin|not)\b)[\w@](?=[\w.:?!]* +[\w"':@[*&%-])/g,
    (match) => `${match.slice(0, -2)}0;`,
  ],
  [/\bdef !@/g, () => 'def ! '],
  // The symbol of a global such as `$;`.
  [/:\$[^\w\s{-]/g, () => ':$_'],
  // The block-local variables of a lambda.
  [/-> ?\([\w, ]*;/g, (match) => match.replace(/;$/, /\w/.test(match) ? ',' : ' ')],
  // An anonymous block that is passed on, with the bracket on the next line.
  [/[(,]\s*&(?=\r?\n\s*\))/g, (match) => match.replace('&', ' ')],
  // Ruby takes any character outside ASCII for a letter.
  [/[^\p{L}\p{ASCII}\s]/gu, (match) => 'x'.repeat(match.length)],
  // A constant that starts outside ASCII.
  [/(?<=\b(?:class|module) +(?:[\p{L}\w]*::)*)(?![A-Z])\p{Lu}/gu, (match) => 'X'.repeat(match.length)],
];

// The grammar's scanner keeps the length of a heredoc's name in one byte, and aborts on a longer one.
const OVERLONG_HEREDOC = /<<[-~]?(?:\w{256}|(["'`])(?:(?!\1).){256,}\1)/g;

// Without an error, the grammar reads `def !=(a)` and `def Name=(a)` as endless methods, and ends the class too early.
const MISREAD_SETTER = /(\bdef +(?:\w+\.)?)(?:!|[A-Z](\w*))=/g;

function defuse(text: string): string {
  return text.replace(OVERLONG_HEREDOC, (match) => `< ${match.slice(2)}`).replace(MISREAD_SETTER, '$1x$2=');
}

function respell(text: string): string {
  return RESPELLINGS.reduce((result, [pattern, replace]) => result.replace(pattern, replace), text);
}

let loading: Promise<Parse> | undefined;

export function loadParser(): Promise<Parse> {
  loading ??= loadGrammar(new URL('./tree-sitter-ruby.wasm', import.meta.url));
  return loading;
}

export function isHazardous(text: string): boolean {
  return nestsDeeperThan(text, 1000);
}

export function readSource<T extends object>(
  parse: Parse,
  text: string,
  read: (source: Source) => T,
): T & { problem?: string } {
  const finish = (root: Node): T & { problem?: string } => {
    const problem = syntaxProblem(root);
    return { ...read({ root, text }), ...(problem && { problem }) };
  };
  const safe = defuse(text);
  return parse(safe, (root) => {
    const respelled = root.hasError ? respell(safe) : safe;
    return respelled === safe ? finish(root) : parse(respelled, finish);
  });
}
