import type { Span } from '../../contracts/index.ts';
import type { Evaluator } from '../../graph/evaluator.ts';
import type { Losses } from '../../history/losses.ts';
import type { NewHome } from '../../history/member-succession.ts';
import type { Timeline } from '../../history/timeline.ts';
import type { Doubt } from '../finding.ts';
import type { Mapping } from '../maps/mapping.ts';

export interface History {
  timeline: Timeline;
  losses: Losses;
}

/** One file whose members are checked, and what is known around it. */
export interface Subject {
  path: string;
  /** It takes the repairs that are planned so far for made. */
  evaluator: Evaluator;
  /** None without git. */
  history: History | undefined;
  mappings: readonly Mapping[];
  /** Whether a file is among those that this run may edit. */
  isHealed(path: string): boolean;
}

/** What is to be done about a name. */
export type Verdict =
  | { to: string; evidence: string }
  | (Doubt & { maps?: string[] /** Where a static member went. Its use may yet be pointed there. */; home?: NewHome });

/** Where a name is written. */
export interface Site {
  name: string;
  line: number;
  span: Span;
  shorthand?: boolean | undefined;
}
