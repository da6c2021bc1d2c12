import type { Definition, Language } from '../contracts/index.ts';

const SEPARATOR = /::|[.\\`]/;

/** The parts of a qualified name, in the spelling of any language. */
export function segmentsOf(name: string): string[] {
  return name.split(SEPARATOR).filter(Boolean);
}

export function lastSegment(name: string): string {
  return segmentsOf(name).at(-1) ?? name;
}

/** Whether `wanted` is the end of a qualified name, or the whole of it where it starts with a separator. */
export function namesMatch(wanted: string, qualified: string, ignoresCase = false): boolean {
  const [asked, actual] = ignoresCase ? [wanted.toLowerCase(), qualified.toLowerCase()] : [wanted, qualified];
  if (asked === actual) return true;
  const [tail, whole] = [segmentsOf(asked), segmentsOf(actual)];
  if (tail.length === 0 || (asked.search(SEPARATOR) === 0 && tail.length !== whole.length)) return false;
  return tail.every((segment, index) => segment === whole[whole.length - tail.length + index]);
}

/** The names that a definition is exported under. Being its file's main export gives it no name. */
export function namedExports({ exportedAs = [] }: Definition, language: Language | undefined): string[] {
  return exportedAs.filter((name) => name !== language?.mainExport);
}

export function isMainExport({ exportedAs = [] }: Definition, language: Language | undefined): boolean {
  return exportedAs.some((name) => name === language?.mainExport);
}

/** A member's name without the signs that a use may set apart from it: `size` for Ruby's `size=`. */
export function wordOf(name: string): string {
  return name.replace(/^[^\p{L}\d_$]+|[^\p{L}\d_$]+$/gu, '');
}
