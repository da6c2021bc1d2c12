import { execaSync } from 'execa';

/** Runs a reader that takes the paths as JSON on its input, and prints its answer as JSON. */
export function ask(program, args, cwd, paths) {
  return JSON.parse(execaSync(program, args, { cwd, input: JSON.stringify(paths), maxBuffer: 2 ** 30 }).stdout);
}
