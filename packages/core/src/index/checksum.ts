import { createHash } from 'node:crypto';

export function checksum(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('base64url');
}

/** Puts a checksum before some bytes, so that a damaged copy is never believed. */
export function sealed(body: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${checksum(body)}\n`), body]);
}

export function unsealed(bytes: Buffer): Buffer | undefined {
  const end = bytes.indexOf('\n');
  const body = bytes.subarray(end + 1);
  return end >= 0 && bytes.toString('latin1', 0, end) === checksum(body) ? body : undefined;
}
