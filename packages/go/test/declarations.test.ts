import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, discover, find, namesFound, project } from '#testing';

const shop = (files) => project({ 'go.mod': 'module example.com/shop\n', ...files });

test('gathers methods from every file of the package, but not from its tests or a namesake', async () => {
  const root = shop({
    'stack/stack.go': 'package stack\ntype Stack[T any] struct{}',
    'stack/push.go': 'package stack\nfunc (s *Stack[E]) Push(E) {}',
    'stack/export_test.go': 'package stack\nfunc (s *Stack[T]) Peek() {}',
    'other/stack.go': 'package other\ntype Stack int\nfunc (Stack) Pop() {}',
  });

  expect(await discover(root, { name: 'Stack', methods: ['Push'] })).toMatchObject({
    match: { qualifiedName: 'stack.Stack', path: 'stack/stack.go', methods: ['Push'] },
  });
});

test('takes build-tag variants for one declaration', async () => {
  const root = shop({
    'clock/clock_linux.go': 'package clock\nfunc Now() {}',
    'clock/clock_windows.go': 'package clock\nfunc Now() {}',
    'clock/other.go': '//go:build !linux && !windows\n\npackage clock\nfunc Now() {}',
  });

  expect(await discover(root, { name: 'Now' })).toMatchObject({ status: 'found', rivals: [] });
});

test('keeps an ignored file out of its package', async () => {
  const root = shop({
    'a/a.go': 'package a\ntype Table struct{}',
    'a/gen.go': '//go:build ignore\n\npackage a\nfunc (Table) Dump() {}',
  });

  expect(await discover(root, { name: 'Table', methods: ['Dump'] })).toMatchObject({ status: 'not-found' });
});

test('follows embedding through imports, aliases and a package that is not named for its folder', async () => {
  const root = shop({
    'go-base/base.go': 'package models\ntype Base struct{ ID int }\nfunc (*Base) Save() {}',
    'doc/doc.go': 'package doc\nimport "example.com/shop/go-base"\ntype Root = models.Base\ntype Doc struct{ *Root }',
    'bill/bill.go': 'package bill\nimport (d "example.com/shop/doc"; "sync")\ntype Bill struct{ d.Doc; sync.Mutex }',
    'decoy/decoy.go': 'package doc\ntype Doc struct{}\nfunc (Doc) Print() {}',
  });

  const signature = { name: 'Bill', methods: ['Save'], properties: ['ID'], extends: ['models.Base', 'sync.Mutex'] };
  expect(await discover(root, signature)).toMatchObject({ match: { extends: ['Doc', 'Mutex'] } });
  expect(await discover(root, { name: 'Bill', methods: ['Print'] })).toMatchObject({ status: 'not-found' });
});

test('takes an alias of the same name for a re-export', async () => {
  const root = shop({
    'billing/invoice.go': 'package billing\ntype Invoice struct{}',
    'invoice.go': 'package shop\nimport "example.com/shop/billing"\ntype Invoice = billing.Invoice',
  });

  expect(await discover(root, { name: 'Invoice' })).toMatchObject({
    match: { path: 'billing/invoice.go' },
    rivals: [],
  });
});

test('finds implementations by the types of their methods, not only the names', async () => {
  const root = shop({
    'store/store.go': `package store
      import "io"
      type Item struct{}
      type Saver interface {
        // Save keeps it.
        Save(item *Item, done func(a, b int) (err error), tags ...string) ([]byte, any)
      }
      type Store interface { Saver; io.Closer }
      type Sealed interface { seal() }
      type Empty interface{}
      type Number interface { ~int; Close() error }
      type Box[T any] interface { Get() T; Set(T) }`,
    'disk/disk.go': `package disk
      import s "example.com/shop/store"
      type Item struct{}
      type Disk struct{}
      func (*Disk) Save(*s.Item, func(int, int) error, ...string) (data []uint8, extra interface{})
      type Closing struct{ Disk }
      func (Closing) Close() error
      func (Closing) seal()
      type OwnItem struct{}
      func (OwnItem) Save(*Item, func(int, int) error, ...string) ([]byte, any)
      type Cell int
      func (Cell) Get() map[string]int
      func (Cell) Set(map[string]int)
      type Mixed int
      func (Mixed) Get() int
      func (Mixed) Set(string)`,
    'disk/mock_store.go': 'package disk\ntype MockStore struct{ Closing }',
  });

  expect(await namesFound(root, { implements: 'store.Saver' })).toEqual(['Closing', 'Disk', 'Store']);
  expect(await namesFound(root, { implements: 'Box' })).toEqual(['Cell']);
  expect((await discover(root, { name: 'Closing' })).match.implements).toEqual(['Saver', 'Store']);
});

test('survives types that embed or stand for each other', async () => {
  const root = shop({ 'a.go': 'package a\ntype A struct{ *B; X }\ntype B struct{ *A }\ntype X = Y\ntype Y = X' });

  expect(await namesFound(root, { extends: 'B' })).toContain('A');
});

test('widens the root to a go.work, and links its modules', async () => {
  const root = project({
    'go.work': 'go 1.21\n\nuse (\n\t./app // the program\n\t"./lib"\n)\n',
    'lib/go.mod': 'module example.com/lib\n',
    'lib/base.go': 'package lib\ntype Base struct{}\nfunc (Base) Save() {}',
    'app/go.mod': 'module example.com/app\n',
    'app/user.go': 'package app\nimport "example.com/lib"\ntype User struct{ lib.Base }',
  });

  const { json } = await cli(join(root, 'app'), 'discover', { name: 'User', methods: ['Save'] }, '--json');

  expect(json.match.path).toBe('app/user.go');
});

test('leaves out vendored code, but not a package that is called vendor', async () => {
  const root = shop({
    'vendor/example.com/dep/dep.go': 'package dep\ntype Dependency struct{}',
    'market/vendor/vendor.go': 'package vendor\ntype Seller struct{}',
  });

  expect(await namesFound(root, {})).toEqual(['Seller']);
});

test('names a go.mod that has no module line', async () => {
  const root = project({ 'go.mod': 'go 1.21\n', 'a.go': 'package a\nimport "x/b"\ntype A struct{ b.B }' });

  expect((await find(root)).warnings).toMatchObject([{ path: 'go.mod' }]);
});

test('gives methods to the real type where a build tag swaps it for a fake', async () => {
  const root = shop({
    'conn_fake.go': '//go:build js\n\npackage a\ntype Conn struct{}',
    'conn_real.go': '//go:build !js\n\npackage a\ntype Conn struct{}',
    'dial.go': 'package a\nfunc (Conn) Dial() {}',
  });

  expect((await discover(root, { name: 'Conn', methods: ['Dial'] })).match.path).toBe('conn_real.go');
});
