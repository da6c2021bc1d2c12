import { expect, test } from 'vitest';
import { project, receivers } from '#testing';

const SHOP = `from __future__ import annotations
from abc import ABC
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum
from typing import Iterator, Optional, Self, TypeVar
import requests
T = TypeVar("T")

@dataclass
class Line:
    price: int

class Size(Enum):
    SMALL = 1

class Base(ABC):
    def add(self) -> Self: ...
    def chain(self):
        return self
    def __enter__(self: T) -> T: ...

class Cart(Base):
    lines: list[Line]
    def __init__(self):
        self.last = None
        self.last = Line(1)
    @property
    def first(self) -> Optional["Line"]: ...
    @first.setter
    def first(self, line): ...
    @classmethod
    def empty(cls):
        return cls()
    async def load(self) -> Line | None: ...
    async def __aenter__(self):
        return Line(1)
    def split(self) -> tuple[Line, Cart]: ...
    def either(self) -> Line | Cart: ...
    def same(self, value: T) -> T: ...
    @contextmanager
    def editing(self) -> Iterator[Line]:
        yield Line(1)
    @requests.wrapped
    def wrapped(self) -> Line: ...

class Proxy:
    def __getattr__(self, name): ...
class Bag:
    def __init__(self, **given):
        self.__dict__.update(given)
class Session(requests.Session): ...
class Made(metaclass=requests.Meta): ...
class Failure(ValueError): ...
`;
const FILES = {
  'shop/__init__.py': '',
  'shop/cart.py': SHOP,
  'shop/plugin.py': 'import pytest\nfrom .cart import Line\n@pytest.fixture\ndef plugged(): return Line(1)',
  'conftest.py': `import pytest
from shop.cart import Cart, Line
pytest_plugins = ["shop.plugin"]
@pytest.fixture
def cart():
    yield Cart()
@pytest.fixture(name="line")
def make_line(cart): return cart.first`,
  'tests/__init__.py': '',
  'tests/base.py': `import pytest, unittest
from shop.cart import Cart, Line
class Case(unittest.TestCase):
    def setUp(self): self.cart = Cart()
class Overriding:
    @pytest.fixture
    def cart(self): return Line(1)
@pytest.fixture
def shared() -> Line: ...`,
};

async function read(body) {
  const head = 'import pytest\nfrom unittest.mock import *\nfrom shop.cart import Cart, Line, Size\n';
  return receivers(project({ ...FILES, 'tests/test_it.py': head + body }), 'tests/test_it.py');
}

test.each([
  ['Cart().add().chain().x; Cart.empty().x; Cart().first.x; Cart().last.x', 'Cart Cart Line Line'],
  ['Cart().either().x; Cart().same(1).x; Cart().wrapped().x; Size.SMALL.x', 'unknown unknown unknown Size'],
  ['a, b = Cart().split()\na.x; b.x; Cart().lines[0].x; [c.x for c in Cart().lines]', 'Line Cart Line Line'],
  ['with Cart() as a, a.editing() as b: a.x; b.x', 'Cart Line'],
  ['async def f():\n async with Cart() as a: a.x; (await Cart().load()).x; Cart().load().x', 'Line Line container'],
  ['def f(a: "Cart", b: Line | None, c, *d: Cart): a.x; b.x; c.x; d.x', 'Cart Line unknown foreign'],
  ['def f():\n a = Cart(); a.x\n a = Line(); a.x', 'Cart Line'],
  ['def f(b):\n a = Cart()\n if b: a = Line()\n a.x', 'unknown'],
  ['def f():\n a = Cart()\n g = lambda: a.x\n a = Line()', 'unknown'],
  ['a = Cart()\ndef f(a): a.x\ndef g(): a.x; [a.x for a in f()]', 'unknown Cart unknown'],
  ['a = Cart()\nclass K:\n a = Line()\n def f(self): a.x; self.a.x', 'Cart Line'],
  ['def f():\n import shop.cart\n from shop import cart as m\n shop.cart.Line().x; m.Cart.x', 'Line Cart'],
  ['create_autospec(Cart).x; Mock(spec=Line).x; Mock().x', 'Cart Line unknown'],
  [
    'patch.object(Cart, "x"); patch("shop.cart.Line.x"); patch("shop.cart.x"); m.setattr(Cart(), "x", 1)',
    'Cart Line module Cart',
  ],
  ['def test(cart, line, plugged, other): cart.x; line.x; plugged.x; other.x', 'Cart Line Line unknown'],
  ['from .base import shared\ndef test(shared): shared.x\ndef helper(cart): cart.x', 'Line unknown'],
  ['@pytest.fixture\ndef cart(cart): cart.x; return Line()\ndef test(cart): cart.x', 'Cart Line'],
  ['class TestIt:\n @pytest.fixture\n def cart(self): return Line()\n def test(self, cart): cart.x', 'Line'],
  ['from .base import *\nclass TestIt(Overriding):\n def test(self, cart): cart.x', 'unknown'],
  ['@pytest.mark.parametrize("cart, line", [(Line(), 1)])\ndef test(cart, line): cart.x; line.x', 'Line foreign'],
  ['pytestmark = pytest.mark.parametrize("cart", f())\ndef test(cart): cart.x', 'unknown'],
  ['@patch("os.stat")\ndef test(line, cart): line.x; cart.x', 'unknown Cart'],
  ['from .base import Case\nclass T(Case):\n def test(self): self.cart.x; super().x', 'Cart Case'],
  ['def f():\n class Fake(Cart): ...\n Fake().add().x', 'Fake'],
  ['def f(a, b):\n assert isinstance(a, Line)\n if a: assert isinstance(b, Line)\n a.x; b.x', 'Line unknown'],
  ['class Maker:\n def __call__(self) -> Cart: ...\ndef f(make: Maker): make().x', 'Cart'],
  ['class Late:\n def __get__(self): ...\nclass K:\n a = Late()\n def f(*args): args.x\nK().a.x', 'foreign unknown'],
  ['def f(all: dict[str, Line]):\n for k, v in all.items(): k.x; v.x; all.get(k).x', 'foreign Line Line'],
  ['class Fake(Cart):\n @override\n def x(self): ...', 'Cart'],
  ['match f():\n case Line(x=Cart): Cart.x', 'Line unknown'],
])('knows the receivers in %j', async (body, expected) => {
  const uses = (await read(body)).filter(({ name }) => name === 'x');

  expect(uses.map(({ receiver }) => receiver).join(' ')).toBe(expected);
});

test('tells a missing member from one that may be made at run time', async () => {
  const uses = await read(`from shop.cart import *
Cart.add; Cart.last; Cart.x; Line.x; Size.X; Failure.x; Failure.args; Proxy.x; Bag.x; Session.x; Made.x`);

  expect(uses.map(({ status }) => status).join(' ')).toBe('has has lacks lacks lacks lacks open open open open open');
});
