import type { Definition, Reference } from '@adaptive-tests/core';
import type { Load } from './inspect/loads.ts';

export interface FileNotes {
  packages: string[];
  /** It is one of the files of a `Package[]`. */
  isShared: boolean;
  loads: Load[];
  /** It also loads something that its text does not name. */
  isDynamic: boolean;
}

export interface DefinitionNotes {
  /** Its file gives it a value or a rule: always, or only in a branch. */
  defined?: 'always' | 'maybe';
  /** Its file announces it: by a usage message, an export or its bare name. */
  isAnnounced?: boolean;
  /** Another file both announces and defines it too, so the two are versions and not parts. Set by the linker. */
  hasRival?: boolean;
  /** Its file only guesses at its context, so another file may have made it first. */
  isFloating?: boolean;
}

export function definitionNotes({ notes }: Definition): DefinitionNotes {
  return (notes ?? {}) as DefinitionNotes;
}

/** What a file loads and calls, which is all that gives its plain names their meaning. */
export interface Preamble extends Pick<FileNotes, 'packages' | 'loads' | 'isDynamic'> {
  calls?: string[];
}

export interface SymbolUse {
  kind: 'symbol';
  /** Unset for a plain name. An alias is spelled out. */
  context?: string;
  isCalled: boolean;
}

export type ReferenceNotes = (Load | SymbolUse) & { preamble: Preamble };

export function referenceNotes({ notes }: Reference): ReferenceNotes {
  return notes as ReferenceNotes;
}
