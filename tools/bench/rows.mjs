import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { corpus, HOME } from './corpus.mjs';
import { BIN, beside, race, report, reportRatio, reportTime, timed } from './measure.mjs';
import {
  movedProject,
  peerProject,
  SUITE_FILES,
  suiteProject,
  tenfoldProject,
  writeRunnerConfigs,
} from './projects.mjs';

const RARE = { name: 'ContextExclusionPlugin', type: 'class' };
const COMMON = { name: 'Cartesian3', type: 'class' };

const forget = (root) => () => {
  for (const folder of ['.adaptive-tests', 'node_modules/.cache/adaptive-tests', '.adaptive-tests-cache.json']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
};
const bare = (how, cwd) => ({ args: [beside('bare.cjs'), how, '.'], cwd });
const warm = (signature, cwd) => ({ args: [BIN, 'discover', JSON.stringify(signature)], cwd });
const cold = (signature, cwd) => ({ ...warm(signature, cwd), before: forget(cwd) });

function peer(root) {
  const script = `require('@adaptive-tests/javascript').discover(${JSON.stringify(RARE)}, ${JSON.stringify(root)})`;
  return {
    args: ['-e', `${script}.then(() => process.exit())`],
    cwd: peerProject(),
    before: forget(root),
  };
}

function lookups() {
  const root = corpus();
  const first = race({ read: bare('read', root), rare: cold(RARE, root), common: cold(COMMON, root) }, 11);
  reportRatio('no cache, a rare name', first.rare, 'reading every file', first.read, 1.25);
  reportRatio('no cache, a name that 300 files mention', first.common, 'that read', first.read, 2.5);
  const again = race({ stat: bare('stat', root), warm: warm(RARE, root) }, 15);
  reportRatio('new process, warm index', again.warm, "taking every file's stat", again.stat, 1.5);
}

function againstPeer() {
  const times = race({ ours: cold(RARE, corpus()), peer: peer(corpus()) }, 3);
  reportRatio('no cache, a rare name', times.ours, 'the peer', times.peer, 0.1);
}

function repeated() {
  const times = JSON.parse(timed({ args: [beside('repeated.mjs')], cwd: suiteProject() }).stdout);
  reportTime('a repeated lookup', times.lookup, 1);
  reportTime(`a repeated query over ${times.classes} classes`, times.query, 2);
}

const RUNNERS = {
  jest: (folder, ...flags) => ['node_modules/jest/bin/jest.js', '--silent', ...flags, '--', `test/jest-${folder}`],
  vitest: (folder, ...flags) => [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--globals',
    ...flags,
    `test/vitest-${folder}`,
  ],
};

function suites() {
  const cwd = suiteProject();
  for (const [runner, argsFor] of Object.entries(RUNNERS)) {
    const times = race({ plain: { args: argsFor('plain'), cwd }, adaptive: { args: argsFor('adaptive'), cwd } }, 5);
    reportRatio(
      `${SUITE_FILES} test files with discover(), ${runner}`,
      times.adaptive,
      'plain imports',
      times.plain,
      1.1,
    );
  }
}

function invisible() {
  const cwd = suiteProject();
  for (const [runner, configs] of Object.entries(writeRunnerConfigs(cwd))) {
    const [plain, enabled] = configs.map((config) => ({ args: RUNNERS[runner]('plain', `--config=${config}`), cwd }));
    const times = race({ plain, enabled }, 5);
    reportRatio(`a healthy suite in invisible mode, ${runner}`, times.enabled, 'without it', times.plain, 1.02);
  }
}

function megabytesIn(root, extension) {
  const files = readdirSync(root, { recursive: true }).filter((path) => extension.test(path));
  return files.reduce((sum, path) => sum + statSync(join(root, path)).size, 0) / 1e6;
}

/** With a folder and an extension it measures that folder, for the speed of another language. */
function index(root = corpus(), extension = '[jt]s') {
  const ctags = {
    command: 'ctags',
    args: ['-R', '--quiet', '-f', join(HOME, 'tags'), '.'],
    cwd: root,
    before: forget(root),
  };
  const times = race(
    { ctags, find: { args: [BIN, 'find', '--json', '--root', '.'], cwd: root, before: forget(root) } },
    3,
  );
  const megabytes = megabytesIn(root, new RegExp(`\\.${extension}$`));
  const speed = `${megabytes.toFixed(1)} MB of .${extension} at ${((1000 * megabytes) / times.find).toFixed(1)} MB/s`;
  reportRatio(`a full index, ${speed}`, times.find, 'ctags', times.ctags, 5);
}

function heal() {
  const cwd = movedProject();
  const times = race({ lookup: warm(RARE, cwd), heal: { args: [BIN, 'heal'], cwd, exitCode: 1 } }, 7);
  reportRatio('heal, one move among 1,000 test files', times.heal, 'the warm lookup', times.lookup, 5);
}

function peakMegabytes(arm) {
  const onExit = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const { stderr } = timed({ ...arm, args: ['--import', onExit, ...arm.args] });
  return Math.round(Number(String(stderr).trim().split('\n').at(-1)) / 1024);
}

function scale() {
  const [small, large] = [corpus(), tenfoldProject()];
  for (const [state, arm] of Object.entries({ 'no cache': cold, 'warm index': warm })) {
    const times = race({ small: arm(RARE, small), large: arm(RARE, large) }, 5);
    reportRatio(`ten times the files, ${state}`, times.large, 'the corpus', times.small, 10);
    const peak = peakMegabytes(arm(RARE, large));
    report(`peak memory there, ${state}`, `${peak} MB`, 'under 500 MB', peak < 500);
  }
}

export const ROWS = { lookups, peer: againstPeer, repeated, suites, invisible, index, heal, scale };
