import type { Body, Reference, Span, Usage } from '@adaptive-tests/core';
import type { Nesting } from './syntax/names.ts';

/** A file that is asked for, by `require`, `require_relative`, `load` or `autoload`. */
export interface Load {
  /** What `path` starts from: the load path, the folder of the asking file, or the working folder. */
  base: 'loadPath' | 'file' | 'workingFolder';
  path: string;
  /** `load` adds no extension. */
  isExact?: boolean;
  /** It does not happen when its file is loaded, but when a constant is first named, or a method or block runs. */
  delay?: 'autoload' | 'call';
}

export interface LoadNotes {
  kind: 'load';
  load: Load;
  /** What the expression puts before the reference's text, from the asking file's folder. */
  head: string;
  /** What stands between two folders in the text, if not a slash: `', '` in `File.join`. */
  gap?: string;
  /** The call, where it is a `require` or `require_relative` that stands at the start of its line. */
  statement?: Span;
  /** Every load of the file. */
  loads: Load[];
}

export interface NameNotes {
  kind: 'constant' | 'function';
  nesting: Nesting;
  /** The test may name it though it does not exist: `instance_double('A')` allows that, and `stub_const` makes it. */
  leeway?: 'allowed' | 'made';
  /** It is outside every method and block, so it must exist when its file is loaded. */
  isEager?: boolean;
  /** It is what an `include` takes, so its own constants need no scope in that class. */
  isIncluded?: boolean;
  /** The file's other constants with the same last part. */
  twins?: string[];
  loads: Load[];
}

/** The name in `module A::B` or `class A::B`. */
export interface Header extends Span {
  qualifiedName: string;
}

export interface UsageNotes {
  loads: Load[];
  /** The folders that it adds to `$LOAD_PATH`. */
  loadPath: Load[];
  /** It loads files that its text does not name. */
  loadsAnything: boolean;
  headers: Header[];
}

const NO_NOTES: UsageNotes = { loads: [], loadPath: [], loadsAnything: true, headers: [] };

export function referenceNotes(reference: Reference): LoadNotes | NameNotes {
  return reference.notes as LoadNotes | NameNotes;
}

export function usageNotes(usage: Usage): UsageNotes {
  return (usage.notes as UsageNotes | undefined) ?? NO_NOTES;
}

export interface FileNotes {
  /** `Old = New`, from the full name to the constant as the linker takes it. */
  aliases: Record<string, string>;
}

export interface DefinitionNotes {
  /** It is declared under a condition, so it may not exist once the file has run. */
  isUncertain?: boolean;
  /** The methods of which the same is true, or which it only hands to the classes that take it in. */
  uncertain?: string[];
  extendsSelf?: boolean;
  /** It takes in a module that an expression makes, as in `include Dry.Types()`. */
  hasComputedMixin?: boolean;
}

export function definitionNotes({ notes }: Body & { notes?: unknown }): DefinitionNotes {
  return (notes as DefinitionNotes | undefined) ?? {};
}
