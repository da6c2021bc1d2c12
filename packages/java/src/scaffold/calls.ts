import type { Parameter } from '@adaptive-tests/core';
import { uniqueNamer } from '@adaptive-tests/core/kit';
import { type MemberNode, nestingOf, type TypeNode } from '../syntax/tree.ts';
import { constructorsOf, isInner, typeOfArgument } from './surface.ts';

const declaration = (parameter: Parameter): string => `${typeOfArgument(parameter)} ${parameter.name} = ...;`;
const namesOf = (parameters: readonly { name: string }[]): string => parameters.map(({ name }) => name).join(', ');

function creation(type: TypeNode, variable: string, parameters: readonly Parameter[] | undefined): string[] {
  const name = nestingOf(type).join('.');
  const isGeneric = type.typeParameters.length > 0;
  const declared = isGeneric ? `${name}<${namesOf(type.typeParameters)}>` : name;
  const constant = type.members.find(({ kind }) => kind === 'constant');
  if (constant) return [`${declared} ${variable} = ${name}.${constant.name};`];
  if (!parameters || type.keywords.includes('abstract') || isInner(type)) return [`${declared} ${variable} = ...;`];
  const call = `new ${name}${isGeneric ? '<>' : ''}(${namesOf(parameters)})`;
  return [...parameters.map(declaration), `${declared} ${variable} = ${call};`];
}

/** The statements that call a method or a constructor, with `...` for each value that the user must choose. */
export function callOf(member: MemberNode, type: TypeNode): string[] {
  const parameters = member.parameters ?? [];
  const unique = uniqueNamer(parameters.map(({ name }) => name));
  const subject = unique('subject');
  if (member.kind === 'constructor') return creation(type, subject, parameters);

  const isStatic = member.keywords.includes('static');
  const [simplest] = constructorsOf(type)
    .map((one) => one.parameters ?? [])
    .sort((a, b) => a.length - b.length);
  const needed = simplest?.map((parameter) => ({ ...parameter, name: unique(parameter.name) }));
  const call = `${isStatic ? nestingOf(type).join('.') : subject}.${member.name}(${namesOf(parameters)});`;
  return [
    ...(isStatic ? [] : creation(type, subject, needed)),
    ...parameters.map(declaration),
    member.type === 'void' ? call : `${member.type} ${unique('result')} = ${call}`,
  ];
}
