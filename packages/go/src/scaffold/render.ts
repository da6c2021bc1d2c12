import { indenter, uniqueNamer } from '@adaptive-tests/core/kit';
import type { Import } from '../notes.ts';
import { byImportOrder, importText, widthOf } from '../syntax/import-text.ts';
import { isStandard } from '../syntax/names.ts';
import { namesIn } from '../syntax/type-text.ts';
import type { Call } from './calls.ts';
import type { Speller } from './speller.ts';

type Field = [name: string, type: string];

const indented = indenter('\t');
const braced = (head: string, lines: readonly string[], end = '}'): string[] => [`${head} {`, ...indented(lines), end];

/** Gives local variables names that shadow nothing which the test's code uses. */
function localNamer(code: readonly (string | undefined)[]): (name: string) => string {
  return uniqueNamer(code.flatMap((text) => namesIn(text ?? '')));
}

function table(name: string, fields: readonly Field[], rows: readonly string[]): string[] {
  const width = Math.max(...fields.map(([field]) => widthOf(field)));
  const lines = fields.map(([field, type]) => field + ' '.repeat(width - widthOf(field) + 1) + type);
  return [...braced(`${name} := []struct`, lines, '}{'), ...indented(rows), '}'];
}

function testFunction(name: string, t: string, body: readonly string[], speller: Speller): string {
  return braced(`func ${name}(${t} *${speller.qualifier('testing')}.T)`, body).join('\n');
}

/** Names every function and method, so the file stops compiling when one goes, and counts their parameters. */
export function signaturesTest(name: string, calls: readonly Call[], speller: Speller): string {
  const local = localNamer(calls.map(({ value }) => value));
  const [t, tests, tt] = [local('t'), local('tests'), local('tt')];
  const rows = calls.map(
    ({ title, value, parameters, receiver }) => `{"${title}", ${value}, ${parameters.length + (receiver ? 1 : 0)}},`,
  );
  const fields: Field[] = [
    ['name', 'string'],
    ['function', 'interface{}'],
    ['inputs', 'int'],
  ];
  const check = braced(
    `if got := ${speller.qualifier('reflect')}.TypeOf(${tt}.function).NumIn(); got != ${tt}.inputs`,
    [`${t}.Errorf("%s has %d inputs, want %d", ${tt}.name, got, ${tt}.inputs)`],
  );
  const note = calls.some(({ receiver }) => receiver) ? ["// A method's receiver counts as an input."] : [];
  const body = [...table(tests, fields, [...note, ...rows]), ...braced(`for _, ${tt} := range ${tests}`, check)];
  return testFunction(name, t, body, speller);
}

export function compileCheck(typeParameters: string, values: readonly string[]): string {
  const lines = values.map((value) => `_ = ${value}`);
  return ['// This stops compiling when one of these is gone.', ...braced(`func _${typeParameters}()`, lines)].join(
    '\n',
  );
}

/** For a struct that has no methods. */
export function fieldsTest(name: string, type: string, fields: readonly string[], speller: Speller): string {
  const local = localNamer([type]);
  const [t, subject] = [local('t'), local('subject')];
  const check = braced(`if _, ok := ${subject}.FieldByName(name); !ok`, [
    `${t}.Errorf("%v has no field %s", ${subject}, name)`,
  ]);
  const body = [
    `${subject} := ${speller.qualifier('reflect')}.TypeOf((*${type})(nil)).Elem()`,
    ...braced(`for _, name := range []string{${fields.map((field) => `"${field}"`).join(', ')}}`, check),
  ];
  return testFunction(name, t, body, speller);
}

function comparison(got: string, want: string, type: string, t: string, title: string, speller: Speller): string[] {
  if (type === 'error') {
    return braced(`if (${got} != nil) != ${want}`, [
      `${t}.Fatalf("${title}() error = %v, want an error: %v", ${got}, ${want})`,
    ]);
  }
  if (type.startsWith('func(')) {
    return braced(`if (${got} == nil) != ${want}`, [
      `${t}.Errorf("${title}() is nil: %v, want %v", ${got} == nil, ${want})`,
    ]);
  }
  return braced(`if !${speller.qualifier('reflect')}.DeepEqual(${got}, ${want})`, [
    `${t}.Errorf("${title}() = %v, want %v", ${got}, ${want})`,
  ]);
}

const expectationOf = (type: string): Field =>
  type === 'error' ? ['wantErr', 'bool'] : type.startsWith('func(') ? ['wantNil', 'bool'] : ['want', type];

/** A table with no rows, which is skipped until the user adds one. */
export function pendingTest(name: string, call: Call, speller: Speller): string {
  const { title, parameters, receiver, value, types } = call;
  const written = parameters.map((entry) => `${entry.name} ${entry.variadic ? '...' : ''}${entry.type}`).join(', ');
  const todo = JSON.stringify(`TODO: test ${title}(${written})`);
  if (!types) return testFunction(name, 't', [`t.Skip(${todo})`], speller);

  const local = localNamer([value, ...types.parameters, ...types.results]);
  const [t, tests, tt] = [local('t'), local('tests'), local('tt')];
  const field = uniqueNamer();
  const inputs = parameters.map(({ name: given, variadic }, index): Field => {
    return [field(given === '_' ? 'arg' : given), `${variadic ? '[]' : ''}${types.parameters[index]}`];
  });
  const label = field(inputs.some(([input]) => input === 'name') ? 'testName' : 'name');
  const holder: Field[] = receiver ? [[field('receiver'), receiver]] : [];
  const results = types.results.map((type) => {
    const [want, wantType] = expectationOf(type);
    return { type, got: local(type === 'error' ? 'err' : 'got'), want: [field(want), wantType] satisfies Field };
  });

  const callee = holder[0] ? `${tt}.${holder[0][0]}.${call.name}` : value;
  const spread = parameters.at(-1)?.variadic ? '...' : '';
  const assignment = results.length > 0 ? `${results.map(({ got }) => got).join(', ')} := ` : '';
  const checks = results
    .toSorted((a, b) => Number(b.type === 'error') - Number(a.type === 'error'))
    .flatMap(({ type, got, want }) => comparison(got, `${tt}.${want[0]}`, type, t, title, speller));
  const subtest = [
    `${assignment}${callee}(${inputs.map(([input]) => `${tt}.${input}`).join(', ')}${spread})`,
    ...(checks.length > 0 ? checks : ['// TODO: check its effect.']),
  ];
  const run = braced(`${t}.Run(${tt}.${label}, func(${t} *${speller.qualifier('testing')}.T)`, subtest, '})');
  const body = [
    ...table(
      tests,
      [[label, 'string'], ...holder, ...inputs, ...results.map(({ want }) => want)],
      ['// TODO: add cases.'],
    ),
    ...braced(`if len(${tests}) == 0`, [`${t}.Skip(${todo})`]),
    ...braced(`for _, ${tt} := range ${tests}`, run),
  ];
  return testFunction(name, t, body, speller);
}

function importBlock(imports: readonly Import[]): string {
  const groups = [imports.filter(({ path }) => isStandard(path)), imports.filter(({ path }) => !isStandard(path))]
    .filter((group) => group.length > 0)
    .map((group) => indented(group.toSorted(byImportOrder).map((entry) => importText(entry))).join('\n'));
  return `import (\n${groups.join('\n\n')}\n)`;
}

export function fileText(
  packageName: string,
  constraint: string | undefined,
  tests: readonly string[],
  speller: Speller,
): string {
  const code = tests.join('\n\n');
  const head = constraint ? [`//go:build ${constraint}`] : [];
  return `${[...head, `package ${packageName}`, importBlock(speller.importsFor(code)), code].join('\n\n')}\n`;
}
