import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { cli, commit, fixture, project, REPOSITORY, read, run, write } from '#testing';

const CORE = join(REPOSITORY, 'packages/core');
const TEST = 'checks/shop.toy';
const kind = (name) => `kind ${name}\n  does charge the card for every line\n  does refund within a week\n`;
const plugin = fixture('released-plugin');
let compiled: { all: string; exitCode?: number };

function install(root, name, folder) {
  mkdirSync(join(root, 'node_modules', name, '..'), { recursive: true });
  symlinkSync(folder, join(root, 'node_modules', name));
}

function shop() {
  const root = project({
    'package.json': '{ "devDependencies": { "adaptive-tests-plugin-toy": "1.0.0" } }',
    '.gitignore': 'node_modules\n',
    'src/cart.toy': kind('Cart'),
    'src/mailer.toy': 'kind Mailer\n  does deliver\n',
    [TEST]: 'take Cart from ../src/cart.toy\ntake Mailer from ../src/mailer.toy\n\ncheck Cart.charge\n',
  });
  install(root, 'adaptive-tests-plugin-toy', plugin);
  commit(root);
  return root;
}

// It is built as its author would build it, against the types that today's package ships.
beforeAll(async () => {
  install(plugin, '@adaptive-tests/core', CORE);
  install(plugin, '@types/node', join(REPOSITORY, 'node_modules/@types/node'));
  const compilerOptions = { strict: true, module: 'NodeNext', target: 'ES2023', types: ['node'], skipLibCheck: true };
  write(plugin, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  compiled = await run(plugin, `node "${join(REPOSITORY, 'node_modules/typescript/bin/tsc')}"`);
});

test('it passes the type check', () => {
  expect(compiled).toMatchObject({ all: '', exitCode: 0 });
});

test('all that it could import from the kit is still there', async () => {
  expect(await run(plugin, 'node names.js')).toMatchObject({ all: '', exitCode: 0 });
});

const WRITER = `{
  type: ({ name, place, methods }) => ({
    path: 'src/' + place + '/' + name + '.toy',
    text: ['kind ' + name, ...methods.map((method) => '  does ' + method.name + ' ' + method.result), ''].join('\\n'),
  }),
  test: ({ name, subject: { name: kind, place }, calls }) => ({
    path: 'checks/' + name + '.toy',
    text: [
      'take ' + kind + ' from ../src/' + place + '/' + kind + '.toy',
      ...calls.map((call) => 'check ' + kind + '.' + call.name),
    ].join('\\n'),
  }),
}`;

test.each([
  ['as it is', 'sample', 'refuses between twins'],
  ['with a writer, for the stories of heal', `{ ...sample, writer: ${WRITER} }`, 'heal follows a rename'],
])('its sample passes the conformance suite %s', async (_, sample, oneCheck) => {
  write(plugin, {
    'check.js': `import { conformance } from '@adaptive-tests/core/conformance';
import { sample } from './sample.js';

for (const { name, run } of conformance(${sample})) {
  console.log(name);
  await run();
}
`,
  });

  const { all, exitCode } = await run(plugin, 'node check.js');

  expect(exitCode, all).toBe(0);
  expect(all).toContain(oneCheck);
});

test('it loads, discovers, scores and lists tests', async () => {
  const root = shop();

  const found = await cli(root, 'discover', { name: 'Cart', methods: ['refund'] }, '--json');
  const [{ details }] = (await cli(root, 'why', 'Cart', '--json')).json.candidates;

  expect(found.json).toMatchObject({ status: 'found', match: { language: 'toy', path: 'src/cart.toy', line: 1 } });
  expect(details).toContainEqual(expect.objectContaining({ type: 'custom', score: 7 }));
  expect((await cli(root, 'tests', '--json')).json.tests).toMatchObject([{ path: TEST, name: 'Cart.charge' }]);
});

test('it heals a move with a rename', async () => {
  const root = shop();
  write(root, { 'src/cart.toy': null, 'src/sales/trolley.toy': kind('Trolley') });

  const exitCodes = [];
  for (const flags of [[], ['--write'], []]) exitCodes.push((await cli(root, 'heal', ...flags)).exitCode);

  expect(exitCodes).toEqual([1, 0, 0]);
  expect(read(root, TEST)).toBe(
    'take Mailer from ../src/mailer.toy\ntake Trolley from ../src/sales/trolley.toy\n\ncheck Trolley.charge\n',
  );
});

test('it reports a deletion', async () => {
  const root = shop();
  write(root, { 'src/cart.toy': null });

  expect(await cli(root, 'heal', '--write', '--json')).toMatchObject({
    exitCode: 1,
    json: { edits: [], unresolved: [{ path: TEST, line: 1, from: '../src/cart.toy' }] },
  });
});
