import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const invoice = (namespace, method) => `<?php
namespace ${namespace};

#[Entity('invoices')]
class Invoice
{
    public function ${method}(int $tax = 0): string { return "{$this->sum[$tax]}" . <<<TEXT
      due $tax
      TEXT; }
}
`;

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'php',
  files: { 'composer.json': '{ "autoload": { "psr-4": { "App\\\\": "src/" } } }' },
  subject: {
    path: 'src/Billing/Invoice.php',
    text: invoice('App\\Billing', 'total'),
    name: 'Invoice',
    type: 'class',
    line: 5,
    methods: ['total'],
  },
  twin: { path: 'src/Export/Invoice.php', text: invoice('App\\Export', 'render') },
  testPath: 'tests/InvoiceTest.php',
  mentionOnly: `class Invoice {}<?php // class Invoice {}\n$a = 'class Invoice {}'; $b = <<<X\nclass Invoice {}\nX;\n`,
  broken: '<?php\nclass Invoice { public function total( { }\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
