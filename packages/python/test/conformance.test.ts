import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const text = `"""Bills."""

class Invoice:
    def total(self, tax=0):
        return f"{tax}"

    async def send(self): ...
`;

for (const check of conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'python',
  files: { 'pyproject.toml': '[project]\nname = "shop"\n' },
  subject: {
    path: 'src/billing/invoice.py',
    text,
    name: 'Invoice',
    type: 'class',
    line: 3,
    methods: ['total', 'send'],
  },
  twin: { path: 'src/export/invoice.py', text: 'class Invoice:\n    def row(self): ...\n' },
  testPath: 'src/billing/test_invoice.py',
  mentionOnly: '# class Invoice: pass\nTEXT = """\nclass Invoice:\n    pass\n"""\n',
  broken: 'class Invoice(:\n    def\n',
  writer,
})) {
  test(check.name, check.run);
}
