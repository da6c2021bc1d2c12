import { sharedStart } from '@adaptive-tests/core/kit';

export const startsWith = (path: readonly string[], prefix: readonly string[]): boolean =>
  sharedStart(prefix, path) === prefix.length;

export const isSamePath = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && startsWith(one, other);
