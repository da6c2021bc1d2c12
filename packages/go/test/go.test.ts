import fc from 'fast-check';
import { expect } from 'vitest';
import { commit, fixture, heal, move, needs, project, read, run, write } from '#testing';

needs('go version')('a test goes green, red after a move, and green once healed', async () => {
  const root = fixture('go');
  commit(root);
  expect((await run(root, 'go test ./...')).exitCode).toBe(0);

  move(root, 'billing', 'internal/invoices');
  for (const path of ['internal/invoices/invoice.go', 'internal/invoices/total.go']) {
    write(root, { [path]: read(root, path).replace('package billing', 'package invoices') });
  }
  expect((await run(root, 'go test ./...')).exitCode).not.toBe(0);

  await heal(root, { write: true });
  expect(await run(root, 'go test ./... && gofmt -d .')).toMatchObject({
    exitCode: 0,
    stdout: expect.not.stringContaining('@@'),
  });
});

const COLUMNS = [
  (n) => `type S${n} struct {\nOwed billing.Cents \`a:"b"\` // one\nCustomerName string \`c:"d"\` // two\n}`,
  (n) =>
    `var m${n} = map[billing.Cents]int{\nbilling.Low: 1, // low\n1000000000000: 22, // wide\nbilling.High: billing.Low,\n}`,
  (n) => `var (\na${n} billing.Cents = billing.Low // é\nlonger${n} int = 2 // two\n)`,
  (n) => `func f${n}() billing.Cents { return 0 }\nfunc g${n}(argument int) int { return billing.High }`,
  (n) => `func h${n}() {\n_ = billing.Low // a\n_ = "some other text" // b\n\n_ = 1 // c\n}`,
];
const IMPORTS = [
  'import "example.com/shop/billing" // prices',
  'import (\n_ "embed" // one\n"example.com/shop/billing" // two\n_ "example.com/shop/money"\n)',
  'import (\n_ "embed"\n\n// Prices.\n"example.com/shop/billing"\n\n_ "os"\n)',
];

needs('go version')('a healed file is as gofmt would leave it', async () => {
  const layouts = fc.tuple(fc.constantFrom(...IMPORTS), fc.shuffledSubarray(COLUMNS, { minLength: 2 }));
  const tests = fc
    .sample(layouts, { seed: 1, numRuns: 12 })
    .map(([imports, parts], index) => [
      `app/a${index}_test.go`,
      [`package app`, imports, ...parts.map((part) => part(index))].join('\n\n'),
    ]);
  const root = project({
    'go.mod': 'module example.com/shop\n',
    'money/money.go': 'package money\n',
    'billing/billing.go': 'package billing\n\ntype Cents int\n\nconst Low, High = 1, 2\n',
    ...Object.fromEntries(tests),
  });
  await run(root, 'gofmt -w .');
  write(root, {
    billing: null,
    'x/x.go': 'package x\n\nconst Low = 1\n',
    'receivablesledger/ledger.go': 'package receivablesledger\n\ntype Cents int\n\nconst High = 2\n',
  });

  const { edits, unresolved } = await heal(root, { write: true });

  expect([edits.length, unresolved]).toEqual([12, []]);
  expect(await run(root, 'gofmt -d . && go vet ./app')).toMatchObject({ exitCode: 0, all: '' });
});
