import { describe, expect, test } from 'vitest';
import { move, packedProject, RUNNERS, read, run } from '#testing';
import * as subjects from './subjects.ts';

const BABEL = ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }];
const JEST = {
  transform: { '\\.js$': BABEL, '\\.ts$': 'ts-jest' },
  collectCoverageFrom: ['src/Order.js'],
  coverageReporters: ['json'],
};

const FILES = {
  ...subjects.COMMONJS_SOURCES,
  ...subjects.MODULE_SOURCES,
  ...subjects.TYPESCRIPT_SOURCES,
  'package.json': JSON.stringify({ jest: JEST }),
  'tsconfig.json': JSON.stringify({ compilerOptions: { strict: true, target: 'es2022', types: ['jest'] } }),
  'test/require.test.js': subjects.REQUIRES + subjects.COMMONJS_TESTS,
  'test/jsdom.test.js': `${subjects.inJsdom('jest')} ${subjects.REQUIRES} ${subjects.COMMONJS_TESTS}`,
  'test/babel.test.js': `${subjects.IMPORTS} ${subjects.MODULE_TESTS}
    test('both ways count as one file in coverage', async () => {
      expect(new Order().place() + new (await discover('Order'))().place()).toBe(2);
    });`,
  'test/typescript.test.ts': `${subjects.TYPESCRIPT_IMPORTS}
    const assert = { strictEqual: (actual: unknown, expected: unknown) => expect(actual).toBe(expected) };
    ${subjects.TYPESCRIPT_TESTS}`,
  'test/mocks.test.js': `
    import { discover } from '@adaptive-tests/javascript';
    import { Mailer } from '../src/Mailer.js';
    import { Clock } from '../src/Clock.js';
    import { Queue } from '../src/Queue.js';
    import Invoice from '../src/Invoice.js';
    jest.mock('../src/Mailer.js');
    jest.mock('../src/Clock.js', () => ({ Clock: class Stopped {} }));
    jest.mock('../src/Queue.js');
    jest.mock('../src/Invoice.js', () => jest.fn());
    jest.mock('../src/tax.cjs', () => ({}));
    jest.mock('node:fs');
    jest.mock('node:path');
    jest.mock('url');

    test('automocks, factories and __mocks__ are given as they are', async () => {
      expect(await discover({ name: 'Mailer', methods: ['send'] })).toBe(Mailer);
      expect(new Mailer().send()).toBeUndefined();
      expect(await discover({ name: 'Clock', methods: ['now'] })).toBe(Clock);
      expect(await discover({ name: 'Queue', methods: ['push'] })).toBe(Queue);
      expect(await discover({ name: 'Invoice', methods: ['place'] })).toBe(Invoice);
    });
    test('a factory that leaves the export out is named', async () => {
      await expect(discover('calculateTax')).rejects.toThrow('the mock of its file has no export calculateTax');
    });
    test('fake timers do not stall it', async () => {
      jest.useFakeTimers();
      expect(await discover('Mailer')).toBe(Mailer);
      jest.useRealTimers();
    });
    test('resetModules and doMock apply', async () => {
      const first = await discover('Cart');
      jest.resetModules();
      expect(await discover('Cart')).not.toBe(first);
      expect(await discover('Cart')).toBe(require('../src/Cart.cjs'));
      jest.doMock('../src/Cart.cjs', () => 'fake');
      expect(await discover({ name: 'Cart', type: 'class' })).toBe('fake');
    });`,
};

const NATIVE_FILES = {
  ...subjects.COMMONJS_SOURCES,
  ...subjects.MODULE_SOURCES,
  'package.json': JSON.stringify({ type: 'module', jest: { transform: {} } }),
  'test/import.test.js': `${subjects.IMPORTS} ${subjects.COMMONJS_TESTS} ${subjects.MODULE_TESTS}
    import { jest } from '@jest/globals';
    test('module mocks apply', async () => {
      const Mailer = jest.fn();
      jest.unstable_mockModule('../src/Mailer.js', () => ({ Mailer }));
      expect(await discover({ name: 'Mailer', methods: ['send'] })).toBe(Mailer);
    });`,
};

describe.each([
  ['Jest 30', RUNNERS.current],
  ['Jest 29', RUNNERS.previous],
])('%s', (_, runners) => {
  test('loads through require, Babel, ts-jest and jsdom, with mocks and coverage, and leaves nothing open', async () => {
    const root = await packedProject(FILES, runners);

    const { exitCode, all } = await run(root, 'node_modules/.bin/jest --coverage --detectOpenHandles');

    expect(exitCode, all).toBe(0);
    expect(all).toContain('11 passed, 11 total');
    expect(all).not.toMatch(/open handle|did not exit/);
    expect(subjects.timesCalled(read(root, 'coverage/coverage-final.json'), 'Order.js')).toEqual([[2]]);
  });

  test('loads native ES modules, and the next run sees a move', async () => {
    const root = await packedProject(
      {
        ...NATIVE_FILES,
        'test/moved.test.js': `import { discover } from '@adaptive-tests/javascript';
          test('finds it', async () => expect(new (await discover('Clock'))().now()).toBe('real'));`,
      },
      runners,
    );
    const jest = (args) =>
      run(root, `node_modules/.bin/jest -i ${args}`, { NODE_OPTIONS: '--experimental-vm-modules' });

    expect((await jest('')).all).toContain('5 passed, 5 total');
    move(root, 'src/Clock.js', 'lib/time/Clock.js');
    expect((await jest('moved')).all).toContain('1 passed, 1 total');
  });
});
