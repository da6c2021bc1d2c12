import type { DeclarationType, Span } from '@adaptive-tests/core';
import { alsoBe, type Draft, draft, type Scope, scopeHolding, typeOf, type Value } from './values.ts';

export interface Name extends Span {
  name: string;
}

/** Of declarations that merge, the first of these types gives way to any later one, and all of them to a value. */
const GIVING_WAY: readonly DeclarationType[] = ['type', 'interface', 'module'];

function standing({ definition }: Draft): number {
  const index = GIVING_WAY.indexOf(definition.type);
  return index === -1 ? GIVING_WAY.length : index;
}

function qualifiedName({ definition: { scope, name } }: Draft): string {
  return scope ? `${scope}.${name}` : name;
}

/** Two declarations of one name are one thing. The earlier draft survives, since other values may hold it. */
function merge(earlier: Draft, later: Draft): void {
  const [main, other] = standing(later) > standing(earlier) ? [later, earlier] : [earlier, later];
  const [types, known] = [[other.definition.type, ...(other.definition.alsoTypes ?? [])], other.definition];
  const parameters = later.definition.parameters ?? earlier.definition.parameters;
  const isOverload = types[0] === 'function' && main.definition.type === 'function';
  earlier.members = new Map([...other.members, ...main.members]);
  earlier.fields = new Map([...other.fields, ...main.fields]);
  earlier.parents = [...main.parents, ...other.parents];
  earlier.code = later.code ?? earlier.code;
  earlier.definition = { ...main.definition, parameters, ...(isOverload && { endLine: known.endLine }) };
  if (isOverload && known.async) earlier.definition.async = true;
  for (const type of types) alsoBe(earlier, type);
}

function label(value: Draft, { name, start }: Name, scope: Scope): void {
  const { definition } = value;
  value.isBound = true;
  definition.name = name;
  definition.line = scope.file.lineOf(start);
  definition.endLine = Math.max(definition.line, definition.endLine);
  if (scope.namespace) definition.scope = qualifiedName(scope.namespace);
  if (scope.isAmbient && definition.type !== 'interface' && definition.type !== 'type') definition.ambient = true;
}

/** Gives a value a name in a scope, and returns what the name then stands for. */
export function bind(id: Name, given: Value, scope: Scope): Value {
  const { file, names } = scope;
  const isCopy = given.kind === 'draft' && given.isBound && typeOf(given) === 'variable' && !given.definition.open;
  const value = isCopy ? draft('variable', id, file) : given;
  const isNew =
    value.kind === 'draft' && !file.listed.has(value) && value !== file.firstExports && value !== file.module;
  if (isNew && (scope.kind === 'top' || !value.isBound)) {
    label(value, id, scope);
    const earlier = names.get(id.name);
    if (earlier?.kind === 'draft' && earlier !== value && earlier.definition.name === id.name) {
      merge(earlier, value);
      return earlier;
    }
    if (scope.kind === 'top') file.listed.add(value);
    else file.inner.push(value);
  }
  names.set(id.name, value);
  return value;
}

/** `name = value`. It fills a variable whose value is not known, and leaves any other declaration as it is. */
export function rebind(id: Name, value: Value, scope: Scope): Value {
  const holder = scopeHolding(id.name, scope);
  const earlier = holder?.names.get(id.name);
  if (!holder || earlier?.kind !== 'draft') return value;
  if (id.name === 'exports' && !earlier.isBound) {
    holder.names.set(id.name, value);
    return value;
  }
  if (typeOf(value) === 'variable') {
    if (value.kind === 'draft' && value.definition.open) earlier.definition.open = true;
    return earlier;
  }
  if (typeOf(earlier) !== 'variable' || earlier.definition.name !== id.name) return value;
  // What a name holds only for a time, or on some condition, is not the same declaration.
  if (value.kind === 'import' || (value.kind === 'draft' && value.isBound && value.definition.name !== id.name)) {
    earlier.definition.open = true;
    if (scope.file.exports.get(id.name) === earlier) return earlier;
  }
  scope.file.listed.delete(earlier);
  holder.names.delete(id.name);
  return bind(id, value, holder);
}
