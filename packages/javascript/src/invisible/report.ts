import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';

// A run has many processes and threads. They share a folder, in which the first to say a thing leaves an empty file.

const RUN = 'ADAPTIVE_TESTS_RUN';

const ledger = (): string => join(tmpdir(), `adaptive-tests-run-${process.env[RUN]?.replace(/\W/g, '-')}`);

/** `node --test` loads nothing of ours itself, so its test files know their run only by its process and start time. */
function testRunnerId(): string | undefined {
  if (!process.env.NODE_TEST_CONTEXT || process.platform !== 'linux') return undefined;
  try {
    const startedAt = readFileSync(`/proc/${process.ppid}/stat`, 'utf8').split(') ').at(-1)?.split(' ')[19];
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()}-${process.ppid}-${startedAt}`;
  } catch {
    // Then each test file reports for itself.
    return undefined;
  }
}

/** Names the run for the workers that this process will start, unless it is one itself. */
export function joinRun(): void {
  if (process.env[RUN]) return;
  const shared = testRunnerId();
  process.env[RUN] = shared ?? `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const folder = ledger();
  if (!shared) process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
}

const told = new Set<string>();

function isFirstInRun(notice: string): boolean {
  if (!process.env[RUN]) return true;
  try {
    mkdirSync(ledger(), { recursive: true, mode: 0o700 });
    const name = process.getBuiltinModule('node:crypto').createHash('sha256').update(notice).digest('hex');
    closeSync(openSync(join(ledger(), name), 'wx'));
    return true;
  } catch (error) {
    // Where the marker file cannot be written, a repeated notice is better than none.
    const { code, syscall } = error as NodeJS.ErrnoException;
    return code !== 'EEXIST' || syscall !== 'open';
  }
}

export function tellOnce(notice: string): void {
  if (told.has(notice)) return;
  told.add(notice);
  if (!isFirstInRun(notice)) return;
  // A thread's own stream is flushed by the main thread, which may exit first.
  if (isMainThread) process.stderr.write(`${notice}\n`);
  else writeSync(2, `${notice}\n`);
}
