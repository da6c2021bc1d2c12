import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { damagedCopies, open, project, REPOSITORY, read, write } from '#testing';
import { answers, errorsIn } from './answers.ts';
import { SAMPLES } from './samples.ts';

// The scanners of settings files are reached only through a command.
const SETTINGS = {
  javascript: {
    '.gitignore': '/dist/\n*.[oa]\n!keep\\ me\n**/[[:digit:]]*/x?\n',
    'pnpm-workspace.yaml': "packages:\n  - 'packages/*' # all\n  - '!old'\n",
    'vitest.config.js':
      "export default { resolve: { alias: { '@': './src' } }, test: { include: ['test/**/*.{test,spec}.js'] } };\n",
  },
  python: {
    'setup.cfg': '[options]\npackage_dir =\n    =code\n[tool:pytest]\ntestpaths = tests\n',
    'requirements.txt': 'a[b]>=1 ; os_name\n',
  },
  java: { 'settings.gradle': "include ':app', 'lib:core' // all\n" },
  go: { 'go.work': 'go 1.19\nuse (\n\t. // all\n)\nreplace a.example/b => "./b"\n' },
  ruby: { Gemfile: "gem 'a', path: 'a'\n", '.rspec': '-I code\n--require helper\n' },
};

describe.each(Object.entries(SAMPLES))('%s', (language, { files, source, test: testPath }) => {
  test('the reader takes any damaged file, and its lines and spans lie inside it', async () => {
    const folder = join(REPOSITORY, 'test-fixtures', language);
    const paths = readdirSync(folder, { recursive: true }).filter((path) =>
      [source, testPath].map(extname).includes(extname(path)),
    );
    const { reader } = await (await open(project())).run(async (context) => ({
      reader: await context.project.language(source).reader(),
    }));

    expect(paths.length).toBeGreaterThan(1);
    for (const path of paths) {
      for (const text of damagedCopies(read(folder, path), Math.ceil(200 / paths.length))) {
        const { references, tests } = reader.inspect(text, path);
        const declared = reader
          .collect(text, path)
          .definitions.flatMap((definition) => [definition, ...definition.members]);
        const lines = text.split('\n').length;
        const strays = [
          ...[...declared, ...references, ...tests].filter(({ line }) => !(line >= 1 && line <= lines)),
          ...references.filter(({ span }) => !(span.start >= 0 && span.start <= span.end && span.end <= text.length)),
        ];
        expect(strays, text).toEqual([]);
      }
    }
  });

  test('every command answers, whichever file is damaged', async () => {
    const whole = { ...files, ...SETTINGS[language] };
    const root = project(whole);

    for (const [path, original] of Object.entries(whole)) {
      for (const text of damagedCopies(original, 3)) {
        write(root, { [path]: text });
        expect(errorsIn(await answers(root)), `${path}:\n${text}`).toEqual([]);
      }
      write(root, { [path]: original });
    }
  });
});
