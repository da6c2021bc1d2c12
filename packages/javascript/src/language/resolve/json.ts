import type { Project } from '@adaptive-tests/core';
import { lineFinder, readManifest } from '@adaptive-tests/core/kit';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';

export type JsonObject = Readonly<Record<string, unknown>>;

export function objectOf(value: unknown): JsonObject {
  return value && typeof value === 'object' && !Array.isArray(value) ? (value as JsonObject) : {};
}

export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

function parseWithComments(text: string): JsonObject {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) throw new Error(`${printParseErrorCode(error.error)} on line ${lineFinder(text)(error.offset)}`);
  return objectOf(value);
}

/** Nothing for a file that is absent or does not parse. */
export function readJson(path: string, project: Project): JsonObject | undefined {
  return project.memo(`javascript:json:${path}`, () =>
    project.locate(path) ? readManifest(path, parseWithComments, project) : undefined,
  );
}
