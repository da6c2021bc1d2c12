// Words and lines for the writers of the conformance suite's samples.

export const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

export const each = (items, write) => items.map(write).join('');

/** A writer for JavaScript or TypeScript, which differ only in their annotations. */
export function scriptWriter(extension) {
  const isTyped = extension === 'ts';
  const fileOf = ({ name }) => `${name.toLowerCase()}.${extension}`;
  const method = ({ name, result }) => `  ${name}()${isTyped ? ': string' : ''} {\n    return '${result}';\n  }\n`;
  return {
    readsBodies: true,
    hasAbstractTypes: isTyped,
    support: () => ({ 'package.json': '{ "type": "module" }' }),
    type(type) {
      const { name, place, methods, parent, abstract } = type;
      const imports = parent ? `import { ${parent.name} } from './${fileOf(parent)}';\n\n` : '';
      const head = `${abstract && isTyped ? 'abstract ' : ''}class ${name}${parent ? ` extends ${parent.name}` : ''}`;
      return { path: `src/${place}/${fileOf(type)}`, text: `${imports}export ${head} {\n${each(methods, method)}}\n` };
    },
    test: ({ name, subject, calls }) => ({
      path: `test/${name.toLowerCase()}.test.${extension}`,
      text: `import assert from 'node:assert';
import { test } from 'node:test';
import { ${subject.name} } from '../src/${subject.place}/${fileOf(subject)}';

test('${name}', () => {
  const subject = new ${subject.name}();
${each(calls, (call) => `  assert.equal(subject.${call.name}(), '${call.result}');\n`)}});
`,
    }),
  };
}
