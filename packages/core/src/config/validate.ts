import type { Schema } from '../contracts/index.ts';
import { didYouMean } from '../spelling.ts';

export interface Violation {
  problem: string;
  hint: string;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasType(value: unknown, type: Schema['type']): boolean {
  if (type === 'object') return isRecord(value);
  if (type === 'array') return Array.isArray(value);
  if (type === 'number') return Number.isFinite(value);
  if (type === 'integer') return Number.isInteger(value);
  return type === undefined || typeof value === type;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (isRecord(value)) return 'an object';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function wrongType(value: unknown, schemas: readonly Schema[], key: string): Violation {
  const wanted = schemas.map(({ type }) => `${/^[aeiou]/.test(type ?? '') ? 'an' : 'a'} ${type}`).join(' or ');
  const subject = key ? `"${key}"` : 'it';
  return { problem: `${subject} must be ${wanted}, but is ${show(value)}`, hint: `Change ${subject} to ${wanted}.` };
}

function* objectViolations(value: Record<string, unknown>, schema: Schema, key: string): Generator<Violation> {
  const keyOf = (name: string): string => (key ? `${key}.${name}` : name);
  const { properties = {}, additionalProperties: others = !schema.properties, required = [] } = schema;
  for (const [name, child] of Object.entries(value)) {
    const rule = Object.hasOwn(properties, name) ? properties[name] : others;
    if (!rule) yield { problem: `unknown key "${keyOf(name)}"`, hint: didYouMean(name, Object.keys(properties)) };
    else if (rule !== true && child !== undefined) yield* violations(child, rule, keyOf(name));
  }
  for (const name of required.filter((wanted) => value[wanted] === undefined)) {
    yield { problem: `"${keyOf(name)}" is missing`, hint: `Add "${keyOf(name)}".` };
  }
}

function* violations(value: unknown, schema: Schema, key: string): Generator<Violation> {
  if (schema.anyOf) {
    const faults = schema.anyOf.filter(({ type }) => hasType(value, type)).map((form) => validate(value, form, key));
    if (faults.every((fault) => fault !== undefined)) yield faults[0] ?? wrongType(value, schema.anyOf, key);
  } else if (!hasType(value, schema.type)) {
    yield wrongType(value, [schema], key);
  } else if (schema.enum && !schema.enum.includes(value)) {
    yield { problem: `"${key}" cannot be ${show(value)}`, hint: didYouMean(String(value), schema.enum.map(String)) };
  } else if (typeof value === 'number' && value < (schema.minimum ?? -Infinity)) {
    yield { problem: `"${key}" cannot be ${value}`, hint: `Give ${schema.minimum} or more.` };
  } else if (Array.isArray(value) && schema.items) {
    for (const [index, item] of value.entries()) yield* violations(item, schema.items, `${key}[${index}]`);
  } else if (isRecord(value)) {
    yield* objectViolations(value, schema, key);
  }
}

/** The first way in which a value breaks a schema. `key` is the value's own place, for the message. */
export function validate(value: unknown, schema: Schema, key = ''): Violation | undefined {
  const [first] = violations(value, schema, key);
  return first;
}
