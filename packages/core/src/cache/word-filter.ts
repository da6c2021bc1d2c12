import { utf16Order } from '../project/encoding.ts';

// A Bloom filter of a file's runs of four letters or digits, without regard to case. Where a bit of a word is unset,
// the file cannot hold that word, and need not be read.

const RUN = 4;
const BYTES_OF_TEXT_PER_BYTE = 16;
const SMALLEST = 16;
const LARGEST = 4096;

const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) =>
  /[A-Za-z\d]/.test(String.fromCharCode(byte)) ? byte | 0x20 : 0,
);

const bitOf = (run: number): number => Math.imul(run, 0x9e3779b1) >>> 17;

function fill(filter: Uint8Array, bytes: Uint8Array): Uint8Array {
  const mask = filter.length - 1;
  for (let at = 0, run = 0, length = 0; at < bytes.length; at++) {
    const letter = FOLDED[bytes[at] ?? 0] ?? 0;
    run = (run << 8) | letter;
    length = letter === 0 ? 0 : length + 1;
    if (length < RUN) continue;
    const bit = bitOf(run);
    filter[(bit >>> 3) & mask] = (filter[(bit >>> 3) & mask] ?? 0) | (1 << (bit & 7));
  }
  return filter;
}

export function filterOf(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return Uint8Array.of(0xff);
  const size = 2 ** Math.ceil(Math.log2(bytes.length / BYTES_OF_TEXT_PER_BYTE + 1));
  return fill(new Uint8Array(Math.min(LARGEST, Math.max(SMALLEST, size))), bytes);
}

/** Gives a test of whether the file behind a filter may hold a word. */
export function probeFor(word: string): (filter: Uint8Array) => boolean {
  const wanted = [...fill(new Uint8Array(LARGEST), Buffer.from(word))];
  const places = wanted.flatMap((bits, at) => (bits === 0 ? [] : [{ at, bits }]));
  return (filter) => places.every(({ at, bits }) => ((filter[at & (filter.length - 1)] ?? 0) & bits) === bits);
}
