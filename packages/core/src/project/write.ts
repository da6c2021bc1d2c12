import { join } from 'node:path';
import { AdaptiveTestsError, messageOf } from '../errors.ts';
import { fromRoot, realPlace, writeAtomically } from './disk.ts';
import { holdInterrupts } from './interrupts.ts';

/** The one way in which a project's file is written: whole or not at all, and never outside the root. */
export function writeInRoot(root: string, path: string, content: string | Uint8Array): void {
  const file = realPlace(join(root, path));
  if (fromRoot(root, file) === undefined) {
    const problem = `${path} leads outside the project, so it was not written.`;
    throw new AdaptiveTestsError('WRITE_FAILED', problem, 'Choose a place inside the root.');
  }
  holdInterrupts();
  try {
    writeAtomically(file, content);
  } catch (cause) {
    const hint = 'The file is as it was. Check its permissions and the free space, then run the command again.';
    throw new AdaptiveTestsError('WRITE_FAILED', `Cannot write ${path}: ${messageOf(cause)}`, hint, { cause });
  }
}
