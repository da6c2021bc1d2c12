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

function forEachRun(bytes: Uint8Array, onBit: (bit: number) => void): void {
  for (let at = 0, run = 0, length = 0; at < bytes.length; at++) {
    const letter = FOLDED[bytes[at] ?? 0] ?? 0;
    run = (run << 8) | letter;
    length = letter === 0 ? 0 : length + 1;
    if (length >= RUN) onBit(Math.imul(run, 0x9e3779b1) >>> 17);
  }
}

export function filterOf(bytes: Uint8Array): Uint8Array {
  if (utf16Order(bytes)) return Uint8Array.of(0xff);
  const size = 2 ** Math.ceil(Math.log2(bytes.length / BYTES_OF_TEXT_PER_BYTE + 1));
  const filter = new Uint8Array(Math.min(LARGEST, Math.max(SMALLEST, size)));
  const mask = filter.length - 1;
  forEachRun(bytes, (bit) => {
    filter[(bit >>> 3) & mask] = (filter[(bit >>> 3) & mask] ?? 0) | (1 << (bit & 7));
  });
  return filter;
}

/** Gives a test of whether the file behind a filter may hold a word. */
export function probeFor(word: string): (filter: Uint8Array) => boolean {
  const bits: number[] = [];
  forEachRun(Buffer.from(word), (bit) => bits.push(bit));
  return (filter) => {
    for (const bit of bits)
      if (((filter[(bit >>> 3) & (filter.length - 1)] ?? 0) & (1 << (bit & 7))) === 0) return false;
    return true;
  };
}
