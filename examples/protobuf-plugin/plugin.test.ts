import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { conformance } from '@adaptive-tests/core/conformance';
import { expect, test } from 'vitest';
import { cli, project } from '#testing';

const schema = (name) => `syntax = "proto3";
package ${name};

service Ledger {
  rpc Post (Entry) returns (Entry);
  rpc Close (Entry) returns (Entry) { option deprecated = true; }
}

message Entry {
  int64 cents = 1 [deprecated = true];
  oneof party { string payer = 2; }
  enum Kind { DEBIT = 0; }
}
`;

const checks = conformance({
  packageFolder: new URL('.', import.meta.url),
  language: 'protobuf',
  subject: {
    path: 'billing/ledger.proto',
    text: schema('billing'),
    name: 'Ledger',
    type: 'interface',
    line: 4,
    methods: ['Post', 'Close'],
  },
  twin: { path: 'audit/ledger.proto', text: schema('audit') },
  testPath: 'test/ledger.proto',
  mentionOnly: '// service Ledger {}\noption note = "service Ledger {}";\n',
  broken: 'service Ledger {\n',
});
for (const { name, run } of checks) test(name, run);

test('is found among the dependencies, and adds its language to every command', async () => {
  const root = project({
    'package.json': '{ "devDependencies": { "adaptive-tests-plugin-protobuf": "1.0.0" } }',
    'ledger.proto': schema('billing'),
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(import.meta.dirname, join(root, 'node_modules/adaptive-tests-plugin-protobuf'));

  const { json } = await cli(root, 'find', '--language', 'protobuf', '--json');

  expect(json.declarations).toMatchObject([
    { qualifiedName: 'billing.Ledger', methods: ['Post', 'Close'] },
    { qualifiedName: 'billing.Entry', properties: ['cents', 'payer'] },
    { qualifiedName: 'billing.Entry.Kind', properties: ['DEBIT'] },
  ]);
});
