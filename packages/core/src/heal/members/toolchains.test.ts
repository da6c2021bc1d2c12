import { join } from 'node:path';
import { expect } from 'vitest';
import { cli, commit, needs, project, REPOSITORY, read, run, succeeds, write } from '#testing';

// Each source has a Cart and an Invoice with the same members. Only the Cart's, marked with «», are renamed.
const RENAMES = { total: 'amount', Total: 'Amount', heat: 'degrees', Heat: 'Degrees', tax: 'duty' };
const before = (text) => text.replace(/[«»]/g, '');
const after = (text) => text.replace(/«(\w+)»/g, (_, name) => RENAMES[name]);

const SCRIPT = (types) => ({
  source: `export class Cart {
  «heat»${types && ': number'} = 2;
  «total»(rate${types && ': number'}) {
    return this.«heat» * rate;
  }
}
export class Invoice {
  heat = 5;
  total(rate${types && ': number'}) {
    return this.heat + rate;
  }
}
`,
  test: `import { Cart, Invoice } from '../src/shop.js';
class Free extends Cart {
  «total»() {
    return 0;
  }
}
const cart = new Cart();
const { «heat»: heat } = cart;
const sum = cart.«total»(3) + new Invoice().total(1) + new Invoice().heat + heat + new Free().«total»();
if (sum !== 19) throw new Error(String(sum));
`,
});

const TSC = join(REPOSITORY, 'node_modules/typescript/bin/tsc');
const MODULE = { 'package.json': '{ "type": "module" }' };

const LANGUAGES = {
  javascript: {
    ...SCRIPT(''),
    paths: ['src/shop.js', 'test/shop.test.js'],
    files: MODULE,
    command: 'node test/shop.test.js',
  },
  typescript: {
    ...SCRIPT('typed'),
    paths: ['src/shop.ts', 'test/shop.test.ts'],
    files: { ...MODULE, '.gitignore': 'out\n' },
    command: `node ${TSC} --lib es2020 --module nodenext --outDir out test/shop.test.ts && node out/test/shop.test.js`,
  },
  python: {
    paths: ['shop.py', 'test_shop.py'],
    probe: 'pytest --version',
    command: 'pytest -q -p no:cacheprovider',
    source: `class Cart:
    def __init__(self):
        self.«heat» = 2

    def «total»(self, «tax»=1):
        return self.«heat» * «tax»


class Invoice:
    heat = 5

    def total(self, tax=1):
        return self.heat + tax
`,
    test: `from unittest.mock import patch

import pytest

from shop import Cart, Invoice


@pytest.fixture
def cart():
    return Cart()


def test_shop(cart):
    assert cart.«total»(«tax»=3) + Invoice().total(tax=1) == 12
    assert (cart.«heat», Invoice().heat) == (2, 5)
    with patch.object(Cart, "«total»", return_value=0):
        assert cart.«total»() == 0
`,
  },
  java: {
    paths: ['src/main/java/shop/Cart.java', 'src/test/java/shop/ShopTest.java'],
    probe: 'javac -version',
    files: { '.gitignore': 'out\n' },
    command: 'javac -d out src/*/java/shop/*.java && java -ea -cp out shop.ShopTest',
    source: `package shop;

public class Cart {
    int «heat» = 2;

    int «total»(int rate) { return «heat» * rate; }
}

class Invoice {
    int heat = 5;

    int total(int rate) { return heat + rate; }
}
`,
    test: `package shop;

import java.util.function.IntUnaryOperator;

public class ShopTest {
    public static void main(String[] words) {
        var cart = new Cart();
        Cart free = new Cart() {
            @Override int «total»(int rate) { return 0; }
        };
        IntUnaryOperator sum = cart::«total»;
        assert sum.applyAsInt(3) + free.«total»(1) + new Invoice().total(1) == 12;
        assert cart.«heat» + new Invoice().heat == 7;
    }
}
`,
  },
  go: {
    paths: ['shop.go', 'shop_test.go'],
    probe: 'go version',
    files: { 'go.mod': 'module shop\n\ngo 1.19\n' },
    command: 'go test -vet=off',
    source: `package shop

type Cart struct {
	«Heat» int
}

func (c Cart) «Total»(rate int) int { return c.«Heat» * rate }

type Invoice struct {
	Heat int
}

func (i Invoice) Total(rate int) int { return i.Heat + rate }
`,
    test: `package shop

import "testing"

func TestShop(t *testing.T) {
	for _, cart := range []Cart{{«Heat»: 2}} {
		if cart.«Total»(3)+(Invoice{Heat: 5}).Total(1) != 12 {
			t.Fail()
		}
	}
}
`,
  },
  php: {
    paths: ['src/shop.php', 'tests/ShopTest.php'],
    probe: 'phpunit --version',
    command: 'phpunit --do-not-cache-result tests/ShopTest.php',
    source: `<?php
class Cart
{
    public int $«heat» = 2;

    public function «total»(int $«tax»): int { return $this->«heat» * $«tax»; }
}

class Invoice
{
    public int $heat = 5;

    public function total(int $tax): int { return $this->heat + $tax; }
}
`,
    test: `<?php
require_once __DIR__ . '/../src/shop.php';

class ShopTest extends \\PHPUnit\\Framework\\TestCase
{
    public function testShop(): void
    {
        $cart = new Cart();
        $this->assertSame(12, $cart->«total»(«tax»: 3) + (new Invoice())->total(tax: 1));
        $this->assertSame(7, $cart->«heat» + (new Invoice())->heat);
        $double = $this->createMock(Cart::class);
        $double->method('«total»')->willReturn(9);
        $this->assertSame(9, $double->«total»(1));
    }
}
`,
  },
  ruby: {
    paths: ['lib/shop.rb', 'spec/shop_spec.rb'],
    probe: 'rspec --version',
    command: 'rspec',
    source: `class Cart
  attr_accessor :«heat»

  def «total»(«tax»: 1)
    «heat» * «tax»
  end
end

class Invoice
  attr_accessor :heat

  def total(tax: 1)
    5 + tax
  end
end
`,
    test: `require 'shop'

RSpec.describe Cart do
  let(:invoice) { Invoice.new }

  it 'adds up' do
    subject.«heat» = 2
    invoice.heat = 5
    expect(subject.«total»(«tax»: 3) + invoice.total(tax: 1)).to eq(12)
    allow(subject).to receive(:«total»).and_return(0)
    expect(subject.«total»).to eq(0)
  end
end
`,
  },
  rust: {
    paths: ['src/lib.rs', 'tests/shop.rs'],
    probe: 'cargo --version',
    files: {
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      '.gitignore': 'target\n',
    },
    command: 'cargo test --offline --test shop',
    source: `pub struct Cart {
    pub «heat»: i32,
}

impl Cart {
    pub fn «total»(&self, rate: i32) -> i32 { self.«heat» * rate }
}

pub struct Invoice {
    pub heat: i32,
}

impl Invoice {
    pub fn total(&self, rate: i32) -> i32 { self.heat + rate }
}
`,
    test: `use shop::{Cart, Invoice};

#[test]
fn adds_up() {
    let heat = 2;
    let cart = Cart { «heat»: heat };
    assert_eq!(cart.«total»(3) + Invoice { heat: 5 }.total(1), 12);
}
`,
  },
};

for (const [language, { source, test, paths, files, command, probe = 'node -v' }] of Object.entries(LANGUAGES)) {
  needs(probe)(`${language}: a test is green, red after members are renamed, and green once healed`, async () => {
    const env = { PYTHONDONTWRITEBYTECODE: '1' };
    const root = project({
      ...files,
      [paths[0]]: before(source),
      [paths[1]]: before(test).replace('heat: heat', 'heat'),
    });
    await succeeds(root, command, env);
    commit(root);
    write(root, { [paths[0]]: after(source) });
    expect((await run(root, command, env)).exitCode).not.toBe(0);

    const healed = await cli(root, 'heal', '--write');
    expect(healed.exitCode, healed.all).toBe(0);

    expect(read(root, paths[1])).toBe(after(test));
    await succeeds(root, command, env);
  });
}
