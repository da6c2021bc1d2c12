import { expect, test } from 'vitest';
import { project, receivers } from '#testing';
import { plugin } from '../dist/plugin.mjs';

const FILES = {
  'go.mod': 'module example.com/shop\n',
  'cart/cart.go': `package cart
import ("io"; "net/http"; "sync")
type Line struct{ Price int }
type Lines []*Line
type Item = Line
type Copy Line
type Base struct{ sync.Mutex; Last *Line }
type Cart struct{ *Base; Lines Lines; ByName map[string]Line; Make func() Line }
type Store interface{ io.Closer; Load() (*Cart, error) }
type Client struct{ http.Client }
type Box[Line any] struct{ Held Line }
type Maker func() *Line
type Size int
const ( Small Size = iota; Large )
var Default, _ = Open()
func Open() (Store, error) { return nil, nil }
func Same[Line any](one Line) Line { return one }`,
  'cart/methods.go': 'package cart\nfunc (b *Base) First() (line Line) { return }',
  'it/suite_test.go': 'package it\nimport "example.com/shop/cart"\ntype Suite struct{ cart *cart.Cart }',
};

function read(body) {
  const text = `package it\nimport "example.com/shop/cart"\nfunc (s *Suite) TestIt(c cart.Cart) {\n${body}\n}`;
  return receivers(project({ ...FILES, 'it/it_test.go': text }), 'it/it_test.go');
}

test.each([
  ['s.X(); s.cart.X(); c.Base.X(); c.First().X(); c.Last.X(); c.Make().X()', 'Suite Cart Base Line Line Line'],
  ['store, err := cart.Open(); got, err := store.Load(); store.X(); got.X(); err.X()', 'Store Cart foreign'],
  ['var a *cart.Item; a.X(); new(cart.Cart).X(); (&c).X(); (*cart.Base).X(nil)', 'Line Cart Cart Base'],
  ['var f cart.Maker; f.X(); f().X()', 'Maker Line'],
  ['cart.Default.X(); cart.Large.X(); cart.Size(1).X()', 'Store Size Size'],
  [
    '_ = cart.Cart{X: 1, Lines: cart.Lines{{X: 1}}}; _ = map[cart.Base][]cart.Line{{X: 1}: {{X: 1}}}',
    'Cart Line Base Line',
  ],
  ['_ = map[int]cart.Line{X: {}}; c.Lines[0].X(); a, ok := c.ByName[""]; a.X(); ok.X()', 'Line Line unknown'],
  ['for _, tt := range []struct{ in cart.Line }{{in: cart.Line{}}} { go func() { tt.in.X() }() }', 'Line'],
  ['for i, c := range c.Lines { i.X(); c.X() }; c.X()', 'foreign Line Cart'],
  ['if c := c.Last; c.X { c.X() }; c.X(); cart := c; cart.X()', 'Line Line Cart Cart'],
  [
    'var v any; a, _ := v.(*cart.Line); a.X(); switch b := f().(type) { case cart.Cart: b.X(); case cart.Line, int: b.X() }',
    'Line Cart unknown',
  ],
  ['var a cart.Store; a, err := f(); a.X(); all := make(chan cart.Line); (<-all).X()', 'Store Line'],
  ['type fake struct{ cart.Store }; fake{}.X(); fake{}.Store.X(); a, _ := fake{}.Load(); a.X()', 'fake Store Cart'],
  ['cart.Box[int]{}.X(); cart.Box[int]{}.Held.X(); cart.Same(c).X()', 'Box unknown unknown'],
])('knows the receivers in %j', async (body, expected) => {
  const uses = (await read(body)).filter(({ name }) => name === 'X');

  expect(uses.map(({ receiver }) => receiver).join(' ')).toBe(expected);
});

test('tells a missing member from one that an embedded type may give', async () => {
  const uses = await read(`var a cart.Store; var b cart.Client
_ = []any{c.Base, c.First, c.X, c.Lock, a.X, a.Close, b.x, b.X, cart.Copy{Price: 1}}`);

  expect(uses.map(({ status }) => status).join(' ')).toBe('has has lacks open lacks open lacks open open');
});

test('reads a text that is cut anywhere, and says where one nests too deeply', async () => {
  const reader = await plugin.languages[0].bodyReader();
  const text = `${FILES['cart/cart.go']}\nfunc f() { for é := range []Cart{{Lines: a.b}} { switch v := é.c.(type) { case A: v.d() } } }`;

  for (let end = 0; end <= text.length; end++) {
    for (const { name, span } of reader.read(text.slice(0, end), 'a.go').members)
      expect(text.slice(span.start, span.end)).toBe(name);
  }
  expect(reader.read(text, 'a.go').members.map(({ name }) => name)).toEqual(['Lines', 'b', 'c', 'd']);
  expect(reader.read(`package a\nvar a = b${'.c()'.repeat(4000)}`, 'a.go').problem).toBe('nested too deeply');
});
