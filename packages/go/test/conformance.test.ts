import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'go',
  files: { 'go.mod': 'module example.com/shop\n' },
  subject: {
    path: 'billing/invoice.go',
    text: 'package billing\n\ntype Invoice struct{ lines []int }\n\nfunc (i *Invoice) Total() int { return len(i.lines) }\n',
    name: 'Invoice',
    type: 'struct',
    line: 3,
    methods: ['Total'],
  },
  twin: { path: 'export/invoice.go', text: 'package export\n\ntype Invoice struct{}\n\nfunc (Invoice) Render() {}\n' },
  testPath: 'billing/invoice_test.go',
  mentionOnly: 'package billing\n\n// type Invoice struct{}\nconst note = `\ntype Invoice struct{}\n`\n',
  broken: 'package export\n\ntype Invoice struct {\n\nfunc (\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
