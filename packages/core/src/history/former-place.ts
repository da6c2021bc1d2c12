import type { Snapshot } from '../index/snapshot.ts';
import { stemOf } from '../kit/paths.ts';
import { fileFingerprint, isSameKind } from './code.ts';
import { leaders, likeness } from './likeness.ts';

/** The place where a file of today stood in an old commit, if it stood elsewhere. */
export function formerPlace(working: Snapshot, old: Snapshot, path: string): string | undefined {
  if (old.isListed(path)) return undefined;
  return old.memo(`formerPlace:${path}`, () => {
    const gone = old.memo('gone', () => old.paths().filter((other) => old.language(other) && !working.isListed(other)));
    const mine = fileFingerprint(working, path);
    const scored = gone
      .filter(
        (other) =>
          isSameKind(working, path, other) && (old.role(other) === 'source') === (working.role(path) === 'source'),
      )
      .map((item) => ({
        item,
        score: likeness(mine, fileFingerprint(old, item)) + (stemOf(item) === stemOf(path) ? 0.1 : 0),
      }));
    const [only, second] = leaders(scored, 0.01);
    return only && !second && only.score >= 0.6 ? only.item : undefined;
  });
}
