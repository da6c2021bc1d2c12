import { expect } from 'vitest';
import { cli, commit, edit, fixture, heal, move, needs, project, read, run, scaffold, succeeds, write } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';

const withCargo = needs('cargo --version');
const QUICK = { CARGO_BUILD_JOBS: '1', CARGO_PROFILE_DEV_DEBUG: '0', RUSTFLAGS: '-D warnings' };
const ALL_TESTS = 'cargo test --lib --tests';

/** Only standard output: merged with it, Cargo's progress can land in the middle of a result's line. */
async function expectGreen(root, command) {
  return (await succeeds(root, command, QUICK)).stdout;
}

needs('cargo --version', 'cargo fmt --version')('green, a refactor, red, heal, green', async () => {
  const root = fixture('rust');
  commit(root);
  const listed = (await expectGreen(root, ALL_TESTS)).match(/\w+(?= \.\.\. ok)/g);
  expect((await cli(root, 'tests', '--json')).json.tests.map(({ name }) => name).sort()).toEqual(listed.sort());

  edit(root, 'Cargo.toml', 'corner-shop', 'market');
  move(root, 'src/billing/tax.rs', 'src/vat.rs');
  edit(root, 'src/billing/mod.rs', 'pub mod tax;\n', '');
  edit(root, 'src/billing/mod.rs', 'tax::', 'crate::vat::');
  edit(root, 'src/lib.rs', 'pub mod shelf;', 'pub mod shelf;\npub mod vat;');
  const [source, tests] = read(root, 'src/cart.rs').split('#[cfg(test)]');
  write(root, { 'src/cart.rs': `${source.replaceAll('Cart', 'Trolley')}#[cfg(test)]${tests}` });
  edit(root, 'src/billing/checkout.rs', 'Cart', 'Trolley');
  await expectGreen(root, 'cargo check && cargo fmt');
  expect((await run(root, ALL_TESTS, QUICK)).exitCode).toBe(101);

  expect((await heal(root, { write: true })).unresolved).toEqual([]);
  expect(read(root, 'tests/orders.rs')).toContain('use market::vat;');
  await expectGreen(root, `${ALL_TESTS} && cargo fmt --check`);
  expect((await heal(root)).edits).toEqual([]);
});

withCargo('scaffolds run green, and red once a method is removed', async () => {
  const root = fixture('rust');
  const { files } = await scaffold(root, 'src');
  const commands = Object.fromEntries(files.map(({ path, run }) => [path, run]));
  expect(commands).toEqual({
    'src/rounding.rs': 'cargo test --lib rounding::tests::',
    'tests/billing.rs': 'cargo test --test billing',
    'tests/billing_checkout.rs': 'cargo test --test billing_checkout',
    'tests/billing_tax.rs': 'cargo test --test billing_tax',
    'tests/cart.rs': 'cargo test --test cart',
    'tests/engine.rs': 'cargo test --test engine',
    'tests/shelf.rs': 'cargo test --test shelf',
  });
  const output = await expectGreen(root, `${ALL_TESTS} --all-features`);
  expect(output.match(/keeps_its_api \.\.\. ok/g)).toHaveLength(files.length);
  expect(output).toContain('cart_check_out ... ignored');
  expect(read(root, 'tests/cart.rs')).toContain('// let result = cart.wrap(r#type).await;');
  expect((await scaffold(root, 'src')).files).toEqual(files.map((file) => ({ ...file, status: 'exists' })));

  edit(root, 'src/shelf.rs', 'fn best_by', 'fn worst_by');
  const { exitCode, all } = await run(root, commands['tests/shelf.rs'], QUICK);
  expect(exitCode).toBe(101);
  expect(all).toContain('`best_by`');
});

withCargo('a program gains a module beside its own tests, and a test outside tests/ runs too', async () => {
  const program =
    'fn main() { twice(1); }\nfn twice<T: Clone>(x: T) -> (T, T) { (x.clone(), x) }\n#[cfg(test)]\nmod tests {}';
  const root = project({
    'Cargo.toml': '[workspace]\nmembers = ["my app"]\nresolver = "2"\n',
    'my app/Cargo.toml': '[package]\nname = "my-app"\nedition = "2024"\n[features]\nextra = []\n',
    'my app/src/main.rs': program,
    'my app/src/lib.rs': '#[cfg(feature = "extra")]\npub fn bonus() {}\n',
  });
  const { files } = await scaffold(root, 'my app', { out: 'checks' });
  expect(files.map(({ path }) => path).sort()).toEqual(['checks/my_app.rs', 'my app/src/main.rs']);
  expect(read(root, 'my app/src/main.rs')).toContain(`${program}\n\n#[cfg(test)]\nmod api_tests {`);
  for (const file of files) expect(await expectGreen(root, file.run)).toContain('1 passed; 0 failed; 1 ignored');
});

withCargo('syn finds the same declarations in the fixture', async () => {
  const { names, missed, invented } = await compare('rust', fixture('rust'));
  expect(names).toBeGreaterThan(15);
  expect({ missed, invented }).toEqual({ missed: [], invented: [] });
});
