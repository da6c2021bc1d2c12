import { codeOf } from '../errors.ts';
import { cacheFolder } from '../index/folder.ts';
import { beside } from './beside.ts';
import { limitMs, withinLimit } from './deadline.ts';
import type { Request } from './protocol.ts';

// Most runners give each test file a process or a thread of its own. So that these share one scan, the first starts a
// server for the run, on a socket in the cache folder.

const SERVER_FILE = beside('run-server.cjs');
// A server that is at work sends a space now and then.
const LONGEST_SILENCE_MS = 10_000;

/** The process of the runner, where this is one of its workers. */
function runnerProcess(): number | undefined {
  const { env } = process;
  if (process.platform === 'win32' || env.ADAPTIVE_TESTS_SHARE === 'off') return undefined;
  if (env.NODE_TEST_CONTEXT) return process.ppid;
  if (!(env.VITEST_WORKER_ID ?? env.JEST_WORKER_ID ?? env.MOCHA_WORKER_ID)) return undefined;
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return process.pid;
  return process.connected ? process.ppid : undefined;
}

/**
 * The path of the server's socket. It is relative to the working folder, since such a path may hold only about a
 * hundred bytes.
 */
function socketFor(runner: number): string | undefined {
  try {
    const folder = cacheFolder('.');
    // Two installed copies of this package may differ, so each gets its own server.
    const copy = [...SERVER_FILE].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0);
    return folder && `${folder}/run-${runner}-${copy.toString(36)}.sock`;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

let isServerSilent = false;

/** Nothing where the server is not there, or has fallen silent. */
function exchange(path: string, request: string): Promise<string | undefined> {
  const socket = process.getBuiltinModule('node:net').connect(path);
  const answered = new Promise<string | undefined>((resolve) => {
    let answer = '';
    socket
      .setEncoding('utf8')
      .setTimeout(Math.min(LONGEST_SILENCE_MS, limitMs() / 2), () => {
        isServerSilent = true;
        socket.destroy();
      })
      .on('data', (chunk) => {
        answer += chunk;
      })
      .on('end', () => resolve(answer.endsWith('\n') ? answer : undefined))
      .on('error', () => resolve(undefined))
      .on('close', () => resolve(undefined))
      .end(request);
  });
  return withinLimit(answered, () => socket.destroy());
}

function startServer(path: string, runner: number): Promise<unknown> {
  const env = { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '' };
  const server = process
    .getBuiltinModule('node:child_process')
    .spawn(process.execPath, [SERVER_FILE, path, String(runner)], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  server.unref();
  const started = new Promise((resolve) => {
    server.on('error', resolve);
    server.stdout?.on('close', resolve).once('data', () => server.stdout.destroy());
  });
  return withinLimit(started, () => server.kill('SIGKILL'));
}

let starting: Promise<unknown> | undefined;

/** The answer of the run's server, or nothing where there is none to be had. */
export async function askRun({ root, cwd }: Request, request: string): Promise<string | undefined> {
  const runner = runnerProcess();
  // The socket must lie inside the root.
  const path = runner && (root === undefined || cwd.startsWith(`${root}/`)) ? socketFor(runner) : undefined;
  if (!runner || !path || isServerSilent) return undefined;
  const answer = await exchange(path, request);
  // Without its socket, the workers that come later do not wait for it too.
  if (isServerSilent) process.getBuiltinModule('node:fs').rmSync(path, { force: true });
  if (answer || isServerSilent) return answer;
  starting ??= startServer(path, runner);
  await starting;
  return exchange(path, request);
}
