import { createRequire } from 'node:module';
import type { Project } from '@adaptive-tests/core';
import { type JsonObject, lineFinder, objectOf, readManifest } from '@adaptive-tests/core/kit';
import type { ParseError } from 'jsonc-parser';

function parseWithComments(text: string): JsonObject {
  const { parse, printParseErrorCode }: typeof import('jsonc-parser') = createRequire(import.meta.url)('jsonc-parser');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) throw new Error(`${printParseErrorCode(error.error)} on line ${lineFinder(text)(error.offset)}`);
  return objectOf(value);
}

/** Most such files are plain JSON, and need not wait for the other parser to load. */
function parseObject(text: string): JsonObject {
  try {
    return objectOf(JSON.parse(text));
  } catch {
    return parseWithComments(text);
  }
}

/** Nothing for a file that is absent or does not parse. */
export function readJson(path: string, project: Project): JsonObject | undefined {
  return project.memo(`javascript:json:${path}`, () =>
    project.locate(path) ? readManifest(path, parseObject, project) : undefined,
  );
}
