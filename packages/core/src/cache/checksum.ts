import { createHash } from 'node:crypto';

export function checksum(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('base64url');
}

/** Puts a checksum before a text, so that a damaged copy is never believed. */
export function sealed(text: string): string {
  return `${checksum(text)}\n${text}`;
}

export function unsealed(bytes: Buffer | undefined): string | undefined {
  const end = bytes?.indexOf('\n') ?? -1;
  if (!bytes || end < 0) return undefined;
  const body = bytes.subarray(end + 1);
  return bytes.toString('latin1', 0, end) === checksum(body) ? body.toString() : undefined;
}
