import { expect, test } from 'vitest';
import { commit, heal, project, read, write } from '#testing';

const phpTest = (namespace) =>
  `<?php\nnamespace ${namespace};\n\nclass CartTest\n{\n    public function testIt() { Carts::full(); }\n}\n`;
const goTest = (name) =>
  `package ${name}\n\nimport "testing"\n\nfunc TestIt(t *testing.T) {\n\tt.Log(Tax(1), "of one cent")\n}\n`;
const paclet = (name) =>
  `BeginPackage["Shop\`"]\n${name}::usage = "";\n${name}[lines_List] := Plus @@ Map[Last, lines]\nEndPackage[]\n`;
const javaType = (name, body = '') => ({
  [`src/main/java/shop/${name}.java`]: `package shop;\npublic class ${name} {\n${body}}\n`,
});
const EUROS = '  public static long euros(long amount) { return amount * 100; }\n';
const JAVA = {
  ...javaType('Money', EUROS),
  ...javaType('Rates', EUROS),
  'src/test/java/shop/MoneyTest.java':
    'package shop;\n\nimport static shop.Money.euros;\n\nclass MoneyTest { long x = euros(1); }\n',
};

function changedLongAgo(before, change) {
  const root = project(before);
  commit(root);
  write(root, change);
  commit(root);
  commit(root);
  return root;
}

test.each([
  [
    'a PHP test that moved to another namespace',
    { 'tests/Carts.php': '<?php\nnamespace Tests;\nclass Carts {}\n', 'tests/CartTest.php': phpTest('Tests') },
    { 'tests/CartTest.php': null, 'tests/Unit/CartTest.php': phpTest('Tests\\Unit') },
    'use Tests\\Carts;',
  ],
  [
    'a Go test that moved to another package',
    {
      'go.mod': 'module shop\n',
      'cart/tax.go': 'package cart\n\nfunc Tax(a int) int { return a }\n',
      'cart/tax_test.go': goTest('cart'),
    },
    { 'cart/tax_test.go': null, 'checks/tax_test.go': goTest('checks') },
    'cart.Tax(1)',
  ],
  [
    'a renamed Wolfram symbol',
    { 'Shop.wl': paclet('AddUp'), 'a.wlt': 'Needs["Shop`"]\nAddUp[{}]\n' },
    { 'Shop.wl': paclet('SumUp') },
    'SumUp[{}]',
  ],
  [
    'a Java static member that went to another class',
    JAVA,
    { ...javaType('Money'), ...javaType('Prices', EUROS) },
    'import static shop.Prices.euros;',
  ],
])('heals %s some commits ago', async (_, before, change, wanted) => {
  const root = changedLongAgo(before, change);

  const { edits, unresolved } = await heal(root, { write: true });

  expect(unresolved).toEqual([]);
  expect(read(root, edits[0].path)).toContain(wanted);
});

test('does not take a static member that was there all along for the heir of one that was deleted', async () => {
  expect(await heal(changedLongAgo(JAVA, javaType('Money')))).toMatchObject({ edits: [], unresolved: [{ line: 3 }] });
});
