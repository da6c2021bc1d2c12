import type { Declaration } from '@adaptive-tests/core';
import { admittedBy, find, parseSignature, placeOf, type Query } from '@adaptive-tests/core/internal';
import { type Command, type Flags, listFlag, textFlag } from '../command.ts';
import { readSignature } from '../signature-argument.ts';
import { counted, table } from '../terminal.ts';

const METHODS_SHOWN = 4;

function withFlags(query: Query, flags: Flags): unknown {
  const joined = (own: readonly string[] = [], flag: string): string[] => [...own, ...(listFlag(flags, flag) ?? [])];
  return {
    ...query,
    type: textFlag(flags, 'type') ?? query.type,
    language: textFlag(flags, 'language') ?? query.language,
    extends: joined(query.extends, 'extends'),
    implements: joined(query.implements, 'implements'),
    attributes: joined(query.attributes, 'attribute'),
    methods: joined(query.methods, 'method'),
  };
}

function render(declarations: readonly Declaration[]): string {
  const rows = declarations.map((declaration) => {
    const { type, qualifiedName, methods } = declaration;
    const more = methods.length > METHODS_SHOWN ? [`+${methods.length - METHODS_SHOWN}`] : [];
    return [type, qualifiedName, placeOf(declaration), [...methods.slice(0, METHODS_SHOWN), ...more].join(', ')];
  });
  const count = counted(rows.length, 'declaration');
  return rows.length > 0 ? `${table([['TYPE', 'NAME', 'PLACE', 'METHODS'], ...rows])}\n\n${count}` : count;
}

export const findCommand: Command = {
  usage: 'find [signature]',
  summary: 'List every declaration that matches, or all of them',
  flags: {
    '--type <type>': 'class, function, interface and so on',
    '--extends <name...>': 'an ancestor',
    '--implements <name...>': 'an interface, trait or mixin',
    '--attribute <name...>': 'a decorator, annotation or attribute',
    '--method <name...>': 'a method, own or inherited',
    '--in <glob...>': 'a folder, a glob, or a set named in the configuration',
    '--language <name>': 'only this language',
  },
  examples: ['find --extends Job --in "packages/*/src"', `find '/Gateway$/' --type class --json`],
  async run({ engine, args: [typed], flags }) {
    const written = parseSignature(typed === undefined ? {} : readSignature(typed), { mayBeEmpty: true });
    const query = parseSignature(withFlags(written, flags), { mayBeEmpty: true });
    const places = listFlag(flags, 'in');
    const found = await engine.run((context) => find(context, query, places && [places]), {
      admits: admittedBy(query.filePath),
    });
    return { json: found, text: () => render(found.declarations) };
  },
};
