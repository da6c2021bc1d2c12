import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, project, REPOSITORY, read, run, write } from '#testing';

// Each page is a story in a project of its own. A code block whose first line is a comment with a path is a file of
// that project, and a `console` block is run there. `vitest -u` writes the real output into the page.

const MANUAL = readdirSync(join(REPOSITORY, 'docs'), { recursive: true }).map((name) => `docs/${name}`);
const PAGES = ['README.md', ...MANUAL].filter((page) => page.endsWith('.md'));
const BLOCK = /^```(\w+)\n(.*?)^```$/gms;
const FILE = /^(?:\/\/|#|\(\*) ([\w./-]+\.\w+)(?: \*\))?\n/;

const GIT = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@example.invalid'],
    [`GIT_${role}_DATE`, '2026-01-01T00:00:00Z'],
  ]),
);

function linkedProject() {
  const root = project({ 'package.json': '{ "type": "module" }', '.gitignore': 'node_modules\n' });
  mkdirSync(join(root, 'node_modules/.bin'), { recursive: true });
  symlinkSync(join(REPOSITORY, 'apps/cli/node_modules/@adaptive-tests'), join(root, 'node_modules/@adaptive-tests'));
  symlinkSync(BIN, join(root, 'node_modules/.bin/adaptive-tests'));
  return root;
}

async function replay(root, transcript) {
  const env = { ...GIT, PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH };
  let replayed = '';
  for (const [line, command] of transcript.matchAll(/^\$ (.*)$/gm)) {
    const { all } = await run(root, `{ ${command}; } 2>&1`, env);
    replayed += `${line}\n${all && `${all}\n`}`;
  }
  return replayed;
}

test.each(PAGES.filter((page) => read(REPOSITORY, page).includes('```console')))(
  'the examples in %s print what it shows',
  async (page) => {
    const root = linkedProject();
    const written = read(REPOSITORY, page);
    let [actual, end] = ['', 0];
    for (const { 0: block, 1: kind, 2: body, index } of written.matchAll(BLOCK)) {
      const [heading, path] = FILE.exec(body) ?? [];
      if (path) write(root, { [path]: body.slice(heading.length) });
      if (kind !== 'console') continue;
      actual += `${written.slice(end, index)}\`\`\`console\n${await replay(root, body)}\`\`\``;
      end = index + block.length;
    }

    await expect(actual + written.slice(end)).toMatchFileSnapshot(join(REPOSITORY, page));
  },
);

test('every link between the pages leads to a file, and to a heading of it', () => {
  const anchorsIn = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(REPOSITORY, page)
        .replace(BLOCK, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .map(([link, path, anchor]) => ({ page, link, target: path ? join(dirname(page), path) : page, anchor }))
      .filter(
        ({ target, anchor }) =>
          !existsSync(join(REPOSITORY, target)) || (anchor && !anchorsIn(read(REPOSITORY, target)).includes(anchor)),
      ),
  );

  expect(broken).toEqual([]);
});
