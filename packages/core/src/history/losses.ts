import type { Facts, Language } from '../contracts/index.ts';
import { lastSegment } from '../graph/names.ts';
import { addTo, groupBy } from '../kit/collections.ts';
import { decode } from '../project/encoding.ts';
import { wordsOfFile } from './file-text.ts';
import { wordsIn } from './likeness.ts';
import type { Age, Timeline } from './timeline.ts';

/** How far back `heal` lists the members that went. Each commit costs a parse of the files that it changed. */
const RECENT_COMMITS = 30;

/** A member that a type in a file had, and that is not there today. */
export interface Loss {
  owner: string;
  /** Its name alone may point to it: it was neither private nor a key of plain data, and its type is still there. */
  isTelling: boolean;
  path: string;
  /** The last age at which the file was known to have it. */
  age: Age;
}

/** What a family of languages lost in the last commits and since. */
export interface Losses {
  /** By the member's name, the newest first. */
  members: Map<string, Loss[]>;
  /** The words that left a file, with the last age at which it had each. `Facts` does not list every member. */
  words: Map<string, Age>;
  /** The functions, methods and types whose parameters have changed, with the last ages at which they had others. */
  signatures: Map<string, Age[]>;
  /** The files in which a type has lost an ancestor, and with it members of any name, with the last ages before that. */
  ancestors: Map<string, Age[]>;
  /** History goes no further back, so nothing else was ever lost. */
  isAll: boolean;
}

interface Held {
  owner: string;
  name: string;
  isHidden: boolean;
  kind: 'method' | 'property' | 'ancestor';
}

function heldIn({ definitions, additions = [] }: Facts): Map<string, Held> {
  const bodies = [
    ...definitions.filter(({ wholeFile }) => !wholeFile),
    ...additions.filter(({ target }) => target !== '*'),
  ];
  const held = bodies.flatMap((body) => {
    const owner = 'name' in body ? body.name : lastSegment(body.target);
    const ancestors = [body.extends, body.implements, body.borrows].flatMap((names) => names ?? []);
    return [
      ...body.members.map(({ name, kind, visibility }) => ({
        owner,
        name,
        isHidden: visibility === 'private' || (kind === 'property' && 'type' in body && body.type === 'object'),
        kind,
      })),
      ...ancestors.map((name) => ({ owner, name, isHidden: false, kind: 'ancestor' as const })),
    ];
  });
  return new Map(held.map((one) => [JSON.stringify([one.owner, one.name, one.kind]), one]));
}

/** The name by which each list of parameters is called, under a key that holds the list. */
function signaturesIn({ definitions, additions = [] }: Facts, language: Language | undefined): Map<string, string> {
  const callables = [...definitions, ...additions].flatMap((body) => {
    const owner = 'name' in body ? body.name : lastSegment(body.target);
    const members = body.members.map(({ name, parameters }) => ({
      owner,
      name: name === language?.constructorName ? owner : name,
      parameters,
    }));
    return [{ owner, name: owner, parameters: 'name' in body ? body.parameters : undefined }, ...members];
  });
  return new Map(callables.flatMap((one) => (one.parameters ? [[JSON.stringify(one), one.name]] : [])));
}

/** The files that were changed lately, each with its blob as it was before, and the last age of that. */
function recentChanges(timeline: Timeline): { path: string; age: Age; blob: string | undefined }[] {
  const head = timeline.past(1);
  const changes = [...head.differing].map((path) => ({ path, age: 1, blob: head.ids.get(path) }));
  for (let age = 1; age <= RECENT_COMMITS; age++)
    for (const { path, before } of timeline.changesAt(age)) changes.push({ path, age: age + 1, blob: before });
  return changes;
}

async function lossesOf(timeline: Timeline, kin: readonly string[]): Promise<Losses> {
  const { working, blobs } = timeline;
  const changes = recentChanges(timeline);
  const isAll = !timeline.has(RECENT_COMMITS + 1);
  const losses: Losses = {
    members: new Map(),
    words: new Map(),
    signatures: new Map(),
    ancestors: new Map(),
    isAll,
  };
  const versions = changes.flatMap(({ path, age, blob }) => {
    const language = working.languageOf(path) ?? '';
    return blob && kin.includes(language) && working.role(path) !== 'foreign' ? [{ path, age, blob, language }] : [];
  });
  blobs.fetch(versions.map(({ blob }) => blob));
  for (const [age, files] of groupBy(versions, (version) => version.age)) {
    const jobs = files.flatMap(({ path, blob, language }) => {
      const bytes = blobs.get(blob);
      return bytes && bytes.length <= working.readOptions.maxFileSize
        ? [{ path, language, text: decode(bytes).text }]
        : [];
    });
    for (const { path, text } of jobs) {
      const kept = wordsOfFile(working, path);
      for (const word of wordsIn(text)) if (!kept.has(word) && !losses.words.has(word)) losses.words.set(word, age);
    }
    // Tests are large and change often, and what they declare is seldom used elsewhere.
    const declaring = jobs.filter(({ path }) => working.role(path) !== 'test');
    for (const [path, facts] of await working.readOptions.reading.parse('facts', declaring, false)) {
      const kept = heldIn(await working.facts(path));
      const signatures = signaturesIn(await working.facts(path), working.language(path));
      for (const [key, name] of signaturesIn(facts, working.language(path)))
        if (!signatures.has(key)) addTo(losses.signatures, name, age);
      const owners = new Set([...kept.values()].map(({ owner }) => owner));
      for (const [key, { owner, name, isHidden, kind }] of heldIn(facts)) {
        if (kept.has(key)) continue;
        if (kind === 'ancestor' && working.isListed(path)) addTo(losses.ancestors, path, age);
        if (kind !== 'ancestor')
          addTo(losses.members, name, { owner, isTelling: !isHidden && owners.has(owner), path, age });
      }
    }
  }
  return losses;
}

/** What was lost by the languages that a file can use. */
export function recentLosses(timeline: Timeline, path: string): Promise<Losses> {
  const kin = timeline.working.kinOf(path);
  return timeline.working.memo(`losses:${kin}`, () => lossesOf(timeline, kin));
}
