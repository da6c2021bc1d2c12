import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const invoice = (packageName) => `package ${packageName};

/** An invoice. */
@SuppressWarnings({"unused", "all"})
public class Invoice<T extends Comparable<T>> {
    private final String mark = "}";

    public int total(int... lines) {
        return '{';
    }

    public void send() {}
}
`;

const sample = {
  packageFolder: new URL('..', import.meta.url),
  language: 'java',
  files: { 'pom.xml': '<project/>' },
  subject: {
    path: 'src/main/java/billing/Invoice.java',
    text: invoice('billing'),
    name: 'Invoice',
    type: 'class',
    line: 5,
    methods: ['total', 'send'],
  },
  twin: { path: 'src/main/java/export/Invoice.java', text: invoice('export') },
  testPath: 'src/test/java/billing/Invoice.java',
  mentionOnly:
    '// class Invoice {}\n/* class Invoice {} */\nclass Notes { String a = "class Invoice {}", b = """\n  class Invoice {}"""; }\n',
  broken: 'package export;\n\npublic class Invoice {\n    void total( {\n}\n',
  writer,
};

for (const { name, run } of conformance(sample)) test(name, run);
