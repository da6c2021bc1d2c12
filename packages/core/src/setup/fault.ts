import type { Fault } from '../contracts/index.ts';
import { isOurs } from '../errors.ts';

/** Turns one of our errors, which has a problem and a fix, into a finding. Any other error is thrown again. */
export function faultOf(error: unknown): Fault {
  if (!isOurs(error)) throw error;
  return { problem: error.summary, fix: error.hint };
}
