import type { Healer, Target } from '@adaptive-tests/core';
import {
  applyEdits,
  escapeRegExp,
  folderOf,
  joinPath,
  keepSorted,
  relativePath,
  type TextEdit,
} from '@adaptive-tests/core/kit';

const IMPORTS = /^take .*(?:\ntake .*)*/m;
const importsIn = (text: string): string[] => IMPORTS.exec(text)?.[0].split('\n') ?? [];

export const healer: Healer = {
  async resolve(reference, from, project) {
    const expected = joinPath(folderOf(from), reference.text);
    const path = project.locate(expected);
    if (!path) return { status: 'missing', expected: [expected] };
    const names: Record<string, Target> = {};
    for (const definition of (await project.facts(path)).definitions)
      if (reference.names.includes(definition.name)) names[definition.name] = { path, definition };
    return { status: 'found', files: [path], names };
  },

  async rewrite(file, repairs) {
    const edits: TextEdit[] = [];
    const outcomes = repairs.map(({ reference, names }) => {
      const [name = ''] = reference.names;
      const destination = names[name];
      if (!destination) return { refused: `nothing succeeds ${name}` };
      const to = relativePath(folderOf(file.path), destination.via);
      edits.push({ ...reference.span, text: to });
      for (const { index } of file.text.matchAll(new RegExp(`(?<=^(take|check) )${escapeRegExp(name)}\\b`, 'gm')))
        edits.push({ start: index, end: index + name.length, text: destination.renamedTo ?? name });
      return { to };
    });
    const text = applyEdits(file.text, edits);
    const entries = importsIn(text).map((key) => ({ key }));
    const sorted = keepSorted(importsIn(file.text), entries).map(({ key }) => key);
    return { text: text.replace(IMPORTS, () => sorted.join('\n')), outcomes };
  },
};
