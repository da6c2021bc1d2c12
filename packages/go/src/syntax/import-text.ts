import { byCodePoint } from '@adaptive-tests/core/kit';
import type { Import } from '../notes.ts';

export function importKey({ path, alias }: Import): string {
  return `${path}\0${alias ?? ''}`;
}

/** The order in which gofmt puts the imports on adjacent lines. */
export function byImportOrder(a: Import, b: Import): number {
  return byCodePoint(importKey(a), importKey(b));
}

export function importText({ path, alias }: Import, quote = '"'): string {
  return `${alias ? `${alias} ` : ''}${quote}${path}${quote}`;
}

/** Columns count characters, not UTF-16 units. */
export function widthOf(text: string): number {
  return [...text].length;
}
