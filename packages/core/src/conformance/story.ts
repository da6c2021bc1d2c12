import assert from 'node:assert/strict';
import type { HealResult, Unresolved } from '../heal/result.ts';
import type { Check, Sample, SampleMethod, SampleTest, SampleType, SampleWriter } from './sample.ts';
import { type Files, Sandbox } from './sandbox.ts';

/** What git knows of a refactor. */
export type History = 'not committed' | 'committed' | 'without git';

export const WITH_GIT: readonly History[] = ['not committed', 'committed'];
export const ANY_HISTORY: readonly History[] = [...WITH_GIT, 'without git'];

/** What `heal` may do with the test. It stays as it was, and nothing is reported, unless this says otherwise. */
export interface Ending {
  /** The test is pointed at this type. */
  subject?: SampleType;
  /** The test is reported, with at least these candidates. */
  refusedWith?: readonly SampleType[];
  /** The calls of these methods are reported, each with its line, and nothing else is. */
  missing?: readonly SampleMethod[];
}

/** A refactor that leaves a test behind. */
export interface Story {
  title: string;
  histories: readonly History[];
  /** The project's types when the test was written, and after each step of the refactor. */
  steps: readonly (readonly SampleType[])[];
  test: SampleTest;
  /** Any one of them is right. */
  endings: readonly Ending[];
  /** How the test's file is saved. */
  save?(text: string): string | Buffer;
}

/** Plays one story in a sandbox. */
class Telling {
  private readonly testPath: string;

  constructor(
    private readonly story: Story,
    private readonly writer: SampleWriter,
    private readonly sandbox: Sandbox,
  ) {
    this.testPath = writer.test(story.test).path;
  }

  async tell(history: History): Promise<void> {
    const files = await this.refactor(history);
    const planned = await this.heal(false);
    this.assertOnDisk(files, 'without `write`');

    const first = await this.heal(true);
    assert.deepEqual(first.edits, planned.edits, 'it makes the edits that it showed');
    const healed = this.sandbox.read(this.testPath);
    const { endings } = this.story;
    const ending = endings.find(({ subject }) => healed.equals(this.testOf(subject))) ?? endings[0] ?? {};
    this.assertOnDisk({ ...files, [this.testPath]: this.testOf(ending.subject) }, JSON.stringify(first.unresolved));
    assert.equal(first.edits.length > 0, ending.subject !== undefined, 'it lists edits where it makes them');
    this.assertReports(first.unresolved, ending);

    const second = await this.heal(true);
    assert.deepEqual(second.edits, [], 'a second run has nothing to edit');
    this.assertReports(second.unresolved, ending);
  }

  /** Takes the project through its steps, and gives its files after the last. */
  private async refactor(history: History): Promise<Files> {
    let files: Files = {};
    for (const [index, types] of this.story.steps.entries()) {
      if (index > 0 && history !== 'without git') this.sandbox.commit();
      const sources = types.map((type) => this.writer.type(type)).map(({ path, text }) => [path, text]);
      files = { ...this.writer.support?.(types), ...Object.fromEntries(sources), [this.testPath]: this.testOf() };
      this.sandbox.lay(files);
      if (index > 0) continue;
      const { edits, unresolved, checked } = await this.heal(false);
      assert.deepEqual({ edits, unresolved }, { edits: [], unresolved: [] }, 'the project is healthy at first');
      assert(checked > 0, `${this.testPath} is taken for a test`);
    }
    // The second commit stands for other work since.
    if (history === 'committed') for (let count = 0; count < 2; count++) this.sandbox.commit();
    return files;
  }

  private async heal(write: boolean): Promise<HealResult> {
    const { heal } = await import('../heal/heal.ts');
    return (await this.sandbox.open()).run((context) => heal(context, { write }));
  }

  private textOf(subject = this.story.test.subject): string {
    return this.writer.test({ ...this.story.test, subject }).text;
  }

  private testOf(subject?: SampleType): Buffer {
    const text = this.textOf(subject);
    return Buffer.from(this.story.save?.(text) ?? text);
  }

  private assertOnDisk(files: Files, context: string): void {
    // Latin-1 shows every byte, and text gives a failure a readable diff.
    const shown = (path: string, bytes: Buffer): object => ({ path, context, text: bytes.toString('latin1') });
    for (const [path, content] of Object.entries(files))
      assert.deepEqual(shown(path, this.sandbox.read(path)), shown(path, Buffer.from(content)));
  }

  private assertReports(unresolved: readonly Unresolved[], { subject, refusedWith, missing = [] }: Ending): void {
    const reported = `it reported ${JSON.stringify(unresolved, undefined, 2)}`;
    for (const { path, reason } of unresolved) assert(path === this.testPath && reason, reported);
    if (refusedWith) {
      const wanted = refusedWith.map((type) => this.writer.type(type).path);
      const isRefused = unresolved.some(({ candidates }) => wanted.every((path) => candidates.includes(path)));
      assert(isRefused, `The test should be reported with the candidates [${wanted}], but ${reported}`);
      return;
    }
    const lines = this.textOf(subject).toLowerCase().split('\n');
    const wanted = missing.map(({ name }) => lines.findIndex((line) => line.includes(name)) + 1);
    const found = unresolved.map(({ line }) => line);
    assert.deepEqual(found, wanted, `The lines [${wanted}] should be reported, but ${reported}`);
  }
}

/** One check for each history of each story. */
export function checksOf(stories: readonly Story[], sample: Sample, writer: SampleWriter): Check[] {
  return stories.flatMap((story) =>
    story.histories.map((history) => ({
      name: `heal ${story.title} (${history})`,
      run: () => Sandbox.use(sample, (sandbox) => new Telling(story, writer, sandbox).tell(history)),
    })),
  );
}
