import { linesOf, maskOf } from '../syntax/mask.ts';

/** An attribute that a method gives its receiver. */
export interface Assigned {
  name: string;
  offset: number;
  type: string | undefined;
}

const ATTRIBUTE = /(?<![.\p{ID_Continue}])([\p{ID_Continue}]+)\.([\p{ID_Continue}]+)(?!\p{ID_Continue}|\s*[.([])/gu;
const UNPACKING = /^for\s[^=]*?\sin\s|^[^=]*=(?!=)/;
// A call or a subscript among the targets: what stands inside it is only read.
const READS = /[\p{ID_Continue})\]][([]|^(if|elif|while|assert|return|yield|with)\b/u;

/** How much of a line is a list of targets: `self.x, self.y =`, or `for self.x in`. */
function targetsLength(code: string): number {
  const targets = UNPACKING.exec(code)?.[0] ?? '';
  return READS.test(targets) || /[<>!%&|^/+*-]=$|:/.test(targets) ? 0 : targets.length;
}

/** What a method assigns to `self.x`. It goes by the text, since the bodies in a large file are not parsed. */
export function assignedIn(method: string, receiver: string): Assigned[] {
  const assigned: Assigned[] = [];
  const prefix = `${receiver}.`;
  if (!method.includes(prefix)) return [];
  // The `self` of a class inside a method is that class's own.
  let classIndent = Infinity;
  for (const { start, indent, code } of linesOf(maskOf(method))) {
    if (indent > classIndent) continue;
    classIndent = code.startsWith('class ') ? indent : Infinity;
    if (!code.includes(prefix) || !/[=:]/.test(code)) continue;
    const targets = targetsLength(code);
    for (const { 0: written, 1: owner, 2: name = '', index } of code.matchAll(ATTRIBUTE)) {
      if (owner !== receiver) continue;
      const [offset, rest] = [start + indent + index, code.slice(index + written.length)];
      const annotation = index === 0 ? /^\s*:(?:\([^()]*\)|[^=#])*/.exec(rest)?.[0] : undefined;
      const isBound = index < targets || /^\s*=(?!=)/.test(rest) || code.endsWith(' as ', index);
      if (!isBound && !annotation) continue;
      const end = offset + written.length;
      const type = annotation && method.slice(end + annotation.indexOf(':') + 1, end + annotation.length).trim();
      assigned.push({ name, offset, type });
    }
  }
  return assigned;
}
