import { lineFinder } from '@adaptive-tests/core/kit';
import { type Node, type Parse, syntaxProblem } from '@adaptive-tests/tree-sitter';
import { maskOf } from './mask.ts';
import { respell } from './respell.ts';
import { skim } from './skim.ts';

// A file this short costs little to parse whole, and then every syntax error in it shows.
const SKIM_FROM_LENGTH = 2000;

/** A parsed stretch of a file. Respelling joins lines, so a node's own row is not its line. */
export interface Piece {
  root: Node;
  lineOf(node: Node): number;
  endLineOf(node: Node): number;
  /** The line of an offset in the file. */
  lineAt(offset: number): number;
  /** A node as the file has it, which is more than the parser saw where bodies were left out. */
  sourceOf(node: Node): { text: string; start: number };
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

/** Gives a function from a tree, and the place of its offsets in the file, to a piece. */
function piecesOf(text: string): (root: Node, offsetOf?: (offset: number) => number) => Piece {
  const lineAt = lineFinder(text);
  return (root, offsetOf = (offset) => offset) => ({
    root,
    lineAt,
    lineOf: (node) => lineAt(offsetOf(node.startIndex)),
    endLineOf: (node) => lineAt(offsetOf(node.endIndex - 1)),
    sourceOf(node) {
      const start = offsetOf(node.startIndex);
      return { start, text: text.slice(start, offsetOf(node.endIndex - 1) + 1) };
    },
  });
}

/** Reads a file as one tree, whose offsets are those of the text. */
export function readWhole<T>(parse: Parse, text: string, read: (piece: Piece, problem?: string) => T): T {
  const pieceOf = piecesOf(text);
  return parse(text, (root) => {
    const respelled =
      root.hasError && parse(respell(text), (sound) => !sound.hasError && { result: read(pieceOf(sound)) });
    return respelled ? respelled.result : read(pieceOf(root), syntaxProblem(root));
  });
}

/**
 * Hands a file to `visit`, and gives its first syntax error. A broken file goes one top-level statement at a time,
 * so that an unclosed bracket costs only the statement that holds it.
 */
export function readPieces(parse: Parse, text: string, visit: (piece: Piece) => void): string | undefined {
  const pieceOf = piecesOf(text);
  const visitIfSound = (source: string, offsetOf?: (offset: number) => number): boolean =>
    parse(source, (root) => {
      if (!root.hasError) visit(pieceOf(root, offsetOf));
      return !root.hasError;
    });
  const tryBothSpellings = (source: string, offsetOf?: (offset: number) => number): boolean =>
    visitIfSound(source, offsetOf) || visitIfSound(respell(source), offsetOf);
  const short = text.length >= SKIM_FROM_LENGTH ? skim(text) : undefined;
  if ((short && tryBothSpellings(short.text, short.offsetOf)) || tryBothSpellings(text)) return undefined;

  const starts = statementStarts(text);
  let problem: string | undefined;
  for (const [index, start] of starts.entries()) {
    const source = text.slice(start, starts[index + 1]);
    const offsetOf = (offset: number): number => start + offset;
    if (starts.length > 1 && tryBothSpellings(source, offsetOf)) continue;
    parse(source, (root) => {
      const piece = pieceOf(root, offsetOf);
      const within = syntaxProblem(root) ?? 'syntax error on line 1';
      problem ??= within.replace(/\d+$/, (line) => String(Number(line) + piece.lineAt(start) - 1));
      visit(piece);
    });
  }
  return problem;
}
