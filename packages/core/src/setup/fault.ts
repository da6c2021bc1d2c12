import type { Fault } from '../contracts/index.ts';
import { isOurs } from '../errors.ts';

/** One of our errors already says what is wrong and what to do. Any other is no finding, and is thrown again. */
export function faultOf(error: unknown): Fault {
  if (!isOurs(error)) throw error;
  return { problem: error.summary, fix: error.hint };
}
