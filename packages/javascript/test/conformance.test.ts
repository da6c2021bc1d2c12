import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'javascript',
  files: { 'package.json': '{}' },
  subject: {
    path: 'src/billing/cart.js',
    text: "'use strict';\n\nclass Cart {\n  add(item) {}\n  total() {}\n}\n\nmodule.exports = { Cart };\n",
    name: 'Cart',
    type: 'class',
    line: 3,
    methods: ['add', 'total'],
  },
  twin: { path: 'src/shop/cart.js', text: 'export class Cart {\n  clear() {}\n}\n' },
  testPath: 'src/billing/cart.test.js',
  mentionOnly: "// class Cart {}\nexport const note = 'class Cart {}';\n",
  broken: 'export class Cart {\n  add( {\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
