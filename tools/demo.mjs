// Shows the main job on a copy of a small project: a file moves, a plain import breaks, and `discover` does not.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repository = fileURLToPath(new URL('..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'adaptive-tests-demo-'));
process.on('exit', () => rmSync(project, { recursive: true, force: true }));

const [PLAIN, ADAPTIVE] = ['test/plain.test.js', 'test/adaptive.test.js'];
const [BEFORE, AFTER] = ['src/services/UserService.js', 'src/accounts/users/UserService.js'];

const heading = (text) => console.log(`\n${text}\n`);
const show = (text) => console.log(text.trimEnd().replace(/^(?=.)/gm, '   '));

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  return { passed: status === 0, output: stdout + stderr };
}

function insist(holds, expectation, output) {
  if (holds) return;
  console.error(`${output}\nThe demonstration went wrong: ${expectation}.`);
  process.exit(1);
}

function passes(file) {
  const { passed, output } = node('--test', '--test-reporter=tap', file);
  insist(passed && /^# pass [1-9]/m.test(output), `${file} should pass`, output);
  show(`PASS  ${file}`);
}

function failsToImport(file) {
  const { passed, output } = node('--test', '--test-reporter=tap', file);
  insist(!passed && output.includes('ERR_MODULE_NOT_FOUND'), `the import in ${file} should fail`, output);
  show(`FAIL  ${file}  Cannot find module ${BEFORE}`);
}

function showLookup(file) {
  const lines = readFileSync(join(project, file), 'utf8').split('\n');
  show(`${file}\n  ${lines.find((line) => line.includes('UserService'))}`);
}

cpSync(join(repository, 'test-fixtures/javascript'), project, { recursive: true });
const library = join(project, 'node_modules/@adaptive-tests/javascript');
mkdirSync(dirname(library), { recursive: true });
symlinkSync(join(repository, 'packages/javascript'), library, 'junction');

heading('1. Two tests check the same class. One imports it by its path, and one discovers it.');
showLookup(PLAIN);
showLookup(ADAPTIVE);

heading('2. Both pass under `node --test`.');
passes(PLAIN);
passes(ADAPTIVE);

heading('3. The file moves, and nobody touches the tests.');
mkdirSync(dirname(join(project, AFTER)), { recursive: true });
renameSync(join(project, BEFORE), join(project, AFTER));
show(`${BEFORE} -> ${AFTER}`);

heading('4. The plain import breaks. The adaptive test still passes.');
failsToImport(PLAIN);
passes(ADAPTIVE);

heading('5. `adaptive-tests why UserService` says where the code went.');
const why = node(join(repository, 'apps/cli/bin/adaptive-tests.js'), 'why', 'UserService');
insist(why.passed && why.output.includes(`found at ${AFTER}`), `\`why\` should name ${AFTER}`, why.output);
show(why.output);
