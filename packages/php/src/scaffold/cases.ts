import type { Definition, Member, Parameter } from '@adaptive-tests/core';
import { pascalCase, uniqueNamer } from '@adaptive-tests/core/kit';
import { qualifiedNameOf } from '../collect/collect.ts';
import { definitionNotes } from '../notes.ts';
import { quoted } from './loading.ts';

export interface Case {
  /** Without `test`. */
  title: string;
  lines: string[];
}

/** A class, the name that the test knows it by, and its methods with those of its traits. */
export interface TypeSubject {
  definition: Definition;
  local: string;
  methods: Member[];
  constructorParameters: Parameter[];
}

const spread = ({ name, variadic }: Parameter): string => `${variadic ? '...' : ''}$${name}`;
const argumentsOf = (parameters: readonly Parameter[] = []): string => parameters.map(spread).join(', ');

function pending(
  name: string,
  setUp: string[],
  call: string,
  parameters: readonly Parameter[],
  returns?: string,
): Case {
  const described = parameters.map(({ name: variable, type, optional, variadic }) => {
    const notes = [type?.replace(/\s+/g, ' ').replaceAll('?>', ''), optional && 'optional', variadic && 'any number'];
    return `$${variable} = …;${notes.some(Boolean) ? ` // ${notes.filter(Boolean).join(', ')}` : ''}`;
  });
  const hasResult = returns !== 'void' && returns !== 'never';
  const steps = [...new Set(described), ...setUp, hasResult ? `$this->assertSame($expected, ${call});` : `${call};`];
  return {
    title: pascalCase(name),
    lines: [
      ...steps.map((step) => `// ${step}`),
      `$this->markTestIncomplete(${quoted(`Say what ${name}() should do.`)});`,
    ],
  };
}

function creation({ definition, local, constructorParameters }: TypeSubject): string {
  const values = argumentsOf(constructorParameters);
  if (definition.type === 'enum') return `${local}::cases()[0]`;
  if (definition.type === 'trait') return `new class(${values}) { use ${local}; }`;
  if (definition.type === 'interface') return `new class implements ${local} { … }`;
  return definition.abstract ? `new class(${values}) extends ${local} { … }` : `new ${local}(${values})`;
}

function methodCase(subject: TypeSubject, { name, parameters = [], type, static: isStatic }: Member): Case {
  const call = `${name}(${argumentsOf(parameters)})`;
  if (isStatic) return pending(name, [], `${subject.local}::${call}`, parameters, type);
  if (name.toLowerCase() === '__construct')
    return pending(name, [], `$subject = ${creation(subject)}`, parameters, 'void');
  const variable = uniqueNamer(parameters.map((parameter) => parameter.name))('subject');
  return pending(name, [`$${variable} = ${creation(subject)};`], `$${variable}->${call}`, parameters, type);
}

function list(names: readonly string[]): string[] {
  const line = `$expected = [${names.map(quoted).join(', ')}];`;
  return line.length <= 100 ? [line] : ['$expected = [', ...names.map((name) => `    ${quoted(name)},`), '];'];
}

function shapeCase({ definition, local, methods }: TypeSubject): Case {
  const { conditional } = definitionNotes(definition);
  const names = methods.map(({ name }) => name).filter((name) => !conditional.includes(name));
  if (names.length === 0) {
    return { title: 'Exists', lines: [`$this->assertTrue(${definition.type}_exists(${local}::class));`] };
  }
  return {
    title: 'KeepsItsPublicMethods',
    lines: [
      ...list(names),
      `$methods = (new \\ReflectionClass(${local}::class))->getMethods(\\ReflectionMethod::IS_PUBLIC);`,
      '',
      "$this->assertSame([], array_diff($expected, array_column($methods, 'name')), 'Public methods are gone.');",
    ],
  };
}

export function typeCases(subject: TypeSubject): Case[] {
  return [shapeCase(subject), ...subject.methods.map((method) => methodCase(subject, method))];
}

export function functionCases(functions: readonly Definition[]): Case[] {
  const lines = [
    ...list(functions.map(qualifiedNameOf)),
    '',
    "$this->assertSame($expected, array_filter($expected, 'function_exists'), 'Functions are gone.');",
  ];
  const cases = functions.map((definition) => {
    const { name, parameters = [] } = definition;
    return pending(name, [], `\\${qualifiedNameOf(definition)}(${argumentsOf(parameters)})`, parameters);
  });
  return [{ title: 'KeepsItsFunctions', lines }, ...cases];
}
