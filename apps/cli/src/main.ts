import { resolve } from 'node:path';
import { asOurs, Engine, Timings } from '@adaptive-tests/core/internal';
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

function print(report: Report, { flags }: Parsed, timings: Timings): void {
  const spent = flags.timings ? timings.report() : undefined;
  if (flags.json) {
    process.stdout.write(`${JSON.stringify({ warnings: [], ...report.json, timings: spent })}\n`);
  } else {
    process.stdout.write(`${report.text()}\n`);
    for (const { path, message } of report.json.warnings ?? []) console.error(`Warning: ${path}: ${message}`);
  }
  for (const notice of report.notices ?? []) console.error(`Warning: ${notice}`);
  if (spent) console.error(table(spent.map(({ name, ms }) => [name, `${ms.toFixed(1).padStart(9)} ms`])));
}

/** Runs the command line, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  // Tells the parsers that this process is ours and not a test runner's, so they may set V8's flags.
  Object.assign(globalThis, { [Symbol.for('adaptive-tests.command')]: true });
  const isJson = argv.includes('--json');
  // A configuration or a plugin may log, and standard output must stay one document.
  if (isJson) globalThis.console = new console.Console(process.stderr);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A program such as `head` has closed the pipe, which is no error.
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    const parsed = parseArguments(argv);
    if (typeof parsed === 'string') {
      process.stdout.write(`${parsed}\n`);
      return 0;
    }
    const timings = new Timings();
    const report = await execute(parsed, timings);
    print(report, parsed, timings);
    return report.isNo ? 1 : 0;
  } catch (thrown) {
    const { code, summary, hint, message } = asOurs(thrown);
    if (isAddressLimit(summary)) return runWithinAddressLimit();
    if (isJson) process.stdout.write(`${JSON.stringify({ error: { code, message: summary, hint } })}\n`);
    else console.error(message);
    if (process.env.ADAPTIVE_TESTS_DEBUG) console.error(thrown);
    return code === 'NOT_FOUND' || code === 'AMBIGUOUS' ? 1 : 2;
  }
}
