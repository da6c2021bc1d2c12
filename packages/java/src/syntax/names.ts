import type { Definition } from '@adaptive-tests/core';
import { sharedStart } from '@adaptive-tests/core/kit';

export function qualify(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('.');
}

export function qualifiedNameOf({ scope, name }: Definition): string {
  return qualify(scope, name);
}

/** `a.b.C` gives `a`. */
export function headOf(name: string): string {
  return name.split('.', 1)[0] ?? name;
}

/** `a.b.C` gives `C`. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** `a.b.C` gives `a.b`. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

export function isCapitalized(word: string): boolean {
  return /^[$_]*\p{Lu}/u.test(word);
}

/** How many leading parts two dotted names have in common. */
export function sharedParts(one: string, other: string): number {
  return sharedStart(one.split('.'), other.split('.'));
}

export function isConstantStyle(word: string): boolean {
  return !/\p{Ll}/u.test(word);
}

/** The package that a folder spells, where it is in a source set of Maven's or Gradle's. */
export function packageOfFolder(folder: string): string | undefined {
  return /(?:^|\/)src\/[^/]+\/java\/(.*)$/.exec(`${folder}/`)?.[1]?.slice(0, -1).replaceAll('/', '.');
}

/** Spelled as a type is, and neither as a variable nor as a constant. */
export function isTypeStyle(word: string): boolean {
  return isCapitalized(word) && !isConstantStyle(word);
}
