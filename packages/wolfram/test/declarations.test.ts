import { expect, test } from 'vitest';
import { cli, discover, find, fixture, project } from '#testing';
import { compareUsage } from '../../../tools/oracle/wolfram/usage.mjs';

const pkg = (context, declared, defined) =>
  `BeginPackage["${context}\`"]\n${declared}\nBegin["\`Private\`"]\n${defined}\nEnd[]\nEndPackage[]\n`;

test.each([
  ['a package that needs it', pkg('Shop`Pay', '', 'Needs["Shop`"]\nPay[x_] := x')],
  ['the same package', pkg('Shop', '', 'Pay[x_] := x')],
  ['a file that it reads in', 'Pay[x_] := x'],
])('joins a symbol that one file declares and %s defines', async (_, text) => {
  const root = project({ 'Shop.wl': pkg('Shop', 'Pay::usage = ""', 'Get["Code.wl"]'), 'Code.wl': text });

  for (const name of ['Pay', 'Shop`Pay']) {
    expect(await discover(root, { name })).toMatchObject({
      status: 'found',
      match: { path: 'Code.wl', qualifiedName: 'Shop`Pay', exported: true },
    });
  }
  expect((await find(root, { name: 'Pay' })).declarations).toHaveLength(1);
});

test('keeps the namesakes of two contexts apart', async () => {
  const root = project({ 'A.wl': pkg('Shop`A', 'Pay', 'Pay[] := 1'), 'B.wl': pkg('Shop`B', 'Pay', 'Pay[] := 2') });

  expect((await discover(root, { name: 'Pay' })).status).toBe('ambiguous');
  expect((await discover(root, { name: 'Shop`B`Pay' })).match.path).toBe('B.wl');
});

test('takes two copies of a package for rivals, and not for its parts', async () => {
  const text = pkg('Shop', 'Pay::usage = ""', 'Pay[] := 1');
  const root = project({ 'One/Shop.wl': text, 'Two/Shop.wl': text });

  for (const name of ['Pay', 'Shop']) expect((await discover(root, { name })).status).toBe('ambiguous');
});

test('takes a name that a package shares with its function for the function', async () => {
  const root = project({ 'Collatz.m': pkg('Maths`Collatz', 'Collatz', 'Collatz[n_] := n') });

  expect((await discover(root, { name: 'Collatz' })).match.type).toBe('function');
  expect((await discover(root, { name: 'Maths`Collatz`', type: 'module' })).match.methods).toEqual(['Collatz']);
});

test("gives a function the options that it takes from another's", async () => {
  const root = project({
    'A.wl': pkg('A', 'Draw', 'Options[Draw] = {"Size" -> 1}; Options[Redraw] = Options[Draw]'),
    'B.wl': pkg('B', 'Sketch', 'Needs["A`"]; Options[Sketch] = Options[Draw]; Sketch[] := 1'),
  });

  expect((await discover(root, { name: 'Sketch', properties: ['Size'] })).status).toBe('found');
});

test('counts plain and qualified names as tested', async () => {
  const { json } = await cli(fixture('wolfram'), 'gaps', '--json');

  expect(json.untested.map(({ name }) => name).sort()).toEqual(['Discounted', 'InvoiceTotal']);
});

test('finds every symbol that has a usage message', async () => {
  expect(await compareUsage(fixture('wolfram'))).toMatchObject({ names: 4, missed: [], warnings: [] });
});
