import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { codeOf } from '../errors.ts';
import { isFile } from './disk.ts';

export interface Decoded {
  /** Without a BOM, with `\n` line ends. */
  text: string;
  /** Without a BOM, with the line ends as they were saved. */
  saved: string;
  encoding: string;
  bom: Buffer;
}

const CODING_LINE = /^(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/;

// What Python and Ruby call the encodings that the web knows by other names.
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['eucjp', 'euc-jp'],
  ['mac-roman', 'macintosh'],
  ['macroman', 'macintosh'],
]);

function isKnownEncoding(label: string): boolean {
  try {
    return !new TextDecoder(label).encoding.startsWith('utf');
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** The byte order of UTF-16, by its BOM or by the zeros that ASCII has in it. */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function detect(bytes: Buffer): [encoding: string, bomLength: number] {
  const order = utf16Order(bytes);
  if (order) return [order, (bytes[0] ?? 0) >= 0xfe ? 2 : 0];
  const bomLength = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  if (isUtf8(bytes)) return ['utf-8', bomLength];
  const declared = CODING_LINE.exec(bytes.toString('latin1', 0, 400))?.[1]?.toLowerCase() ?? '';
  const dashed = declared.replaceAll('_', '-');
  const label = [declared, ALIASES.get(dashed) ?? dashed].find(isKnownEncoding);
  return [label ?? 'windows-1252', bomLength];
}

function decodeAs(bytes: Buffer, encoding: string): string {
  // Streaming avoids a shortcut by which some releases of Node read Windows-1252 as Latin-1.
  if (encoding !== 'utf-8') return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });
  return bytes.toString();
}

export function decode(bytes: Buffer): Decoded {
  const [encoding, bomLength] = detect(bytes);
  const saved = decodeAs(bytes.subarray(bomLength), encoding);
  const text = saved.includes('\r') ? saved.replace(/\r\n?/g, '\n') : saved;
  return { text, saved, encoding, bom: bytes.subarray(0, bomLength) };
}

/**
 * Reads a settings file before the walk. It gives no warning, since the walk will. Only a regular file is read: a pipe
 * would never end.
 */
export function readIfAble(file: string): string | undefined {
  try {
    return isFile(file) ? decode(readFileSync(file)).text : undefined;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** A NUL may stand in a string of a real source file, but not many of them. */
export function isBinary(text: string): boolean {
  const start = text.slice(0, 8000);
  return start.includes('\0') && start.replace(/[^\p{Cc}]|\s/gu, '').length > 2 + start.length / 100;
}

/** The characters that an old encoding spells in one byte or two. */
function spellingsIn(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const spellings = new Map<string, number[]>();
  for (let first = 0; first < 256; first++) {
    const alone = decodeAs(Buffer.of(first), encoding);
    if (alone !== '') spellings.set(alone, [first]);
    for (let second = 0x40; alone === '' && second < 256; second++) {
      const character = decoder.decode(Buffer.of(first, second));
      if (!spellings.has(character)) spellings.set(character, [first, second]);
    }
  }
  spellings.delete('\ufffd');
  return spellings;
}

/** The bytes of a text in the encoding that a file had, or nothing where that encoding cannot hold it. */
export function encodeLike(saved: string, { encoding, bom }: Decoded): Buffer | undefined {
  if (encoding === 'utf-8') return Buffer.concat([bom, Buffer.from(saved)]);
  if (encoding === 'utf-16le') return Buffer.concat([bom, Buffer.from(saved, 'utf16le')]);
  if (encoding === 'utf-16be') return Buffer.concat([bom, Buffer.from(saved, 'utf16le').swap16()]);
  const spellings = spellingsIn(encoding);
  const bytes = [...saved].flatMap((character) => spellings.get(character));
  return bytes.every((byte) => byte !== undefined) ? Buffer.concat([bom, Buffer.from(bytes)]) : undefined;
}
