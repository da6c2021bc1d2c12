import { fstatSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { AdaptiveTestsError, asOurs, Engine, Timings } from '@adaptive-tests/core/internal';
import { isAddressLimit, runWithinAddressLimit } from './address-limit.ts';
import { type Parsed, parseArguments } from './arguments.ts';
import { type Report, textFlag } from './command.ts';
import { languagePackages } from './languages.ts';
import { progressLine, table } from './terminal.ts';

async function execute({ command, args, flags }: Parsed, timings: Timings): Promise<Report> {
  const root = textFlag(flags, 'root');
  const cwd = process.cwd();
  const progress = progressLine();
  try {
    const engine = await Engine.open({
      root,
      cwd,
      ...languagePackages(resolve(root ?? cwd)),
      timings,
      onProgress: progress.show,
    });
    return await timings.measure('total', () => command.run({ engine, args, flags }));
  } finally {
    progress.clear();
  }
}

/** With nothing left to wait for, Node would end in silence and with exit code 0. */
function stalled(): Promise<never> {
  const problem = 'The command cannot finish: it waits for a promise that nothing will settle.';
  const hint = 'Look for one in the configuration and the plugins.';
  return new Promise((_, reject) => {
    process.once('beforeExit', () => reject(new AdaptiveTestsError('PLUGIN_FAILED', problem, hint)));
  });
}

class OutputFailure extends Error {}

async function printLine(text: string): Promise<void> {
  try {
    // Node's stream for a file takes a short write for a whole one, and so misses a disk that fills up halfway.
    if (fstatSync(1).isFile()) return writeFileSync(1, `${text}\n`);
    await new Promise<void>((done, fail) =>
      process.stdout.write(`${text}\n`, (error) => (error ? fail(error) : done())),
    );
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A program such as `head` has closed the pipe, which is no error.
    if (code !== 'EPIPE') throw new OutputFailure(`Cannot write to standard output: ${message}`);
  }
}

async function print(report: Report, { flags }: Parsed, timings: Timings): Promise<void> {
  const spent = flags.timings ? timings.report() : undefined;
  if (flags.json) {
    await printLine(JSON.stringify({ warnings: [], ...report.json, timings: spent }));
  } else {
    await printLine(report.text());
    for (const { path, message } of report.json.warnings ?? []) console.error(`Warning: ${path}: ${message}`);
  }
  for (const notice of report.notices ?? []) console.error(`Warning: ${notice}`);
  if (spent) console.error(table(spent.map(({ name, ms }) => [name, `${ms.toFixed(1).padStart(9)} ms`])));
}

async function answer(argv: readonly string[], isJson: boolean): Promise<number> {
  try {
    const parsed = parseArguments(argv);
    if (typeof parsed === 'string') {
      await printLine(parsed);
      return 0;
    }
    const timings = new Timings();
    const report = await Promise.race([execute(parsed, timings), stalled()]);
    await print(report, parsed, timings);
    return report.isNo ? 1 : 0;
  } catch (thrown) {
    if (thrown instanceof OutputFailure) throw thrown;
    const { code, summary, hint, message } = asOurs(thrown);
    if (isAddressLimit(summary)) return runWithinAddressLimit();
    if (isJson) await printLine(JSON.stringify({ error: { code, message: summary, hint } }));
    else console.error(message);
    if (process.env.ADAPTIVE_TESTS_DEBUG) console.error(thrown);
    return code === 'NOT_FOUND' || code === 'AMBIGUOUS' ? 1 : 2;
  }
}

/** Runs the command line, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  // Tells the parsers that this process is ours and not a test runner's, so they may set V8's flags.
  Object.assign(globalThis, { [Symbol.for('adaptive-tests.command')]: true });
  const isJson = argv.includes('--json');
  // A configuration or a plugin may log, and standard output must stay one document.
  if (isJson) globalThis.console = new console.Console(process.stderr);
  // The write that fails is told so itself. Without a listener, Node would throw the same error again.
  process.stdout.on('error', () => undefined);
  return answer(argv, isJson).catch((error: Error) => {
    console.error(error.message);
    return 2;
  });
}
