import { expect, test } from 'vitest';
import { commit, heal, project, write } from '#testing';

const operation = (name, operator) => `def ${name}(a: int, b: int) -> int:\n    return a ${operator} b\n`;
const gateway = (name, charge, refund) =>
  `class ${name}:\n    def charge(self, cents):\n        return "${charge}", cents\n\n    def refund(self, order):\n        return "${refund}", order\n`;
const STRIPE = gateway('StripeGateway', 'sk', 'sk');

test.each([
  ['a renamed function', 1, 'add', operation('add', '+'), operation('plus', '+')],
  ['a function with another operator', 0, 'add', operation('add', '+'), operation('multiply', '*')],
  [
    'a wrapper of another method',
    0,
    'upper',
    'def upper(text):\n    return text.strip().upper()\n',
    'def lower(text):\n    return text.strip().lower()\n',
  ],
  ['a renamed class with one method edited', 1, 'StripeGateway', STRIPE, gateway('CardGateway', 'sk', 'back')],
  [
    'a class of the same shape whose every method differs',
    0,
    'StripeGateway',
    STRIPE,
    gateway('BankGateway', 'iban', 'iban'),
  ],
])('%s gets %i edits', async (_, count, name, before, after) => {
  const root = project({ 'shop.py': before, 'test_shop.py': `from shop import ${name}\n` });
  commit(root);
  write(root, { 'shop.py': after });

  const { edits, unresolved } = await heal(root);

  expect([edits.length, unresolved.length]).toEqual([count, 1 - count]);
});
