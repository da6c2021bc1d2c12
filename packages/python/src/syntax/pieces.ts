import { lineFinder } from '@adaptive-tests/core/kit';
import { type Node, type Parse, syntaxProblem } from '@adaptive-tests/tree-sitter';
import { maskOf } from './mask.ts';
import { respell } from './respell.ts';

/** A parsed stretch of a file. Respelling joins lines, so a node's own row is not its line. */
export interface Piece {
  root: Node;
  /** Where it starts in the file. */
  offset: number;
  lineOf(node: Node): number;
  endLineOf(node: Node): number;
}

/** The offsets of the unindented definitions and imports, each with its decorators. */
function statementStarts(text: string): number[] {
  const starts = [0];
  let isDecorated = false;
  for (const { 0: word, index } of maskOf(text).matchAll(/^(?:@|(?:async|def|class|import|from) )/gm)) {
    if (!isDecorated && index > 0) starts.push(index);
    isDecorated = word === '@';
  }
  return starts;
}

/**
 * Hands a file to `visit`, and gives its first syntax error. A broken file goes one top-level statement at a time,
 * so that an unclosed bracket costs only the statement that holds it.
 */
export function readPieces(parse: Parse, text: string, visit: (piece: Piece) => void): string | undefined {
  const lineAt = lineFinder(text);
  const visitAt = (root: Node, offset: number): void =>
    visit({
      root,
      offset,
      lineOf: (node) => lineAt(offset + node.startIndex),
      endLineOf: (node) => lineAt(offset + node.endIndex - 1),
    });
  const visitIfSound = (source: string, offset: number): boolean =>
    parse(source, (root) => {
      if (!root.hasError) visitAt(root, offset);
      return !root.hasError;
    });
  const tryBothSpellings = (source: string, offset: number): boolean =>
    visitIfSound(source, offset) || visitIfSound(respell(source), offset);
  if (tryBothSpellings(text, 0)) return undefined;

  const starts = statementStarts(text);
  let problem: string | undefined;
  for (const [index, start] of starts.entries()) {
    const source = text.slice(start, starts[index + 1]);
    if (starts.length > 1 && tryBothSpellings(source, start)) continue;
    parse(source, (root) => {
      const within = syntaxProblem(root) ?? 'syntax error on line 1';
      problem ??= within.replace(/\d+$/, (line) => String(Number(line) + lineAt(start) - 1));
      visitAt(root, start);
    });
  }
  return problem;
}
