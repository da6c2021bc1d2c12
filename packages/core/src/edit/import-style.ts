import type { BlockEntry, Order } from '../kit/order.ts';

/** An import statement, without the comments around it. */
export interface ImportEntry extends BlockEntry {
  /** Statements of two kinds are two blocks, even on adjacent lines. */
  kind?: string | undefined;
  /** It is a block of its own, and is never sorted. */
  isPinned?: boolean;
}

/** What a language says about its imports. With nothing said, they are written as in C's family. */
export interface ImportStyle<Entry extends ImportEntry = ImportEntry> {
  /** How a comment opens and, unless it runs to the end of its line, how it closes. */
  comments?: readonly (readonly [open: string, close?: string])[];
  /** A comment line between two imports belongs to the second, where otherwise it would end the block. */
  keepsCommentLines?: boolean;
  /** A comment that speaks to a tool. Each statement that is split off gets it too. */
  directive?: RegExp;
  /** The comments of adjacent lines start in one column. */
  alignsComments?: boolean;
  /** What stands between two statements on a line that they share with other code. */
  separator?: string;
  /** What takes the place of a statement that leaves such a line. */
  filler?: string;
  /** The orders in which a block may be sorted, the likeliest first. */
  orders?: readonly Order[];
  /** The language's formatter sorts every block, so an edited one is sorted whatever its order was. */
  alwaysSorts?: boolean;
  /** Whether the order of a block is free of meaning. */
  maySort?(before: readonly Entry[], now: readonly Entry[]): boolean;
  /** Where a sorter keeps sections within a block, each is sorted alone. */
  sectionOf?(key: string): string;
  /** How well a new statement goes beside an old one. Below 0, it would sooner start a block. */
  kinship?(key: string, oldKey: string): number;
  /** The one statement that does the work of two, if there is one. */
  merge?(host: Entry, guest: Entry): Entry | undefined;
}
