import type { Definition, Reference } from '@adaptive-tests/core';
import type { Guard } from './inspect/guards.ts';

/** What stands under an `if` or a `try`, and so may be absent at run time. */
export interface DefinitionNotes {
  isBranched?: boolean;
  /** Such methods of a class. */
  branched?: string[];
}

export function definitionNotes({ notes }: Definition): DefinitionNotes {
  return (notes as DefinitionNotes | undefined) ?? {};
}

export interface ReferenceNotes {
  /**
   * - `import`: an import statement.
   * - `attribute`: a name taken from what may be a module, as in `cart.Cart`.
   * - `starred`: a name that only an `import *` can supply.
   * - `global`: a name that a doc test takes from its module, or with a `route`, from a global of that module.
   * - `path`, `path-name`: the module in a string, and the name after it.
   */
  kind: 'import' | 'attribute' | 'starred' | 'global' | 'path' | 'path-name';
  /** Of an attribute: the module that its import names, and the steps from there to its owner. */
  route?: [module: string, ...steps: string[]];
  /** Of an attribute: where its import's item starts. */
  item?: number;
  /** Another reference answers for the module. */
  isSecondary?: boolean;
  /** Of a starred name: the modules of all the file's `import *`. */
  stars?: string[];
  guard?: Guard | undefined;
  /** What the file adds to `sys.path`. */
  additions?: string[];
}

export function referenceNotes(reference: Reference): ReferenceNotes {
  return reference.notes as ReferenceNotes;
}
