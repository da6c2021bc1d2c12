import type { Located, Parameter } from '@adaptive-tests/core';
import type { PlacedMethod } from '../link/packages.ts';
import { definitionNotes } from '../notes.ts';
import { resultTypes, typeArguments } from '../syntax/type-text.ts';
import type { Bindings, Speller } from './speller.ts';
import type { Unit } from './units.ts';

/** A function or method, as a test can use it. */
export interface Call {
  /** `Invoice.Total`, or a function's name. */
  title: string;
  name: string;
  /** As the source has them. */
  parameters: Parameter[];
  /** Its value as an expression, where it has one without the user's choice of type arguments. */
  value?: string | undefined;
  /** The type of a method's receiver. */
  receiver?: string | undefined;
  /** Where the test can spell every one of them. */
  types?: { parameters: string[]; results: string[] } | undefined;
}

const listed = (types: readonly string[]): string => (types.length > 0 ? `[${types.join(', ')}]` : '');
const bind = (names: readonly string[], types: readonly string[]): Bindings =>
  new Map(names.map((name, index) => [name, types[index] ?? name]));

async function spellTypes(
  parameters: readonly Parameter[],
  results: string | undefined,
  spell: (type: string) => Promise<string | undefined>,
): Promise<Call['types']> {
  const spelled: string[] = [];
  for (const written of [...parameters.map(({ type = '' }) => type), ...resultTypes(results)]) {
    const type = await spell(written);
    if (!type) return undefined;
    spelled.push(type);
  }
  return { parameters: spelled.slice(0, parameters.length), results: spelled.slice(parameters.length) };
}

/** A declaration's name with its type arguments, and those arguments. */
export async function instanceOf(
  { path, definition }: Located,
  speller: Speller,
): Promise<{ text: string; types: string[]; bindings: Bindings } | undefined> {
  const { typeParameters = [] } = definitionNotes(definition);
  const [name, types] = [speller.own(definition.name), await speller.instantiate(typeParameters, path)];
  const names = typeParameters.map((parameter) => parameter.name);
  return name && types ? { text: name + listed(types), types, bindings: bind(names, types) } : undefined;
}

export async function functionCall(located: Located, speller: Speller): Promise<Call> {
  const { name, parameters = [] } = located.definition;
  const instance = await instanceOf(located, speller);
  if (!instance) return { title: name, name, parameters };
  const { results } = definitionNotes(located.definition);
  const types = await spellTypes(parameters, results, (type) => speller.type(type, located.path, instance.bindings));
  return { title: name, name, parameters, value: instance.text, types };
}

export async function methodCall(owner: Located, { path, method }: PlacedMethod, speller: Speller): Promise<Call> {
  const { name, parameters = [] } = method;
  const { definition } = owner;
  const title = `${definition.name}.${name}`;
  const isUsable = !method.generic && definitionNotes(definition).term === undefined;
  const instance = isUsable && (await instanceOf(owner, speller));
  if (!instance) return { title, name, parameters };
  // A method may give the type parameters other names than its type does.
  const bindings = method.receiver ? bind(typeArguments(method.receiver), instance.types) : instance.bindings;
  const types = await spellTypes(parameters, method.type, (type) => speller.type(type, path, bindings));
  // A struct is held by pointer even for a value method, since it may hold a lock that must not be copied.
  const isPointer = definition.type === 'struct' || /^\(*\*/.test(method.receiver ?? '');
  const receiver = isPointer ? `*${instance.text}` : instance.text;
  return { title, name, parameters, receiver, value: `${isPointer ? `(${receiver})` : receiver}.${name}`, types };
}

/**
 * For a generic with no known type argument: its type parameters, and its functions or methods written with those
 * parameters.
 */
export async function genericValues(
  { path, definition, methods }: Unit,
  speller: Speller,
): Promise<{ typeParameters: string; values: string[] } | undefined> {
  const { typeParameters: parameters = [], term } = definitionNotes(definition);
  const [name, typeParameters] = [speller.own(definition.name), await speller.typeParameters(parameters, path)];
  if (!name || !typeParameters || term || parameters.some((parameter) => parameter.name === '_')) return undefined;
  const instance = name + listed(parameters.map((parameter) => parameter.name));
  const owner = definition.type === 'interface' ? instance : `(*${instance})`;
  const selected = methods.filter(({ method }) => !method.generic).map(({ method }) => `${owner}.${method.name}`);
  return { typeParameters, values: definition.type === 'function' ? [instance] : selected };
}
