import { describe, expect, test } from 'vitest';
import { packedProject, read, run, scaffold, write } from '#testing';

const CART = `class Cart {
  constructor(owner, currency) { if (!owner) throw new Error('no owner'); }
  static empty() {}
  async checkout(card, ...coupons) {}
  delete({ id }) {}
  'it\\'s */ odd'() {}
  onChange = (event) => {};
  #secret() {}
  get total() { throw new Error('read'); }
  *[Symbol.iterator]() {}
  clear() {}
}`;

const OTHERS = {
  'src/a/Parser.js': ['class Parser { parseRow() {} }', 'Parser'],
  'src/b/Parser.js': ['class Parser { parseInvoice() {} }', 'Parser'],
  'src/my café/expect.js': ['function expect(value) {}', 'expect'],
};

function javascript(isModule) {
  const file = (source, name) => `${source}\n${isModule ? 'export' : 'module.exports ='} { ${name} };\n`;
  const others = Object.entries(OTHERS).map(([path, [source, name]]) => [path, file(source, name)]);
  return { 'src/Cart.js': file(CART, 'Cart'), ...Object.fromEntries(others) };
}

const TYPESCRIPT = {
  'src/Shape.ts': `export interface Sized { area(): number }
    export abstract class Shape implements Sized { abstract area(): number; protected scale(): void {} }
    export enum Unit { Metre }
    export const enum Erased { Gone }`,
  'src/Cart.ts': `import { Shape } from './Shape.js';
    export class Cart<T> extends Shape {
      private constructor(readonly items: T[]) { super(); }
      static of<T>(...items: T[]): Cart<T> { return new Cart(items); }
      area(): number { return 0; }
      find(id: number): T;
      find(name: string): T[];
      find(key: number | string): T | T[] { return typeof key === 'number' ? this.items[key] : this.items; }
      async save(options?: { force: boolean }): Promise<void> {}
      private hide(): void {}
      clear() {}
    }`,
};

const STRICT = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', skipLibCheck: true };

function typescript(isModule) {
  const compilerOptions = { ...STRICT, isolatedModules: isModule || undefined };
  return { ...TYPESCRIPT, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
}

describe.each([
  ['jest', 'JavaScript', 'commonjs', undefined],
  ['jest', 'JavaScript', 'module', undefined],
  ['mocha', 'JavaScript', 'commonjs', 'mocha'],
  ['node:test', 'JavaScript', 'module', 'node --test'],
  ['jest', 'TypeScript', 'commonjs', undefined],
  ['jest', 'TypeScript', 'module', undefined],
  ['vitest', 'TypeScript', 'module', 'vitest'],
  ['mocha', 'TypeScript', 'commonjs', 'mocha'],
  ['node:test', 'TypeScript', 'module', 'tsx --test'],
])('%s, %s, %s', (framework, language, type, script) => {
  test('a scaffold is green, and red once a public method goes', async () => {
    const isTyped = language === 'TypeScript';
    const sources = (isTyped ? typescript : javascript)(type === 'module');
    const root = await packedProject({
      ...sources,
      'package.json': JSON.stringify({ type, scripts: { test: script } }),
    });
    const cart = `src/Cart.${isTyped ? 'ts' : 'js'}`;

    const { files, warnings } = await scaffold(root, 'src');
    const [first, ...others] = files.toSorted((a, b) => b.path.includes('Cart') - a.path.includes('Cart'));

    expect(warnings).toEqual([]);
    expect(files.map((file) => file.framework)).toEqual(
      Object.keys(sources)
        .filter((path) => path.startsWith('src'))
        .map(() => framework),
    );
    const green = await run(root, `${first.run} ${others.map(({ path }) => `'${path}'`).join(' ')}`);
    expect(green.exitCode, green.all).toBe(0);
    expect(green.all).toMatch(isTyped ? /6 (todo|pending)|[#ℹ] todo 6/ : /9 (todo|pending)|[#ℹ] todo 9/);
    if (isTyped) expect(await run(root, 'node_modules/.bin/tsc')).toMatchObject({ all: '', exitCode: 0 });

    write(root, { [cart]: read(root, cart).replace('clear() {}', '') });
    const red = await run(root, first.run);
    expect(red.exitCode).not.toBe(0);
    expect(red.all).toContain('lacks the method clear');
  });
});
