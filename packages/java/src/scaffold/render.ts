import { indenter, pascalCase, uniqueNamer } from '@adaptive-tests/core/kit';
import { shortName } from '../syntax/names.ts';
import { nestingOf } from '../syntax/tree.ts';
import { callOf } from './calls.ts';
import type { Surface } from './surface.ts';

export type Framework = 'junit5' | 'junit4';

export interface TestClass {
  packageName: string;
  name: string;
  framework: Framework;
  /** The subject's first, and then those of the types inside it. */
  surfaces: Surface[];
  /** Whether the package has a type of this name, which an import would hide or which hides one of `java.lang`. */
  isTaken(name: string): boolean;
}

const DIALECTS = {
  junit5: { api: 'org.junit.jupiter.api', assertions: 'Assertions', pending: 'Disabled', modifier: '' },
  junit4: { api: 'org.junit', assertions: 'Assert', pending: 'Ignore', modifier: 'public ' },
};

const INDENT = '    ';
const indented = indenter(INDENT);

/** javac reads a file in the build's encoding, which need not be UTF-8. */
function inAscii(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

class Writer {
  readonly imports = new Set<string>();
  readonly assertions = new Set(['assertEquals']);
  private readonly dialect: (typeof DIALECTS)[Framework];
  private readonly methodName = uniqueNamer();

  constructor(private readonly test: TestClass) {
    this.dialect = DIALECTS[test.framework];
  }

  private use(qualifiedName: string): string {
    const name = shortName(qualifiedName);
    if (this.test.isTaken(name)) return qualifiedName;
    if (qualifiedName !== `java.lang.${name}`) this.imports.add(qualifiedName);
    return name;
  }

  private method(name: string, body: readonly string[], ...annotations: string[]): string[] {
    const { api, modifier } = this.dialect;
    const header = `${modifier}void ${this.methodName(name)}() {`;
    return ['', `@${this.use(`${api}.Test`)}`, ...annotations, header, ...indented(body), '}'];
  }

  private removal({ type, kind, isPublic }: Surface): string[] {
    const subject = nestingOf(type).join('.');
    const loop = (element: string, source: string, ...body: string[]): string[] => [
      `for (${element} : ${source}) {`,
      ...indented(body),
      '}',
    ];
    if (kind === 'constants')
      return loop(`${subject} constant`, `${subject}.values()`, 'missing.remove(constant.name());');
    if (kind === 'constructors') {
      const element = `${this.use('java.lang.reflect.Constructor')}<?> constructor`;
      const remove = `missing.remove(signature("${type.name}", constructor.getParameterTypes()));`;
      return loop(element, `${subject}.class.getDeclaredConstructors()`, remove);
    }
    const remove = 'missing.remove(signature(method.getName(), method.getParameterTypes()));';
    const ifPublic = (): string[] => [
      `if (${this.use('java.lang.reflect.Modifier')}.isPublic(method.getModifiers())) {`,
      INDENT + remove,
      '}',
    ];
    const element = `${this.use('java.lang.reflect.Method')} method`;
    return loop(element, `${subject}.class.getDeclaredMethods()`, ...(isPublic ? ifPublic() : [remove]));
  }

  cases(surface: Surface, owner: string): string[] {
    const { kind, type, signatures } = surface;
    const [list, string] = [this.use('java.util.List'), this.use('java.lang.String')];
    const listed = signatures.map((one, index) => `"${one}"${index < signatures.length - 1 ? ',' : '));'}`);
    const check = this.method(`${owner ? `test${owner}Keeps` : 'keeps'}Its${pascalCase(kind)}`, [
      `${list}<${string}> missing = new ${this.use('java.util.ArrayList')}<>(${this.use('java.util.Arrays')}.asList(`,
      ...indented(indented(listed)),
      ...this.removal(surface),
      `assertEquals(${this.use('java.util.Collections')}.emptyList(), missing);`,
    ]);
    const pending = (kind === 'constants' ? [] : surface.members).flatMap((member) => {
      const name = `test${owner}${member.kind === 'constructor' ? 'Constructor' : pascalCase(member.name)}`;
      const body = [...callOf(member, type).map((line) => `// ${line}`), 'fail("Not written yet");'];
      this.assertions.add('fail');
      return this.method(name, body, `@${this.use(`${this.dialect.api}.${this.dialect.pending}`)}("Not written yet")`);
    });
    return [...check, ...pending];
  }

  signatureHelper(): string[] {
    const [string, type] = [this.use('java.lang.String'), this.use('java.lang.Class')];
    const joiner = this.use('java.util.StringJoiner');
    const body = [
      `${joiner} signature = new ${joiner}(", ", name + "(", ")");`,
      `for (${type}<?> parameter : parameters) {`,
      `${INDENT}signature.add(parameter.getSimpleName());`,
      '}',
      'return signature.toString();',
    ];
    return [
      '',
      `private static ${string} signature(${string} name, ${type}<?>[] parameters) {`,
      ...indented(body),
      '}',
    ];
  }
}

export function testSource(test: TestClass): string {
  const { api, assertions, modifier } = DIALECTS[test.framework];
  const writer = new Writer(test);
  const [first] = test.surfaces;
  const body = [
    ...test.surfaces.flatMap((surface) => writer.cases(surface, surface === first ? '' : surface.type.name)),
    ...(test.surfaces.some(({ kind }) => kind !== 'constants') ? writer.signatureHelper() : []),
  ];
  const lines = [
    ...(test.packageName ? [`package ${test.packageName};`, ''] : []),
    ...Array.from(writer.assertions, (name) => `import static ${api}.${assertions}.${name};`),
    '',
    ...[...writer.imports].sort().map((name) => `import ${name};`),
    '',
    `${modifier}class ${test.name} {`,
    ...indented(body.slice(1)),
    '}',
  ];
  return inAscii(`${lines.join('\n')}\n`);
}
