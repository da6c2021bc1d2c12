import type { Definition } from '@adaptive-tests/core';

/** The full names of the classes and modules that are open at a place, the innermost first. */
export type Nesting = readonly string[];

/** Full names grow with the square of the depth, so nothing deeper is read. */
export const DEEPEST_NESTING = 100;

export function qualify(scope: string | undefined, name: string): string {
  return scope ? `${scope}::${name}` : name;
}

export function qualifiedNameOf({ scope, name }: Definition): string {
  return qualify(scope, name);
}

export function partsOf(name: string): string[] {
  return name.split('::').filter(Boolean);
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}

export function scopeOf(name: string): string {
  return partsOf(name).slice(0, -1).join('::');
}

export function endsWithName(qualifiedName: string, name: string): boolean {
  return name.startsWith('::') ? `::${qualifiedName}` === name : `::${qualifiedName}`.endsWith(`::${name}`);
}

/** The same for a constant, its file and its gem: `HTMLParser`, `html_parser`, `html-parser`. */
export function loosely(name: string): string {
  return name.replace(/[-_/:]/g, '').toLowerCase();
}

/** A constant with its nesting, as the linker takes it. A scope alone cannot tell `module A::B` from B inside A. */
export function withNesting(name: string, nesting: Nesting): string {
  return [name, ...nesting].join(' ');
}

export function splitNesting(written: string): { name: string; nesting: Nesting } {
  const [name = '', ...nesting] = written.split(' ');
  return { name, nesting };
}

/**
 * The full name that `class NAME` or `NAME =` declares. Ruby looks up the `A` of `A::B` at run time, so it is taken for
 * one that the file has declared, or else for one in the innermost scope.
 */
export function declaredName(written: string, nesting: Nesting, isDeclared: (name: string) => boolean): string {
  if (written.startsWith('::')) return written.slice(2);
  const [first = '', ...rest] = partsOf(written);
  if (rest.length === 0) return qualify(nesting[0], first);
  const isKnown = (name: string): boolean =>
    isDeclared(name) || nesting.some((open) => `${open}::`.startsWith(`${name}::`));
  return qualify([...nesting, ''].find((scope) => isKnown(qualify(scope, first))) ?? nesting[0], written);
}
