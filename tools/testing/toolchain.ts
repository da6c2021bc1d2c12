import { execaSync } from 'execa';
import { test } from 'vitest';

const answers = new Map();

function isInstalled(probe) {
  if (!answers.has(probe))
    answers.set(probe, !execaSync(probe, { shell: true, reject: false, stdio: 'ignore' }).failed);
  return answers.get(probe);
}

/**
 * A `test` that needs other languages' tools, each given as a command that succeeds where it is installed.
 * Without one it is skipped, and `npm test` says so; where REQUIRE_TOOLCHAINS is set it fails.
 */
export function needs(...probes) {
  return (name, body) =>
    test(name, (context) => {
      const missing = probes.find((probe) => !isInstalled(probe));
      if (missing && process.env.REQUIRE_TOOLCHAINS) throw new Error(`\`${missing}\` failed, so this test cannot run`);
      context.skip(Boolean(missing), `needs \`${missing}\``);
      return body(context);
    });
}
