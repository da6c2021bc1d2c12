import type { Reference, Repair } from '../../contracts/index.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import type { Breakage, Detected } from '../detect/references.ts';
import type { Doubt, Finding } from '../finding.ts';

/** A repair that is yet to pass the vetoes. */
export interface Proposal {
  project: Snapshot;
  breakage: Breakage;
  repair: Repair & { evidence: string };
  basis: Finding['basis'];
  /** The file's other references, and what is proposed for them. */
  detected: Detected;
  findings: ReadonlyMap<Reference, Finding>;
}

/** Gives the reason to refuse a repair, if it has one. */
export type Veto = (proposal: Proposal) => Promise<Doubt | undefined>;
