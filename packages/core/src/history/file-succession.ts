import type { Snapshot } from '../index/snapshot.ts';
import { baseNameOf, extensionOf, folderOf, foldersAround, isInside, stemOf } from '../kit/paths.ts';
import { fold } from '../spelling.ts';
import { type Fingerprint, fingerprintOf, leaders, likeness, overlap, percent, type Scored } from './likeness.ts';
import type { Step } from './timeline.ts';

/** What became of something in one step of history. */
export type Succession<T> = { next: T; evidence: string } | { lost: string; candidates: string[] };

const ALIKE = 0.5;
// With the same name, a likeness of a quarter is enough.
const NAME_SHARE = 1 / 3;
// Below this many words, two unrelated files may well be the same.
export const TELLING_SIZE = 6;
const MARGIN = 0.05;

/** What a module is called: its file's name, or its folder's where the file only stands for the folder. */
export function moduleStem(path: string): string {
  const stem = stemOf(path);
  return /^(index|__init__|mod|init)$/.test(stem) ? baseNameOf(folderOf(path)) : stem;
}

export function fileFingerprint(project: Snapshot, path: string): Fingerprint {
  return project.memo(`fingerprint:${path}`, () => {
    // Licence headers and other comments make unrelated files look alike.
    const text = project.language(path)
      ? project.read(path)?.replace(/^\s*(\/\/|#(?!\[)|\/?\*).*$/gm, '')
      : project.bytes(path)?.toString('latin1');
    return fingerprintOf(text ?? '');
  });
}

function isSameKind(project: Snapshot, one: string, other: string): boolean {
  const language = project.languageOf(other);
  return language ? project.kinOf(one).includes(language) : extensionOf(one) === extensionOf(other);
}

export async function namesIn(project: Snapshot, path: string): Promise<string[]> {
  const { definitions } = await project.facts(path);
  const own = definitions.filter(({ wholeFile }) => !wholeFile);
  return own.flatMap(({ name, anonymous, members }) => [
    ...(anonymous ? [] : [name]),
    ...members.map((member) => `.${member.name}`),
  ]);
}

/** Where the other files of a folder went, by the files that kept their name and content. */
function folderAfter(step: Step, folder: string): string | undefined {
  return step.before.memo(`folderAfter:${folder}`, () => {
    const votes = new Map<string, number>();
    for (const old of step.deleted.filter((path) => isInside(path, folder) && step.before.language(path))) {
      const tail = old.slice(folder.length);
      const before = fileFingerprint(step.before, old);
      const heirs = step.added.filter(
        (path) => `/${path}`.endsWith(tail) && likeness(before, fileFingerprint(step.after, path)) >= ALIKE,
      );
      const place = heirs.length === 1 && before.size > 0 ? heirs[0]?.slice(0, -tail.length) : undefined;
      if (place !== undefined) votes.set(place, (votes.get(place) ?? 0) + 1);
    }
    const [first, second] = leaders(
      [...votes].map(([item, score]) => ({ item, score })),
      0,
    );
    return second ? undefined : first?.item;
  });
}

/** The added file at the place to which a deleted file's folder moved. */
function carriedAlong(step: Step, path: string): string | undefined {
  for (const folder of foldersAround(path).filter(Boolean).slice(0, 2)) {
    const place = folderAfter(step, folder);
    const moved = place === undefined ? undefined : (place + path.slice(folder.length)).replace(/^\//, '');
    if (moved && step.added.includes(moved)) return moved;
  }
  return undefined;
}

function scoreOf(step: Step, old: string, added: string): number {
  const isSameName = fold(moduleStem(old)) === fold(moduleStem(added)) || baseNameOf(old) === baseNameOf(added);
  const alike = likeness(fileFingerprint(step.before, old), fileFingerprint(step.after, added));
  // A name makes up for some of what the text lacks, and breaks a tie, but never outweighs a copy.
  const forName = isSameName ? Math.max((1 - alike) * NAME_SHARE, MARGIN + 0.01) : 0;
  const isCopy = alike === 1 && step.before.language(old) && step.before.read(old) === step.after.read(added);
  return alike + forName + (isCopy ? 3 * MARGIN : 0);
}

/** Whether another deleted file has the better claim to an added one. */
function isAnothers(step: Step, path: string, added: string): boolean {
  const { before, deleted } = step;
  const least = scoreOf(step, path, added) + MARGIN;
  return deleted.some(
    (other) =>
      other !== path &&
      isSameKind(before, other, added) &&
      before.language(other) &&
      scoreOf(step, other, added) > least,
  );
}

async function heirsOf(step: Step, path: string): Promise<Scored<string>[]> {
  const { before, after } = step;
  const isTelling = fileFingerprint(before, path).size >= TELLING_SIZE;
  const oldNames = await namesIn(before, path);
  const heirs = [];
  for (const item of step.added.filter((added) => isSameKind(before, path, added))) {
    const score = scoreOf(step, path, item);
    const isSameName = fold(moduleStem(path)) === fold(moduleStem(item));
    const isCopy = Boolean(before.bytes(path)?.length) && before.read(path) === after.read(item);
    if (score < ALIKE && !isSameName) continue;
    const newNames = await namesIn(after, item);
    const members = (names: string[]): string[] => names.filter((name) => name.startsWith('.'));
    const shared = overlap(members(oldNames), members(newNames)) ?? overlap(oldNames, newNames);
    // Files of one pattern read alike, so what they declare must agree too.
    const agrees =
      shared === undefined ? score >= ALIKE && (isTelling || isSameName) : shared >= (score >= ALIKE ? 0.5 : 1);
    if (!agrees && !isCopy) continue;
    if (!isAnothers(step, path, item)) heirs.push({ item, score });
  }
  return heirs;
}

/** The added file that succeeds a deleted one. */
export function fileSuccession(step: Step, path: string): Promise<Succession<string>> {
  return step.before.memo(`succession:${path}`, async () => {
    const heirs = leaders(await heirsOf(step, path), MARGIN);
    const [only, second] = heirs;
    const alike = (next: string): number =>
      likeness(fileFingerprint(step.before, path), fileFingerprint(step.after, next));
    const moved = (next: string, why: string): Succession<string> => ({
      next,
      evidence: `${path} became ${next} ${step.when} (${why})`,
    });
    const exact = heirs.filter(({ item }) => step.after.read(item) === step.before.read(path));
    const sure = second ? exact.length === 1 && exact[0] : only;
    const twins = sure
      ? step.deleted.filter(
          (other) => other !== path && step.before.language(other) && scoreOf(step, other, sure.item) >= sure.score,
        )
      : [];
    if (sure && twins.length === 0) return moved(sure.item, percent(alike(sure.item)));

    const carried = carriedAlong(step, path);
    if (carried && (heirs.length === 0 ? !isAnothers(step, path, carried) : heirs.some(({ item }) => item === carried)))
      return moved(carried, 'with its folder');
    const candidates = heirs.map(({ item }) => item);
    return {
      lost: only
        ? `${path} went ${step.when}, and history does not show which file succeeds it`
        : `${path} was deleted ${step.when}`,
      candidates,
    };
  });
}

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
