import { expect, test } from 'vitest';
import { project, receivers } from '#testing';
import { manifest } from './crate.ts';

const SHOP = {
  'Cargo.toml': manifest(),
  'src/lib.rs': `mod cart; mod more; pub mod other;
pub use cart::*;
pub type Result<T> = std::result::Result<T, Error>;
pub struct Error { pub code: u8 }
pub trait Store { fn load(&self) -> Cart; fn again(self) -> Self where Self: Sized { self } }
pub trait Boxed { fn boxed(self) {} }
impl<T: Send> Boxed for T {}
impl<T: Store> Store for Box<T> { fn load(&self) -> Cart { todo!() } }`,
  'src/cart.rs': `use crate::{Result, Store};
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Cart { pub first: Item, pub items: Vec<Item> }
pub struct Item { pub cents: u32 }
pub struct Pair(pub Item, pub Cart);
pub struct Disk;
pub struct Shared(Cart);
pub struct Thin(Cart);
impl_more::impl_deref!(Thin => u8);
#[derive(Builder)] pub struct Order;
pub enum Event { Empty, Item(Item), Moved { to: Cart } }
pub type Loaded = Result<Cart>;
pub const FREE: Item = Item { cents: 0 };
pub fn open() -> Loaded { todo!() }
pub fn any<Cart>() -> Cart { todo!() }
impl Cart {
    pub fn new() -> Self { todo!() }
    pub fn first(self, cents: u32) -> Self { self }
    pub fn find(&self) -> Option<&Item> { None }
    pub async fn save(&self) -> Result<Item> { todo!() }
    pub fn store(&self) -> Box<dyn Store + Send> { todo!() }
    getters!(owner);
}
impl Store for Disk { fn load(&self) -> Cart { todo!() } }
impl std::ops::Deref for Shared { type Target = Cart; }
impl std::ops::Index<u8> for Cart { type Output = Item; }
impl Event { pub fn kind(&self) {} }`,
  'src/more.rs': 'impl crate::Cart { pub fn unwrap(&self) -> crate::Disk { todo!() } }',
  'src/other.rs': 'pub struct Cart { pub wheels: u8 }',
};

const show = ({ receiver, name, status }) => `${receiver}.${name}${status && status !== 'has' ? `(${status})` : ''}`;
const usesIn = async (text, path = 'tests/it.rs') =>
  (await receivers(project({ ...SHOP, [path]: text }), path)).map(show);
const inTest = (body) => usesIn(`use shop::*;\n#[test]\nfn it(cart: Cart) { ${body}; }`);

test.each([
  ['let c = Cart::new(); let c = c.first(1).first; c.cents', 'Item.cents'],
  ['{ let cart = FREE; } cart.items', 'Cart.items'],
  ['let c: Cart = Default::default(); c.items', 'Cart.items'],
  ['Cart::default().clone().items', 'Cart.items'],
  ['let c; c = Cart::new(); (&*c).items', 'Cart.items'],
  ['let mut c = None; c = Some(cart); c.unwrap().items', 'Cart.items'],
  ['Arc::clone(&std::sync::Arc::new(cart)).items', 'Cart.items'],
  ['Arc::new(Mutex::new(cart)).lock().unwrap().items', 'Cart.items'],
  ['cart.save().await?.cents', 'Item.cents'],
  ['cart.save().await.unwrap_err().code', 'Error.code'],
  ['open().expect("no").items', 'Cart.items'],
  ['cart.unwrap().again().load', 'Disk.load'],
  ['cart.store().load().items', 'Cart.items'],
  ['if let Some(cart) = cart.find() { cart.cents }', 'Item.cents'],
  ['if let Some(cart) = cart.find() {} else { cart.items }', 'Cart.items'],
  ['let Ok(c) = open() else { panic!() }; c.items', 'Cart.items'],
  ['match open() { Ok(c) => c, Err(_) => panic!("no") }.items', 'Cart.items'],
  ['for item in cart.items.iter() { item.cents }', 'Item.cents'],
  ['for (_, c) in vec![(1, Cart::new())] { c.items }', 'Cart.items'],
  ['cart[0].cents', 'Item.cents'],
  ['Pair(FREE, cart).1.first.cents', 'Item.cents'],
  ['let Pair(item, _) = x; item.cents', 'Item.cents'],
  ['let make = || Cart::new(); make().items', 'Cart.items'],
  ['fn make() -> Item { todo!() } make().cents', 'Item.cents'],
  ['Event::Item(FREE).kind()', 'Event.kind'],
  ['match x { Event::Item(item) => item.cents }', 'Item.cents'],
  ['use shop::other::Cart as Trolley; Trolley { wheels: 4 }', 'Cart.wheels'],
  ['use shop::other::*; Cart { wheels: 4 }', 'Cart.wheels'],
  ['struct Cart { own: Item } impl Cart { fn f(&self) { self.own.cents } }', 'Item.cents'],
  ['assert_eq!(vec![cart; 2][0].items, 1, "{}", n = 1)', 'Cart.items'],
  ['assert!(matches!(x, Event::Moved { to } if to.items))', 'Cart.items'],
  ['check! { let c = Cart::new(); c.items; }', 'Cart.items'],
  ['macro_rules! m { ($a:expr) => { shop::Cart::new($a) } }', 'Cart.new'],
  ['macro_rules! m { () => { use a::Cart; Cart::new() } }', 'unknown.new'],
  ['#[case::one(Cart::new().items)] fn f() {}', 'Cart.items'],
  ['struct Args { #[arg(long, default = FREE.cents)] a: u8 }', 'Item.cents'],
  ['json!({ "a": cart.items })', 'unknown.items'],
  ['quote!(cart.items)', 'unknown.items'],
  ['x.map(|cart| cart.items)', 'unknown.items'],
  ['use geometry::Box; Box::new(cart).items', 'unknown.items'],
  ['#[cfg(unix)] let cart = FREE; cart.items', 'unknown.items'],
  ['any().items', 'unknown.items'],
  ['(cart + cart).items', 'unknown.items'],
  ['let Pair(.., c) = x; c.cents', 'unknown.cents'],
  ['cart.gone()', 'Cart.gone(lacks)'],
  ['cart.load()', 'Cart.load(lacks)'],
  ['cart.ne(&cart)', 'Cart.ne(open)'],
  ['cart.boxed()', 'Cart.boxed(open)'],
  ['cart.owner()', 'Cart.owner(open)'],
  ['Shared(cart).gone()', 'Shared.gone(open)'],
  ['Thin(cart).gone()', 'Thin.gone(open)'],
  ['Order.gone()', 'Order.gone(open)'],
])('%s ends in %s', async (body, last) => {
  expect((await inTest(body)).at(-1)).toBe(last);
});

test.each([
  ['Cart { first, gone: 1, ..Cart::new() }', 'Cart.first Cart.gone(lacks) Cart.new'],
  ['let Cart { first: Item { cents }, ref items, .. } = cart', 'Cart.first Item.cents Cart.items'],
  ['Event::Moved { to: cart }.kind()', 'Event.Moved Event::Moved.to Event.kind'],
  ['use shop::Event::Moved; Moved { to }', 'Event.Moved Event.Moved Event::Moved.to'],
  ['x.map(Cart::find); <Disk as Store>::load(&x)', 'unknown.map Cart.find Store.load'],
])('%s uses %s', async (body, all) => {
  expect((await inTest(body)).join(' ')).toBe(all);
});

test("a test's impl uses its trait's members", async () => {
  const text = `use shop::{Cart, Store};
struct Fake;
impl Store for Fake { fn gone(&self) { Self::load(self).items } }`;
  expect(await usesIn(text)).toEqual(['Store.gone(lacks)', 'Fake.load', 'Cart.items']);
});

test('a test module has its own imports and types', async () => {
  const text = `pub struct Cart { wheels: u8 }
#[cfg(test)] mod a { use super::*; fn f(c: Cart) { c.wheels; c.own; } }
#[cfg(test)] mod b { use crate::Item; struct Cart { own: Item } fn f(c: Cart) { c.own.cents; } }`;
  expect(await usesIn(text, 'src/other.rs')).toEqual(['Cart.wheels', 'Cart.own(lacks)', 'Cart.own', 'Item.cents']);
});
