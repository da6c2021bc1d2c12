import { DECLARATION_TYPES } from '../config/declaration-types.ts';
import { isRecord } from '../config/validate.ts';
import type { Context } from '../context/context.ts';
import type { DeclarationType, JsonSignature } from '../contracts/index.ts';
import { AdaptiveTestsError, installHint, messageOf } from '../errors.ts';
import { didYouMean } from '../spelling.ts';

/** A signature that has been checked. */
export interface Query {
  name?: string | RegExp;
  type?: DeclarationType;
  methods?: readonly string[];
  properties?: readonly string[];
  exports?: string;
  extends?: readonly string[];
  implements?: readonly string[];
  attributes?: readonly string[];
  filePath?: string | RegExp;
  language?: string;
}

const EXAMPLE = `A signature looks like { "name": "UserService", "type": "class" }.`;

function invalid(problem: string, hint: string = EXAMPLE): AdaptiveTestsError {
  return new AdaptiveTestsError('INVALID_SIGNATURE', problem, hint);
}

function text(value: unknown, field: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value.normalize();
  throw invalid(`The signature's "${field}" must be a string that is not empty, but is ${JSON.stringify(value)}.`);
}

function names(value: unknown, field: string): string[] {
  if (Array.isArray(value)) return value.map((item) => text(item, `${field}[]`));
  throw invalid(`The signature's "${field}" must be an array of names.`, `Write "${field}": ["first", "second"].`);
}

function oneOrMore(value: unknown, field: string): string[] {
  return Array.isArray(value) ? names(value, field) : [text(value, field)];
}

function pattern(value: unknown, field: string): string | RegExp {
  if (value instanceof RegExp) return new RegExp(value.source, value.flags.replace(/[gy]/g, ''));
  const written = text(value, field);
  const [, source, flags] = /^\/(.+)\/(i?u?)$/s.exec(written) ?? [];
  try {
    return source ? new RegExp(source, flags) : written;
  } catch (error) {
    throw invalid(
      `The signature's "${field}" is no valid RegExp: ${messageOf(error)}.`,
      'Correct it, or drop its slashes.',
    );
  }
}

function type(value: unknown, field: string): DeclarationType {
  const written = text(value, field);
  const known = DECLARATION_TYPES.find((name) => name === written);
  if (!known) throw invalid(`Unknown type "${written}".`, didYouMean(written, DECLARATION_TYPES));
  return known;
}

const FIELDS: { [Field in keyof Query]-?: (value: unknown, field: string) => Query[Field] } = {
  name: pattern,
  type,
  methods: names,
  properties: names,
  exports: text,
  extends: oneOrMore,
  implements: oneOrMore,
  attributes: (value, field) => names(value, field).map((name) => name.replace(/^(@|#\[)|\]$/g, '')),
  filePath: pattern,
  language: text,
};

/** Checks a signature. A string is short for its name. */
export function parseSignature(input: unknown, { mayBeEmpty = false }: { mayBeEmpty?: boolean } = {}): Query {
  const signature = typeof input === 'string' || input instanceof RegExp ? { name: input } : input;
  if (!isRecord(signature)) throw invalid(`A signature must be an object, but this is ${JSON.stringify(signature)}.`);
  const entries = Object.entries(signature).flatMap(([field, value]) => {
    const read = Object.entries(FIELDS).find(([name]) => name === field)?.[1];
    if (!read) throw invalid(`Unknown signature field "${field}".`, didYouMean(field, Object.keys(FIELDS)));
    const parsed = value === undefined ? [] : read(value, field);
    return Array.isArray(parsed) && parsed.length === 0 ? [] : [[field, parsed]];
  });
  if (entries.length === 0 && !mayBeEmpty) throw invalid('The signature is empty.');
  return Object.fromEntries(entries);
}

export function checkLanguage(language: string | undefined, { project, absent }: Context): void {
  const known = project.languages.map(({ name }) => name);
  if (language === undefined || known.includes(language)) return;
  const missing = absent.find(({ name }) => name === language);
  if (missing) {
    const problem = `The package for ${language} is not installed.`;
    throw new AdaptiveTestsError('MISSING_PACKAGE', problem, installHint(missing.package));
  }
  throw invalid(`Unknown language "${language}".`, didYouMean(language, [...known, ...absent.map(({ name }) => name)]));
}

export function toJsonSignature(query: Query): JsonSignature {
  const entries = Object.entries(query).map(([field, value]) => {
    if (value instanceof RegExp) return [field, String(value)];
    return [field, (field === 'extends' || field === 'implements') && value.length === 1 ? value[0] : value];
  });
  return Object.fromEntries(entries);
}
