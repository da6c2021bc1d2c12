import { describe, expect, test } from 'vitest';
import { cli, discover, find, fixture, project } from '#testing';
import { manifest } from './crate.ts';

const crate = (files) => project({ 'Cargo.toml': manifest(), ...files });
const names = async (root) => (await find(root)).declarations.map(({ qualifiedName }) => qualifiedName).sort();

describe('in the fixture', () => {
  const root = fixture('rust');

  test('a module path follows #[path], and a re-export finds its item', async () => {
    expect((await discover(root, { name: 'Engine' })).match).toMatchObject({
      name: 'Motor',
      qualifiedName: 'corner_shop::engine::Motor',
      path: 'src/impls/fast.rs',
    });
  });

  test('a type has the methods of every impl, and those that its traits provide', async () => {
    const { match } = await discover(root, { type: 'class', methods: ['add', 'check_out', 'gross'] });
    expect(match).toMatchObject({ name: 'Cart', type: 'struct', implements: ['Debug', 'Default', 'Priced'] });
    expect(match.members.find(({ name }) => name === 'check_out')).toMatchObject({
      path: 'src/billing/checkout.rs',
      parameters: [{ name: 'country', type: '&str' }],
    });
  });

  test('what is under #[cfg(test)] is only a near miss', async () => {
    expect(await discover(root, { name: 'Basket' })).toMatchObject({
      status: 'not-found',
      nearMisses: [{ path: 'src/cart.rs' }],
    });
  });

  test('gaps sees imports, globs and qualified paths', async () => {
    const { json } = await cli(root, 'gaps', '--json');
    expect(json.untested.map(({ name }) => name).sort()).toEqual(['Item', 'Motor', 'Receipt', 'Shelf']);
  });
});

test('an impl adds only to the type that its imports name', async () => {
  const root = crate({
    'src/lib.rs': 'pub mod a { pub struct Error; }\npub mod b { pub struct Error; }\nmod more;\n',
    'src/more.rs': `use crate::b::Error as Fault;
impl Fault { pub fn code(&self) {} }
impl crate::Coded for std::io::Error { fn kind(&self) {} }
#[cfg(test)]
impl crate::a::Error { fn code(&self) {} }
`,
  });
  expect((await discover(root, { name: 'Error', methods: ['code'] })).match.qualifiedName).toBe('shop::b::Error');
  expect((await discover(root, { name: 'Error', methods: ['kind'] })).status).toBe('not-found');
});

test('the variants of an item under cfg are one declaration', async () => {
  const root = crate({ 'src/lib.rs': '#[cfg(unix)]\npub fn now() {}\n#[cfg(windows)]\npub fn now() {}\n' });
  expect(await discover(root, { name: 'now' })).toMatchObject({ status: 'found', rivals: [] });
});

test('a file that only a test module declares, build output and vendored crates are not source', async () => {
  const root = crate({
    'src/lib.rs': '#[cfg(test)]\nmod support;\npub mod test;\n',
    'src/support.rs': 'pub struct Fake;\n',
    'src/test.rs': 'pub struct Exam;\n',
    'target/debug/out.rs': 'pub struct Built;\n',
    'vendor/log/src/lib.rs': 'pub struct Logger;\n',
  });
  expect(await names(root)).toEqual(['shop::test::Exam']);
});

test('a trait is followed into another crate of the workspace', async () => {
  const root = project({
    'Cargo.toml':
      '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nbase = { path = "crates/a", package = "shop-core" }\n',
    'crates/a/Cargo.toml': manifest('shop-core'),
    'crates/a/src/lib.rs': 'pub trait Named { fn name(&self) {} }\npub trait Job: Named {}\n',
    'crates/b/Cargo.toml': manifest('shop-jobs', '[dependencies]\nbase.workspace = true\n'),
    'crates/b/src/lib.rs': 'pub struct Mail;\nimpl base::Job for Mail {}\n',
  });
  const { match } = await discover(root, { type: 'struct', implements: 'Named', methods: ['name'] });
  expect(match.qualifiedName).toBe('shop_jobs::Mail');
});

test('reads current syntax', async () => {
  const root = crate({
    'src/lib.rs': `pub const TEXT: &CStr = cr#"a "b" c"#;
pub struct Marker<T> where T: Send;
pub fn r#try<'a>(x: &'a u8) -> impl Sized + use<'a> { let Some(_) = &raw const x else { return }; }
unsafe extern "C" { pub safe fn abs(x: i32) -> i32; }
pub trait Lend { type Item<'a> where Self: 'a; async fn next(&mut self); }
#[unsafe(no_mangle)]
pub const unsafe extern "C" fn größe<const N: usize>() {}
`,
  });
  expect((await find(root)).warnings).toEqual([]);
  expect(await names(root)).toEqual(['Lend', 'Marker', 'TEXT', 'abs', 'größe', 'try'].map((name) => `shop::${name}`));
});

test('cyclic modules, re-exports, aliases and traits come to an end', async () => {
  const root = crate({
    'src/lib.rs':
      'pub mod a;\npub use a::*;\npub trait A: B {}\npub trait B: A {}\ntype X = Y;\ntype Y = X;\nimpl X {}\n',
    'src/a.rs': '#[path = "lib.rs"]\nmod again;\npub use super::*;\npub use super::Loop;\n',
  });
  expect((await discover(root, { name: 'Loop' })).status).toBe('not-found');
  expect((await discover(root, { name: 'A', extends: 'B' })).status).toBe('found');
});
