// One small project for each language. Its test still imports `Cart` from where it was before a move, and its manifest
// decides how that import is spelled. `cyclic` declares a `Loop` that inherits from, or re-exports, itself by a detour.

const js = (extension, manifests, from) => ({
  source: `src/shop/cart.${extension}`,
  test: `test/cart.test.${extension}`,
  files: {
    ...manifests,
    [`src/shop/cart.${extension}`]: '// Café €\nexport class Cart {\n  total() {\n    return 1;\n  }\n}\n',
    [`src/shop/menu.${extension}`]: 'export class Menü {\n  prix() {}\n}\n',
    [`test/cart.test.${extension}`]: `import { test } from 'vitest';\nimport { Cart } from '${from}';\n\ntest('café', () => new Cart());\n`,
  },
  shebang: '#!/usr/bin/env node\n',
  nested: (brackets) => `export class Deep {}\nconst cart = ${brackets};\n`,
  cyclic: {
    [`src/a.${extension}`]:
      "import { Pool } from './b';\nexport * from './b';\nexport { Far } from './b';\nexport class Loop extends Pool {}\n",
    [`src/b.${extension}`]:
      "import { Loop } from './a';\nexport * from './a';\nexport { Far } from './a';\nexport class Pool extends Loop {}\n",
    [`test/loop.test.${extension}`]: "import { Loop, Far, Gone } from '../src/b';\n",
  },
});

const PACKAGE =
  '{\n  "name": "shop",\n  "description": "Café",\n  "type": "module",\n  "imports": { "#shop/*": "./src/*" },\n  "devDependencies": { "vitest": "4" }\n}\n';

export const SAMPLES = {
  javascript: js('js', { 'package.json': PACKAGE }, '#shop/cart.js'),
  typescript: js(
    'ts',
    {
      'package.json': PACKAGE,
      'tsconfig.json': '{\n  // Café\n  "compilerOptions": { "paths": { "@/*": ["./src/*",], }, /* a */ },\n}\n',
    },
    '@/cart',
  ),
  python: {
    source: 'code/shop/sales/cart.py',
    test: 'tests/test_cart.py',
    files: {
      'pyproject.toml':
        '[project]\nname = "shop"\ndescription = "Café"\n\n[tool.pytest.ini_options]\npythonpath = ["code"]\n',
      'code/shop/__init__.py': '',
      'code/shop/sales/__init__.py': '',
      'code/shop/sales/cart.py': '# Café €\nclass Cart:\n    def total(self):\n        return 1\n',
      'code/shop/menu.py': 'class Menü:\n    def prix(self): ...\n',
      'tests/test_cart.py': 'from shop.cart import Cart\n\n\ndef test_café():\n    assert Cart()\n',
    },
    shebang: '#!/usr/bin/env python3\n',
    nested: (brackets) => `class Deep: pass\ncart = ${brackets}\n`,
    cyclic: {
      'code/shop/a.py': 'from .b import *\nfrom .b import Pool, Far\nclass Loop(Pool): pass\n',
      'code/shop/b.py': 'from .a import *\nfrom .a import Loop, Far\nclass Pool(Loop): pass\n',
      'tests/test_loop.py': 'from shop.b import Loop, Far, Gone\n',
    },
  },
  java: {
    source: 'src/main/java/shop/sales/Cart.java',
    test: 'src/test/java/shop/CheckoutTest.java',
    files: {
      'pom.xml':
        '<project>\n  <name>Café</name>\n  <dependencies><dependency><groupId>junit</groupId><artifactId>junit</artifactId></dependency></dependencies>\n</project>\n',
      'src/main/java/shop/sales/Cart.java':
        'package shop.sales;\n\n// Café €\npublic class Cart {\n    public int total() { return 1; }\n}\n',
      'src/main/java/shop/Menü.java': 'package shop;\n\npublic class Menü {\n    public void prix() {}\n}\n',
      'src/test/java/shop/CheckoutTest.java':
        'package shop;\n\nimport org.junit.Test;\nimport shop.old.Cart;\n\npublic class CheckoutTest {\n    @Test public void café() { new Cart(); }\n}\n',
    },
    shebang: '#!/usr/bin/java --source 17\n',
    nested: (brackets) => `public class Deep { int cart = ${brackets}; }\n`,
    cyclic: {
      'src/main/java/shop/Loop.java': 'package shop;\npublic class Loop extends Pool.Far {}\n',
      'src/main/java/shop/Pool.java': 'package shop;\npublic class Pool extends Loop {}\n',
      'src/test/java/shop/LoopTest.java':
        'package shop;\nimport static shop.Loop.gone;\nclass LoopTest extends Loop { Far far; }\n',
    },
  },
  go: {
    source: 'sales/cart/cart.go',
    test: 'checks/cart_test.go',
    files: {
      'go.mod': 'module example.com/shop\n\n// Café\ngo 1.19\n',
      'sales/cart/cart.go': 'package cart\n\n// Café €\ntype Cart struct{}\n\nfunc (c Cart) Total() int { return 1 }\n',
      'menu/menu.go': 'package menu\n\ntype Menü struct{}\n\nfunc (m Menü) Prix() {}\n',
      'checks/cart_test.go':
        'package checks\n\nimport (\n\t"testing"\n\n\t"example.com/shop/cart"\n)\n\nfunc TestCafé(t *testing.T) { _ = cart.Cart{} }\n',
    },
    shebang: '//usr/bin/env go run "$0" "$@"; exit\n',
    nested: (brackets) => `package cart\ntype Deep struct{}\nvar cart = ${brackets}\n`,
    cyclic: {
      'a/a.go':
        'package a\nimport "example.com/shop/b"\ntype Loop struct{ *b.Pool }\ntype Far = b.Far\ntype I interface{ b.I }\n',
      'b/b.go':
        'package b\nimport "example.com/shop/a"\ntype Pool struct{ *a.Loop }\ntype Far = a.Far\ntype I interface{ a.I }\n',
      'checks/loop_test.go': 'package checks\nimport "example.com/shop/b"\nvar _, _ = b.Far{}, b.Gone{}\n',
    },
  },
  php: {
    source: 'code/Sales/Cart.php',
    test: 'tests/CheckoutTest.php',
    files: {
      'composer.json':
        '{\n  "description": "Café",\n  "autoload": { "psr-4": { "Shop\\\\": "code/" } },\n  "autoload-dev": { "psr-4": { "Checks\\\\": "tests/" } }\n}\n',
      'code/Sales/Cart.php':
        '<?php\nnamespace Shop\\Sales;\n\n// Café €\nclass Cart\n{\n    public function total() { return 1; }\n}\n',
      'code/Menü.php': '<?php\nnamespace Shop;\n\nclass Menü { public function prix() {} }\n',
      'tests/CheckoutTest.php':
        '<?php\nnamespace Checks;\n\nuse PHPUnit\\Framework\\TestCase;\nuse Shop\\Cart;\n\nclass CheckoutTest extends TestCase\n{\n    public function testCafé() { new Cart(); }\n}\n',
    },
    shebang: '#!/usr/bin/env php\n',
    nested: (brackets) => `<?php\nclass Deep {}\n$cart = ${brackets};\n`,
    cyclic: {
      'code/Loop.php': '<?php\nnamespace Shop;\nclass Loop extends Pool { use Far; }\ntrait Far { use Far; }\n',
      'code/Pool.php': '<?php\nnamespace Shop;\nclass Pool extends Loop {}\n',
      'tests/LoopTest.php': '<?php\nclass LoopTest extends \\Shop\\Loop {}\n',
    },
  },
  ruby: {
    source: 'code/shop/sales/cart.rb',
    test: 'spec/checkout_spec.rb',
    files: {
      'shop.gemspec':
        "Gem::Specification.new do |spec|\n  spec.name = 'shop'\n  spec.summary = 'Café'\n  spec.require_paths = ['code']\nend\n",
      'code/shop/sales/cart.rb': '# Café €\nclass Cart\n  def total\n    1\n  end\nend\n',
      'code/shop/menu.rb': 'class Menü\n  def prix; end\nend\n',
      'spec/checkout_spec.rb': "require 'shop/cart'\n\nRSpec.describe Cart do\n  it('café') { Cart.new }\nend\n",
    },
    shebang: '#!/usr/bin/env ruby\n',
    nested: (brackets) => `class Deep; end\ncart = ${brackets}\n`,
    cyclic: {
      'code/a.rb': "require 'b'\nclass Loop < Pool\n  include Far\nend\nFar = Near\n",
      'code/b.rb': "require 'a'\nclass Pool < Loop; end\nNear = Far\n",
      'spec/loop_spec.rb': "require 'a'\nRSpec.describe(Loop::Gone) { Far::Gone }\n",
    },
  },
  rust: {
    source: 'src/sales/cart.rs',
    test: 'tests/checkout.rs',
    files: {
      'Cargo.toml': '[package]\nname = "café-shop"\nedition = "2021"\n\n[lib]\nname = "shop"\n',
      'src/lib.rs': 'pub mod menu;\npub mod sales {\n    pub mod cart;\n}\n',
      'src/sales/cart.rs': '// Café €\npub struct Cart;\n\nimpl Cart {\n    pub fn total(&self) -> u32 { 1 }\n}\n',
      'src/menu.rs': 'pub struct Menü;\n\nimpl Menü {\n    pub fn prix(&self) {}\n}\n',
      'tests/checkout.rs': 'use shop::cart::Cart;\n\n#[test]\nfn café() {\n    Cart.total();\n}\n',
    },
    shebang: '#!/usr/bin/env rust-script\n',
    nested: (brackets) => `pub struct Deep;\nconst CART: u32 = ${brackets};\n`,
    cyclic: {
      'src/menu.rs':
        '#[path = "menu.rs"]\npub mod again;\npub mod a { pub use super::b::{*, Far}; pub trait Loop: Pool {} }\npub mod b { pub use super::a::{*, Far}; pub trait Pool: Loop {} }\n',
      'tests/round.rs': 'use shop::menu::b::{Far, Gone, Loop};\n',
    },
  },
  wolfram: {
    source: 'Kernel/Sales/Cart.wl',
    test: 'Tests/Checkout.wlt',
    files: {
      'PacletInfo.wl':
        'PacletObject[<|"Name" -> "Café", "Extensions" -> {{"Kernel", "Root" -> "Kernel", "Context" -> {"Shop`"}}}|>]\n',
      'Kernel/Sales/Cart.wl':
        '(* Café € *)\nBeginPackage["Shop`Cart`"]\nCartTotal::usage = "";\nBegin["`Private`"]\nCartTotal[] := 1\nEnd[]\nEndPackage[]\n',
      'Kernel/Menu.wl': 'Menü[x_] := x\n',
      'Tests/Checkout.wlt':
        'Get[FileNameJoin[{DirectoryName[$TestFileName], "..", "Kernel", "Cart.wl"}]];\n\nVerificationTest[CartTotal[], 1, TestID -> "café"]\n',
    },
    shebang: '#!/usr/bin/env wolframscript\n',
    nested: (brackets) => `Deep[] := 1\ncart = ${brackets}\n`,
    cyclic: {
      'Kernel/Loop.wl': 'BeginPackage["Loop`", {"Pool`"}]\nGet["Kernel/Pool.wl"]\nEndPackage[]\n',
      'Kernel/Pool.wl': 'BeginPackage["Pool`", {"Loop`"}]\nGet["Kernel/Loop.wl"]\nEndPackage[]\n',
      'Tests/Loop.wlt': 'Needs["Loop`"]\nVerificationTest[Loop`Gone[], 1]\n',
    },
  },
};
