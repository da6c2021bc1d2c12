import type { Definition, Reference, Span, Usage } from './facts.ts';
import type { Located, Project } from './project.ts';

/** What a name leads to: a definition, or else a file, where the name is a module or the source does not show it. */
export interface Target {
  path: string;
  definition?: Definition;
}

export type Resolution =
  /** Never healed or reported: the standard library, a declared dependency, a virtual mock, a name made at run time. */
  | { status: 'external' }
  /**
   * It reaches the project. `files` are the module's own: one, or all those of a package that is a folder, or none for
   * a bare name. `names` holds each of the reference's names that is there; one that is absent makes it broken.
   */
  | { status: 'found'; files: string[]; names: Record<string, Target> }
  /** It is the project's, and gone. Where git ignores a path in `expected`, it is taken for a file not yet built. */
  | {
      status: 'missing';
      expected?: string[];
      /** The evidence, where the language itself sees the one repair and there is nothing to follow. */
      evident?: string;
    }
  /** It may be a dependency, so it is broken only where history shows that it was the project's. */
  | {
      status: 'unknown';
      /** The project's files that would supply the name. A change to one is a reason to look into history. */
      suppliers?: string[];
    };

/** Where a name is to be had now. */
export interface Destination extends Target {
  /** The file to take it from: the module's successor where that offers the name, else `path`. */
  via: string;
  /** Set where the declaration has a new name, which its uses in the file should get too. */
  renamedTo?: string;
}

/** The planner's answer to one broken reference. */
export interface Repair {
  reference: Reference;
  /** A file of the module that succeeds the one that is gone. Set whenever the reference is `whole` or takes no name. */
  module?: string;
  /**
   * The names that must be pointed elsewhere: all of them where the module is gone. For a `whole` reference, only those
   * of its `namesThrough` that do not simply go with the module.
   */
  names: Record<string, Destination>;
}

export interface SourceFile {
  path: string;
  text: string;
  usage: Usage;
}

/** Why a repair has no spelling: the destination is private, say. */
export interface Refusal {
  refused: string;
}

export type RepairOutcome = { to: string } | Refusal;

export interface Rewrite {
  /** The whole new text. Core restores its line ends, BOM and encoding, and checks that it reaches the destinations. */
  text: string;
  /** For each repair, in order. */
  outcomes: RepairOutcome[];
}

/** Places in a file that are to name another declaration: the `Money` of each `Money.cents(1)`, once `cents` has moved. */
export interface Pointing {
  /** A type, or a function or constant at the top of its module. */
  target: Located;
  spans: [Span, ...Span[]];
  /** An import that only these places used is to be removed. Not so in a file that others may take it from. */
  dropsImports: boolean;
}

/** The project's files that a reference may once have meant. */
export interface Suspects {
  files: string[];
  /** Set where it surely meant the one file, which then succeeds its module or holds its name. Without it, the files are only reported. */
  evidence?: string;
}

/** How references resolve and how they are spelled. Which code succeeds which is for core to decide. */
export interface Healer {
  /**
   * `project` may be an old commit, and `from` the place where the file stood then, with another text or none.
   * So whatever it needs from the file itself must come from the reference and its notes.
   */
  resolve(reference: Reference, from: string, project: Project): Promise<Resolution>;
  rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite>;
  /**
   * Gives the whole new text, with the import that the name needs. `file` may have been edited since it was read from
   * disk. Without this, a static member that moved is only reported.
   */
  pointAt?(file: SourceFile, pointing: Pointing, project: Project): Promise<{ text: string } | Refusal>;
  /** Asked in the working tree, of a reference that is `unknown` or has no namesake, where history does not explain it. */
  suspects?(reference: Reference, from: string, project: Project): Promise<Suspects | undefined>;
  /** Whether `from` may refer to a target at all. It narrows the candidates: Go's `internal/`. */
  canReach?(target: Target, from: string, project: Project): Promise<boolean>;
}
