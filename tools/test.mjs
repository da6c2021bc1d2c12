// Runs the tests, says which were skipped and why, and closes with the totals.
import { startVitest } from 'vitest/node';

const vitest = await startVitest('test', process.argv.slice(2), { watch: false });
const modules = vitest.state.getTestModules();
const tests = modules.flatMap((module) => [...module.children.allTests()]);
const inState = (state) => tests.filter((test) => test.result().state === state);
const otherFailures =
  modules.filter((module) => module.errors().length > 0).length + vitest.state.getUnhandledErrors().length;
await vitest.close();

const skipped = inState('skipped');
if (skipped.length > 0) console.log('Skipped:');
for (const test of skipped) console.log(`  ${test.fullName} (${test.result().note ?? 'its set-up failed'})`);

const failed = inState('failed').length + otherFailures + (process.env.REQUIRE_TOOLCHAINS ? skipped.length : 0);
console.log(`${inState('passed').length} passed, ${failed} failed`);
if (failed > 0 || tests.length === 0) process.exitCode = 1;
