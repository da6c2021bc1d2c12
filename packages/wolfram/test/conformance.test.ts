import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const invoice = (context, symbol) => `(* An invoice (* and its tax *) *)
BeginPackage["${context}\`Invoice\`"]
${symbol}::usage = "${symbol}[lines] is \\"due\\".";
Begin["\`Private\`"]
${symbol}[lines_List, tax_ : 0] := <|"sum" -> Total[lines[[All, 1]]] + 1.5\`10 tax|>
End[]
EndPackage[]
`;

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'wolfram',
  subject: {
    path: 'Kernel/Billing/Invoice.wl',
    text: invoice('Billing', 'AmountDue'),
    name: 'Invoice',
    type: 'module',
    line: 2,
    methods: ['AmountDue'],
  },
  twin: { path: 'Kernel/Export/Invoice.wl', text: invoice('Export', 'Render') },
  testPath: 'Tests/Invoice.wlt',
  mentionOnly: '(* (* *) BeginPackage["Invoice`"] *)\n"\nBeginPackage[\\"Invoice`\\"]"\n',
  broken: 'BeginPackage["Invoice`"]\nRender[x_ := 1\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
