import type { Definition, Facts } from '@adaptive-tests/core';
import { baseNameOf, folderOf, stemOf } from '@adaptive-tests/core/kit';
import { applied, isTestOnly } from '../syntax/attributes.ts';
import { type Item, type Parsed, parse } from '../syntax/items.ts';
import { additionsOf, definitionsOf } from './definitions.ts';
import { moduleMembers } from './members.ts';
import { blocksOf, conditionTexts, moduleNotes } from './modules.ts';
import type { FileNotes } from './notes.ts';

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

function isExportedMacro({ kind, attributes }: Item): boolean {
  return kind === 'macro' && applied(attributes).some(({ name }) => name === 'macro_export');
}

export function collect(text: string, path: string): Facts {
  const parsed = parse(text);
  const blocks = blocksOf(parsed.items);
  const notes: FileNotes = {
    modules: blocks.map((block) => moduleNotes(block, parsed)),
    exportedMacros: blocks.flatMap(({ items }) => items.filter(isExportedMacro).map(({ name }) => name)),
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
    additions: blocks.flatMap((block) => additionsOf(block, parsed)),
    aliases,
    notes,
    ...(parsed.problem && { problem: parsed.problem }),
  };
}
