import { describe, expect, test } from 'vitest';
import { commit, fixture, heal, move, needs, project, read, refactoring, run, write } from '#testing';

const QUICK = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };
const TEST = 'src/test/java/com/acme/shop/CartTest.java';
const pathOf = (name, set = 'main') => `src/${set}/java/${name.replaceAll('.', '/')}.java`;
const pom = (...libraries) =>
  `<project><groupId>com.acme</groupId><artifactId>shop</artifactId><dependencies>${libraries
    .map((library) => library.split(':'))
    .map(([group, id]) => `<dependency><groupId>${group}</groupId><artifactId>${id}</artifactId></dependency>`)
    .join('')}</dependencies></project>`;

const LINE = `public static class Line {
    public int quantity() { return count * packSize; }
    public String label() { return name + " x " + count; }
  }`;
const BODIES = {
  Cart: `public static Object empty() { return null; }
  public int total(int discount) { return subtotal - discount + shipping; }
  public void add(String article) { articles.add(article); }
  ${LINE}`,
  Money: `public static long euros(long amount) { return amount * CENTS; }
  public String format(String locale) { return symbol + rounded(locale); }`,
};
const bodyOf = (name) => BODIES[name] ?? `public void run${name}() {}`;

/** The file of a public class, by its qualified name. */
function type(qualifiedName, body, modifier = 'public ') {
  const [, packageName, name] = /(.*)\.(.*)/.exec(qualifiedName);
  const text = `package ${packageName};\n\n${modifier}class ${name} {\n  ${body ?? bodyOf(name)}\n}\n`;
  return { [pathOf(qualifiedName)]: text };
}
const types = (...names) => Object.assign({}, ...names.map((name) => type(name)));
const gone = (...names) => Object.fromEntries(names.map((name) => [pathOf(name), null]));
const moved = (from, to) => ({ ...gone(from), ...type(to, bodyOf(from.split('.').at(-1))) });

function source(imports, body, packageName = 'com.acme.shop') {
  const block = imports.map((name) => (name ? `import ${name};\n` : '\n')).join('');
  return `package ${packageName};\n\n${block}${block && '\n'}class CartTest {\n  void run() { ${body} }\n}\n`;
}

const { refactor } = refactoring({ 'pom.xml': pom('org.junit.jupiter:junit-jupiter') }, TEST);

needs('mvn --version')('turns a suite green again after its subjects move', async () => {
  const root = fixture('java');
  commit(root);
  const green = await run(root, 'mvn -B test', QUICK);
  for (const name of ['shop.Cart', 'billing.Money', 'billing.Priced']) {
    const path = pathOf(`com.acme.${name}`);
    write(root, { [path]: read(root, path).replaceAll('.billing', '.money').replace('.shop', '.basket') });
    move(root, path, path.replace('billing', 'money').replace('shop', 'basket'));
  }
  write(root, { target: null });

  const red = await run(root, 'mvn -B test', QUICK);
  const { unresolved } = await heal(root, { write: true });
  const again = await run(root, 'mvn -B test', QUICK);

  expect([green.exitCode, red.exitCode, unresolved]).toEqual([0, 1, []]);
  expect(again.all).toContain('Tests run: 2, Failures: 0, Errors: 0');
});

describe.each(['uncommitted', 'none'])('with history %s', (history) => {
  const change = { ...moved('com.acme.shop.Cart', 'com.acme.basket.Cart') };
  const shop = types('com.acme.shop.Cart', 'com.acme.billing.Money', 'com.acme.shop.Shelf');

  test.each([
    ['adds the first import', [], 'new Cart.Line();', ['com.acme.basket.Cart']],
    [
      'adds an import in order, beside wildcards',
      [
        'static org.junit.jupiter.api.Assertions.*',
        '',
        'com.acme.billing.Money',
        'org.junit.jupiter.api.*',
        '',
        'java.util.*',
      ],
      'List<Cart> carts; Money money; String name;',
      [
        'static org.junit.jupiter.api.Assertions.*',
        '',
        'com.acme.basket.Cart',
        'com.acme.billing.Money',
        'org.junit.jupiter.api.*',
        '',
        'java.util.*',
      ],
    ],
    [
      'follows static and nested imports',
      ['static com.acme.shop.Cart.empty', '', 'com.acme.billing.Money', 'com.acme.shop.Cart.Line'],
      'Line line = empty();',
      ['static com.acme.basket.Cart.empty', '', 'com.acme.basket.Cart.Line', 'com.acme.billing.Money'],
    ],
    ['follows a static wildcard', ['static com.acme.shop.Cart.*'], 'Line line;', ['static com.acme.basket.Cart.*']],
  ])('%s', async (_, imports, body, expected) => {
    const result = await refactor({ ...shop, [TEST]: source(imports, body) }, change, { history });

    expect([result.text, result.unresolved]).toEqual([source(expected, body), []]);
  });

  test('respells qualified names, and no comment or plain string', async () => {
    const body = (name) => `${name}.Line line = ${name}.empty("com.acme.shop.Cart"); /* com.acme.shop.Cart */`;

    const { text } = await refactor({ ...shop, [TEST]: source([], body('com.acme.shop.Cart')) }, change, { history });

    expect(text).toBe(source([], body('com.acme.basket.Cart')));
  });

  test.each([
    ['keeps the wildcard of a renamed package', ['com.acme.money.Money', 'com.acme.money.Tax'], ['com.acme.money.*']],
    [
      'splits the wildcard of a divided one',
      ['com.acme.a.Money', 'com.acme.b.Tax'],
      ['com.acme.a.Money', 'com.acme.b.Tax'],
    ],
    [
      'imports a name that left a wildcard',
      ['com.acme.a.Money', 'com.acme.billing.Tax'],
      ['com.acme.a.Money', 'com.acme.billing.*'],
    ],
    ['drops an import from its own package', ['com.acme.shop.Money', 'com.acme.shop.Tax'], []],
  ])('%s', async (_, places, expected) => {
    const old = ['com.acme.billing.Money', 'com.acme.billing.Tax'];
    const body = 'Money money; Tax tax;';

    const before = { ...types(...old), [TEST]: source(['com.acme.billing.*'], body) };
    const result = await refactor(before, { ...gone(...old), ...types(...places) }, { history });

    expect([result.text, result.unresolved]).toEqual([source(expected, body), []]);
  });

  test('keeps the wildcard for a class whose name looks like a constant’s', async () => {
    const before = { ...types('com.acme.util.API'), [TEST]: source(['com.acme.util.*'], 'API.runAPI();') };

    const { text } = await refactor(before, moved('com.acme.util.API', 'com.acme.tools.API'), { history });

    expect(text).toBe(source(['com.acme.tools.*'], 'API.runAPI();'));
  });

  test('takes a package of one word for a jar’s, where no build file lists the jars', async () => {
    const path = 'test/shop/CartTest.java';
    const root = project({
      'src/shop/Cart.java': 'package shop; public class Cart {}',
      'src/model/Value.java': 'package model; public class Value {}',
      [path]: source(['lib.Base', 'lombok.Value', 'widgets.*'], 'Button button;', 'shop'),
    });
    if (history !== 'none') commit(root);

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
  });

  test('imports what a moved test left behind', async () => {
    const path = pathOf('com.acme.checks.CartTest', 'test');
    const body = 'new Cart().total(1);';

    const after = { [TEST]: null, [path]: source([], body, 'com.acme.checks') };
    const { text } = await refactor({ ...shop, [TEST]: source([], body) }, after, { history, path });

    expect(text).toBe(source(['com.acme.shop.Cart'], body, 'com.acme.checks'));
  });

  test('gives a test that moved with its subject the package of its folder', async () => {
    const path = pathOf('com.acme.basket.CartTest', 'test');
    const old = source([], 'Cart cart; Shelf shelf;');

    const { text } = await refactor(
      { ...shop, [TEST]: old },
      { ...change, [TEST]: null, [path]: old },
      { history, path },
    );

    expect(text).toBe(source(['com.acme.shop.Shelf'], 'Cart cart; Shelf shelf;', 'com.acme.basket'));
  });

  test.each([
    ['is not public', type('com.acme.basket.Cart', undefined, ''), /not public/],
    [
      'is left only as a double',
      { [pathOf('com.acme.mocks.Cart', 'test')]: Object.values(type('com.acme.mocks.Cart'))[0] },
      /double|test code|nothing/,
    ],
  ])('reports a class that %s', async (_, files, reason) => {
    const after = { ...gone('com.acme.shop.Cart'), ...files };

    const { edits, unresolved } = await refactor({ ...shop, [TEST]: source([], 'Cart cart;') }, after, { history });

    expect([edits, unresolved]).toMatchObject([[], [{ from: 'Cart', reason: expect.stringMatching(reason) }]]);
  });

  test('leaves libraries, generated code and other languages alone, whatever their names', async () => {
    const imports = ['com.acme.sdk.Money', 'com.acme.shop.ImmutableCart', 'org.other.Shelf', 'org.unlisted.*'];
    const files = {
      'pom.xml': pom('com.acme:sdk', 'org.immutables:value'),
      ...types('com.acme.billing.Money', 'com.acme.shop.Cart', 'com.acme.a.Shelf', 'com.acme.a.Tax', 'com.acme.a.List'),
      [TEST]: source(imports, 'Tax tax; java.util.List<String> list; Cart config; print(config.Limits.size);'),
    };

    expect(await refactor(files, {}, { history })).toMatchObject({ edits: [], unresolved: [] });
  });
});

describe('by history', () => {
  const shop = types('com.acme.shop.Cart', 'com.acme.billing.Money');

  test('renames a class where the test uses it', async () => {
    const body = (name) =>
      `${name} cart = (${name}) ${name}.euros(1); List<${name}> all; print("Money", ${name}.class);`;

    const before = { ...shop, [TEST]: source(['com.acme.billing.Money', 'java.util.List'], body('Money')) };
    const { text } = await refactor(before, moved('com.acme.billing.Money', 'com.acme.billing.Amount'));

    expect(text).toBe(source(['com.acme.billing.Amount', 'java.util.List'], body('Amount')));
  });

  test('qualifies a new name that the test already has a use for', async () => {
    const before = {
      ...shop,
      [TEST]: source(['com.acme.billing.Money', 'java.util.Currency'], 'Money a; Currency b;'),
    };

    const { text } = await refactor(before, moved('com.acme.billing.Money', 'com.acme.billing.Currency'));

    expect(text).toBe(source(['java.util.Currency'], 'com.acme.billing.Currency a; Currency b;'));
  });

  test.each([
    [[], 'Cart.Line line;', ['com.acme.lines.Line'], 'Line line;'],
    [['static com.acme.shop.Cart.Line'], 'Line line;', ['com.acme.lines.Line'], 'Line line;'],
  ])('follows a nested type out of its class: %j', async (imports, body, newImports, newBody) => {
    const after = {
      ...type('com.acme.shop.Cart', BODIES.Cart.replace(LINE, '')),
      [pathOf('com.acme.lines.Line')]: `package com.acme.lines;\n${LINE.replace('static ', '')}\n`,
    };

    const result = await refactor({ ...shop, [TEST]: source(imports, body) }, after);

    expect([result.text, result.unresolved]).toEqual([source(newImports, newBody), []]);
  });

  test('keeps a moved class from giving way to the JDK’s of that name', async () => {
    const before = { ...types('com.acme.shop.Process'), [TEST]: source([], 'Process process;') };

    const { text } = await refactor(before, moved('com.acme.shop.Process', 'com.acme.flow.Process'));

    expect(text).toBe(source(['com.acme.flow.Process'], 'Process process;'));
  });

  test('heals a class name that is loaded at run time', async () => {
    const body = (name) => `Class.forName("${name}$Line");`;

    const before = { ...shop, [TEST]: source([], body('com.acme.shop.Cart')) };
    const { text } = await refactor(before, moved('com.acme.shop.Cart', 'com.acme.basket.Cart'));

    expect(text).toBe(source([], body('com.acme.basket.Cart')));
  });
});

test("a library's package is not the project's for being named as one of its folders", async () => {
  const text = source(['feign.Target'], 'Target target;');

  expect(await refactor({ ...types('com.acme.feign.Client'), [TEST]: text }, {})).toMatchObject({
    text,
    edits: [],
    unresolved: [],
  });
});
