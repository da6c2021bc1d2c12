import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commit, heal, move, needs, project, run, scaffold, write } from '#testing';
import { answers, errorsIn } from './answers.ts';
import { SAMPLES } from './samples.ts';

const AWKWARD = `--x 'a' "b" $(touch ran) \`touch ran\`;\n[c]*?`;
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

// Each program is replaced by one that lists its arguments, so that the shell shows how it splits the command.
const PROGRAMS = ['npx', 'python3', 'mvn', 'go', 'phpunit', 'rspec', 'cargo', 'wolframscript'];
const LISTERS = PROGRAMS.map((name) => `${name}() { printf '%s\\0' "$PWD" "$@"; }`).join('\n');

describe.each(Object.entries(SAMPLES))('%s', (_, { files, source, test: testPath }) => {
  test('a package in an awkward folder is read, healed and scaffolded, and its name stays one word', async () => {
    const root = project(within(AWKWARD, files));
    commit(root);

    const given = await answers(root);
    const { stdout, stderr } = await run(root, `${LISTERS}\n${given.scaffold.files[0].run}`);

    expect(errorsIn(given)).toEqual([]);
    expect(given).toMatchObject({
      discover: { match: { path: `${AWKWARD}/${source}` } },
      tests: { tests: [{ path: `${AWKWARD}/${testPath}` }] },
      heal: { edits: [{ path: `${AWKWARD}/${testPath}` }], unresolved: [] },
    });
    const words = stdout.split('\0').filter((word) => word.includes('--x'));
    expect(words).toContainEqual(expect.stringContaining('$(touch ran) `touch ran`;'));
    expect(words.filter((word) => word.startsWith('--x'))).toEqual([]);
    expect([stderr, existsSync(join(root, 'ran'))]).toEqual(['', false]);
  });
});

test('git takes an awkward name for a file, and heal spells it as text', async () => {
  const root = project({
    '--output=ran.js': 'export class Cart { total() {} }\n',
    'other.js': 'export class Cart { clear() {} }\n',
    ':(glob)*.test.js': "import { Cart } from './--output=ran.js';\n",
  });
  commit(root);
  const folder = `-a 'b' "c" $(d) [e]*`;
  move(root, '--output=ran.js', `${folder}/basket.js`);
  commit(root);

  expect(await heal(root, { write: true })).toMatchObject({ edits: [{ path: ':(glob)*.test.js' }], unresolved: [] });
  write(root, { 'package.json': '{ "type": "module" }' });
  expect(await run(root, `node './:(glob)*.test.js'`)).toMatchObject({ exitCode: 0 });
  expect(existsSync(join(root, 'ran.js'))).toBe(false);
});

describe.each([
  ['python', 'python3 -m pytest --version', /1 passed/],
  ['ruby', 'rspec --version', /[1-9] examples, 0 failures/],
  ['php', 'phpunit --version', /Assertions: [1-9]/],
])('the runner of %s', (language, probe, passed) => {
  needs(probe)('runs a scaffold in an awkward folder', async () => {
    const { files, source } = SAMPLES[language];
    const root = project(within(AWKWARD, files));

    const [created] = (await scaffold(root, `${AWKWARD}/${source}`)).files;

    expect((await run(root, created.run)).all).toMatch(passed);
  });
});
