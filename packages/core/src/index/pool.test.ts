import { expect, test } from 'vitest';
import { BIN, find, project, run } from '#testing';

const PLUGIN = `export default { name: 'fragile', languages: [{
  name: 'fragile', extensions: ['.frag'], separator: '.', layout: { manifests: [], isTest: () => false },
  reader: async () => ({
    isHazardous: () => true,
    inspect: () => ({ references: [], tests: [] }),
    collect(text) {
      if (text === 'crash') process.kill(process.pid, 'SIGSEGV');
      while (text === 'hang');
      return { definitions: [{ name: text, type: 'class', line: 1, endLine: 1, exported: true, members: [] }] };
    },
  }),
}] };`;

test('a parser that crashes or hangs costs that one file', async () => {
  const root = project({
    'adaptive-tests.config.json': '{ "plugins": ["./fragile.mjs"], "discovery": { "extensions": [".frag"] } }',
    'fragile.mjs': PLUGIN,
    'a.frag': 'First',
    'b.frag': 'crash',
    'c.frag': 'hang',
    'd.frag': 'Last',
  });

  const { stdout } = await run(root, `node "${BIN}" find --json`, { ADAPTIVE_TESTS_PARSE_LIMIT_MS: '4000' });

  const { declarations, warnings } = JSON.parse(stdout);
  expect(declarations.map(({ name }) => name)).toEqual(['First', 'Last']);
  expect(warnings).toEqual([
    { path: 'b.frag', message: expect.stringContaining('crashed') },
    { path: 'c.frag', message: expect.stringContaining('took more than') },
  ]);
});

test('a job that is large enough for the pool gives every declaration', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `Kind${100 + index}`);
  const padding = `// ${'x'.repeat(40_000)}\n`;
  const root = project(Object.fromEntries(names.map((name) => [`${name}.js`, `${padding}export class ${name} {}`])));

  expect((await find(root, { type: 'class' })).declarations.map(({ name }) => name)).toEqual(names);
});
