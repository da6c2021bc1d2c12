import { admittedBy, find, parseSignature, placeOf } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { readSignature } from '../signature-argument.ts';
import { counted, table } from '../terminal.ts';

export const findCommand: Command = {
  usage: 'find [signature]',
  summary: 'List every declaration that matches, or all of them',
  examples: ['find', `find '{"extends":"Job"}'`],
  async run({ engine, args: [typed] }) {
    const query = parseSignature(typed === undefined ? {} : readSignature(typed), { mayBeEmpty: true });
    const found = await engine.run((context) => find(context, query), { admits: admittedBy(query.filePath) });
    const rows = found.declarations.map((declaration) => [
      declaration.type,
      declaration.qualifiedName,
      placeOf(declaration),
    ]);
    return { json: found, text: () => `${table(rows)}\n\n${counted(rows.length, 'declaration')}`.trim() };
  },
};
