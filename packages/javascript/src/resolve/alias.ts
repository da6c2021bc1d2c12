import { escapeRegExp, joinPath } from '@adaptive-tests/core/kit';

/** Starts a target that is a path from the root, and not another specifier. */
export const ROOT = '<root>/';

/** One rule that maps specifiers to places. It is plain data, so that it can be among a file's facts. */
export interface Alias {
  /** The source of a RegExp. What it matches is replaced by each target in turn. */
  pattern: string;
  targets: string[];
  /** The specifier that it matches, with `$1` for the open part, where that can be told. */
  spelling?: string;
}

export const fromRoot = (...parts: string[]): string => ROOT + joinPath(...parts);

/** A rule with at most one `*`, as tsconfig and package.json write them. */
export function starAlias(key: string, targets: readonly string[]): Alias {
  const [before = '', after] = key.split('*');
  const pattern = `^${escapeRegExp(before)}${after === undefined ? '' : `(.*)${escapeRegExp(after)}`}$`;
  const opened = (text: string): string => text.replaceAll('*', () => '$1');
  return { pattern, targets: targets.map(opened), spelling: opened(key) };
}

/** A rule that is a RegExp. It can also map a path back to a specifier, if it is plain text around one group. */
export function patternAlias(pattern: string, targets: string[]): Alias {
  const plain = pattern.replace(/^\^|\$$/g, '').replace(/\(\.[*+]\??\)/, '\0');
  const isPlain = !/[()[\]{}|*+?]|\\\w/.test(plain.replace(/\\\W/g, ''));
  const spelling = plain.replace(/\\(\W)/g, '$1').replace('\0', () => '$1');
  return { pattern, targets, ...(isPlain && { spelling }) };
}

/** Exact keys first, then the longest prefix. */
export function bySpecificity(a: string, b: string): number {
  const weight = (key: string): number => (key.includes('*') ? key.indexOf('*') * 1000 + key.length : 1e9);
  return weight(b) - weight(a);
}

const compiled = new Map<string, RegExp | undefined>();

function regExpOf(pattern: string): RegExp | undefined {
  if (!compiled.has(pattern)) {
    try {
      compiled.set(pattern, new RegExp(pattern));
    } catch {
      // The runner refuses such a configuration itself, and names the pattern.
      compiled.set(pattern, undefined);
    }
  }
  return compiled.get(pattern);
}

/** Nothing where the rule does not match. */
export function applyAlias({ pattern, targets }: Alias, specifier: string): string[] | undefined {
  const match = regExpOf(pattern)?.exec(specifier);
  return match ? targets.map((target) => target.replace(/\$(\d)/g, (_, group) => match[group] ?? '')) : undefined;
}

/** The specifiers that a rule would map to a path. */
export function reverseAlias({ spelling, targets }: Alias, path: string): string[] {
  if (spelling === undefined) return [];
  if (!spelling.includes('$1')) return [spelling];
  return targets.flatMap((target) => {
    const [before = '', after = ''] = target.split('$1');
    const place = ROOT + path;
    if (!place.startsWith(before) || !place.endsWith(after)) return [];
    return spelling.replace('$1', () => place.slice(before.length, place.length - after.length));
  });
}
