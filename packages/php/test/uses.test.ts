import { expect, test } from 'vitest';
import { damagedCopies, project, receivers } from '#testing';
import { bodyReader } from '../src/uses/reader.ts';

const SOURCE = {
  'src/Shop.php': `<?php namespace App;
    class Item { public $price; function tax() {} }
    enum Size: int { case Big = 1; function label() {} }
    trait Logs { function log(): static {} }
    abstract class Base implements \\Countable { function touch(): self { return $this; } static function make() { return new static; } }
    /** @template T */
    class Cart extends Base { use Logs; const MAX = 1; static $count;
      /** @var Item */ public $old; public $set;
      function __construct(public ?Item $last = null) { $this->set = new Item; }
      function first(): ?Item {} function plain() { return new Item; } function either(): Item|Cart {}
      /** @return Item[] */ function items(): array {} /** @return array<int, Item> */ function map() {}
      /** @return T */ function held() {} function method($verb) {} }
    class Magic { function __call($name, $arguments) {} }
    class Model extends \\Vendor\\Model {}
    function cart(): Cart {}`,
  'tests/ShopCase.php': `<?php namespace App;
    abstract class ShopCase extends \\PHPUnit\\Framework\\TestCase { protected $cart; function setUp(): void { $this->cart = new Cart; } }`,
};

/** What core makes of each use of a member called `x`. */
async function receiversOfX(body: string, members = ''): Promise<string> {
  const text = `<?php namespace App; class CartTest extends ShopCase { ${members} function testIt(Cart $c, $any) { ${body} } }`;
  const found = await receivers(project({ ...SOURCE, 'tests/CartTest.php': text }), 'tests/CartTest.php');
  const describe = ({ receiver, status }) => (status === 'open' ? `${receiver}?` : receiver);
  return found
    .filter(({ name }) => name === 'x')
    .map(describe)
    .join(' ');
}

test.each([
  ['$a = new Cart; $a->x(); $a = new Item; $a?->x; if ($any) $a = $c; ', 'Cart unknown'],
  [
    '$c->x(); $any->x(); $this->cart->x(); $this->x(); parent::x(); cart()->x();',
    'Cart unknown Cart CartTest ShopCase Cart',
  ],
  ['$c->last->x; $c->old->x; $c->set->x; $c->first()->x; $c->plain()->x;', 'Item Item Item Item Item'],
  ['$c->touch()->log()->x(); Cart::make()->x(); (clone $c)->x();', 'Cart Cart Cart'],
  ['$c->either()->x(); $c->held()->x(); $c->$x; Cart::$x();', 'unknown unknown'],
  ['foreach ($c->items() as $i) $i->x; $c->map()[0]->x; $l = []; $l[] = $c; $l[0]->x;', 'Item Item Cart'],
  ['foreach ([[new Item, $c]] as [$i, $k]) { $i->x; $k->x; }', 'Item Cart'],
  ['Cart::x; Cart::$x; Size::Big->x(); $c->x(...); echo "$c->x {$c->x()}";', 'Cart Cart Size Cart Cart Cart'],
  ['/** @var Item $a */ $a = $any->get(); $a->x; self::assertInstanceOf(Item::class, $any); $any->x;', 'Item Item'],
  ['if ($c instanceof Item) $c->x; try {} catch (Item $e) { $e->x; }', 'unknown Item'],
  ['$g = function ($c) { $c->x; }; fn () => $c->x; $f = fn () => new Item; $f()->x;', 'unknown Cart Item'],
  ['$a = new Item; $f = function () use (&$a, $c) { $a = $c; }; $a->x;', 'unknown'],
  ['$m = $this->createMock(Cart::class); $m->expects($this->once())->method("x"); $m->x();', 'Cart Cart'],
  ['$this->createStub(Item::class)->method("x")->willReturn(1); $c->method("x");', 'Item'],
  ['$this->getMockBuilder(Cart::class)->onlyMethods(["x"])->getMock()->x();', 'Cart Cart'],
  ["$this->getMock('App\\Item', ['x']); $this->prophesize(Cart::class)->reveal()->x();", 'Item Cart'],
  ['\\Mockery::mock(Cart::class)->makePartial()->shouldReceive("x")->once();', 'Cart'],
  ['new \\ReflectionMethod(Cart::class, "x"); array_map([$c, "x"], []); f([$c, "x"]);', 'Cart Cart'],
  ['(new class extends Cart { #[\\Override] function x() {} })->first()->x;', 'Cart Item'],
  ['$r = new \\ReflectionClass($c); $r->getMethod("x"); $r->newInstanceWithoutConstructor()->x;', 'Cart Cart'],
  ['(new Magic)->x(); (new Model)->x(); (new \\DateTime)->x();', 'Magic? Model? unknown'],
])('follows %s', async (body, expected) => {
  expect(await receiversOfX(body)).toBe(expected);
});

test('takes a double for the class that it stands for', async () => {
  const members = `private Item&MockObject $a; /** @var MockObject|Item */ private $b; private MockObject $c;
    function setUp(): void { $this->c = $this->createMock(Item::class); }`;

  expect(await receiversOfX('$this->a->x; $this->b->x; $this->c->x;', members)).toBe('Item Item Item');
});

test('marks what may be absent, and gives named arguments', () => {
  const text = `<?php $a->b = 1; isset($a->c); method_exists($a, 'd'); $t->getMockBuilder(A::class)->addMethods(['e']);
    new A(1, size: 2);`;
  const { members, calls } = bodyReader.read(text, 'a.php');

  expect(members.map(({ name, effect }) => `${name} ${effect}`)).toEqual(['b adds', 'c probes', 'd probes', 'e adds']);
  expect(calls.at(-1)).toMatchObject({
    positional: 1,
    named: [{ name: 'size', span: { start: text.indexOf('size') } }],
  });
});

test('gives exact spans, however damaged the text', () => {
  const text = `${SOURCE['src/Shop.php']} $a->b(c: "$d->e")::$f; $m->expects(1)->method('g'); A::H;`;
  for (const copy of [text, ...damagedCopies(text, 150)])
    for (const { name, span } of bodyReader.read(copy, 'a.php').members)
      expect(copy.slice(span.start, span.end)).toBe(name);
});

test.each(['[', '$a->b(', '->b()'])('says so where `%s` nests too deeply', (part) => {
  expect(bodyReader.read(`<?php $a${part.repeat(20_000)};`, 'a.php').problem).toBeDefined();
});
