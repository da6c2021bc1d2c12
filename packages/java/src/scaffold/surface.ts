import type { Parameter } from '@adaptive-tests/core';
import { memberVisibility } from '../collect/visibility.ts';
import { shortName } from '../syntax/names.ts';
import type { MemberNode, TypeNode, TypeParameter } from '../syntax/tree.ts';
import { rawType } from '../syntax/types.ts';

/** What the generated test checks of a type, under the names that reflection uses. */
export interface Surface {
  type: TypeNode;
  kind: 'methods' | 'constants' | 'constructors';
  /** The members are public, and are to stay so. */
  isPublic: boolean;
  members: MemberNode[];
  signatures: string[];
}

function typeParametersAround(type: TypeNode | undefined): TypeParameter[] {
  return type ? [...type.typeParameters, ...typeParametersAround(type.outer)] : [];
}

/** The simple name of a type once its type variables are erased. */
function erasure(type: string, variables: readonly TypeParameter[]): string {
  const [, name = '', dimensions = ''] = /^([^[]*)(.*)$/.exec(rawType(type)) ?? [];
  const variable = variables.find((candidate) => candidate.name === name);
  if (!variable) return shortName(name) + dimensions;
  const others = variables.filter((candidate) => candidate !== variable);
  return erasure(variable.bound ?? 'Object', others) + dimensions;
}

export function typeOfArgument({ type = 'Object', variadic }: Parameter): string {
  return variadic ? `${type}[]` : type;
}

function signatureOf({ name, parameters = [], typeParameters = [] }: MemberNode, owner: TypeNode): string {
  const variables = [...typeParameters, ...typeParametersAround(owner)];
  return `${name}(${parameters.map((parameter) => erasure(typeOfArgument(parameter), variables)).join(', ')})`;
}

/** A record's components give it methods that the source need not spell out. */
function methodsOf({ members }: TypeNode): MemberNode[] {
  const declared = members.filter(({ kind }) => kind === 'method');
  const isSpelledOut = (name: string): boolean => declared.some((one) => one.name === name && !one.parameters?.length);
  return [...members.filter(({ kind, name }) => kind === 'component' && !isSpelledOut(name)), ...declared];
}

/** The constructors that are not private, with the one that the compiler supplies. */
export function constructorsOf(type: TypeNode): MemberNode[] {
  const declared = type.members.filter(({ kind }) => kind === 'constructor');
  const components = type.members.filter(({ kind }) => kind === 'component');
  const parameters = components.map(({ name, type: written = 'Object' }) => ({ name, type: written }));
  const implicit: MemberNode = { ...type, kind: 'constructor', parameters, typeParameters: [] };
  if (type.kind === 'record') return [implicit];
  if (type.kind !== 'class') return [];
  return declared.length > 0 ? declared.filter(({ keywords }) => !keywords.includes('private')) : [implicit];
}

/** An inner class's constructors take the instance around it too. */
export function isInner({ kind, outer, keywords }: TypeNode): boolean {
  const isNested = outer !== undefined && outer.kind !== 'interface' && outer.kind !== 'annotation';
  return kind === 'class' && isNested && !keywords.includes('static');
}

/** Its public methods; failing those, its other methods, its constants or its constructors. */
export function surfaceOf(type: TypeNode): Surface | undefined {
  const methods = methodsOf(type).filter((method) => memberVisibility(method, type) !== 'private');
  const open = methods.filter((method) => memberVisibility(method, type) === 'public');
  const constants = type.members.filter(({ kind }) => kind === 'constant');
  const surface = (kind: Surface['kind'], members: MemberNode[]): Surface => ({
    type,
    kind,
    isPublic: members === open,
    members,
    signatures: members.map((member) => (kind === 'constants' ? member.name : signatureOf(member, type))),
  });
  if (methods.length > 0) return surface('methods', open.length > 0 ? open : methods);
  if (constants.length > 0) return surface('constants', constants);
  // An annotation processor may replace the constructor that the compiler would supply.
  const mayBeReplaced = type.annotations.length > 0 && !type.members.some(({ kind }) => kind === 'constructor');
  const constructors = isInner(type) || mayBeReplaced ? [] : constructorsOf(type);
  return constructors.length > 0 ? surface('constructors', constructors) : undefined;
}
