import { readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AdaptiveTestsError, codeOf, messageOf } from '../errors.ts';
import { fromRoot, realPlace, writeAtomically } from './disk.ts';
import { holdInterrupts } from './interrupts.ts';

/** The file is not emptied first, so after a full disk its old bytes still have their room. */
function overwrite(file: string, content: string | Uint8Array): void {
  const old = readFileSync(file);
  const put = (bytes: string | Uint8Array): void => {
    writeFileSync(file, bytes, { flag: 'r+', flush: true });
    truncateSync(file, Buffer.byteLength(bytes));
  };
  try {
    put(content);
  } catch (error) {
    if (!readFileSync(file).equals(old)) put(old);
    throw error;
  }
}

/** A new file takes the old one's place, unless that would part it from its hard links or change its owner. */
function replace(file: string, content: string | Uint8Array): void {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old && old.nlink > 1) {
    overwrite(file, content);
    return;
  }
  try {
    writeAtomically(file, content, { owner: old });
  } catch (error) {
    // Only root may give a file away, and in a container only to a user that the container knows.
    if (!old || !['EPERM', 'EINVAL'].includes(codeOf(error) ?? '')) throw error;
    overwrite(file, content);
  }
}

/** The one way in which a project's file is written: whole or not at all, and never outside the root. */
export function writeInRoot(root: string, path: string, content: string | Uint8Array): void {
  const file = realPlace(join(root, path));
  if (fromRoot(root, file) === undefined) {
    const problem = `${path} leads outside the project, so it was not written.`;
    throw new AdaptiveTestsError('WRITE_FAILED', problem, 'Choose a place inside the root.');
  }
  holdInterrupts();
  try {
    replace(file, content);
  } catch (cause) {
    const hint = 'The file is as it was. Check its permissions and the free space, then run the command again.';
    throw new AdaptiveTestsError('WRITE_FAILED', `Cannot write ${path}: ${messageOf(cause)}`, hint, { cause });
  }
}
