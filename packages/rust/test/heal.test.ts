import { describe, expect, test } from 'vitest';
import { heal } from '#testing';
import { CART, DISCOUNT, manifest, refactor } from './crate.ts';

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

async function expectHealed(change, before, after, history, more = {}) {
  const { text, unresolved, root, edits } = await refactor({ 'tests/it.rs': before, ...more }, change, history);
  expect(unresolved).toEqual([]);
  expect(text()).toBe(after);
  expect(edits.filter(({ from, to }) => from === to)).toEqual([]);
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
}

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
    return expectHealed(MOVED, file('cart'), file('sales::cart'), history);
  });

  test('splits an import whose name has left, and keeps the block sorted', () =>
    expectHealed(
      SPLIT,
      'use shop::cart::{discount, Cart}; // ours\nuse std::fmt;\n',
      'use shop::cart::Cart; // ours\nuse shop::offers::discount;\nuse std::fmt;\n',
      history,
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
    const { text, unresolved } = await refactor(
      { 'src/cart.rs': source + DISCOUNT + tests('') },
      { ...SPLIT, 'src/cart.rs': source + tests('') },
      history,
    );
    expect(unresolved).toEqual([]);
    expect(text('src/cart.rs')).toBe(source + tests('    use crate::offers::discount;\n'));
  });

  test('takes the public path past a module that has become private', () =>
    expectHealed(
      { 'src/lib.rs': 'mod cart;\npub use cart::Cart;\n' },
      'use shop::cart::Cart;\n',
      'use shop::Cart;\n',
      history,
    ));

  test('refuses where no path is public', async () => {
    const { edits, unresolved } = await refactor(
      { 'tests/it.rs': 'use shop::cart::Cart;\n' },
      { ...MOVED, 'src/sales/mod.rs': 'mod cart;\n' },
      history,
    );
    expect(edits).toEqual([]);
    expect(unresolved).toMatchObject([{ from: 'shop::cart::Cart', reason: expect.stringContaining('pub use') }]);
  });

  test('tells namesakes apart by the module that they were in', () => {
    const other = { 'src/lib.rs': 'pub mod cart;\npub mod discount;\n', 'src/discount.rs': 'pub fn discount() {}\n' };
    const change = { ...MOVED, 'src/lib.rs': 'pub mod discount;\npub mod sales;\n' };
    return expectHealed(change, 'use shop::cart::discount;\n', 'use shop::sales::cart::discount;\n', history, other);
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
      history,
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
    return expectHealed(RENAMED_CRATE, file('shop'), file('web_store'), history, { 'src/lib.rs': lib });
  });

  test('renames a module with its uses', () => {
    const file = (name) =>
      `use shop::${name};\nuse ${name}::Cart;\nfn f(cart: Cart) { ${name}::discount(cart.total(), 1); }\n`;
    return expectHealed(RENAMED_MODULE, file('cart'), file('basket'), history);
  });

  test('renames a type with its uses, in the modules that inherit the import too', () => {
    const file = (name) => `use shop::cart::${name};
fn f() -> Vec<${name}> { vec![${name}::new(), shop::cart::${name}::new()] } // Cart
mod inner { use super::*; fn g(_: ${name}) {} }
mod own { struct Cart; fn g(_: Cart) {} }
mod globbed { use shop::cart::*; fn g(_: ${name}) { ${name}::new(); } }
`;
    return expectHealed(RENAMED_TYPE, file('Cart'), file('Trolley'), history);
  });
});

test('keeps the old name where the new one is taken', () =>
  expectHealed(
    RENAMED_TYPE,
    'use shop::cart::Cart;\nstruct Trolley(Cart);\n',
    'use shop::cart::Trolley as Cart;\nstruct Trolley(Cart);\n',
  ));

test('keeps the old name where other files may use it', () =>
  expectHealed(RENAMED_MODULE, 'use shop::cart;\nmod more;\n', 'use shop::basket as cart;\nmod more;\n', undefined, {
    'tests/more/mod.rs': 'use super::*;\nfn f() { cart::discount(1, 2); }\n',
  }));

test('spells out a name that has left an imported module', () =>
  expectHealed(
    SPLIT,
    'use shop::cart;\nfn f() { cart::discount(cart::Cart::new().total(), 1); }\n',
    'use shop::cart;\nfn f() { shop::offers::discount(cart::Cart::new().total(), 1); }\n',
  ));

test('moves a name within a nested tree, with its comment and its attribute', () =>
  expectHealed(
    SPLIT,
    '#[cfg(unix)]\npub use shop::{\n    cart::{\n        discount, // rounds down\n        Cart,\n    },\n};\n',
    '#[cfg(unix)]\npub use shop::{\n    cart::Cart,\n    offers::discount, // rounds down\n};\n',
  ));

test('keeps a BOM, CRLF and a layout that is not rustfmt’s', () =>
  expectHealed(
    MOVED,
    '\ufeffuse shop::cart::{ discount ,\r\n  Cart };\r\n',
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
  await expectHealed(change('[dependencies]\nshop-model = { path = "model" }\n'), before, 'use shop_model::Cart;\n');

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

test('refuses between two successors', async () => {
  const { edits, unresolved } = await refactor(
    { 'tests/it.rs': 'use shop::cart::Cart;\n' },
    { 'src/lib.rs': 'pub mod a;\npub mod b;\n', 'src/a.rs': CART, 'src/b.rs': CART, 'src/cart.rs': null },
  );
  expect(edits).toEqual([]);
  expect(unresolved[0].candidates).toEqual(['src/a.rs', 'src/b.rs']);
});

test('does not take a namesake in the parent for an item of a renamed inline module', () =>
  expectHealed(
    { 'src/lib.rs': `pub struct Cart;\npub mod modern {\n${CART}}\n` },
    'use shop::v2::Cart;\n',
    'use shop::modern::Cart;\n',
    undefined,
    { 'src/lib.rs': `pub struct Cart;\npub mod v2 {\n${CART}}\n` },
  ));

test('follows a test that has moved away from its helper, its data and its subject', async () => {
  const outer = (helper, data) =>
    `${helper}mod common;\nconst DATA: &str = include_str!("${data}");\n#[test]\nfn t() { common::set_up(); }\n`;
  const inner = (path) => `use ${path}::Cart;\n#[test]\nfn starts_empty() { assert_eq!(Cart::new().total(), 0); }\n`;
  const { text, unresolved } = await refactor(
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
  expect(text('tests/it/main.rs')).toBe(outer('#[path = "../common/mod.rs"]\n', '../orders.json'));
  expect(text('src/checks.rs')).toBe(inner('super::cart'));
});

test('follows a renamed helper', () => {
  const file = (name) => `mod ${name};\nuse ${name}::discount;\nfn f() { ${name}::discount(1, 2); }\n`;
  const change = { 'tests/common': null, 'tests/support/mod.rs': DISCOUNT };
  return expectHealed(change, file('common'), file('support'), undefined, { 'tests/common/mod.rs': DISCOUNT });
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
    'none',
  );
  expect({ edits, unresolved }).toEqual({ edits: [], unresolved: [] });
});

test('follows a move in a crate that the workspace patches in', async () => {
  const workspace = '[workspace]\nmembers = ["app"]\n[patch.crates-io]\nshop = { path = "." }\n';
  const { text } = await refactor(
    {
      'Cargo.toml': manifest('shop', workspace),
      'app/Cargo.toml': manifest('app', '[dependencies]\nshop = "1"\n'),
      'app/tests/it.rs': 'use shop::cart::Cart;\n',
    },
    MOVED,
  );

  expect(text('app/tests/it.rs')).toBe('use shop::sales::cart::Cart;\n');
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
  expect(text()).toBe(before.replace('shop::', '').replaceAll('cart', 'trolley'));
});

test("takes no attribute for a name that a macro's call used to hold", async () => {
  const tests = '#[cfg(test)]\nmod tests {\n    use super::*;\n    #[cfg(unix)]\n    fn f() {}\n}\n';
  const { edits, unresolved } = await refactor(
    { 'src/lib.rs': `pub mod cart;\nfeature! { cfg(unix) }\n${tests}`, 'src/cart.rs': `${CART}pub fn cfg() {}\n` },
    { 'src/lib.rs': `pub mod cart;\nfeature! { unix }\n${tests}` },
  );

  expect({ edits, unresolved }).toEqual({ edits: [], unresolved: [] });
});
