import { accessSync, constants, statSync } from 'node:fs';
import { join } from 'node:path';
import { AdaptiveTestsError, codeOf } from '../errors.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { decode } from '../project/encoding.ts';
import { writeInRoot } from '../project/write.ts';
import type { Edit, HealResult } from './result.ts';

export interface Change {
  path: string;
  before: string;
  after: string;
  edits: Edit[];
}

/** The mode counts too, since root may write any file. */
function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return true;
  }
}

/** Saves the changes that can be saved as their files were, and reports the others. */
export async function save(
  project: Snapshot,
  changes: readonly Change[],
  result: HealResult,
  write: boolean,
): Promise<void> {
  const [{ resave }, { createTwoFilesPatch }] = await Promise.all([import('../project/resave.ts'), import('diff')]);
  const ready = changes.flatMap(({ path, before, after, edits }) => {
    const bytes = project.bytes(path);
    // Another process may just have made the same repair.
    if (!bytes || ![before, after].includes(decode(bytes).text)) {
      const hint = 'Nothing was written. Run the command again.';
      throw new AdaptiveTestsError('WRITE_FAILED', `${path} changed while it was being healed.`, hint);
    }
    const content = resave(bytes, after);
    const isLocked = write && isReadOnly(join(project.root, path));
    if (!content || isLocked) {
      const obstacle = content
        ? 'the file is read-only: make it writable'
        : "the file's encoding cannot be kept: save it as UTF-8";
      for (const { line, from, to } of edits)
        result.unresolved.push({
          path,
          line,
          from,
          reason: `it should be ${to}, but ${obstacle}`,
          candidates: [],
          maps: [],
        });
      return [];
    }
    result.edits.push(...edits);
    const patch = createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, { context: 2 });
    result.diff += patch.replace(/^=+\n/, '');
    return [{ path, content }];
  });
  for (const { path, content } of write ? ready : []) writeInRoot(project.root, path, content);
  result.written = write && ready.length > 0;
}
