import { expect, test } from 'vitest';
import { cli, commit, edit, heal, move, needs, project, read, run, write } from '#testing';
import { manifest } from './crate.ts';

const QUICK = { CARGO_BUILD_JOBS: '1', CARGO_PROFILE_DEV_DEBUG: '0' };

const CART = `pub struct Cart {
    items: Vec<u32>,
}

impl Cart {
    pub fn new() -> Self { Self { items: Vec::new() } }
    pub fn add(&mut self, cents: u32) { self.items.push(cents) }
    pub fn total(&self) -> u32 { self.items.iter().sum() }
}
`;

const DISCOUNT = `pub fn discount(cents: u32, percent: u32) -> u32 {
    let saved = cents * percent / 100;
    cents.saturating_sub(saved)
}
`;

const fenced = (info: string, code: string, mark = '///'): string =>
  [`\`\`\`${info}`, ...code.split('\n'), '```'].map((line) => `${mark} ${line}\n`).join('');

function shop(docs: string, files: Record<string, string> = {}): string {
  const root = project({
    'Cargo.toml': manifest(),
    '.gitignore': 'target\n',
    'src/lib.rs': 'pub mod cart;\npub mod guide;\n',
    'src/cart.rs': CART + DISCOUNT,
    'src/guide.rs': `${docs}pub fn guide() {}\n`,
    ...files,
  });
  commit(root);
  return root;
}

function refactor(root: string): void {
  write(root, { 'src/cart.rs': CART.replaceAll('Cart', 'Trolley').replace('total', 'sum'), 'src/price.rs': DISCOUNT });
  edit(root, 'src/lib.rs', 'pub mod guide;', 'pub mod guide;\npub mod price;');
}

needs('cargo --version')('green, a refactor, red, heal, green', async () => {
  const docs = (first: string, second: string, third: string): string =>
    fenced('', first, '//!') + fenced('no_run', second) + fenced('rust,should_panic', third);
  const root = shop(
    docs(
      '# use shop::cart::{discount, Cart};\nuse std::mem::drop;\ndrop(discount(Cart::new().total(), 5));',
      'use shop::cart::*;\nfn main() {\n    discount(Cart::new().total(), 1);\n}',
      'struct Cart;\nassert_eq!(shop::cart::discount(100, 5), 0);',
    ),
  );
  const docTests = () => run(root, 'cargo test --doc --offline', QUICK);
  expect((await docTests()).all).toContain('3 passed');
  refactor(root);
  expect((await docTests()).all).toContain('3 failed');

  expect((await cli(root, 'heal', '--write')).exitCode).toBe(0);
  expect(read(root, 'src/guide.rs')).toContain(
    docs(
      '# use shop::cart::Trolley;\n# use shop::price::discount;\nuse std::mem::drop;\ndrop(discount(Trolley::new().sum(), 5));',
      'use shop::cart::*;\nuse shop::price::discount;\nfn main() {\n    discount(Trolley::new().sum(), 1);\n}',
      'struct Cart;\nassert_eq!(shop::price::discount(100, 5), 0);',
    ),
  );
  expect((await docTests()).all).toContain('3 passed');
});

test('what rustdoc does not compile is left alone', async () => {
  const broken = 'use shop::cart::Cart;';
  const blocks = ['ignore', 'compile_fail', 'rust,ignore', 'text', 'toml'].map((info) => fenced(info, broken));
  const root = shop(
    `${blocks.join('')}${fenced('', `${broken} (`)}${fenced('', broken, '////')}const S: &str = "\n${fenced('', broken)}";\n`,
    { 'src/main.rs': `${fenced('', broken)}fn main() {}\n`, 'tests/it.rs': '' },
  );
  refactor(root);
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [], unchecked: [] });
});

test('a block may be opened by attributes, and closed by the end of its comment', async () => {
  const code = '/// shop::cart::Cart::new();\n';
  const opening = '#[cfg_attr(unix, doc = "```")]\n#[cfg_attr(not(unix), doc = "```ignore")]\n';
  const root = shop(`${opening}${code}/// \`\`\`\n${code}/// \`\`\`\n${code}`);
  refactor(root);
  await heal(root, { write: true });
  expect(read(root, 'src/guide.rs').match(/Cart|Trolley/g)).toEqual(['Trolley', 'Cart', 'Trolley']);
});

test('a doc test does not see what is private to the library', async () => {
  const root = shop(fenced('', 'use shop::cart::Cart;'));
  move(root, 'src/cart.rs', 'src/inner.rs');
  edit(root, 'src/lib.rs', 'pub mod cart;', 'mod inner;\npub use inner::Cart;');
  await heal(root, { write: true });
  expect(read(root, 'src/guide.rs')).toContain('/// use shop::Cart;\n');
});

test('a file that is named has its own code and its doc tests repaired together', async () => {
  const root = shop(`use crate::cart::{discount, Cart};\n${fenced('', 'shop::cart::Cart::new();')}`);
  refactor(root);
  expect((await cli(root, 'heal', '--write', 'src/guide.rs')).exitCode).toBe(0);
  expect(read(root, 'src/guide.rs')).toContain(
    `use crate::price::discount;\n${fenced('', 'shop::cart::Trolley::new();')}`,
  );
});

test('a lost member is reported on its line, and a namesake of the example is not', async () => {
  const root = shop(
    fenced('', '# use shop::cart::Cart;\nlet cart = Cart::new();\nassert_eq!(cart.total(), 0);') +
      fenced('', 'struct Cart;\nimpl Cart { fn total(&self) {} }\nCart.total();'),
  );
  write(root, { 'src/cart.rs': CART.replace(/.*fn total.*\n/, '') + DISCOUNT });
  expect((await heal(root)).unresolved).toMatchObject([{ path: 'src/guide.rs', line: 4, from: 'total' }]);
});

test('`gaps` does not count a doc test', async () => {
  const root = shop(`${fenced('', 'use shop::cart::Cart;')}pub fn f() {}\n#[test]\nfn own() {}\n`);
  const before = (await cli(root, 'gaps', '--json')).json;
  edit(root, 'src/guide.rs', 'use shop::cart::Cart;', '');
  expect((await cli(root, 'gaps', '--json')).json).toEqual(before);
});
