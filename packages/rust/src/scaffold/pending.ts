import { snakeCase } from '@adaptive-tests/core/kit';
import { oneLine } from '../syntax/items.ts';
import { identifierFor, isIdentifier } from '../syntax/names.ts';
import { signatureOf } from '../syntax/signatures.ts';
import type { Callable } from './subjects.ts';

/** The call, with a line for each value that it needs. These are comments, since only the user knows the values. */
function callLines({ item, owner, source }: Callable, subject: string): string[] {
  const { receiver, parameters, returns, isAsync, isUnsafe } = signatureOf(item, source);
  const type = owner?.kind === 'trait' ? `impl ${subject}` : subject;
  const values = parameters.map(({ name, type: written }, at) => ({
    name: isIdentifier(name) && name !== '_' ? identifierFor(name) : `arg${at + 1}`,
    type: oneLine(written).replace(/\bSelf\b/g, () => subject),
  }));
  const own = identifierFor(snakeCase(subject.split('::').at(-1) ?? ''));
  const self = !isIdentifier(own) || values.some(({ name }) => name === own) ? 'subject' : own;
  const name = identifierFor(item.name);
  const callee = !owner ? subject : receiver ? `${self}.${name}` : `${subject}::${name}`;
  const call = `${callee}(${values.map((value) => value.name).join(', ')})${isAsync ? '.await' : ''}`;
  return [
    ...(receiver ? [`let ${/&.*\bmut\b/.test(receiver) ? 'mut ' : ''}${self}: ${type} = ...;`] : []),
    ...values.map((value) => `let ${value.name}: ${value.type} = ...;`),
    `${returns ? 'let result = ' : ''}${isUnsafe ? `unsafe { ${call} }` : call};`,
  ];
}

export function pendingCase(name: string, callable: Callable, subject: string): string[] {
  const called = callable.owner ? `${subject}::${callable.item.name}` : subject;
  return [
    '#[test]',
    '#[ignore = "not written yet"]',
    `fn ${name}() {`,
    ...callLines(callable, subject).map((line) => `    // ${line.replaceAll('\n', ' ')}`),
    `    unimplemented!("check ${called}");`,
    '}',
  ];
}
