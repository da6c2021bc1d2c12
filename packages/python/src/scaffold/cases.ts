import type { Member, Parameter } from '@adaptive-tests/core';
import { snakeCase, uniqueNamer } from '@adaptive-tests/core/kit';
import { isImportable } from '../syntax/names.ts';
import type { Testable } from './testable.ts';

const PENDING = '@pytest.mark.skip(reason="fill in the arguments and the expected result")';

/** The body of one pending case. Each parameter is a variable for the user to fill in. */
class Case {
  readonly lines: string[] = [];
  readonly variable: (name: string) => string;

  constructor(reserved: Iterable<string>) {
    this.variable = uniqueNamer([...reserved, 'result', 'expected']);
  }

  private argument({ name, type, optional, variadic, keyword }: Parameter): string {
    const variable = this.variable(name);
    const remark = [type?.replace(/#.*/g, '').replace(/\s+/g, ' '), optional && 'optional'].filter(Boolean).join(', ');
    const value = variadic ? (keyword ? '{}' : '()') : '...';
    this.lines.push(`${variable} = ${value}${remark && `  # ${remark}`}`);
    if (variadic) return `${keyword ? '**' : '*'}${variable}`;
    return keyword ? `${name}=${variable}` : variable;
  }

  call(callee: string, parameters: readonly Parameter[] = []): string {
    return `${callee}(${parameters.map((parameter) => this.argument(parameter)).join(', ')})`;
  }

  instanceOf({ definition, construction }: Testable, spelled: string): string {
    const word = snakeCase(definition.name);
    const instance = this.variable(isImportable(word) ? word : 'instance');
    if (definition.abstract) this.lines.push(`${instance} = ...  # an instance of a concrete ${definition.name}`);
    else if (definition.alsoTypes?.includes('enum'))
      this.lines.push(`${instance} = ...  # a member of ${definition.name}`);
    else this.lines.push(`${instance} = ${this.call(spelled, construction)}`);
    return instance;
  }
}

export interface CaseContext {
  /** How the test file writes the subject. */
  spelled: string;
  /** The statement that brings in a subject which only some platforms have. */
  localImport: string | undefined;
  /** The names that the file has at its top level. */
  reserved: readonly string[];
  testName(name: string): string;
}

/** The pending case of a method, or without one, of the function that is the subject. */
export function pendingCase(subject: Testable, method: Member | undefined, caseContext: CaseContext): string {
  const { spelled, localImport, reserved, testName } = caseContext;
  const body = new Case(reserved);
  const { parameters, async } = method ?? subject.definition;
  const callee = method ? `${method.static ? spelled : body.instanceOf(subject, spelled)}.${method.name}` : spelled;
  const call = body.call(callee, parameters);
  const lines = [
    ...(localImport ? [localImport, ''] : []),
    ...body.lines,
    'expected = ...',
    '',
    `result = ${async ? `asyncio.run(${call})` : call}`,
    '',
    'assert result == expected',
  ];
  const name = testName(
    ['test', snakeCase(subject.definition.name), method && snakeCase(method.name)].filter(Boolean).join('_'),
  );
  return [PENDING, `def ${name}():`, ...lines.map((line) => line && `    ${line}`)].join('\n');
}
