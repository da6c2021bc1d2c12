import type { Definition, Located } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import { type Code, codeOfDefinition, isSameKind } from './code.ts';
import { fileSuccession } from './file-succession.ts';
import { fingerprintOf, likeness, overlap, withoutComments, wordsIn } from './likeness.ts';
import { proofOf, type Renames } from './proof.ts';
import { type Step, unseenIn } from './step.ts';
import { bestOf, type Contender, likeliestOf, type Succession, shortlist } from './succession.ts';

const MOST_STRANGERS = 6;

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

/** The definitions that some files have in one state of a step, and not in the other. */
async function onlyIn(here: Snapshot, there: Snapshot, files: readonly string[]): Promise<Located[]> {
  const found = [];
  for (const path of distinct(files)) {
    for (const definition of (await here.facts(path)).definitions) {
      const isNamed = !definition.wholeFile && !definition.anonymous;
      if (isNamed && !(await counterpartIn(there, { path, definition }))) found.push({ path, definition });
    }
  }
  return found;
}

const holding = (project: Snapshot, files: readonly string[], from: string, word: string): string[] =>
  files.filter((file) => isSameKind(project, from, file) && project.read(file)?.includes(word));

/** Whether an arrival is other code that came under its own name, however alike it is. */
async function cameFromElsewhere(
  { before, after, deleted, modified }: Step,
  { path, definition }: Located,
  code: Code,
  alike: number,
): Promise<boolean> {
  const departed = await onlyIn(before, after, holding(before, [...deleted, ...modified], path, definition.name));
  for (const other of departed.filter((one) => one.definition.name === definition.name)) {
    const { text } = await codeOfDefinition(before, other);
    if (likeness(fingerprintOf(text), fingerprintOf(code.text)) >= alike) return true;
  }
  return false;
}

/** The new definitions that have its name, and the few of its type that read most like it. */
async function arrivalsFor(
  step: Step,
  old: Code,
  { path, definition: { name, type } }: Located,
  heirFile: string[],
): Promise<Code[]> {
  const { before, after, added, modified } = step;
  const named = await onlyIn(after, before, holding(after, [...added, ...modified], path, name));
  const own = fingerprintOf(old.text);
  const strangers = [];
  for (const located of await onlyIn(after, before, [...heirFile, ...shortlist(step, old, 'changed')])) {
    if (located.definition.name === name || located.definition.type !== type) continue;
    const code = await codeOfDefinition(after, located);
    strangers.push({ located, code, alike: likeness(own, fingerprintOf(code.text)) });
  }
  const arrivals = [];
  for (const located of named)
    if (located.definition.name === name) arrivals.push(await codeOfDefinition(after, located));
  for (const { located, code, alike } of strangers.sort((a, b) => b.alike - a.alike).slice(0, MOST_STRANGERS))
    if (!(await cameFromElsewhere(step, located, code, alike))) arrivals.push(code);
  return arrivals;
}

async function succession(step: Step, located: Located, renames: Renames): Promise<Succession<Located>> {
  const { before, after, when } = step;
  const { path, definition } = located;
  const { name } = definition;
  const file = after.isListed(path) ? { next: path } : await fileSuccession(step, path);
  const carried = 'evidence' in file && (await counterpartIn(after, { path: file.next, definition }));
  if (carried) return { ...file, next: { path: file.next, definition: carried } };

  const old = await codeOfDefinition(before, located);
  const contenders: Contender[] = [];
  for (const heir of await arrivalsFor(step, old, located, 'next' in file ? [file.next] : []))
    contenders.push({ heir, ...(await proofOf(step, old, heir, renames)) });
  const isNamesake = ({ names }: Code): boolean => names[0] === name;
  const namesakes = contenders.filter(({ heir, isProven }) => isProven && isNamesake(heir));
  const best = await bestOf(step, old, namesakes.length > 0 ? namesakes : contenders);
  const placed = (heir: Code): Located => ({ path: heir.path, definition: heir.definition ?? definition });
  if (best[0] && best.length === 1) {
    const { heir, evidence, isSame } = best[0];
    const along = renames.size > 0 ? ` along with ${[...renames.keys()].join(', ')}` : '';
    const change = isNamesake(heir)
      ? `moved from ${path} to ${heir.path}`
      : `was renamed to ${heir.names[0]}${along}, in ${heir.path},`;
    return { next: placed(heir), evidence: `${name} ${change} ${when} (${evidence})`, isSame };
  }
  const likeliest = best.length > 0 ? best : likeliestOf(contenders, isNamesake);
  return {
    lost:
      best.length > 0
        ? `${name} left ${path} ${when}, and history does not show which of several succeeds it`
        : `${name} was deleted from ${path} ${when}`,
    likeliest: likeliest.map(({ heir, evidence }) => ({ heir: placed(heir), evidence })),
  };
}

const NO_RENAMES: Renames = new Map();

function byItself(step: Step, located: Located): Promise<Succession<Located>> {
  const { path, definition } = located;
  return step.memo(`succession:${path}:${definition.line}:${definition.name}`, () =>
    succession(step, located, NO_RENAMES),
  );
}

/** The declarations that some words name, and that were renamed in this step. `from` is a file of their language. */
export async function typeRenames(step: Step, words: readonly string[], from: string): Promise<Map<string, string>> {
  const { before, after, deleted, modified } = step;
  const wanted = new Set(words);
  const renames = new Map<string, string>();
  const hasLostWord = (path: string): boolean => {
    const lost = step.memo(`lostWords:${path}`, () => {
      const kept = new Set(wordsIn(withoutComments(after.read(path) ?? '')));
      return distinct(wordsIn(before.read(path) ?? '').filter((word) => !kept.has(word)));
    });
    return lost.some((word) => wanted.has(word));
  };
  const files = [...deleted, ...modified].filter(
    (path) => isSameKind(before, from, path) && (path === from || hasLostWord(path)),
  );
  for (const other of await onlyIn(before, after, files)) {
    const { name } = other.definition;
    const outcome = wanted.has(name) && (await byItself(step, other));
    if (outcome && 'next' in outcome && outcome.next.definition.name !== name)
      renames.set(name, outcome.next.definition.name);
  }
  return renames;
}

/** What became of a definition that left its file in this step. A namesake that was there before is no heir. */
export async function definitionSuccession(step: Step, located: Located): Promise<Succession<Located>> {
  if (step.isBlind) {
    const file = await fileSuccession(step, located.path);
    if ('next' in file) return { ...file, next: { ...located, path: file.next } };
    return { lost: unseenIn(step, located.definition.name), likeliest: [] };
  }
  const alone = await byItself(step, located);
  if ('next' in alone) return alone;
  // It may differ only in the names of others that were renamed with it: `NewBill` makes a `Bill`.
  const renames = await typeRenames(step, wordsIn((await codeOfDefinition(step.before, located)).text), located.path);
  return renames.size > 0 ? succession(step, located, renames) : alone;
}
