import type { Snapshot } from '../index/snapshot.ts';
import { fileFingerprint, namesIn, TELLING_SIZE } from './file-succession.ts';
import { likeness, percent } from './likeness.ts';

// Its own imports may have changed with its place, and little else.
const SAME_FILE = 0.9;

/**
 * A deleted file that is back in another place, as after a `git commit -a` that took only half of a move. No one step
 * shows such a move, so the file must be new since, all but a copy, and the only one.
 */
export function restoredFile(
  before: Snapshot,
  working: Snapshot,
  path: string,
): Promise<{ next: string; evidence: string } | undefined> {
  return before.memo(`restoredFile:${path}`, async () => {
    const [old, language] = [fileFingerprint(before, path), before.languageOf(path)];
    const names = await namesIn(before, path);
    if (!language || working.isListed(path) || old.size < TELLING_SIZE || names.length === 0) return undefined;
    const word = names.find((name) => !name.startsWith('.')) ?? names[0]?.slice(1) ?? '';
    const copies = [];
    for (const next of await working.mentioning(word, language)) {
      const alike = before.isListed(next) ? 0 : likeness(old, fileFingerprint(working, next));
      if (alike >= SAME_FILE && (await namesIn(working, next)).join() === names.join())
        copies.push({ next, evidence: `came back as ${next} (${percent(alike)})` });
    }
    return copies.length === 1 ? copies[0] : undefined;
  });
}
