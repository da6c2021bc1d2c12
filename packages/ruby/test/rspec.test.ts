import { expect } from 'vitest';
import { commit, fixture, heal, move, needs, read, run, write } from '#testing';

needs('rspec -v')('green, moved, red, healed, green', async () => {
  const root = fixture('ruby');
  const suite = async () => (await run(root, 'rspec && ruby -Ilib test/tax_test.rb')).exitCode;
  const edit = (path, change) => write(root, { [path]: change(read(root, path)) });
  commit(root);
  expect(await suite()).toBe(0);

  move(root, 'lib/shop/billing', 'lib/shop/accounts');
  for (const path of ['lib/shop/accounts/invoice.rb', 'lib/shop/accounts/tax.rb']) {
    edit(path, (text) => text.replaceAll('Billing', 'Accounts').replaceAll('billing', 'accounts'));
  }
  move(root, 'lib/shop/cart.rb', 'lib/shop/basket.rb');
  edit('lib/shop/basket.rb', (text) => text.replaceAll('Cart', 'Basket'));
  expect(await suite()).toBe(1);

  expect((await heal(root, { write: true })).unresolved).toEqual([]);
  expect(await suite()).toBe(0);
  expect(read(root, 'spec/shop/billing/invoice_spec.rb')).toContain("instance_double('Shop::Basket'");
});
