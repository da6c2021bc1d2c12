import { describe, expect, test } from 'vitest';
import { heal, healedText, move, read, refactoring, write } from '#testing';

const INVOICE =
  'type Invoice struct {\n\tLines []int\n\tPaid  bool\n}\n\nfunc (i Invoice) Total() int { return len(i.Lines) }\n';
const TAX = 'func Tax(amount int) int {\n\treturn amount / 5\n}\n';
const source = (name, ...code) => `package ${name}\n\n${code.join('\n')}`;
const imports = (...paths) => `import (\n\t"testing"\n\n${paths.map((path) => `\t${path}\n`).join('')})\n`;
const check = (...lines) => `func TestIt(t *testing.T) {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
const BARE = 'import "testing"\n';
const CLEAN = { edits: [], unresolved: [] };

const { changed, healed } = refactoring(
  {
    'go.mod': 'module example.com/shop\n\ngo 1.19\n',
    'billing/invoice.go': source('billing', INVOICE),
    'billing/tax.go': source('billing', TAX),
  },
  'app/a_test.go',
);

const renamePackage = (folder, name) => ({
  billing: null,
  ...{ [`${folder}/invoice.go`]: source(name, INVOICE), [`${folder}/tax.go`]: source(name, TAX) },
});
const moveTax = (folder) => ({ 'billing/tax.go': null, [`${folder}/tax.go`]: source(folder.split('/').at(-1), TAX) });
const user = (specs, ...lines) => source('app', imports(...specs), check(...lines));
const BILLING = '"example.com/shop/billing"';

describe.each(['uncommitted', 'none'])('with history %s', (history) => {
  test('follows a moved package, keeping its alias and the order of imports', async () => {
    const cart = '"example.com/shop/cart"';
    const root = changed(
      {
        'cart/cart.go': source('cart', 'var Size int\n'),
        'app/a_test.go': user([`b ${BILLING} // prices`, cart], 'b.Tax(cart.Size)'),
      },
      {},
      { history },
    );
    move(root, 'billing', 'pkg/billing');

    expect(await healedText(root, 'app/a_test.go')).toBe(
      user([cart, 'b "example.com/shop/pkg/billing" // prices'], 'b.Tax(cart.Size)'),
    );
  });

  test.each(['invoices', 'billing'])('renames the qualifier of a renamed package in the folder %s', async (folder) => {
    expect(
      await healed(
        user([BILLING], 'billing.Tax(1) // billing.Tax', '_ = "billing.Tax"'),
        renamePackage(folder, 'invoices'),
        { history },
      ),
    ).toBe(user([`"example.com/shop/${folder}"`], 'invoices.Tax(1) // billing.Tax', '_ = "billing.Tax"'));
  });

  test('keeps the old name as an alias where a variable has the new one', async () => {
    const body = ['invoices := 1', 'billing.Tax(invoices)'];
    expect(await healed(user([BILLING], ...body), renamePackage('invoices', 'invoices'), { history })).toBe(
      user(['billing "example.com/shop/invoices"'], ...body),
    );
  });

  test.each(['example.com/shop/v2', 'example.org/acme/shop', 'example.com/store'])(
    'follows the module to %s',
    async (name) => {
      const text = (module) => source('billing_test', imports(`"${module}/billing"`), check('billing.Tax(1)'));
      const root = changed({ 'billing/tax_test.go': text('example.com/shop') }, {}, { history });
      write(root, { 'go.mod': `module ${name}\n` });

      expect(await healedText(root, 'billing/tax_test.go')).toBe(text(name));
    },
  );

  test('splits an import when a name leaves its package', async () => {
    expect(await healed(user([BILLING], 'billing.Tax(billing.Invoice{}.Total())'), moveTax('tax'), { history })).toBe(
      user([BILLING, '"example.com/shop/tax"'], 'tax.Tax(billing.Invoice{}.Total())'),
    );
  });

  test('merges with an import that the file has, and drops the idle one', async () => {
    const rates = 'r "example.com/shop/rates"';
    const root = changed(
      {
        'rates/rates.go': source('rates', 'var Base int\n'),
        'app/a_test.go': user([BILLING, rates], 'billing.Tax(r.Base)'),
      },
      {},
      { history },
    );
    write(root, moveTax('rates'));

    expect(await healedText(root, 'app/a_test.go')).toBe(user([rates], 'r.Tax(r.Base)'));
  });

  test('imports a name that left the package of the test', async () => {
    const root = changed(
      { 'billing/a_test.go': source('billing', BARE, check('Tax(Invoice{}.Total())')) },
      {},
      { history },
    );
    write(root, moveTax('tax'));

    expect(await healedText(root, 'billing/a_test.go')).toBe(
      source('billing', imports('"example.com/shop/tax"'), check('tax.Tax(Invoice{}.Total())')),
    );
  });

  test('drops the import of a name that joined the package of the test', async () => {
    expect(await healed(user([BILLING], 'billing.Tax(1)'), moveTax('app'), { history })).toBe(
      source('app', 'import (\n\t"testing"\n)\n', check('Tax(1)')),
    );
  });

  test('gives tests the clause of their renamed package', async () => {
    const outer = (name) => source(`${name}_test`, imports(`"example.com/shop/${name}"`), check(`${name}.Tax(1)`));
    const inner = (name) => source(name, BARE, check('Tax(1)'));
    const root = changed(
      { 'billing/in_test.go': inner('billing'), 'billing/out_test.go': outer('billing') },
      {},
      { history },
    );
    move(root, 'billing', 'invoices');
    write(root, { 'invoices/invoice.go': source('invoices', INVOICE), 'invoices/tax.go': source('invoices', TAX) });

    expect(await healedText(root, 'invoices/in_test.go')).toBe(inner('invoices'));
    expect(read(root, 'invoices/out_test.go')).toBe(outer('invoices'));
  });

  test('repairs a test that moved into another package', async () => {
    const root = changed(
      { 'app/app.go': source('app'), 'billing/a_test.go': source('billing', BARE, check('Tax(1)')) },
      {},
      { history },
    );
    move(root, 'billing/a_test.go', 'app/a_test.go');

    expect(await healedText(root, 'app/a_test.go')).toBe(user([BILLING], 'billing.Tax(1)'));
  });

  test('makes a test external where an import would close a cycle', async () => {
    const root = changed(
      { 'billing/a_test.go': source('billing', BARE, check('Tax(Invoice{}.Total())')) },
      {},
      { history },
    );
    write(root, { ...moveTax('tax'), 'tax/due.go': source('tax', `import ${BILLING}\n`, 'var Due billing.Invoice\n') });

    expect(await healedText(root, 'billing/a_test.go')).toBe(
      source('billing_test', imports(BILLING, '"example.com/shop/tax"'), check('tax.Tax(billing.Invoice{}.Total())')),
    );
  });

  test('never heals a dependency that go.mod lacks into a local package', async () => {
    const root = changed({ 'app/a_test.go': user(['"example.org/lib/billing"'], 'billing.Tax(1)') }, {}, { history });

    expect((await heal(root)).edits).toEqual([]);
  });

  test.each(['pay/mock_tax.go', 'pay/tax_fake.go', 'internal/mock/tax.go', 'billingfakes/tax.go', 'testutil/tax.go'])(
    'refuses when only the double %s is left',
    async (path) => {
      const root = changed({ 'app/a_test.go': user([BILLING], 'billing.Tax(1)') }, {}, { history });
      write(root, { billing: null, [path]: source(path.split('/').at(-2), 'func Tax(int) int { return 0 }\n') });

      expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ candidates: [path] }] });
    },
  );

  test.each([
    ['api', { 'api/tax.proto': '' }],
    ['api', { 'api/doc.go': source('api', '//go:generate make\n') }],
    ['mocks', {}],
  ])('does not take real code for the package %s, which is not generated yet: %j', async (name, files) => {
    const root = changed(
      { ...files, 'app/a_test.go': user([`"example.com/shop/${name}"`], `${name}.Tax(1)`) },
      {},
      { history },
    );

    expect(await heal(root)).toMatchObject({
      edits: [],
      unresolved: [{ reason: expect.stringContaining('generate') }],
    });
  });

  test('follows a moved package of helpers', async () => {
    const text = (folder) => user([`"example.com/shop/${folder}"`], 'testutil.Setup()');
    const root = changed(
      { 'testutil/setup.go': source('testutil', 'func Setup() {}\n'), 'app/a_test.go': text('testutil') },
      {},
      { history },
    );
    move(root, 'testutil', 'internal/testutil');

    expect(await healedText(root, 'app/a_test.go')).toBe(text('internal/testutil'));
  });

  test('leaves a healthy project alone', async () => {
    const root = changed(
      {
        'go.mod':
          'module example.com/shop\n\nrequire example.com/shop/plugin v1.0.0\nrequire example.org/go-dsl v1.0.0\n',
        '.gitignore': '*.pb.go\n',
        'api/api.proto': '',
        'api/api.go': source('api'),
        'odd-folder/x.go': source('named', 'var X int\n'),
        'billing/export_test.go': source('billing', 'var Hidden = Tax\n'),
        'billing/gen_test.go': '//go:build ignore\n\npackage main\n\nvar _ = Gone\n',
        'billing/a_test.go': source(
          'billing_test',
          imports(
            BILLING,
            '"example.com/shop/api"',
            '"example.com/shop/odd-folder"',
            '"example.com/shop/plugin"',
            '. "example.org/go-dsl"',
          ),
          check('Expect(billing.Hidden(named.X), plugin.Tax, api.Request{})'),
        ),
      },
      {},
      { history },
    );

    expect(await heal(root)).toMatchObject(CLEAN);
  });
});

test('of two packages of one name, takes the one that the test may import', async () => {
  const change = {
    ...renamePackage('pkg/billing', 'billing'),
    'admin/internal/billing/tax.go': source('billing', TAX),
  };

  expect(await healed(user([BILLING], 'billing.Tax(1)'), change, { history: 'none' })).toContain(
    '"example.com/shop/pkg/billing"',
  );
});

test('follows dot imports, blank imports and packages that are not named for their folders', async () => {
  const text = (under) =>
    user(
      [
        `. "example.com/shop/${under}billing"`,
        `_ "example.com/shop/${under}driver"`,
        `"example.com/shop/${under}odd-one"`,
      ],
      'Tax(named.X)',
    );
  const root = changed({
    'driver/driver.go': source('driver', 'func init() {}\n'),
    'odd-one/x.go': source('named', 'var X int\n'),
    'app/a_test.go': text(''),
  });
  for (const folder of ['billing', 'driver', 'odd-one']) move(root, folder, `pkg/${folder}`);

  expect(await healedText(root, 'app/a_test.go')).toBe(text('pkg/'));
});

test('follows a package into another module of the workspace', async () => {
  const root = changed({
    'go.work': 'use .\nuse ./lib\n',
    'lib/go.mod': 'module example.com/lib\n',
    'app/a_test.go': user([BILLING], 'billing.Tax(1)'),
  });
  move(root, 'billing', 'lib/billing');

  expect(await healedText(root, 'app/a_test.go')).toBe(user(['"example.com/lib/billing"'], 'billing.Tax(1)'));
});

test.each([
  ['admin/internal/tax', /only code under example.com\/shop\/admin/],
  ['cmd/main', /package main cannot be imported/],
])('says why a name that went to %s is out of reach', async (folder, reason) => {
  const root = changed({ 'app/a_test.go': user([BILLING], 'billing.Tax(1)') });
  write(root, moveTax(folder));

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ reason: expect.stringMatching(reason) }] });
});

test('tells a test that needs an unexported name to move too', async () => {
  const round = 'func round(amount int) int { return amount / 10 * 10 }\n';
  const root = changed({
    'billing/round.go': source('billing', round),
    'billing/a_test.go': source('billing', BARE, check('round(1)')),
  });
  write(root, { 'billing/round.go': null, 'money/round.go': source('money', round) });

  expect(await heal(root)).toMatchObject({
    edits: [],
    unresolved: [{ reason: expect.stringContaining('move the test to money') }],
  });
});

test('does not let a new package clause bind a deleted name to a namesake', async () => {
  const root = changed({
    'app/app.go': source('app', 'func Tax(string) {}\n'),
    'billing/a_test.go': source('billing', BARE, check('_ = Tax')),
  });
  move(root, 'billing/a_test.go', 'app/a_test.go');
  write(root, { 'billing/tax.go': null });

  expect((await heal(root)).edits).toEqual([]);
});
