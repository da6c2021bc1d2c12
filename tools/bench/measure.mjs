import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
export const BIN = beside('../../apps/cli/bin/adaptive-tests.js');

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Runs one whole process, and gives its time. A run that goes wrong would be no measure, so it ends the benchmark. */
export function timed({ command = process.execPath, args, cwd, env, exitCode = 0, before }) {
  before?.();
  const start = performance.now();
  const result = spawnSync(command, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 });
  const ms = performance.now() - start;
  if (result.status !== exitCode) {
    const output = `${result.error ?? ''}${result.stdout?.subarray(-2000) ?? ''}${result.stderr?.subarray(-2000) ?? ''}`;
    throw new Error(`${command} ${args.join(' ')} exited with ${result.status}:\n${output}`);
  }
  return { ms, stdout: result.stdout, stderr: result.stderr };
}

/** The median time of each arm. They take turns, so that a slow spell of the machine falls on all alike. */
export function race(arms, rounds, warmUps = 1) {
  const times = Object.fromEntries(Object.keys(arms).map((name) => [name, []]));
  for (let round = -warmUps; round < (Number(process.env.BENCH_ROUNDS) || rounds); round++) {
    for (const [name, arm] of Object.entries(arms)) {
      const { ms } = timed(arm);
      if (round >= 0) times[name].push(ms);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

const shown = (ms) => `${ms < 10 ? ms.toFixed(2) : Math.round(ms)} ms`;

export function report(work, measured, target, isMet) {
  console.log(`| ${work} | ${measured} | ${target} | ${isMet ? 'met' : 'missed'} |`);
}

export function reportTime(work, ms, limit) {
  report(work, shown(ms), `under ${limit} ms`, ms < limit);
}

export function reportRatio(work, ms, yardstick, yardstickMs, limit) {
  const ratio = ms / yardstickMs;
  report(work, `${shown(ms)}, ${ratio.toFixed(2)} times ${yardstick} (${shown(yardstickMs)})`, limit, ratio <= limit);
}
