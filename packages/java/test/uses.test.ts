import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BIN, commit, edit, project, receivers, run } from '#testing';
import { loadBodyReader } from '../src/uses/reader.ts';

const TEST = 'src/test/java/shop/CartTest.java';
const SOURCES = {
  Cart: `import java.util.*; import shop.parts.Item;
    public class Cart extends Basket {
      public static final int MAX = 3; public Item first; public Item[] spare;
      public static Cart empty() { return null; }
      public Cart add(Item item) { return this; } public Cart add(Item item, int count) { return this; }
      public Item find(int at) { return null; } public Cart find(String name) { return this; }
      public <Item> Item any() { return null; }
      public List<? extends Item> items() { return null; } public Map<String, Optional<Item>> byName() { return null; }
      public int total() { return 0; }
      public static class Builder { public Cart build() { return null; } }
    }`,
  Basket: 'public class Basket { public Size size; public void clear() {} }',
  Size: 'public enum Size { SMALL, LARGE { int litres() { return 2; } }; int litres() { return 1; } }',
  Line: 'public record Line(Cart cart, Size... sizes) {}',
  Slow: 'public @interface Slow { int seconds(); }',
  Listener: 'public interface Listener { void changed(Cart cart); }',
  Base: 'public class Base extends junit.framework.TestCase { protected Cart shared; Cart fresh() { return null; } }',
  Pair: 'public class Pair { static class A { static class B { Cart get; } } static class C { static class B { Size get; int n; } } }',
  Bean: 'import lombok.Getter; public class Bean { @Getter int age; }',
  Logged: '@lombok.extern.slf4j.Slf4j @Deprecated public class Logged extends RuntimeException implements Runnable {}',
  Worker: 'public class Worker extends Thread {}',
};
const FILES = {
  ...Object.fromEntries(
    Object.entries(SOURCES).map(([name, text]) => [`src/main/java/shop/${name}.java`, `package shop; ${text}`]),
  ),
  'src/main/java/shop/parts/Item.java': 'package shop.parts; public class Item { public int price() { return 0; } }',
};

/** Each use as `Receiver.name`, with `!` where the type lacks it and `?` where it is open. */
async function usesIn(text: string): Promise<string> {
  const found = await receivers(project({ ...FILES, [TEST]: `package shop; ${text}` }), TEST);
  const marks = { lacks: '!', open: '?' };
  return found
    .map(({ receiver, name, status }) => `${receiver.replace('an anonymous type', '*')}.${name}${marks[status] ?? ''}`)
    .join(' ');
}

test.each([
  ['Cart a = null; a.total(); a.gone(); a.clear(); a.toString();', 'Cart.total Cart.gone! Cart.clear'],
  ['var a = new Cart(); a.add(null).first.price();', 'Cart.add Cart.first Item.price'],
  ['cart.total(); this.cart.size.litres();', 'Cart.total CartTest.cart Cart.size Size.litres'],
  ['{ Size cart = null; cart.litres(); } cart.total();', 'Size.litres Cart.total'],
  ['Object o = cart; ((Cart) o).total(); (true ? cart : null).total();', 'Cart.total Cart.total'],
  ['(true ? cart : new Basket()).clear();', 'unknown.clear'],
  ['shop.Cart.empty().total(); int n = Cart.MAX;', 'Cart.empty Cart.total Cart.MAX'],
  ['new Cart.Builder().build().total();', 'Builder.build Cart.total'],
  ['cart.find(1).price(); cart.any().price();', 'Cart.find unknown.price Cart.any unknown.price'],
  ['new Pair.A.B().get.total(); int n = new Pair.A.B().n;', 'B.get Cart.total B.n!'],
  ['for (var item : cart.items()) item.price();', 'Cart.items Item.price'],
  ['cart.spare[0].price(); for (var a : new Cart[] { cart }) a.total();', 'Cart.spare Item.price Cart.total'],
  ['cart.byName().get("a").get().price();', 'Cart.byName container.get container.get Item.price'],
  ['Size.SMALL.name(); Size.valueOf("x"); Object o = Size.HUGE;', 'Size.SMALL Size.name? Size.valueOf? Size.HUGE!'],
  ['switch (cart.size) { case SMALL, TINY -> {} }', 'Cart.size Size.SMALL Size.TINY!'],
  ['new Line(cart).cart().total(); new Line(cart).sizes()[0].litres();', 'Line.cart Cart.total Line.sizes Size.litres'],
  ['run(Cart::total, cart::clear, Cart.Builder::build, Cart::new);', 'Cart.total Cart.clear Builder.build'],
  [
    'run(cart -> cart.total(), (a, cart) -> cart.total(), (Size a) -> a.litres());',
    'unknown.total unknown.total Size.litres',
  ],
  [
    'if (all instanceof Size cart && cart.litres() > 0) {} else cart.total(); cart.total();',
    'Size.litres Cart.total Cart.total',
  ],
  ['if (!(cart instanceof Line(Cart inner, var other))) return; inner.total();', 'Cart.total'],
  [
    'try (Size cart = null) { cart.litres(); } catch (Logged | Error e) { e.run(); cart.total(); }',
    'Size.litres unknown.run Cart.total',
  ],
  ['mock(Cart.class).total(); spy(cart).total(); verify(cart, never()).total();', 'Cart.total Cart.total Cart.total'],
  ['doReturn(1).when(cart).total(); when(cart).thenReturn(1);', 'unknown.when Cart.total unknown.thenReturn'],
  [
    'then(cart).should().total(); inOrder(cart).verify(cart).clear();',
    'unknown.should Cart.total unknown.verify Cart.clear',
  ],
  ['org.mockito.InOrder steps = null; steps.verify(cart).clear();', 'foreign.verify Cart.clear'],
  ['new Bean().mock(cart).total();', 'Bean.mock? unknown.total'],
  ['Thread thread = null; thread.start();', 'foreign.start'],
  ['Cart.class.getMethod("total");', 'container.getMethod Cart.total'],
  ['new Listener() { @Override public void moved(Cart a) { cart.total(); } };', 'Listener.moved! Cart.total'],
  ['var a = new Cart() { void extra() { super.total(); } }; a.extra(); a.gone();', 'Cart.total *.extra *.gone!'],
  ['class Cart { Size size; } new Cart().size.litres(); new Cart().total();', 'Cart.size Size.litres Cart.total!'],
  ['new Bean().getAge(); new Worker().start();', 'Bean.getAge? Worker.start?'],
  ['new Logged().getMessage(); new Logged().gone();', 'Logged.getMessage? Logged.gone!'],
  ['String text = ""; text.length(); "a".length();', 'foreign.length'],
])('follows %s', async (body, expected) => {
  const text = `import org.mockito.Mock; class CartTest { @Mock Cart cart; void run(Object... all) { ${body} } }`;
  const libraryCalls = /unknown\.(mock|spy|verify|never|doReturn|when|then|inOrder)\b ?/g;

  expect((await usesIn(text)).replace(libraryCalls, '')).toBe(expected.replace(libraryCalls, ''));
});

test.each([
  [
    'class CartTest extends Base { void a() { shared.total(); fresh().clear(); } }',
    'CartTest.shared Cart.total CartTest.fresh Cart.clear',
  ],
  ['class CartTest extends Base { void a() { assertTrue(true); gone(); } }', 'CartTest.assertTrue? CartTest.gone!'],
  ['class CartTest extends Base { class Inner { void a() { fresh(); } } }', 'CartTest.fresh'],
  [
    'import static shop.Cart.empty; class CartTest { void a() { empty().total(); } }',
    'Cart.empty Cart.empty Cart.total',
  ],
  [
    'import static shop.Cart.*; import static org.junit.Assert.*; class CartTest { int a = MAX + MIN; }',
    'Cart.MAX Cart.MIN!',
  ],
  ['import static shop.Cart.*; class CartTest extends Base { void a() { empty().total(); } }', '*.empty Cart.total'],
  ['class CartTest extends Cart implements Listener { @Override public void changed(Cart a) {} }', '*.changed'],
  [
    'import static a.B.shared; class CartTest extends Base { int a = shared.total(); }',
    'foreign.shared *.shared Cart.total',
  ],
  ['class CartTest { @Slow(seconds = 1, minutes = 2) void a() {} }', 'Slow.seconds Slow.minutes!'],
  ['class CartTest<Cart> { <Size> void a(Cart a, Size b) { a.total(); b.litres(); } }', 'unknown.total unknown.litres'],
  ['import module java.base;\nclass CartTest { void a(Cart... all) { all[0].total(); } }', 'Cart.total'],
])('follows %s', async (text, expected) => {
  expect(await usesIn(text)).toBe(expected);
});

const SAMPLE = `package shop;
import module java.base;
import static shop.Cart.MAX;
class CartTest extends Base {
  Cart cart;
  @Slow(seconds = MAX) void a(Size size) throws Exception {
    switch (size) { case SMALL -> cart.add(null).total(); default -> run(cart::clear); }
    Cart.class.getMethod("total");
    new Listener() { @Override public void changed(Cart other) { shared.clear(); } };
  }
}`;

test('gives the exact span of each name, and a problem for any text that is cut short', async () => {
  const reader = await loadBodyReader();
  const { members, problem } = reader.read(SAMPLE, TEST);

  expect(problem).toBeUndefined();
  expect(members).toHaveLength(13);
  for (const { name, span } of members) expect(SAMPLE.slice(span.start, span.end)).toBe(name);
  const lengths = fc.integer({ min: SAMPLE.indexOf('{'), max: SAMPLE.length - 1 });
  fc.assert(
    fc.property(lengths, (length) => /line \d/.test(reader.read(SAMPLE.slice(0, length), TEST).problem ?? '')),
    { seed: 1 },
  );
});

test.each([
  ['int a = 1 2;', 'has syntax on line 3 that java-parser cannot read'],
  [`${'{'.repeat(20_000)}${'}'.repeat(20_000)}`, 'is nested too deeply to read'],
])('keeps the slots of a file whose bodies cannot be read (%#)', async (body, expected) => {
  const { values, problem } = (await loadBodyReader()).read(`class A {\nvoid a() {\n${body} } }`, 'A.java');

  expect(problem).toBe(expected);
  expect(values).toContainEqual(
    expect.objectContaining({ name: 'A', slots: [expect.objectContaining({ name: 'a' })] }),
  );
});

test('loads java-parser only once a test may use a member that is gone', async () => {
  const root = project({ ...FILES, [TEST]: 'package shop; class CartTest { int sum = new Cart().total(); }' });
  commit(root);
  const loadsParser = async (command: string): Promise<boolean> =>
    (await run(root, `node "${BIN}" ${command}`, { NODE_DEBUG: 'esm' })).all.includes('java-parser/src');

  expect([await loadsParser('discover Cart'), await loadsParser('heal')]).toEqual([false, false]);
  edit(root, 'src/main/java/shop/Cart.java', 'total', 'sum');
  expect(await loadsParser('heal')).toBe(true);
});
