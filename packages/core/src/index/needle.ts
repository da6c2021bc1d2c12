import { escapeRegExp } from '../kit/text.ts';
import { decode, utf16Order } from '../project/encoding.ts';

/** Gives a predicate for whether a file's bytes hold a word, whatever their encoding. */
export function needleFor(word: string, ignoresCase: boolean): (bytes: Buffer) => boolean {
  const pattern = new RegExp(escapeRegExp(word), ignoresCase ? 'i' : '');
  const inText = (bytes: Buffer): boolean => pattern.test(decode(bytes).text);
  if (/[^ -~]/.test(word)) return inText;
  const ascii = Buffer.from(word);
  if (ignoresCase) return (bytes) => (utf16Order(bytes) ? inText(bytes) : pattern.test(bytes.toString('latin1')));
  return (bytes) => (utf16Order(bytes) ? inText(bytes) : bytes.includes(ascii));
}
