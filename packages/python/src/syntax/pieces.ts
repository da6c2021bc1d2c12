import { lineFinder } from '@adaptive-tests/core/kit';
import { type Node, type Parse, syntaxProblem } from '@adaptive-tests/tree-sitter';
import { maskOf } from './mask.ts';
import { respell } from './respell.ts';

/** A parsed stretch of a file. Respelling joins lines, so a node's own row is not its line. */
export interface Piece {
  root: Node;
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

function pieceOf(root: Node, offset: number, lineAt: (offset: number) => number): Piece {
  return {
    root,
    lineOf: (node) => lineAt(offset + node.startIndex),
    endLineOf: (node) => lineAt(offset + node.endIndex - 1),
  };
}

/** Reads a file as one tree, whose offsets are those of the text. */
export function readWhole<T>(parse: Parse, text: string, read: (piece: Piece, problem?: string) => T): T {
  const lineAt = lineFinder(text);
  return parse(text, (root) => {
    const respelled =
      root.hasError && parse(respell(text), (sound) => !sound.hasError && { result: read(pieceOf(sound, 0, lineAt)) });
    return respelled ? respelled.result : read(pieceOf(root, 0, lineAt), syntaxProblem(root));
  });
}

/**
 * Hands a file to `visit`, and gives its first syntax error. A broken file goes one top-level statement at a time,
 * so that an unclosed bracket costs only the statement that holds it.
 */
export function readPieces(parse: Parse, text: string, visit: (piece: Piece) => void): string | undefined {
  const lineAt = lineFinder(text);
  const visitAt = (root: Node, offset: number): void => visit(pieceOf(root, offset, lineAt));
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
