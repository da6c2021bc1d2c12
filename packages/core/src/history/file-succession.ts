import { createHash } from 'node:crypto';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct, groupBy, tally } from '../kit/collections.ts';
import { baseNameOf, foldersAround, isInside } from '../kit/paths.ts';
import { fold } from '../spelling.ts';
import { type Code, codeOfFile, isSameKind, kindOf, plainText } from './code.ts';
import { CommitTree } from './commit-tree.ts';
import { tokensOf } from './likeness.ts';
import { proofOf } from './proof.ts';
import { type Step, unseenIn } from './step.ts';
import { bestOf, type Contender, likeliestOf, type Succession, shortlist } from './succession.ts';

const TELLING_FILE = 6;
const MOST_NAMESAKES = 8;
const MOST_VOTERS = 8;
const SHARE_WHEN_CARRIED = 0.25;

function hashOf(project: Snapshot, path: string): string {
  const content = project.language(path) ? project.read(path) : project.bytes(path);
  return createHash('sha1')
    .update(content ?? (project instanceof CommitTree ? project.ids.get(path) : undefined) ?? path)
    .digest('hex');
}

/** The added files that are a deleted one to the byte, on disk or as they were staged. */
function copiesOf(step: Step, path: string): string[] {
  const { before, after, added, staged } = step;
  const kind = kindOf(before, path);
  const byHash = step.memo(`byHash:${kind}`, () =>
    groupBy(
      added.filter((file) => isSameKind(before, path, file)),
      (file) => hashOf(after, file),
    ),
  );
  const byBlob = step.memo('byBlob', () =>
    groupBy(
      added.filter((file) => staged.has(file)),
      (file) => staged.get(file),
    ),
  );
  return distinct([...(byHash.get(hashOf(before, path)) ?? []), ...(byBlob.get(before.ids.get(path)) ?? [])]);
}

const hasSameStem = (step: Step, one: string, other: string): boolean =>
  fold(step.before.moduleStem(one)) === fold(step.before.moduleStem(other)) || baseNameOf(one) === baseNameOf(other);

/** The added files that could succeed a file, each with what speaks for it. */
function contendersFor(step: Step, path: string): Promise<{ old: Code; contenders: Contender[] }> {
  return step.memo(`contenders:${path}`, async () => {
    const { before, after, added } = step;
    const text = plainText(before, path);
    const unparsed = (project: Snapshot, file: string): Code => ({ project, path: file, names: [], text });
    const isTelling = tokensOf(text).length >= TELLING_FILE || (step.isBlind && !before.bytes(path));
    const copies = copiesOf(step, path).filter(
      (file) => isTelling || fold(step.before.moduleStem(file)) === fold(step.before.moduleStem(path)),
    );
    const exact = { isProven: true, isExact: true, isSame: true, alike: 1, share: 1 };
    const contenders: Contender[] = copies.map((file) => ({
      ...exact,
      heir: unparsed(after, file),
      evidence: after.read(file) === before.read(path) ? 'the same file' : 'staged as a rename',
    }));
    const byName = step.memo('byName', () => groupBy(added, baseNameOf));
    const namesakes = (byName.get(baseNameOf(path)) ?? []).filter((file) => !copies.includes(file));
    // Only a file of its name, or one that is staged, could be preferred to a copy. So a plain move takes no parse.
    const isSettled = copies.some(
      (file) => step.staged.has(file) || (step.staged.size === 0 && namesakes.length === 0),
    );
    if (isSettled || step.isBlind) return { old: unparsed(before, path), contenders: isSettled ? contenders : [] };

    const old = await codeOfFile(before, path);
    for (const file of distinct([...shortlist(step, old, 'added'), ...namesakes.slice(0, MOST_NAMESAKES)])) {
      const heir = copies.includes(file) ? undefined : await codeOfFile(after, file);
      if (heir) contenders.push({ heir, ...(await proofOf(step, old, heir)) });
    }
    return { old, contenders };
  });
}

/** Where a folder went, by those of its files that provably kept their place in it. */
function folderAfter(step: Step, folder: string): Promise<string | undefined> {
  return step.memo(`folderAfter:${folder}`, async () => {
    const votes = [];
    const files = step.deleted.filter((path) => isInside(path, folder) && step.before.language(path));
    for (const path of files) {
      if (votes.length >= MOST_VOTERS) break;
      const { old, contenders } = await contendersFor(step, path);
      const [only, second] = await bestOf(step, old, contenders);
      const tail = path.slice(folder.length);
      const isVoter =
        only && !second && `/${only.heir.path}`.endsWith(tail) && tokensOf(old.text).length >= TELLING_FILE;
      if (isVoter) votes.push(only.heir.path.slice(0, -tail.length));
    }
    const [first, second] = tally(votes);
    return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
  });
}

/** The added file at the place to which a deleted file's folder moved. */
async function carriedAlong(step: Step, path: string): Promise<string | undefined> {
  for (const folder of foldersAround(path).filter(Boolean).slice(0, 2)) {
    const place = await folderAfter(step, folder);
    const moved = place === undefined ? undefined : (place + path.slice(folder.length)).replace(/^\//, '');
    if (moved && step.after.isListed(moved) && !step.before.isListed(moved)) return moved;
  }
  return undefined;
}

/** The added file that succeeds one whose content left its path in this step. */
export function fileSuccession(step: Step, path: string): Promise<Succession<string>> {
  return step.memo(`succession:${path}`, async () => {
    const { old, contenders } = await contendersFor(step, path);
    const best = await bestOf(step, old, contenders);
    const moved = ({ heir, evidence, isSame }: Contender, why = evidence): Succession<string> => ({
      next: heir.path,
      evidence: `${path} became ${heir.path} ${step.when} (${why})`,
      isSame,
    });
    if (best[0] && best.length === 1) return moved(best[0]);

    // Its folder tells equal heirs apart, and speaks for a file that has too little of its own to go by.
    const carried = await carriedAlong(step, path);
    const tied = best.find(({ heir }) => heir.path === carried);
    if (tied) return moved(tied, 'with its folder');
    if (step.isBlind && best.length === 0) return { lost: unseenIn(step, path), likeliest: [] };
    if (carried && best.length === 0) {
      const [whole, heir] = [await codeOfFile(step.before, path), await codeOfFile(step.after, carried)];
      const proof = await proofOf(step, whole, heir);
      if (whole.names.length === 0 || proof.isSame || proof.share >= SHARE_WHEN_CARRIED)
        return moved({ heir, ...proof }, 'with its folder');
    }
    const likeliest = best.length > 0 ? best : likeliestOf(contenders, (heir) => hasSameStem(step, path, heir.path));
    return {
      lost:
        best.length > 0
          ? `${path} went ${step.when}, and history does not show which file succeeds it`
          : `${path} was deleted ${step.when}`,
      likeliest: likeliest.map(({ heir, evidence }) => ({ heir: heir.path, evidence })),
    };
  });
}
