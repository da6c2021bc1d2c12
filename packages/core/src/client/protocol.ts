import type { ErrorCode } from '../errors.ts';

/** A language package, as its library tells the engine of it. */
export interface Host {
  name: string;
  /** The package's folder. */
  folder: string;
}

export interface Request {
  /** Nothing for core's own library, which reads every language that the project has installed. */
  host: Host | undefined;
  root: string | undefined;
  cwd: string;
  /** The folder of the calling test. */
  from?: string | undefined;
  method: string;
  params: unknown[];
}

export interface Answered {
  /** Left out where the caller already has the result with this `edition`, a mark that changes when the result does. */
  result: unknown;
  edition?: string | undefined;
}

export type Response = Answered | { error: { code: ErrorCode; summary: string; hint: string; cause?: string } };

// Requests and responses cross as JSON text, so that what a test gets is made of its own sandbox's arrays and objects.

const isRegExp = (value: unknown): value is RegExp => Object.prototype.toString.call(value) === '[object RegExp]';

export function encodeRequest(request: Request): string {
  return JSON.stringify(request, (_, value) => {
    if (isRegExp(value)) return { $regExp: value.source, flags: value.flags };
    // JSON would drop a function in silence, and the signature would match more than was meant.
    return typeof value === 'function' || typeof value === 'symbol' ? { [typeof value]: value.toString() } : value;
  });
}

/** Appends the edition of the caller's cached result to a request, so that an unchanged result is not sent again. */
export function holding(text: string, edition: string | undefined): string {
  return edition === undefined ? text : `${text}\n${edition}`;
}

export function decodeRequest(text: string): { request: Request; held: string | undefined } {
  const [json = '', held] = text.split('\n');
  const request = JSON.parse(json, (_, value) =>
    typeof value?.$regExp === 'string' ? new RegExp(value.$regExp, value.flags) : value,
  );
  return { request, held };
}
