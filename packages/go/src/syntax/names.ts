import type { Visibility } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';

export const PREDECLARED: ReadonlySet<string> =
  wordSet(`_ any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint
  uint8 uint16 uint32 uint64 uintptr true false iota nil append cap clear close complex copy delete imag len make max
  min new panic print println real recover`);

const STANDARD_ROOTS =
  wordSet(`C archive arena bufio bytes cmp compress container context crypto database debug embed encoding errors expvar flag
  fmt go hash html image index io iter log maps math mime net os path plugin reflect regexp runtime simd slices sort
  strconv strings structs sync syscall testing text time unicode unique unsafe uuid weak`);

export function isStandard(importPath: string): boolean {
  return STANDARD_ROOTS.has(importPath.split('/')[0] ?? '');
}

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

export function visibilityOf(name: string): Visibility {
  return isExported(name) ? 'public' : 'internal';
}

export function isTestFile(path: string): boolean {
  return /_test\.[gG][oO]$/.test(path);
}

/** The name that a package has by convention: `gopkg.in/yaml.v3` is `yaml`, and `…/go-redis/v9` is `redis`. */
export function conventionalName(importPath: string): string {
  const last =
    importPath
      .replace(/\/v([2-9]|[1-9]\d+)$/, '')
      .split('/')
      .at(-1) ?? '';
  return last.replace(/^go-/, '').replace(/[^\p{L}\d_].*/u, '');
}
