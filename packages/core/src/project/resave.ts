import { diffArrays } from 'diff';
import { decode, encodeLike } from './encoding.ts';

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
const endOf = (line: string | undefined): string | undefined => /\r\n?$|\n$/.exec(line ?? '')?.[0];

/**
 * The bytes of an edited text, saved as the file was: its BOM, its encoding, and each line's own end.
 * Nothing where the encoding cannot hold it.
 */
export function resave(original: Buffer, edited: string): Buffer | undefined {
  const decoded = decode(original);
  // An encoding that does not give the old bytes back would change more than the edit.
  if (!encodeLike(decoded.saved, decoded)?.equals(original)) return undefined;
  const savedLines = linesOf(decoded.saved);
  const output: string[] = [];
  let at = 0;
  let replaced: string[] = [];
  for (const { added, removed, value } of diffArrays(linesOf(decoded.text), linesOf(edited))) {
    if (added) {
      const usual = endOf(savedLines[at - 1]) ?? endOf(savedLines[0]) ?? '\n';
      output.push(value.map((line, index) => line.replace(/\n$/, endOf(replaced[index]) ?? usual)).join(''));
      continue;
    }
    const lines = savedLines.slice(at, at + value.length);
    at += value.length;
    replaced = removed ? lines : [];
    if (!removed) output.push(lines.join(''));
  }
  return encodeLike(output.join(''), decoded);
}
