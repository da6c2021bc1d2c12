import { describe, expect, test } from 'vitest';
import { heal, refactoring } from '#testing';

const TEST = 'test/hull.test.ts';
const BEAM = 'export function beam(length) {\n  return length / 4 + margin;\n}\n';
const DRAUGHT = 'export function draught(tonnes) {\n  const base = 1.5;\n  return base + tonnes / 100;\n}\n';
const LIMITS = "export const LIMITS = { crew: 12, cargo: 4000, knots: 18, flag: 'none', decks: 3, masts: 2 };\n";
const SHIP = "import { draught } from './hull';\nexport const floats = () => draught(1) < 9;\n";

const { changed, healed, refactor } = refactoring({ 'src/hull.ts': BEAM + DRAUGHT + LIMITS }, TEST);

const rename = (text) => text.replaceAll('draught', 'sinkage').replaceAll('LIMITS', 'BOUNDS');
const RENAMED = { 'src/hull.ts': rename(BEAM + DRAUGHT + LIMITS) };
const MOVED = { 'src/hull.ts': BEAM + LIMITS, 'src/depth.ts': DRAUGHT };
const IMPORT = "import * as hull from '../src/hull';\n";

describe('a name that is written on a whole module', () => {
  test.each([
    'hull.draught(1), hull.beam(2);',
    "expect(hull.LIMITS.crew).toBe(12), hull?.['draught'];",
    "jest.spyOn(hull, 'draught'), sinon.stub(hull as any, `draught`), t.mock.method(hull, 'draught');",
    'vi.mocked(hull).draught.mockClear(), (hull as any).draught = fake;',
    'let limits: typeof hull.LIMITS;',
    'const { draught: sink } = hull;',
  ])('follows a rename in %s', async (line) => {
    expect(await healed(IMPORT + line, RENAMED)).toBe(IMPORT + rename(line));
  });

  test.each(['uncommitted', 'old'])('follows a rename together with its file (%s)', async (history) => {
    const text = `${IMPORT}hull.beam(1), jest.spyOn(hull, 'draught'), hull.LIMITS;\n`;
    const change = { 'src/hull.ts': null, 'lib/hull.ts': RENAMED['src/hull.ts'] };
    expect(await healed(text, change, { history })).toBe(rename(text).replace('src/', 'lib/'));
  });

  test.each([
    'module.exports = { draught(tonnes) { return 1.5 + tonnes / 100 + trim; }, beam() {} };',
    'class Hull {\n  draught(tonnes) { return 1.5 + tonnes / 100 + trim; }\n}\nmodule.exports = new Hull();',
  ])('is renamed once where it is a member too: %s', async (source) => {
    const text = "const keel = require('../src/keel');\njest.spyOn(keel, 'draught'), keel.draught(1);\n";
    expect(await healed(text, { 'src/keel.js': rename(source) }, { files: { 'src/keel.js': source } })).toBe(
      rename(text),
    );
  });

  test('leaves a namesake, and writes a shorthand out', async () => {
    const text = `${IMPORT}const { draught } = hull;\nconst other = (hull) => hull.draught(draught);\n`;
    expect(await healed(text, RENAMED)).toBe(text.replace('{ draught }', '{ sinkage: draught }'));
  });

  test('follows through each way of holding the module', async () => {
    const text = `let late;
      beforeEach(() => { late = require('../src/hull'); });
      test('a', async () => { const hull = await import('../src/hull'); hull.draught(1), late.draught(1); });
      jest.spyOn(require('../src/hull'), 'draught'), jest.requireActual('../src/hull').draught(1);\n`;
    expect(await healed(text, RENAMED)).toBe(rename(text));
  });

  test.each([
    [
      `${IMPORT}hull.draught(hull.beam(1));`,
      `import * as depth from '../src/depth';\n${IMPORT}depth.draught(hull.beam(1));`,
    ],
    [`${IMPORT}hull.draught(1);`, "import * as hull from '../src/depth';\nhull.draught(1);"],
    [
      "const hull = require('../src/hull');\nconst depth = hull.beam(1);\njest.spyOn(hull, 'draught');",
      "const hull = require('../src/hull');\nconst depthModule = require('../src/depth');\nconst depth = hull.beam(1);\njest.spyOn(depthModule, 'draught');",
    ],
  ])('follows a move in %s', async (text, expected) => {
    expect(await healed(text, MOVED)).toBe(expected);
  });

  test('uses the import that the file has already', async () => {
    const sound = 'export const sound = 1;\n';
    const text = `import * as sea from '../src/depth';\n${IMPORT}hull.draught(hull.beam(sea.sound));\n`;
    const change = { ...MOVED, 'src/depth.ts': sound + DRAUGHT };
    expect(await healed(text, change, { files: { 'src/depth.ts': sound } })).toBe(text.replace('hull.dr', 'sea.dr'));
  });

  test.each([
    ['const { beam, draught } = hull;', MOVED, 'split it'],
    ["jest.spyOn(hull, 'draught');", { 'src/hull.ts': BEAM + LIMITS }, 'was deleted'],
    [
      "jest.spyOn(hull, 'draught'), hull.beam(1);",
      { ...MOVED, 'src/hull.ts': `import { draught } from './depth';\n${BEAM}${LIMITS}draught(1);\n` },
      'a spy may not reach it',
    ],
  ])('reports %s', async (line, change, reason) => {
    const { text, unresolved } = await refactor(IMPORT + line, change);
    expect(text).toBe(IMPORT + line);
    expect(unresolved).toMatchObject([{ reason: expect.stringContaining(reason) }]);
  });

  test('is silent about a name that was never there, or that is expected to be absent', async () => {
    const text = `${IMPORT}hull.keel;\nexpect(hull.draught).toBeUndefined();\n`;
    expect(await healed(text, RENAMED)).toBe(text);
  });

  test('takes the word of --map', async () => {
    const root = changed(`${IMPORT}hull.draught(1);\n`, { 'src/hull.ts': `${BEAM}export const sinkage = () => 0;\n` });
    expect(await heal(root, { write: true, maps: ['draught=sinkage'] })).toMatchObject({
      unresolved: [],
      written: true,
    });
    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
  });
});

describe('a key of a mock', () => {
  const files = { 'src/ship.ts': SHIP };
  const SUBJECT = "import { floats } from '../src/ship';\n";
  const MOCK = "jest.mock('../src/hull', () => ({ __esModule: true, draught: jest.fn() }));\n";
  const moved = { ...MOVED, 'src/ship.ts': SHIP.replace('hull', 'depth') };

  test.each([
    MOCK,
    `${IMPORT}${MOCK}hull.draught.mockClear();`,
    `import { draught } from '../src/hull';\n${MOCK}draught.mockClear();`,
    "vi.mock('../src/hull', async (actual) => { return { ...(await actual()), 'draught'() {} }; });",
    "const double = { draught: vi.fn() };\nvi.mock('../src/hull', () => double);\ndouble.draught.mockClear();",
    "mock.module('../src/hull', { namedExports: { draught() {} } });",
    "proxyquire('../src/ship', { './hull': { draught: stub } });",
  ])('follows a rename in %s', async (text) => {
    expect(await healed(text, { ...RENAMED, 'src/ship.ts': rename(SHIP) }, { files })).toBe(rename(text));
  });

  test('follows a rename together with its file, and leaves the keys of nested objects', async () => {
    const text = "jest.mock('../src/hull', () => ({ draught: () => ({ draught: 1 }) }));\n";
    const change = { 'src/hull.ts': null, 'lib/hull.ts': RENAMED['src/hull.ts'] };
    expect(await healed(text, change)).toBe(text.replace('draught', 'sinkage').replace('src/', 'lib/'));
  });

  test.each([SUBJECT + MOCK, `import { draught } from '../src/hull';\n${SUBJECT}${MOCK}draught.mockClear();`])(
    'takes its mock along to another module in %s',
    async (text) => {
      expect(await healed(text, moved, { files })).toBe(text.replaceAll('src/hull', 'src/depth'));
    },
  );

  test.each([
    ['another key stays', MOCK.replace('draught', 'beam, draught'), moved],
    ['the test still reads the old module', `${IMPORT}${MOCK}hull.beam;`, moved],
    [
      'the code still needs the old module',
      MOCK,
      { ...moved, 'src/ship.ts': `import './hull';\n${moved['src/ship.ts']}` },
    ],
  ])('is reported where it has left and %s', async (_, mock, change) => {
    const { text, unresolved } = await refactor(SUBJECT + mock, change, { files });
    expect(text).toBe(SUBJECT + mock);
    expect(unresolved).toMatchObject([{ candidates: ['src/depth.ts'] }]);
  });

  test('is left alone where its function is simply gone', async () => {
    expect(await healed(MOCK, { 'src/hull.ts': BEAM + LIMITS })).toBe(MOCK);
  });
});

describe('a nameless default export', () => {
  const files = { 'src/port.ts': "export default () => ({ berths: 30, name: 'east' });\n" };
  const text = "import harbour from '../src/port';\nharbour();\n";

  test.each(['uncommitted', 'old'])('is followed to the name that it was given (%s)', async (history) => {
    const change = {
      'src/port.ts': `${files['src/port.ts'].replace('default', 'const port =')}export const tide = 2;\n`,
    };
    expect(await healed(text, change, { files, history })).toBe(text.replace('harbour', '{ port as harbour }'));
  });

  test('is not followed to other code', async () => {
    const { edits, unresolved } = await refactor(
      text,
      { 'src/port.ts': 'export const port = () => 8080;\n' },
      { files },
    );
    expect([edits.length, unresolved.length]).toEqual([0, 1]);
  });
});
