import assert from 'node:assert/strict';
import type { Check, Sample, SampleMethod, SampleTest, SampleType, SampleWriter } from './sample.ts';
import { type Files, Sandbox } from './sandbox.ts';

const SEEDS = [1, 2, 4, 5, 8, 28];
const SUBJECTS = 8;
const STEPS = 3;
const LEAST_REPAIRED = 0.7;

const NAMES = ['Cart', 'Ledger', 'Voucher', 'Parcel', 'Tariff', 'Courier'];
const PLACES = ['billing', 'sales', 'orders', 'stock', 'legacy', 'retail', 'depot'];
const TITLES = ['Alpha', 'Bravo', 'Delta', 'Kilo', 'Lima', 'Oscar', 'Sierra', 'Tango'];
// Every type has these methods, so that only what they return tells two apart, as with models or providers.
const METHODS = ['charge', 'refund', 'weigh'];

type Change = 'keep' | 'move' | 'rename' | 'move and rename' | 'copy' | 'replace with a look-alike';
const CHANGES: readonly Change[] = [
  'keep',
  'move',
  'move',
  'rename',
  'move and rename',
  'copy',
  'replace with a look-alike',
];

/** A test, and the code that it must reach. Without `now` that code has been deleted. */
interface Subject {
  test: SampleTest;
  now: SampleType | undefined;
}

const slotOf = ({ place, name }: Pick<SampleType, 'place' | 'name'>): string => `${place}.${name}`;

/** A project that is refactored at random, and keeps track of where each test's code is. */
class Shop {
  readonly subjects: Subject[] = [];
  readonly log: string[] = [];
  private readonly strangers: SampleType[] = [];
  /** Left in this step. Other code that arrived there at once would be an edit of the old, as far as anyone can tell. */
  private vacated: string[] = [];

  constructor(private state: number) {
    for (const name of TITLES.slice(0, SUBJECTS)) {
      const subject = this.placed(this.newMethods());
      this.subjects.push({ test: { name, subject, calls: subject.methods.slice(0, 2) }, now: subject });
    }
  }

  /** A linear congruential generator, so that a seed gives the same history everywhere. */
  pick<T>(choices: readonly T[]): T {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const choice = choices[Math.floor((this.state / 2 ** 32) * choices.length)];
    assert(choice !== undefined);
    return choice;
  }

  get types(): SampleType[] {
    return [...this.subjects.flatMap(({ now }) => now ?? []), ...this.strangers];
  }

  private newMethods(): SampleMethod[] {
    const word = (): string => [0, 1, 2].map(() => this.pick([...'bdfgklmnprstvz']) + this.pick([...'aeiou'])).join('');
    return METHODS.map((name) => ({ name, result: `${word()} ${word()} ${word()} ${word()}` }));
  }

  /** A type in a free slot, a `like` one if it can be. A slot that a test names is never reused: the test would not break. */
  private placed(methods: readonly SampleMethod[], like: Partial<Pick<SampleType, 'place' | 'name'>> = {}): SampleType {
    const taken = [...this.types, ...this.subjects.map(({ test }) => test.subject)].map(slotOf).concat(this.vacated);
    const free = PLACES.flatMap((place) => NAMES.map((name) => ({ place, name }))).filter(
      (slot) => !taken.includes(slotOf(slot)),
    );
    const wanted = free.filter((slot) => slotOf({ ...slot, ...like }) === slotOf(slot));
    return { ...this.pick(wanted.length > 0 ? wanted : free), methods };
  }

  step(): void {
    this.vacated = [];
    for (const subject of this.subjects) {
      const [old, change] = [subject.now, this.pick(CHANGES)];
      if (!old || change === 'keep') continue;
      const { name, place, methods } = old;
      const like = { move: { name }, rename: { place }, 'move and rename': {} };
      const isStranger = change === 'copy' || change === 'replace with a look-alike';
      const arrival = isStranger
        ? this.placed(change === 'copy' ? methods : this.newMethods(), this.pick(Object.values(like)))
        : this.placed(methods, like[change]);
      this.log.push(`${change}: ${slotOf(old)} -> ${slotOf(arrival)}`);
      if (isStranger) this.strangers.push(arrival);
      if (change === 'copy') continue;
      subject.now = isStranger ? undefined : arrival;
      this.vacated.push(slotOf(old));
    }
  }

  files(writer: SampleWriter): Files {
    const files = [
      ...this.types.map((type) => writer.type(type)),
      ...this.subjects.map(({ test }) => writer.test(test)),
    ];
    return { ...writer.support?.(this.types), ...Object.fromEntries(files.map(({ path, text }) => [path, text])) };
  }
}

/** Each step is a commit on the main line or on a branch that is then merged. The last may stay uncommitted. */
function refactor(shop: Shop, writer: SampleWriter, sandbox: Sandbox, isCommitted: boolean): void {
  sandbox.lay(shop.files(writer));
  sandbox.commit();
  let isOnBranch = false;
  for (let step = 1; step <= STEPS; step++) {
    const isSaved = isCommitted || step < STEPS;
    const wantsBranch = isSaved && shop.pick([true, false]);
    if (isOnBranch && !wantsBranch) sandbox.merge();
    if (!isOnBranch && wantsBranch) sandbox.branch();
    isOnBranch = wantsBranch;
    shop.log.push(`step ${step}, ${isSaved ? `committed${isOnBranch ? ' on a branch' : ''}` : 'not committed'}`);
    shop.step();
    sandbox.lay(shop.files(writer));
    if (isSaved) sandbox.commit();
  }
  if (isOnBranch) sandbox.merge();
}

/** Plays one history, and gives how many tests had their code moved or renamed, and how many of them were repaired. */
async function play(
  seed: number,
  writer: SampleWriter,
  sandbox: Sandbox,
): Promise<{ moved: number; repaired: number }> {
  const shop = new Shop(Math.imul(seed, 2654435761));
  refactor(shop, writer, sandbox, seed % 2 === 0);
  const { heal } = await import('../heal/heal.ts');
  const { unresolved } = await (await sandbox.open()).run((context) => heal(context, { write: true }));
  const count = { moved: 0, repaired: 0 };
  for (const { test, now } of shop.subjects) {
    const { path, text: before } = writer.test(test);
    const text = sandbox.read(path).toString();
    const reports = unresolved.filter((entry) => entry.path === path);
    const start = `With seed ${seed}, ${path} began at ${slotOf(test.subject)}`;
    const story = [start, ...shop.log, text, JSON.stringify(reports)].join('\n');
    if (now === test.subject) {
      assert(text === before && reports.length === 0, story);
      continue;
    }
    // Once the original is gone, an exact copy of it is still the code that the test reached.
    const heirs = now ? [now] : shop.types.filter(({ methods }) => methods === test.subject.methods);
    const right = heirs.map((subject) => writer.test({ ...test, subject }).text);
    // A test with two references, as in Ruby, may have one repaired and the other reported.
    const knownLines = [before, ...right].flatMap((one) => one.split('\n'));
    assert(
      reports.length > 0 ? text.split('\n').every((line) => knownLines.includes(line)) : right.includes(text),
      story,
    );
    if (now) count.moved++;
    if (now && reports.length === 0) count.repaired++;
  }
  return count;
}

/** After any mix of refactors, each test reaches the code that it reached before, or is reported. */
export function mixedHistoryCheck(sample: Sample, writer: SampleWriter): Check {
  return {
    name: 'heal binds no test to other code in a mixed history',
    async run() {
      let [moved, repaired] = [0, 0];
      for (const seed of SEEDS) {
        const count = await Sandbox.use(sample, (sandbox) => play(seed, writer, sandbox));
        moved += count.moved;
        repaired += count.repaired;
      }
      // To refuse everything would keep the promise too.
      assert(repaired > moved * LEAST_REPAIRED, `Only ${repaired} of ${moved} tests were repaired.`);
    },
  };
}
