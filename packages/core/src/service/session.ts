import type { Context, Engine, RunOptions } from '../engine.ts';
import { isRepeatable } from '../search/extensions.ts';
import { SharedScan } from './shared-scan.ts';

const KEPT_ANSWERS = 2000;

export interface Question<T> extends RunOptions {
  /** The same for questions that must get the same answer. */
  key: string;
  ask(context: Context): Promise<T>;
  /** The files that a test is bound to by an answer. */
  winners?(answer: T): string[];
  /** A refusal is one in any case. */
  isMiss?(answer: T): boolean;
}

/** An engine that outlives its questions: they share a scan, and one that is asked again gets the same answer. */
export class Session {
  private scan: SharedScan | undefined;
  private readonly answers = new Map<string, unknown>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly engine: Engine) {}

  ask<T extends object>(question: Question<T>): Promise<T> {
    const turn = async (): Promise<T> =>
      question.admits
        ? this.engine.run(question.ask, question)
        : ((await this.fromSharedScan(question)) ?? this.fromNewScan(question));
    const answer = this.queue.then(turn, turn);
    this.queue = answer;
    return answer;
  }

  /** Nothing where there is any doubt. So a miss always looks again, and its error is that of the new scan. */
  private async fromSharedScan<T extends object>(question: Question<T>): Promise<T | undefined> {
    const { scan } = this;
    if (!scan || !(await scan.isCurrent())) return undefined;
    const known = this.answers.get(question.key) as T | undefined;
    if (known) return (question.winners?.(known) ?? []).every((path) => scan.vouchesFor(path)) ? known : undefined;
    const answer = await this.answer(question, scan).catch(() => undefined);
    return answer && !question.isMiss?.(answer) && scan.vouchesForLatest() ? answer : undefined;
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
  }
}
