import type { Definition, Facts, Reader, Usage } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';

function collect(text: string): Facts {
  const definitions: Definition[] = [];
  for (const [index, written] of text.split('\n').entries()) {
    const [keyword, name = ''] = written.trim().split(' ');
    const [line, owner] = [index + 1, definitions.at(-1)];
    if (keyword === 'kind') {
      definitions.push({ name, type: 'class', line, endLine: line, exported: true, members: [] });
    } else if (keyword === 'does' && owner) {
      owner.members.push({ name, kind: 'method', line, visibility: 'public' });
      owner.endLine = line;
    } else if (keyword && !['#', 'take', 'check'].includes(keyword)) {
      return { definitions, problem: `${keyword} on line ${line} is no keyword` };
    }
  }
  return { definitions };
}

function inspect(text: string): Usage {
  const lineAt = lineFinder(text);
  return {
    references: [...text.matchAll(/^take (\w+) from (.+)$/gm)].map(({ 0: all, 1: name = '', 2: path = '', index }) => ({
      text: path,
      line: lineAt(index),
      span: { start: index + all.length - path.length, end: index + all.length },
      names: [name],
    })),
    tests: [...text.matchAll(/^check (.+)$/gm)].map(({ 1: name = '', index }) => ({
      name,
      line: lineAt(index),
      suite: [],
      framework: 'toy',
    })),
  };
}

export const reader: Reader = { collect, inspect };
