import type { Definition, Parameter } from '@adaptive-tests/core';
import { escaped } from '../heal/spell.ts';
import { definitionNotes } from '../notes.ts';
import { qualify } from '../syntax/names.ts';

function shapeTest(title: string, symbols: readonly Definition[]): string {
  const names = symbols.map(({ scope, name }) => qualify(scope, name));
  const oneLine = names.join(', ');
  return `VerificationTest[
  Select[
    Hold[${oneLine.length <= 100 ? oneLine : `\n      ${names.join(',\n      ')}\n    `}],
    Function[symbol,
      FreeQ[Attributes[symbol], ReadProtected] &&
        Join[OwnValues[symbol], DownValues[symbol], SubValues[symbol], UpValues[symbol]] === {},
      HoldAll
    ]
  ],
  Hold[],
  TestID -> "${escaped(title)}-defines-its-public-symbols"
]`;
}

function described({ name, type, optional, variadic }: Parameter): string[] {
  const notes = [type, optional && 'optional', variadic && 'any number'].filter(Boolean);
  return notes.length > 0 ? [`   ${name}: ${notes.join(', ')}`] : [];
}

/** The language has no pending test, so a case waits in a comment. */
function pendingTest({ name, parameters = [] }: Definition): string {
  const call = `${name}[${parameters.map((parameter) => parameter.name).join(', ')}]`;
  return [
    `(* Pending: say what ${name} should give.`,
    ...parameters.flatMap(described),
    `VerificationTest[${call}, expected, TestID -> "${escaped(name)}"]`,
    '*)',
  ].join('\n');
}

/** Nothing where no symbol is sure to be defined. */
export function render(title: string, loading: readonly string[], symbols: readonly Definition[]): string | undefined {
  const certain = symbols.filter((symbol) => definitionNotes(symbol).defined === 'always');
  if (certain.length === 0) return undefined;
  const pending = symbols
    .filter((symbol) => symbol.type === 'function' && definitionNotes(symbol).defined)
    .map(pendingTest);
  return `${[loading.join('\n'), shapeTest(title, certain), ...pending].join('\n\n')}\n`;
}
