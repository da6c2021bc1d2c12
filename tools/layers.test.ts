import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** Core's folders and top-level files. Each may import only those before it, types included. */
const ORDER = [
  'contracts',
  'errors.ts',
  'spelling.ts',
  'timings.ts',
  'kit',
  'edit',
  'project',
  'config',
  'plugins',
  'index',
  'context',
  'graph',
  'history',
  'search',
  'heal',
  'scaffold',
  'views',
  'invisible',
  'engine.ts',
  'setup',
  'client',
  'service',
  'kit.ts',
  'index.ts',
  'internal.ts',
  'conformance',
  'conformance.ts',
];

const layerOf = (path: string): string => path.replace(/\/.*/, '');

/** What breaks the order in one file, whose path is from core's `src`. */
function violationsIn(path: string, text: string): string[] {
  const rank = ORDER.indexOf(layerOf(path));
  if (rank < 0) return [`${path}: give ${layerOf(path)} a place in the order in tools/layers.test.ts`];
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = layerOf(posix.join(posix.dirname(path), fileName));
    if (!fileName.startsWith('.') || ORDER.indexOf(target) <= rank) return [];
    const line = text.slice(0, pos).split('\n').length;
    return [`${path}:${line} imports ${fileName}, but ${target} comes after ${layerOf(path)}`];
  });
}

test("core's folders import in one direction", () => {
  const source = fileURLToPath(new URL('../packages/core/src/', import.meta.url));
  const paths = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => path.replaceAll(sep, '/'));
  expect(paths).toContain('engine.ts');
  expect(paths.flatMap((path) => violationsIn(path, readFileSync(source + path, 'utf8')))).toEqual([]);
});

test.each([
  "import { heal } from '../heal/heal.ts';",
  "import type { Options } from '../heal/heal.ts';",
  "export * from '../heal/heal.ts';",
  "export type * from '../heal/heal.ts';",
  "const later = () => import('../heal/heal.ts');",
  "type Heal = typeof import('../heal/heal.ts');",
])('an import against the order is named: %s', (statement) => {
  expect(violationsIn('graph/graph.ts', `import '../index/snapshot.ts';\n${statement}`)).toEqual([
    'graph/graph.ts:2 imports ../heal/heal.ts, but heal comes after graph',
  ]);
});

test('a new folder must be given its place', () => {
  expect(violationsIn('misc/a.ts', '')).toEqual([expect.stringContaining('give misc a place')]);
});
