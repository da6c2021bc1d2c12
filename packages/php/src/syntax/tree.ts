import { createRequire } from 'node:module';
import type { Span } from '@adaptive-tests/core';
import type { Engine } from 'php-parser';
import type { Source } from './source.ts';

/** A node of php-parser's tree. Its published types are wrong in many places, so fields are read by name. */
export interface Node {
  kind: string;
  loc?: { start: { offset: number }; end: { offset: number } };
  [field: string]: unknown;
}

export interface Tree {
  root: Node;
  /** The parser may then have skipped or misread some of the text. */
  problem?: string;
}

/** The parts of an engine that its published types leave out. */
interface Internals {
  lexer: Record<'input' | 'next' | 'popState', Method> & { curCondition: string; yylloc: { first_line: number } };
  parser: Record<'node' | 'text' | 'raiseError', Method>;
}

type Method = (...given: unknown[]) => unknown;

const NO_NODE: Node = { kind: 'none' };
const COMMENTS = new Set(['leadingComments', 'trailingComments', 'comments', 'errors']);

// Valid PHP that the parser rejects. Each match is blanked, which moves nothing and hides no name.
const TOO_NEW = /\(\s*void\s*\)|(?<=[(,]\s{0,200})final\b(?=\s+(?:public|protected|private|readonly)\b)/gi;
const ABSTRACT_HOOKS = /\{(?:\s*&?[gs]et\s*;)+\s*\}/gi;

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** A field's node, or one of the kind `none`. */
export function child(node: Node, field: string): Node {
  const value = node[field];
  return isNode(value) ? value : NO_NODE;
}

export function children(node: Node, field: string): Node[] {
  const value = node[field];
  return Array.isArray(value) ? value.filter(isNode) : isNode(value) ? [value] : [];
}

/** The fields that hold other nodes. */
export function branchesOf(node: Node): string[] {
  return Object.keys(node).filter((field) => typeof node[field] === 'object' && !COMMENTS.has(field));
}

/** Of a name, a variable or a declaration. It is empty where the name is computed. */
export function nameOf(node: Node): string {
  if (typeof node.name === 'string') return node.resolution === 'rn' ? `namespace\\${node.name}` : node.name;
  return child(node, 'name').kind === 'identifier' ? nameOf(child(node, 'name')) : '';
}

export function spanOf({ loc }: Node): Span {
  return { start: loc?.start.offset ?? 0, end: loc?.end.offset ?? 0 };
}

/** The name of the function or method that a `call` calls. */
export function calleeOf(call: Node): string {
  const what = child(call, 'what');
  const name = what.kind === 'name' ? what : child(what, 'offset');
  return call.kind === 'call' && name.kind !== 'variable' ? nameOf(name).replace(/^\\/, '') : '';
}

/** Whether a node is `X::class`. */
export function isClassLabel(node: Node): boolean {
  const offset = child(node, 'offset');
  return node.kind === 'staticlookup' && offset.kind === 'identifier' && nameOf(offset) === 'class';
}

function runBefore<Name extends string>(object: Record<Name, Method>, name: Name, hook: () => void): void {
  const method = object[name].bind(object);
  object[name] = (...given) => {
    hook();
    return method(...given);
  };
}

function parseAs(version: string, text: string): Tree {
  // Loaded here, since reading declarations does without it.
  const library = createRequire(import.meta.url)('php-parser') as { Engine: typeof Engine };
  const engine = new library.Engine({
    parser: { version, suppressErrors: true, extractDoc: true },
    lexer: { short_tags: true },
    ast: { withPositions: true },
  });
  const { lexer, parser } = engine as unknown as Internals;
  let problem: string | undefined;
  const fail = (): void => {
    problem ??= `syntax error on line ${lexer.yylloc.first_line}`;
  };
  // On some broken input the lexer or the parser goes round without end, so their steps are counted.
  let budget = 20 * text.length + 1000;
  const spend = (): void => {
    if (budget-- < 0) throw new SyntaxError('the parser makes no progress');
  };
  for (const step of ['input', 'next'] as const) runBefore(lexer, step, spend);
  for (const step of ['node', 'text'] as const) runBefore(parser, step, spend);
  runBefore(parser, 'raiseError', fail);
  // The lexer's state for attributes throws on `?`, and that for code reads them as well.
  runBefore(lexer, 'next', () => lexer.curCondition === 'ST_ATTRIBUTE' && lexer.popState());
  let root = NO_NODE;
  try {
    // Without a last line end, the lexer never returns from a text that ends in `enum Name`.
    root = engine.parseCode(`${text}\n`, '') as unknown as Node;
  } catch (error) {
    if (error instanceof RangeError) problem ??= 'the code nests too deeply to be read';
    else fail();
  }
  return { root, ...(problem && { problem }) };
}

export function treeOf({ text, problem }: Source): Tree {
  const newest = parseAs('8.5', text);
  if (problem || !newest.problem) return { ...newest, ...(problem && { problem }) };
  const blanked = (match: string): string => match.replace(/\S/g, ' ');
  const respelled = text.replace(TOO_NEW, blanked).replace(ABSTRACT_HOOKS, (match) => `;${blanked(match.slice(1))}`);
  // Old code may use what is gone, such as `$text{0}`, or take a later keyword for a name.
  const second = respelled === text ? parseAs('7.3', text) : parseAs('8.5', respelled);
  return second.problem && respelled === text ? newest : second;
}
