import type { Context } from '../context/context.ts';
import type { Engine, RunOptions } from '../engine.ts';
import { isOurs } from '../errors.ts';
import { isRepeatable } from '../search/extensions.ts';
import { comingLookups, type Lookup } from './coming-lookups.ts';
import { SharedScan } from './shared-scan.ts';

const KEPT_ANSWERS = 2000;

export interface Question<T> extends RunOptions {
  /** The same for questions that must get the same answer. */
  key: string;
  ask(context: Context): Promise<T>;
  /** The files that a test is bound to by an answer. */
  winners?(answer: T): string[];
  /** Whether an answer found nothing. A thrown refusal always counts as a miss. */
  isMiss?(answer: T): boolean;
  /** The same question for another test's lookup, where it is worth answering ahead. */
  sibling?(lookup: Lookup): Question<T>;
}

/** An engine that outlives its questions: they share a scan, and one that is asked again gets the same answer. */
export class Session {
  private scan: SharedScan | undefined;
  private readonly answers = new Map<string, unknown>();
  /** The test files whose lookups have been answered in advance from this scan. */
  private readonly foreseen = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly engine: Engine) {}

  ask<T extends object>(question: Question<T>): Promise<T> {
    return this.inTurn(async () =>
      question.admits
        ? this.engine.run(question.ask, question)
        : ((await this.fromSharedScan(question)) ?? this.fromNewScan(question)),
    );
  }

  private inTurn<T>(turn: () => Promise<T>): Promise<T> {
    const result = this.queue.then(turn, turn);
    this.queue = result;
    return result;
  }

  /** Answers other tests' lookups in advance. Each is queued separately, so a real question waits for one at most. */
  private async workAhead<T extends object>({ from, sibling }: Question<T>, scan: SharedScan): Promise<void> {
    const whileCurrent = <R>(step: () => Promise<R>): Promise<R | undefined> =>
      this.inTurn(async () => (scan.isWatched && (await scan.isCurrent()) ? step() : undefined)).catch((error) => {
        // Errors are not reported here: the test meets the same one when it asks. After an unexpected one, the scan is
        // dropped.
        if (!isOurs(error)) scan.close();
        return undefined;
      });
    const coming = await whileCurrent(() =>
      this.engine.run((context) => comingLookups(context, this.foreseen), { from, scans: scan }),
    );
    for (const lookup of coming?.lookups ?? []) {
      await whileCurrent(async () => {
        const question = sibling?.(lookup);
        if (!question || question.admits || this.answers.has(question.key)) return;
        await this.answer(question, scan);
        if (!scan.vouchesForLatest()) this.forget();
      });
    }
  }

  /**
   * The answer from the last scan, or `undefined` if it may be stale. A miss counts as stale, so an error always comes
   * from a fresh scan.
   */
  private async fromSharedScan<T extends object>(question: Question<T>): Promise<T | undefined> {
    const { scan } = this;
    if (!scan || !(await scan.isCurrent())) return undefined;
    const known = this.answers.get(question.key) as T | undefined;
    if (known) return (question.winners?.(known) ?? []).every((path) => scan.vouchesFor(path)) ? known : undefined;
    const answer = await this.answer(question, scan).catch(() => undefined);
    if (!answer || question.isMiss?.(answer) || !scan.vouchesForLatest()) return undefined;
    if (question.sibling) void this.workAhead(question, scan);
    return answer;
  }

  private fromNewScan<T extends object>(question: Question<T>): Promise<T> {
    this.forget();
    this.scan = new SharedScan(this.engine.root);
    return this.answer(question, this.scan);
  }

  private async answer<T extends object>({ key, ask, from, isMiss }: Question<T>, scans: SharedScan): Promise<T> {
    let mayRepeat = false;
    const answer = await this.engine.run(
      (context) => {
        mayRepeat = isRepeatable(context);
        return ask(context);
      },
      { from, scans },
    );
    if (mayRepeat && !isMiss?.(answer) && this.answers.size < KEPT_ANSWERS) this.answers.set(key, answer);
    return answer;
  }

  forget(): void {
    this.scan?.close();
    this.answers.clear();
    this.foreseen.clear();
  }
}
