import { expect, test } from 'vitest';
import { fixture, needs, project, read, run, scaffold, write } from '#testing';

const shop = (files) => project({ 'go.mod': 'module example.com/shop\n\ngo 1.19\n', ...files });

const AWKWARD = `package odd

import (
	"context"
	htmltemplate "html/template"
	. "io"
	"sync"
)

var reflect, testing int

type t struct{}

type Number interface{ ~int | ~float64 }

type Source interface {
	Next(context.Context) (value []byte, ok bool)
}

type Settings struct{ Name string }

type Stack[T any] struct{ lock sync.Mutex }

func (s *Stack[E]) Push(name string, want E, rest ...E) (a, b int, err error) { return }

type Level int

func (l *Level) Set(_, _ string, tt t) func(x int) error { return nil }

func Sum[S ~[]E, E Number](values S) (sum E) { return }

func Best[T interface{ Beats(T) bool }](a, b T) T { return a }

type Ranked[T any] interface{ Beats(T) bool }

type Heap[T Ranked[T]] []T

func (h *Heap[T]) Pop() (top T) { return }

func Render(page *htmltemplate.Template, to Writer, options struct{ Wide bool }) {}

func Spaced(block *[2 * 8]byte, counts map[string] * int, each func (int)) {}

func Main() {}
`;

needs('go version')('a scaffold is green, and red once a method is gone', async () => {
  const root = fixture('go');

  const [file] = (await scaffold(root, 'billing/invoice.go')).files;

  expect(file).toMatchObject({ path: 'billing/invoice_test.go', status: 'created', framework: 'testing' });
  const { exitCode, stdout } = await run(root, `${file.run} -v`);
  expect([exitCode, ...stdout.match(/--- \w+: \w+/g)]).toEqual([
    0,
    '--- PASS: TestInvoiceSignatures',
    ...['Priced_Total', 'Invoice_Add', 'Invoice_Total', 'NewInvoice'].map((name) => `--- SKIP: Test${name}`),
  ]);
  write(root, { 'billing/total.go': null });
  expect((await run(root, file.run)).exitCode).not.toBe(0);
});

needs('go version')('a case that the user adds is run', async () => {
  const root = shop({ 'tax/tax.go': 'package tax\n\nfunc Of(amount int) int { return amount / 5 }\n' });
  const [file] = (await scaffold(root, 'tax')).files;

  write(root, {
    [file.path]: read(root, file.path).replace('// TODO: add cases.', '{name: "ten", amount: 10, want: 3},'),
  });

  expect((await run(root, file.run)).stdout).toContain('Of() = 2, want 3');
});

needs('go version')('awkward subjects pass gofmt, go vet and go test, inside the package and outside', async () => {
  const root = shop({
    'odd/odd.go': AWKWARD,
    'odd/more.go': 'package odd\n\nfunc (Level) String() string { return "" }\n',
    'odd/level_windows.go': 'package odd\n\nfunc (Level) Handle() {}\n',
    'odd/old_test.go': 'package odd\n\nimport gotesting "testing"\n\nfunc TestSum(*gotesting.T) {}\n',
    'cmd/main.go': 'package main\n\nfunc main() {}\n\nfunc tests(t int) error { return nil }\n',
  });

  const { files } = await scaffold(root, '.');
  await scaffold(root, 'odd/odd.go', { out: 'tests' });

  expect(files).toHaveLength(4);
  expect(read(root, 'odd/odd_test.go')).toContain('Sum[[]int, int](tt.values)');
  expect(read(root, 'odd/odd_test.go')).toContain('_ = (*Heap[T]).Pop');
  expect(read(root, 'odd/odd_test.go')).toContain('_ = Best[T]');
  expect(read(root, 'tests/odd/odd_test.go')).toContain('*odd.Stack[int]');
  expect(await run(root, 'gofmt -d */*_test.go tests && go vet ./...')).toMatchObject({ exitCode: 0, all: '' });
  expect((await run(root, 'go test ./...')).exitCode).toBe(0);
});

needs('go version')('the command works in a nested module, behind a build tag, and with no go.mod', async () => {
  const text = '//go:build extra\n\npackage a\n\nfunc Run() {}\n';
  for (const manifest of [{ 'my lib/go.mod': 'module lib\n' }, {}]) {
    const root = project({ ...manifest, 'my lib/a/a.go': text });

    const [file] = (await scaffold(root, 'my lib/a/a.go')).files;

    expect((await run(root, `${file.run} -v`)).stdout).toContain('--- PASS: TestASignatures');
  }
});

test('two subjects of one file get a test file each', async () => {
  const root = shop({ 'a/pair.go': 'package a\n\nfunc Left() {}\n\nfunc Right() {}\n' });

  expect((await scaffold(root, { name: 'Left' })).files).toMatchObject([{ path: 'a/left_pair_test.go' }]);
  expect((await scaffold(root, { name: 'Right' })).files).toMatchObject([{ path: 'a/right_pair_test.go' }]);
});

test('refuses a folder from which the subject cannot be imported', async () => {
  const root = shop({ 'a/internal/b/b.go': 'package b\n\nfunc Run() {}\n' });

  await expect(scaffold(root, 'a', { out: 'tests' })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});
