import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'typescript',
  files: { 'package.json': '{}' },
  subject: {
    path: 'src/billing/cart.ts',
    text: "import type { Item } from './item';\n\nexport class Cart<T extends Item> {\n  add(item: T): void {}\n  total = (): number => 0;\n}\n",
    name: 'Cart',
    type: 'class',
    line: 3,
    methods: ['add', 'total'],
  },
  twin: { path: 'src/shop/cart.ts', text: 'export class Cart {\n  clear(): void {}\n}\n' },
  testPath: 'src/billing/cart.spec.ts',
  mentionOnly: "/** class Cart {} */\nexport const note: string = 'class Cart {}';\n",
  broken: 'export class Cart {\n  add(item: {\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
