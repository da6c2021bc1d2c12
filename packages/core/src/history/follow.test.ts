import { describe, expect, test } from 'vitest';
import { commit, git, heal, move, project, write } from '#testing';

const type = (name, subject, ...methods) =>
  `export class ${name} {\n${methods.map((method) => `  ${method}(input) { return input.${subject}Field + '${subject} ${method}'; }\n`).join('')}}\n`;
const CLIENT = type('Client', 'http', 'get', 'put');
const OTHER_CLIENT = type('Client', 'db', 'query', 'close');
const locale = (code, greeting) =>
  `export const Client = {\n  code: '${code}',\n  format(date) { return new Intl.DateTimeFormat(this.code).format(date); },\n  greeting: '${greeting}',\n};\n`;
const importing = (path) => ({ 'test/a.test.js': `import { Client } from '../${path}';\n` });

/** A project whose test imports the first file, after a commit of each further change. */
function history(files, ...changes) {
  const root = project({ ...files, ...importing(Object.keys(files)[0]) });
  commit(root);
  for (const change of changes) {
    write(root, change);
    commit(root);
  }
  return root;
}

const repairedTo = async (root, path) =>
  expect(await heal(root)).toMatchObject({ edits: [{ to: `../${path}` }], unresolved: [] });
const refused = async (root) => expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ line: 1 }] });

describe('what siblings share is no proof', () => {
  const family = { 'src/de.js': locale('de', 'Hallo'), 'src/fr.js': locale('fr', 'Bonjour') };

  test('a locale that comes as another goes', () =>
    refused(history(family, { 'src/de.js': null, 'src/ja.js': locale('ja', 'Konnichiwa') })));

  test('but one that keeps what set it apart has moved', () =>
    repairedTo(
      history(family, { 'src/de.js': null, 'lib/german.js': locale('de', 'Hallo').replace('code:', 'tag: 1, code:') }),
      'lib/german.js',
    ));

  test('nor is a name, of a file or a class', () =>
    refused(
      history({ 'src/http/client.js': CLIENT }, { 'src/http/client.js': null, 'src/db/client.js': OTHER_CLIENT }),
    ));
});

test('a staged rename beats an untracked copy', async () => {
  const root = history({ 'src/client.js': CLIENT });
  git(root, 'mv', 'src/client.js', 'src/net.js');
  write(root, { 'src/net.js': CLIENT.replace('http get', 'edited'), 'scratch/client.js': CLIENT });

  await repairedTo(root, 'src/net.js');
});

describe('the trail is not captured', () => {
  test('by a path that is reused in the commit that moves the code on', () =>
    repairedTo(
      history(
        { 'src/a.js': CLIENT },
        { 'src/a.js': null, 'src/b.js': CLIENT },
        { 'src/b.js': OTHER_CLIENT, 'src/c.js': CLIENT },
      ),
      'src/c.js',
    ));

  test('by a name that is reused after a rename', async () => {
    const renamed = CLIENT.replace('Client', 'HttpClient');
    const root = history(
      { 'src/a.js': CLIENT },
      { 'src/a.js': null, 'src/b.js': CLIENT },
      { 'src/b.js': renamed },
      { 'src/b.js': renamed + OTHER_CLIENT },
    );

    expect((await heal(root)).diff).toContain("+import { HttpClient } from '../src/b.js';");
  });
});

describe('a merge', () => {
  function merged(root, onBranch, onMain = () => {}) {
    git(root, 'checkout', '-qb', 'topic');
    onBranch();
    git(root, 'checkout', '-q', '-');
    onMain();
    git(root, '-c', 'merge.directoryRenames=true', 'merge', '-q', '--no-ff', '--no-edit', 'topic');
    return root;
  }

  test('is its commits, so an arrival and a later deletion are no move', async () => {
    const root = history({ 'src/a.js': CLIENT });
    const changes = [{ 'src/b.js': CLIENT.replace('http put', 'ftp put') }, { 'src/a.js': null }];

    await refused(merged(root, () => changes.map((change) => [write(root, change), commit(root)])));
  });

  test('counts what worked on its second parent', async () => {
    const root = project({ 'src/hooks/a.js': type('A', 'a', 'run') });
    commit(root);
    merged(
      root,
      () => [write(root, { 'src/hooks/client.js': CLIENT, ...importing('src/hooks/client.js') }), commit(root)],
      () => [move(root, 'src/hooks', 'lib/hooks'), commit(root)],
    );

    await repairedTo(root, 'lib/hooks/client.js');
  });
});

test('a line that every module has did not move into a new one', async () => {
  const module = (name) => `import logging\n\nlogger = logging.getLogger(__name__)\n\n\nclass ${name}: ...\n`;
  const root = project({
    'shop/a.py': module('A'),
    'shop/b.py': module('B'),
    'test_a.py': 'from shop.a import logger\n',
  });
  commit(root);
  write(root, { 'shop/a.py': null, 'shop/c.py': module('C') });

  await refused(root);
});
