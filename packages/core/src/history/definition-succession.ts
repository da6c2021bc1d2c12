import type { Definition, Located } from '../contracts/index.ts';
import { lastSegment } from '../graph/names.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { fold } from '../spelling.ts';
import { fileSuccession, type Succession } from './file-succession.ts';
import { type Fingerprint, fingerprintOf, leaders, likeness, overlap, percent, type Scored } from './likeness.ts';
import { keepsItsMeaning } from './sameness.ts';
import type { Step } from './timeline.ts';

const MOVED_ALIKE = 0.4;
const RENAMED_ALIKE = 0.7;
// A name that only changes case or underscores, as when it is made public, is itself evidence.
const RESPELLED_ALIKE = 0.6;
// A shorter body says too little: any two empty error classes are alike.
const RENAMED_SIZE = 6;
const MARGIN = 0.1;

/** A definition with what tells it from a namesake. */
interface Profile extends Located {
  text: string;
  body: Fingerprint;
  methods: string[];
}

/** The same definition in another state of its file: under the same scope, or the file's only one of that name. */
export async function counterpartIn(project: Snapshot, { path, definition }: Located): Promise<Definition | undefined> {
  if (!project.isListed(path)) return undefined;
  const namesakes = (await project.facts(path)).definitions.filter(
    ({ name, wholeFile }) => name === definition.name && wholeFile === definition.wholeFile,
  );
  const sameScope = namesakes.find(({ scope }) => scope === definition.scope);
  if (sameScope || namesakes.length !== 1) return sameScope;
  const members = (of: Definition | undefined): string[] => of?.members.map(({ name }) => name) ?? [];
  return (overlap(members(definition), members(namesakes[0])) ?? 1) >= 0.5 ? namesakes[0] : undefined;
}

async function profileOf(project: Snapshot, located: Located, respell = (text: string) => text): Promise<Profile> {
  const { path, definition } = located;
  const lines = project.memo(`lines:${path}`, () => project.read(path)?.split('\n') ?? []);
  const additions =
    (await project.facts(path)).additions?.filter(({ target }) => lastSegment(target) === definition.name) ?? [];
  const added = additions.flatMap(({ members }) => members);
  const text = [
    ...lines.slice(definition.line - 1, definition.endLine),
    ...added.map(({ line }) => lines[line - 1]),
  ].join('\n');
  const methods = [...definition.members, ...added].filter(
    ({ kind, name }) => kind === 'method' && !/^(__\w+|initialize|new)$/.test(name),
  );
  return {
    ...located,
    text,
    body: fingerprintOf(respell(text), respell(definition.name)),
    methods: methods.map(({ name }) => name),
  };
}

/** The definitions in some files of one state that the other state does not have in the same file. */
async function onlyIn(
  here: Snapshot,
  there: Snapshot,
  files: readonly string[],
  isWanted: (definition: Definition) => boolean,
): Promise<Profile[]> {
  const profiles = [];
  for (const path of files) {
    for (const definition of (await here.facts(path)).definitions) {
      if (definition.wholeFile || definition.anonymous || !isWanted(definition)) continue;
      if (!(await counterpartIn(there, { path, definition })))
        profiles.push(await profileOf(here, { path, definition }));
    }
  }
  return profiles;
}

function scoreOf(old: Profile, heir: Profile): number {
  const shared = overlap(old.methods, heir.methods);
  const alike = likeness(old.body, heir.body);
  return shared === undefined ? alike : shared === 0 ? alike / 3 : (alike + shared) / 2;
}

/** The heirs that are closer to this definition than to any other that went in the same step. */
function claimed(
  old: Profile,
  heirs: readonly Profile[],
  others: readonly Profile[],
  bonus: (heir: Profile) => number,
): Scored<Profile>[] {
  const scored = heirs.map((item) => ({ item, score: scoreOf(old, item) + bonus(item) }));
  return scored.filter(({ item, score }) => others.every((other) => scoreOf(other, item) < score));
}

/** One that is named after another of its file is renamed with it: `NewInvoice` is `NewBill` once `Invoice` is `Bill`. */
async function renamedAlong(step: Step, located: Located): Promise<Succession<Located> | undefined> {
  const { before, after, when } = step;
  const { path } = located;
  const { name, type } = located.definition;
  for (const definition of (await before.facts(path)).definitions) {
    const isEponym = definition.name !== name && name.includes(definition.name) && !definition.wholeFile;
    if (!isEponym || (await counterpartIn(after, { path, definition }))) continue;
    const eponym = await definitionSuccession(step, { path, definition });
    if ('lost' in eponym) continue;
    const respell = (text: string): string => text.split(definition.name).join(eponym.next.definition.name);
    const isHeir = (other: Definition): boolean => other.type === type && other.name === respell(name);
    const [heir] = respell(name) === name ? [] : await onlyIn(after, before, [eponym.next.path], isHeir);
    const alike = heir ? likeness((await profileOf(before, located, respell)).body, heir.body) : 0;
    if (!heir || alike < RENAMED_ALIKE) continue;
    const change = `${name} was renamed to ${heir.definition.name} along with ${definition.name}`;
    return { next: heir, evidence: `${change}, in ${heir.path}, ${when} (${percent(alike)})` };
  }
  return undefined;
}

/** What became of a definition that left its file in this step. A namesake that was there before is no heir. */
export async function definitionSuccession(step: Step, located: Located): Promise<Succession<Located>> {
  const { before, after, when } = step;
  const { path } = located;
  const { name, type } = located.definition;
  const old = await profileOf(before, located);
  const kin = before.kinOf(path);
  const ofKin = (paths: string[]): string[] =>
    [...paths, ...step.modified].filter((file) => kin.includes(before.languageOf(file) ?? ''));
  const [newFiles, oldFiles] = [ofKin(step.added), ofKin(step.deleted)];
  const holding = (project: Snapshot, files: string[], word: string): string[] =>
    files.filter((file) => project.read(file)?.includes(word));
  const isOther = (profile: Profile): boolean =>
    profile.path !== path || profile.definition.line !== located.definition.line;
  const file = after.isListed(path) ? { next: path } : await fileSuccession(step, path);
  const isInHeirFile = (heir: Located): boolean => 'next' in file && file.next === heir.path;

  const isNamesake = (definition: Definition): boolean => definition.name === name;
  const arrived = await onlyIn(after, before, holding(after, newFiles, name), isNamesake);
  const departed = (await onlyIn(before, after, holding(before, oldFiles, name), isNamesake)).filter(isOther);
  const moves = claimed(old, arrived, departed, (heir) => (isInHeirFile(heir) ? MOVED_ALIKE : 0)).filter(
    ({ score }) => score >= MOVED_ALIKE,
  );
  const real = moves.filter(({ item }) => !item.definition.ambient && after.role(item.path) === before.role(path));
  const [move, rivalMove] = leaders(real.length > 0 ? real : moves, MARGIN);
  if (move && !rivalMove) {
    return {
      next: move.item,
      evidence: `${name} moved from ${path} to ${move.item.path} ${when} (${percent(likeness(old.body, move.item.body))})`,
    };
  }
  if (move)
    return {
      lost: `${name} left ${path} ${when}, and history does not show which of its namesakes succeeds it`,
      candidates: moves.map(({ item }) => item.path),
    };

  const telltale = old.methods.toSorted((a, b) => b.length - a.length)[0] ?? '';
  const isSameType = (definition: Definition): boolean => definition.type === type;
  const strangers = await onlyIn(
    after,
    before,
    [...new Set([...holding(after, newFiles, telltale), ...('next' in file ? [file.next] : [])])],
    isSameType,
  );
  const gone = (await onlyIn(before, after, holding(before, oldFiles, telltale), isSameType)).filter(isOther);
  // One that came from another file under the name that it has is that declaration, however alike.
  const fresh = strangers.filter(({ definition }) => !gone.some((other) => other.definition.name === definition.name));
  const least = (heir: Profile): number =>
    fold(heir.definition.name) === fold(name)
      ? RESPELLED_ALIKE
      : RENAMED_ALIKE + (isInHeirFile(heir) ? 0 : 0.15) + (old.methods.length > 0 ? 0 : 0.1);
  const renames = claimed(old, fresh, gone, () => 0).filter(
    ({ item, score }) => score >= least(item) && likeness(old.body, item.body) >= least(item) - 0.1,
  );
  const [rename, rivalRename] = leaders(renames, MARGIN);
  if (rename && !rivalRename && old.body.size >= RENAMED_SIZE && keepsItsMeaning(old, rename.item)) {
    const { path: place, definition } = rename.item;
    return {
      next: rename.item,
      evidence: `${name} was renamed to ${definition.name}, in ${place}, ${when} (${percent(likeness(old.body, rename.item.body))})`,
    };
  }
  const follower = await renamedAlong(step, located);
  if (follower) return follower;
  return {
    lost: `${name} was deleted from ${path} ${when}`,
    candidates: [...renames.map(({ item }) => item), ...arrived].map((heir) => heir.path),
  };
}
