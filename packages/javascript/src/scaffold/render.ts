import type { JsonSignature, Subject } from '@adaptive-tests/core';
import { camelCase, indenter, wordSet } from '@adaptive-tests/core/kit';
import type { Framework } from '../runners/signs.ts';
import { isIdentifier, methodsOf, pendingOf, quoted } from './cases.ts';

export interface Style {
  framework: Framework;
  isModule: boolean;
  isTyped: boolean;
  /** The package that `discover` comes from. */
  library: string;
  /** Where `describe` and its kin come from, unless they are globals. */
  harness: string | undefined;
  /** Packages of global types that the compiler would not load by itself. */
  references: readonly string[];
}

const WIDTH = 100;

// A runner's own limit, two seconds under Mocha, is too short for compiling a large subject from cold.
const PATIENCE = 30000;

const TAKEN =
  wordSet(`arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield
  before beforeAll describe discover expect exports find found it jest module notStrictEqual require result strictEqual
  test Promise`);

const usesExpect = ({ framework }: Style): boolean => framework === 'jest' || framework === 'vitest';
const indented = indenter('  ');

function localNameOf(name: string): string {
  const plain = isIdentifier(name) ? name : camelCase(name);
  if (!isIdentifier(plain)) return 'subject';
  return TAKEN.has(plain) ? camelCase(`the ${plain}`) : plain;
}

/** A call of `discover` between two pieces of code, on several lines where one would be too long. */
function discovery(before: string, signature: JsonSignature): string[] {
  const fields = Object.entries(signature).map(([field, value]): [string, string[]] => {
    const items = [value].flat().map((item) => quoted(String(item)));
    return [`${field}: ${Array.isArray(value) ? `[${items.join(', ')}]` : items.join('')}`, [field, ...items]];
  });
  const line = `${before}discover({ ${fields.map(([text]) => text).join(', ')} });`;
  if (line.length <= WIDTH) return [line];
  const lines = fields.flatMap(([text, [field, ...items]]) =>
    text.length <= WIDTH || items.length < 2 ? `${text},` : [`${field}: [`, ...items.map((item) => `  ${item},`), '],'],
  );
  return [`${before}discover({`, ...indented(lines), '});'];
}

function setUp(local: string, signature: JsonSignature, style: Style): string[] {
  const declared = style.isTyped
    ? [...discovery('const find = () => ', signature), `let ${local}: Awaited<ReturnType<typeof find>>;`]
    : [`let ${local};`];
  const body = indented(style.isTyped ? [`${local} = await find();`] : discovery(`${local} = await `, signature));
  if (usesExpect(style)) return [...declared, '', 'beforeAll(async () => {', ...body, `}, ${PATIENCE});`];
  return [...declared, '', 'before(async () => {', ...body, '});'];
}

function same(actual: string, expected: string, style: Style): string {
  return usesExpect(style) ? `expect(${actual}).toBe(${expected});` : `strictEqual(${actual}, ${expected});`;
}

function realTest({ declaration }: Subject, local: string, signature: JsonSignature, style: Style): string[] {
  const { type } = declaration;
  const block = (title: string, body: string[], prefix = ''): string[] => [
    `${style.framework === 'mocha' ? 'it' : 'test'}(${quoted(title)}, ${prefix}() => {`,
    ...indented(body),
    '});',
  ];
  const methods = methodsOf(declaration).map(({ name }) => name);
  if (methods.length > 0) {
    const whole = { ...signature, methods: [...new Set([...methods, ...(signature.methods ?? [])])] };
    const body = [...discovery('const found = await ', whole), '', same('found', local, style)];
    return block('has its public methods', body, 'async ');
  }
  if (type === 'class' || type === 'function')
    return block(`is a ${type}`, [same(`typeof ${local}`, "'function'", style)]);
  const isDefined = usesExpect(style) ? `expect(${local}).toBeDefined();` : `notStrictEqual(${local}, undefined);`;
  return block('is exported', [isDefined]);
}

async function suiteOf(subject: Subject, style: Style): Promise<string[]> {
  const { name, qualifiedName } = subject.declaration;
  const local = localNameOf(name);
  const signature = await subject.signature();
  const isMocha = style.framework === 'mocha';
  const pending = pendingOf(subject, local).flatMap(({ title, calls }) => [
    '',
    ...calls.map((call) => `// ${call}`),
    `${isMocha ? 'it' : 'test.todo'}(${quoted(title)});`,
  ]);
  return [
    `describe(${quoted(qualifiedName)}, ${isMocha ? 'function ()' : '() =>'} {`,
    ...indented([
      ...(isMocha ? [`this.timeout(${PATIENCE});`, ''] : []),
      ...setUp(local, signature, style),
      '',
      ...realTest(subject, local, signature, style),
      ...pending,
    ]),
    '});',
  ];
}

function header(body: string, style: Style): string[] {
  const take = (names: readonly string[], from: string): string =>
    style.isModule
      ? `import { ${names.join(', ')} } from '${from}';`
      : `const { ${names.join(', ')} } = require('${from}');`;
  const assertions = ['notStrictEqual', 'strictEqual'].filter((name) => body.includes(`  ${name}(`));
  const harness = usesExpect(style) ? ['beforeAll', 'describe', 'expect', 'test'] : ['before', 'describe', 'test'];
  return [
    ...style.references.map((types) => `/// <reference types="${types}" />`),
    ...(assertions.length > 0 ? [take(assertions, 'node:assert')] : []),
    ...(style.harness ? [take(harness, style.harness)] : []),
    take(['discover'], style.library),
  ];
}

export async function render(subjects: readonly Subject[], style: Style): Promise<string> {
  const suites = [];
  for (const subject of subjects) suites.push((await suiteOf(subject, style)).join('\n'));
  const body = suites.join('\n\n');
  return `${header(body, style).join('\n')}\n\n${body}\n`;
}
