import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaSync } from 'execa';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { cli, needs, project } from '#testing';

const HOSTILE = 'src/<img src=x onerror=alert(1)>.js';
const files = {
  'vite.config.js': 'export default {};',
  'src/cart.js': 'export class Cart { total() {} }\nexport function discount() {}\nfunction hidden() {}',
  'src/index.js': "export * from './cart.js';",
  'src/mail/mailer.js': 'export class Mailer { send() {} }',
  'src/mail/queue.js': 'export class Queue { push() {} }',
  'test/cart.test.js': `import { describe, it, vi } from 'vitest';
import { discover } from '@adaptive-tests/javascript';
import { Cart } from '../src/index.js';
vi.mock('../src/mail/mailer.js');
describe('Cart', () => {
  it('totals', async () => [new Cart(), await discover({ name: 'Queue' })]);
});`,
};

test('tests lists the cases without running them', async () => {
  const { json } = await cli(project(files), 'tests', '--json');

  expect(json.tests).toEqual([
    { path: 'test/cart.test.js', line: 6, name: 'totals', suite: ['Cart'], framework: 'vitest' },
  ]);
});

test('gaps lists what no test imports or discovers, and a mock is no test', async () => {
  const root = project(files);

  const { json, exitCode } = await cli(root, 'gaps', '--json');

  expect([exitCode, json.total, json.untested.map(({ name }) => name)]).toEqual([0, 4, ['discount', 'Mailer']]);
  expect((await cli(root, 'gaps', '--max', '1')).exitCode).toBe(1);
  expect((await cli(root, 'gaps', 'src/mail', '--max', '1')).exitCode).toBe(0);
});

test('scaffold --gaps starts tests that close them', async () => {
  const root = project(files);

  const { json } = await cli(root, 'scaffold', 'src/mail', '--gaps', '--json');

  expect(json.files.map(({ path }) => existsSync(join(root, path)))).toEqual([true]);
  expect((await cli(root, 'gaps', 'src/mail', '--json')).json.untested).toEqual([]);
});

const FIND_CHROMIUM = 'command -v chromium || command -v google-chrome';

async function onPage(root, use) {
  await cli(root, 'gaps', '--html', 'gaps.html');
  const executablePath = execaSync(FIND_CHROMIUM, { shell: true }).stdout;
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking'],
  });
  try {
    const page = await browser.newPage({ offline: true });
    const trouble = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('request', (request) => request.url().endsWith('gaps.html') || trouble.push(request.url()));
    await page.goto(pathToFileURL(join(root, 'gaps.html')).href);
    await use(page);
    expect(trouble).toEqual([]);
  } finally {
    await browser.close();
  }
}

needs(FIND_CHROMIUM)('the page works offline, by keyboard, in light and dark, and keeps names as text', async () => {
  await onPage(project({ ...files, [HOSTILE]: 'export class Odd {}' }), async (page) => {
    const names = () => page.locator('#gaps b').allTextContents();
    expect(await names()).toEqual(['Odd', 'discount', 'Mailer']);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('.command').first().inputValue()).toBe(`adaptive-tests scaffold '${HOSTILE}'`);

    await page.locator('.tile').first().focus();
    for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await names()).toEqual(['Mailer']);
    for (const key of ['Escape', '/', 'd', 'i']) await page.keyboard.press(key);
    expect(await names()).toEqual(['discount']);

    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
  });
});

needs(FIND_CHROMIUM)('the page holds 50,000 declarations', async () => {
  const moduleOf = (file) =>
    Array.from({ length: 100 }, (_, index) => `export function f${file}x${index}() {}`).join('\n');
  const large = Object.fromEntries(
    Array.from({ length: 500 }, (_, file) => [`src/p${file % 2}/m${file}.js`, moduleOf(file)]),
  );

  await onPage(project(large), async (page) => {
    expect(await page.locator('#count').textContent()).toContain('50,000 gaps');
    await page.locator('#search').fill('f499x99');
    expect(await page.locator('#gaps b').allTextContents()).toEqual(['f499x99']);
  });
});
