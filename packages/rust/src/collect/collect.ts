import type { Definition, Facts } from '@adaptive-tests/core';
import { baseNameOf, folderOf, stemOf } from '@adaptive-tests/core/kit';
import type { FileNotes } from '../notes.ts';
import { applied, isTestOnly, outerAttributes } from '../syntax/attributes.ts';
import { type Parsed, parse } from '../syntax/items.ts';
import { nameOf } from '../syntax/names.ts';
import { additionsToAny } from './any-type.ts';
import { additionsOf, definitionsOf } from './definitions.ts';
import { moduleMembers } from './members.ts';
import { blocksOf, conditionTexts, moduleNotes } from './modules.ts';

/** The name of the module that a file is by convention. */
export function conventionalName(path: string): string {
  return (baseNameOf(path) === 'mod.rs' && baseNameOf(folderOf(path))) || stemOf(path);
}

function fileModule({ items, text, lineAt }: Parsed, path: string, testOnly: boolean): Definition {
  return {
    name: conventionalName(path),
    type: 'module',
    wholeFile: true,
    line: 1,
    endLine: lineAt(text.length),
    exported: true,
    members: moduleMembers(items, testOnly),
  };
}

/** By tokens, since a macro may be declared anywhere, even in the call of another. */
function exportedMacros({ tokens }: Parsed): string[] {
  const isExported = (at: number): boolean =>
    applied(outerAttributes(tokens, at).attributes).some(({ name }) => name === 'macro_export');
  // `#[macro_export] $item` exports whichever macro is passed in.
  const exportsAny = tokens.some(({ text }, at) => text === '$' && isExported(at));
  return tokens
    .filter((_, at) => tokens[at - 2]?.text === 'macro_rules' && (exportsAny || isExported(at - 2)))
    .map(({ text }) => nameOf(text));
}

export function collect(text: string, path: string): Facts {
  const parsed = parse(text);
  const blocks = blocksOf(parsed.items);
  const notes: FileNotes = {
    modules: blocks.map((block) => moduleNotes(block, parsed)),
    exportedMacros: exportedMacros(parsed),
    conditions: conditionTexts(parsed.attributes, parsed),
    testOnly: isTestOnly(parsed.attributes),
  };
  const aliases = notes.modules.flatMap(({ scope, imports }) =>
    imports
      .filter(
        ({ reach, binds, conditions }) =>
          reach !== 'self' && !['*', '_'].includes(binds) && !conditions?.includes('test'),
      )
      .map(({ binds }) => (scope ? `${scope}::${binds}` : binds)),
  );
  return {
    definitions: [...definitionsOf(blocks, parsed), fileModule(parsed, path, notes.testOnly)],
    additions: [...blocks.flatMap((block) => additionsOf(block, parsed)), ...additionsToAny(blocks, parsed)],
    aliases,
    notes,
    ...(parsed.problem && { problem: parsed.problem }),
  };
}
