import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const invoice = (method) => `use std::fmt;

/// What a customer owes.
#[derive(Debug)]
pub struct Invoice {
    lines: Vec<u32>,
}

impl Invoice {
    pub fn ${method}(&self) -> u32 {
        self.lines.iter().sum()
    }
}
`;

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'rust',
  files: {
    'Cargo.toml': '[package]\nname = "shop"\nedition = "2021"\n',
    'src/lib.rs': 'pub mod billing {\n    pub mod invoice;\n}\npub mod export {\n    pub mod invoice;\n}\n',
  },
  subject: {
    path: 'src/billing/invoice.rs',
    text: invoice('total'),
    name: 'Invoice',
    type: 'struct',
    line: 5,
    methods: ['total'],
  },
  twin: { path: 'src/export/invoice.rs', text: invoice('width') },
  testPath: 'tests/invoice.rs',
  mentionOnly: '/* /* */ pub struct Invoice; */\nconst TEXT: &str = r#"" pub struct Invoice;"#;\n',
  broken: 'pub struct Invoice {\n    lines: ,\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
