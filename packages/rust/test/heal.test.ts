import { describe, expect, test } from 'vitest';
import { read, refactoring } from '#testing';
import { manifest } from './crate.ts';

const CART = `pub struct Cart {
    items: Vec<u32>,
    owner: String,
}

impl Cart {
    pub fn new() -> Self { Self { items: Vec::new(), owner: String::new() } }
    pub fn add(&mut self, cents: u32) { self.items.push(cents) }
    pub fn total(&self) -> u32 { self.items.iter().sum() }
}
`;

const DISCOUNT = `pub fn discount(cents: u32, percent: u32) -> u32 {
    let saved = cents * percent / 100;
    cents.saturating_sub(saved)
}
`;

const SHOP = {
  'Cargo.toml': manifest(),
  'src/lib.rs': 'pub mod cart;\n',
  'src/cart.rs': CART + DISCOUNT,
};

const { healed, refactor } = refactoring(SHOP, 'tests/it.rs');

const MOVED = {
  'src/lib.rs': 'pub mod sales;\n',
  'src/sales/mod.rs': 'pub mod cart;\n',
  'src/sales/cart.rs': CART + DISCOUNT,
  'src/cart.rs': null,
};
const RENAMED_MODULE = { 'src/lib.rs': 'pub mod basket;\n', 'src/basket.rs': CART + DISCOUNT, 'src/cart.rs': null };
const SPLIT = { 'src/lib.rs': 'pub mod cart;\npub mod offers;\n', 'src/cart.rs': CART, 'src/offers.rs': DISCOUNT };
const RENAMED_TYPE = { 'src/cart.rs': CART.replaceAll('Cart', 'Trolley') + DISCOUNT };
const RENAMED_CRATE = { 'Cargo.toml': manifest('web-store') };

describe.each(['uncommitted', 'old', 'none'])('with history %s', (history) => {
  test('follows a moved module in every form of path', () => {
    const file = (cart) => `use shop::${cart}::Cart as Alias;
mod nested {
    use shop::${cart}::{self, Cart};
    fn f() -> Cart { cart::discount(1, 2); cart::Cart::new() }
}
mod globbed {
    use ::shop::${cart}::*;
    fn f() -> Cart { discount(1, 2); Cart::new() }
}
// shop::cart::Cart
fn f() { assert_eq!(shop::${cart}::Cart::new().total(), "shop::cart::Cart"); }
`;
    return expect(healed(file('cart'), MOVED, { history })).resolves.toBe(file('sales::cart'));
  });

  test('splits an import whose name has left, and keeps the block sorted', () =>
    expect(healed('use shop::cart::{discount, Cart}; // ours\nuse std::fmt;\n', SPLIT, { history })).resolves.toBe(
      'use shop::cart::Cart; // ours\nuse shop::offers::discount;\nuse std::fmt;\n',
    ));

  test('imports what a glob no longer brings, in test code only', async () => {
    const tests = (more) => `#[cfg(test)]
mod tests {
    use super::*;
${more}
    #[test]
    fn saves() {
        let discount = discount(Cart::new().total(), 5);
        assert_eq!(discount, 0);
    }
}
`;
    const source = `${CART}fn broken() -> u32 { crate::cart::discount(1, 2) }\n`;
    const { root, unresolved } = await refactor(
      { 'src/cart.rs': source + DISCOUNT + tests('') },
      { ...SPLIT, 'src/cart.rs': source + tests('') },
      { history },
    );
    expect(unresolved).toEqual([]);
    expect(read(root, 'src/cart.rs')).toBe(source + tests('    use crate::offers::discount;\n'));
  });

  test('takes the public path past a module that has become private', () =>
    expect(
      healed('use shop::cart::Cart;\n', { 'src/lib.rs': 'mod cart;\npub use cart::Cart;\n' }, { history }),
    ).resolves.toBe('use shop::Cart;\n'));

  test('refuses where no path is public', async () => {
    const { edits, unresolved } = await refactor(
      { 'tests/it.rs': 'use shop::cart::Cart;\n' },
      { ...MOVED, 'src/sales/mod.rs': 'mod cart;\n' },
      { history },
    );
    expect(edits).toEqual([]);
    expect(unresolved).toMatchObject([{ from: 'shop::cart::Cart', reason: expect.stringContaining('pub use') }]);
  });

  test('tells namesakes apart by the module that they were in', () => {
    const other = { 'src/lib.rs': 'pub mod cart;\npub mod discount;\n', 'src/discount.rs': 'pub fn discount() {}\n' };
    const change = { ...MOVED, 'src/lib.rs': 'pub mod discount;\npub mod sales;\n' };
    return expect(healed('use shop::cart::discount;\n', change, { history, files: other })).resolves.toBe(
      'use shop::sales::cart::discount;\n',
    );
  });

  test('never heals onto a double, or a missing dependency into the crate', async () => {
    const { edits, unresolved } = await refactor(
      { 'tests/it.rs': 'use shop::cart::Cart;\nuse serde_json::Value;\nuse rand::*;\n' },
      {
        'src/lib.rs': 'pub mod mocks;\npub mod rand;\npub struct Value;\n',
        'src/rand.rs': '',
        'src/mocks/mod.rs': CART,
        'src/cart.rs': null,
      },
      { history },
    );
    expect(edits).toEqual([]);
    expect(unresolved).toMatchObject([{ line: 1 }]);
  });
});

describe.each(['uncommitted', 'old'])('with history %s', (history) => {
  test('follows a renamed crate', () => {
    const file = (name) => `extern crate ${name};

use ${name}::cart::{discount, Cart};
use ${name}::prelude::*;
use ${name}::*;

fn f() { ${name}::sum!(); let _: ${name}::io::Error; }
fn g() { cart::Cart::new(); }
`;
    const lib = `pub mod cart;
pub use std::io;
pub struct Error;
pub mod prelude { pub use crate::cart::Cart; }
#[macro_export]
macro_rules! sum { () => {} }
`;
    return expect(healed(file('shop'), RENAMED_CRATE, { history, files: { 'src/lib.rs': lib } })).resolves.toBe(
      file('web_store'),
    );
  });

  test('renames a module with its uses', () => {
    const file = (name) =>
      `use shop::${name};\nuse ${name}::Cart;\nfn f(cart: Cart) { ${name}::discount(cart.total(), 1); }\n`;
    return expect(healed(file('cart'), RENAMED_MODULE, { history })).resolves.toBe(file('basket'));
  });

  test('renames a type with its uses, in the modules that inherit the import too', () => {
    const file = (name) => `use shop::cart::${name};
fn f() -> Vec<${name}> { vec![${name}::new(), shop::cart::${name}::new()] } // Cart
mod inner { use super::*; fn g(_: ${name}) {} }
mod own { struct Cart; fn g(_: Cart) {} }
mod globbed { use shop::cart::*; fn g(_: ${name}) { ${name}::new(); } }
`;
    return expect(healed(file('Cart'), RENAMED_TYPE, { history })).resolves.toBe(file('Trolley'));
  });
});

test('keeps the old name where the new one is taken', () =>
  expect(healed('use shop::cart::Cart;\nstruct Trolley(Cart);\n', RENAMED_TYPE)).resolves.toBe(
    'use shop::cart::Trolley as Cart;\nstruct Trolley(Cart);\n',
  ));

test('keeps the old name where other files may use it', () =>
  expect(
    healed('use shop::cart;\nmod more;\n', RENAMED_MODULE, {
      files: {
        'tests/more/mod.rs': 'use super::*;\nfn f() { cart::discount(1, 2); }\n',
      },
    }),
  ).resolves.toBe('use shop::basket as cart;\nmod more;\n'));

test('spells out a name that has left an imported module', () =>
  expect(healed('use shop::cart;\nfn f() { cart::discount(cart::Cart::new().total(), 1); }\n', SPLIT)).resolves.toBe(
    'use shop::cart;\nfn f() { shop::offers::discount(cart::Cart::new().total(), 1); }\n',
  ));

test('moves a name within a nested tree, with its comment and its attribute', () =>
  expect(
    healed(
      '#[cfg(unix)]\npub use shop::{\n    cart::{\n        discount, // rounds down\n        Cart,\n    },\n};\n',
      SPLIT,
    ),
  ).resolves.toBe('#[cfg(unix)]\npub use shop::{\n    cart::Cart,\n    offers::discount, // rounds down\n};\n'));

test('keeps CRLF inside a tree, and a layout that is not rustfmt’s', () =>
  expect(healed('\ufeffuse shop::cart::{ discount ,\r\n  Cart };\r\n', MOVED)).resolves.toBe(
    '\ufeffuse shop::sales::cart::{ discount ,\r\n  Cart };\r\n',
  ));

test('follows code into another crate only if the test depends on it', async () => {
  const change = (dependency) => ({
    'Cargo.toml': manifest('shop', `${dependency}[workspace]\nmembers = ["model"]\n`),
    'model/Cargo.toml': manifest('shop-model'),
    'model/src/lib.rs': CART,
    'src/cart.rs': DISCOUNT,
  });
  const before = 'use shop::cart::Cart;\n';
  await expect(healed(before, change('[dependencies]\nshop-model = { path = "model" }\n'))).resolves.toBe(
    'use shop_model::Cart;\n',
  );

  const { unresolved } = await refactor({ 'tests/it.rs': before }, change(''));
  expect(unresolved[0].reason).toContain('add that to Cargo.toml');
});

test('does not take an old namesake for deleted code', async () => {
  const lib = 'pub mod cart;\npub mod legacy { pub struct Cart; }\n';
  const { edits, unresolved } = await refactor(
    { 'src/lib.rs': lib, 'tests/it.rs': 'use shop::cart::Cart;\nmod m { use shop::cart::*; fn f(_: Cart) {} }\n' },
    { 'src/cart.rs': DISCOUNT },
  );
  expect(edits).toEqual([]);
  expect(unresolved.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('deleted'),
    expect.stringContaining('deleted'),
  ]);
});

test('does not take a namesake in the parent for an item of a renamed inline module', () =>
  expect(
    healed(
      'use shop::v2::Cart;\n',
      { 'src/lib.rs': `pub struct Cart;\npub mod modern {\n${CART}}\n` },
      { files: { 'src/lib.rs': `pub struct Cart;\npub mod v2 {\n${CART}}\n` } },
    ),
  ).resolves.toBe('use shop::modern::Cart;\n'));

test('follows a test that has moved away from its helper, its data and its subject', async () => {
  const outer = (helper, data) =>
    `${helper}mod common;\nconst DATA: &str = include_str!("${data}");\n#[test]\nfn t() { common::set_up(); }\n`;
  const inner = (path) => `use ${path}::Cart;\n#[test]\nfn starts_empty() { assert_eq!(Cart::new().total(), 0); }\n`;
  const { root, unresolved } = await refactor(
    {
      'tests/it.rs': outer('', 'orders.json'),
      'tests/orders.json': '[]',
      'tests/common/mod.rs': 'pub fn set_up() {}\n',
      'src/cart.rs': `${CART}#[cfg(test)]\nmod checks;\n`,
      'src/cart/checks.rs': inner('super'),
    },
    {
      'tests/it.rs': null,
      'tests/it/main.rs': outer('', 'orders.json'),
      'src/cart.rs': CART,
      'src/lib.rs': 'pub mod cart;\n#[cfg(test)]\nmod checks;\n',
      'src/cart/checks.rs': null,
      'src/checks.rs': inner('super'),
    },
  );
  expect(unresolved).toEqual([]);
  expect(read(root, 'tests/it/main.rs')).toBe(outer('#[path = "../common/mod.rs"]\n', '../orders.json'));
  expect(read(root, 'src/checks.rs')).toBe(inner('super::cart'));
});

test('follows a renamed helper', () => {
  const file = (name) => `mod ${name};\nuse ${name}::discount;\nfn f() { ${name}::discount(1, 2); }\n`;
  const change = { 'tests/common': null, 'tests/support/mod.rs': DISCOUNT };
  return expect(healed(file('common'), change, { files: { 'tests/common/mod.rs': DISCOUNT } })).resolves.toBe(
    file('support'),
  );
});

test('leaves alone what macros, build scripts, dependencies and local names supply', async () => {
  const { edits, unresolved } = await refactor(
    {
      'Cargo.toml': manifest('shop', '[dependencies]\nmd-5 = "0.10"\nproptest = "1"\n'),
      '.gitignore': 'src/schema.rs\n',
      'src/lib.rs': `pub mod cart;\npub mod schema;\npub mod proto { include!(concat!(env!("OUT_DIR"), "/proto.rs")); }
pub mod flags { bitflags::bitflags! { pub struct Flags: u8 {} } }\n`,
      'tests/it.rs': `use md5::Digest;
use shop::{cart::*, flags::Flags, proto::Order, schema::Table};
mod generated { use proptest::prelude::*; fn f() -> Just<u8> { any() } }
enum Kind { Big(u8), Small }
fn f<T: Iterator<Item = u8>, const N: usize>(each: impl Fn(T)) {
    thread_local! { static COUNT: u8 = 0; }
    let twice = || { 2 };
    each(T::default());
    [twice].map(|g| g() + twice() + COUNT.get());
}
`,
    },
    {},
    { history: 'none' },
  );
  expect({ edits, unresolved }).toEqual({ edits: [], unresolved: [] });
});

test('follows a move in a crate that the workspace patches in', async () => {
  const workspace = '[workspace]\nmembers = ["app"]\n[patch.crates-io]\nshop = { path = "." }\n';
  const { root } = await refactor(
    {
      'Cargo.toml': manifest('shop', workspace),
      'app/Cargo.toml': manifest('app', '[dependencies]\nshop = "1"\n'),
      'app/tests/it.rs': 'use shop::cart::Cart;\n',
    },
    MOVED,
  );

  expect(read(root, 'app/tests/it.rs')).toBe('use shop::sales::cart::Cart;\n');
});

test.each([
  [
    'modules that a macro declares for a whole folder',
    {
      'tests/all/main.rs': 'mod cart;\nmod support;\n',
      'tests/all/cart.rs': 'use super::support;\nfn f() { support::discount(1, 2); }\n',
      'tests/all/support.rs': DISCOUNT,
    },
    { 'tests/all/main.rs': 'automod::dir!("tests/all");\n' },
  ],
  [
    'a macro that another macro exports',
    {
      'src/lib.rs': 'pub mod cart;\nmod sums;\nmany!();\n',
      'src/sums.rs': '#[macro_export]\nmacro_rules! sum { () => {} }\n',
      'tests/it.rs': 'fn f() { shop::sum!(); }\n',
    },
    {
      'src/sums.rs':
        'macro_rules! public { ($it:item) => { #[macro_export] $it } }\npublic! { macro_rules! sum { () => {} } }\n',
    },
  ],
])('still sees %s', async (_, before, change) => {
  expect(await refactor(before, change)).toMatchObject({ edits: [], unresolved: [] });
});

test.each([
  ['use shop::cart::{self, Cart};\nfn f(_: Cart) { cart::discount(1, 2); }\n'],
  ['use shop::cart;\nfn f() { cart::discount(1, 2); }\n'],
  ['use shop::cart::Display;\n'],
])('follows a module that became a crate, past the words in its macros: %s', async (before) => {
  const module = `${CART}${DISCOUNT}pub use std::fmt::Display;\ncfg_if! { use shop::cart::Other; }\n`;
  const { text, unresolved } = await refactor(
    { 'src/cart.rs': module, 'tests/it.rs': before },
    {
      'Cargo.toml': manifest('shop', '[dependencies]\ntrolley = { path = "trolley" }\n'),
      'trolley/Cargo.toml': manifest('trolley'),
      'trolley/src/lib.rs': module,
      'src/lib.rs': '',
      'src/cart.rs': null,
    },
  );

  expect(unresolved).toEqual([]);
  expect(text).toBe(before.replace('shop::', '').replaceAll('cart', 'trolley'));
});

test("takes no attribute for a name that a macro's call used to hold", async () => {
  const tests = '#[cfg(test)]\nmod tests {\n    use super::*;\n    #[cfg(unix)]\n    fn f() {}\n}\n';
  const { edits, unresolved } = await refactor(
    { 'src/lib.rs': `pub mod cart;\nfeature! { cfg(unix) }\n${tests}`, 'src/cart.rs': `${CART}pub fn cfg() {}\n` },
    { 'src/lib.rs': `pub mod cart;\nfeature! { unix }\n${tests}` },
  );

  expect({ edits, unresolved }).toEqual({ edits: [], unresolved: [] });
});
