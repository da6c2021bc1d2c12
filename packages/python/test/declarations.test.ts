import { describe, expect, test } from 'vitest';
import { discover, find, fixture, needs, project } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';

async function declared(text) {
  const { declarations, warnings } = await find(project({ 'shop.py': text }));
  expect(warnings).toEqual([]);
  return Object.fromEntries(declarations.map((declaration) => [declaration.name, declaration]));
}

needs('python3 --version')("agrees with Python's own parser on the fixture", async () => {
  const { names, missed, invented } = await compare('python', fixture('python'));

  expect({ names, missed, invented }).toEqual({ names: 15, missed: [], invented: [] });
});

const CART = `@dataclass(frozen=True)
class Cart(Base, Generic[T], metaclass=Meta):
    owner: str
    LIMIT = 3

    def __init__(self, other):
        self.lines: list[Line] = []
        self.a, (self.b, *self.c) = other.x = self.d = other
        self.read[self.key], size = call(self.argument, key=1), {
            self.entry: "self.quoted = 1",
        }
        with open(other) as self.file:
            if self.compared == 1: self.nested = 1

        class Inner:
            def __init__(self):
                self.inner = 1

    @property
    def size(self): ...

    @staticmethod
    async def load(path, /, *rest, strict: bool = False, **options) -> "Cart": ...

    def _audit(self): ...
`;

test.each([
  ['a short file', ''],
  ['a long file', `# ${'-'.repeat(3000)}\n`],
])('describes a class in %s', async (_, padding) => {
  const { Cart, Inner } = await declared(CART + padding);

  expect(Inner).toBeUndefined();
  expect(Cart).toMatchObject({
    line: 2,
    qualifiedName: 'shop.Cart',
    attributeDetails: [{ name: 'dataclass', named: { frozen: true } }],
    methods: ['__init__', 'load', '_audit'],
    properties: ['owner', 'LIMIT', 'size', 'lines', 'a', 'b', 'c', 'd', 'file', 'nested'],
  });
  const member = (wanted) => Cart.members.find(({ name }) => name === wanted);
  expect(member('lines')).toMatchObject({ line: 7, type: 'list[Line]' });
  expect(member('_audit')).toMatchObject({ line: 25, visibility: 'protected' });
  expect(member('load')).toMatchObject({
    static: true,
    async: true,
    parameters: [
      { name: 'path' },
      { name: 'rest', variadic: true },
      { name: 'strict', type: 'bool', optional: true, keyword: true },
      { name: 'options', variadic: true, keyword: true },
    ],
  });
});

test('reads syntax up to Python 3.14 without a warning', async () => {
  const found = await declared(`type Pair[T] = tuple[T, T]
class Box[T: int = int, *Ts, **P]:
    def get[U](self, *items: *Ts) -> U:
        try:
            return t"{self}", f"{items["key"]!r:>{3}}"
        except* OSError:
            pass
def café():
    try: ...
    except A, B, C: ...
    match x:
        case {"a": [1, *rest]} if rest: ...
`);

  expect(found).toMatchObject({ Pair: { type: 'type' }, Box: { methods: ['get'] }, café: { type: 'function' } });
});

test('`__all__` and a leading underscore decide what is exported', async () => {
  const found = await declared('__all__ = ["a", "_b"]\ndef a(): ...\ndef _b(): ...\ndef c(): ...\ndef _d(): ...\n');

  expect(Object.keys(found).filter((name) => found[name].exported)).toEqual(['a', '_b']);
});

test('an unclosed bracket costs one statement, and is named with its line', async () => {
  const text = `def first():\n    call(1,\n\nclass Second:\n    def kept(self): ...\n# ${'-'.repeat(3000)}\n`;

  const { match, warnings } = await discover(project({ 'shop.py': text }), { name: 'Second', methods: ['kept'] });

  expect([match.line, warnings]).toMatchObject([4, [{ path: 'shop.py', message: /line [12]/ }]]);
});

describe('one declaration, not two:', () => {
  const cart = 'class Cart:\n    def add(self): ...\n';
  const indented = cart.replace(/^(?=.)/gm, '    ');

  test.each([
    ['branches', { 'shop/cart.py': `if WINDOWS:\n${indented}else:\n${indented}` }],
    ['a fallback', { 'shop/cart.py': `try:\n    from fast import Cart\nexcept ImportError:\n${indented}` }],
    ['a stub file', { 'shop/cart.pyi': cart }],
    [
      'a re-export',
      { 'shop/__init__.py': 'from .cart import Cart\n', 'shop/old.py': 'from . import cart\nCart = cart.Cart\n' },
    ],
    ['a virtualenv', { 'py/pyvenv.cfg': '', 'py/lib/cart.py': cart }],
    ['a build', { 'setup.py': '', 'build/lib/shop/cart.py': cart }],
    ['test code', { 'shop/conftest.py': cart, 'shop/tests.py': cart, 'shop/cart_test.py': cart }],
  ])('%s', async (_, files) => {
    const verdict = await discover(project({ 'shop/cart.py': cart, ...files }), { name: 'Cart' });

    expect(verdict).toMatchObject({ status: 'found', match: { path: 'shop/cart.py' }, rivals: [] });
  });
});

test('follows ancestors through relative, aliased and starred imports, and survives cycles', async () => {
  const root = project({
    'src/shop/base/__init__.py': 'from .document import *\nfrom ..invoice import *\n',
    'src/shop/base/document.py':
      'import shop.invoice\nclass Document(shop.invoice.Invoice):\n    def render(self): ...\n',
    'src/shop/other.py': 'class Document:\n    def shred(self): ...\n',
    'src/shop/invoice.py': 'from .base import Document as Base\nclass Invoice(Base[int]): ...\n',
  });

  const verdict = await discover(root, { name: 'shop.invoice.Invoice', extends: 'Document', methods: ['render'] });

  expect(verdict.status).toBe('found');
  expect((await discover(root, { name: 'Invoice', methods: ['shred'] })).status).toBe('not-found');
});

test.each([
  ['src/shop/cart.py', 'shop.cart', {}],
  ['src/shop/cart/__init__.py', 'shop.cart', {}],
  ['src/cart.py', 'src.cart', { 'tests/test_cart.py': 'from src.cart import Cart\n' }],
  ['shop/src/cart.py', 'shop.src.cart', { 'shop/__init__.py': '' }],
  ['services/api/shop/cart.py', 'shop.cart', { 'services/api/pyproject.toml': '' }],
  ['site/shop/cart.py', 'shop.cart', { 'site/manage.py': '' }],
  ['code/shop/cart.py', 'shop.cart', { 'pyproject.toml': '[tool.setuptools.packages.find]\nwhere = ["code"]\n' }],
  ['code/shop/cart.py', 'shop.cart', { 'pytest.ini': '[pytest]\npythonpath = code\n' }],
  ['code/cart.py', 'shop.cart', { 'setup.py': 'setup(package_dir={"shop": "code"})\n' }],
])('%s is the module %s, beside %j', async (path, module, files) => {
  const { match } = await discover(project({ [path]: 'class Cart: ...\n', ...files }), { name: 'Cart' });

  expect(match.qualifiedName).toBe(`${module}.Cart`);
});

test("reads a file in its coding line's encoding", async () => {
  const root = project({ 'shop.py': Buffer.from('# -*- coding: latin-1 -*-\nclass Café: ...\n', 'latin1') });

  expect((await discover(root, { name: 'Café' })).status).toBe('found');
});
