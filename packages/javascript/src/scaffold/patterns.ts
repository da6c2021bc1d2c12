import { folderOf, isInside, joinPath } from '@adaptive-tests/core/kit';
import { picomatch } from '../setup/picomatch.ts';
import type { Runner } from './runner.ts';

/** Which files a runner takes for tests, as far as the literals in its configuration show. */
export interface Patterns {
  /** Folders, from the root, that the configuration points to. */
  folders: string[];
  /** Endings that it asks for, between a file's stem and its extension: `.unit`. */
  suffixes: string[];
  accepts(path: string): boolean;
}

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`$]*`/g;

/** The strings that an option is set to, alone or in a list. */
export function stringsAt(option: string, config: string): string[] {
  const value = `(?:${STRING.source})|\\[(?:${STRING.source}|[^\\]'"\`])*\\]`;
  const written = new RegExp(`(?<![\\w$])${option}['"]?\\s*:\\s*(${value})`).exec(config)?.[1];
  return (written?.match(STRING) ?? []).map((literal) => literal.slice(1, -1).replace(/\\(.)/g, '$1'));
}

/** A block of options, by counting its braces. A glob's braces come in pairs, so they do no harm. */
function blockAt(option: string, config: string): string {
  const start = config.search(new RegExp(`\\b${option}\\s*:\\s*\\{`));
  let depth = 0;
  for (let at = Math.max(start, 0); start >= 0 && at < config.length; at++) {
    if (config[at] === '{') depth++;
    else if (config[at] === '}' && --depth === 0) return config.slice(start, at + 1);
  }
  return '';
}

function isMatchedBy(source: string, path: string): boolean {
  try {
    return new RegExp(source).test(`/${path}`);
  } catch (error) {
    // The runner reports a bad pattern better than a scaffolder can.
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function fromGlobs(base: string, written: readonly string[]): Patterns {
  const placed = (glob: string): string => joinPath(base, glob.replace(/^!|<rootDir>/g, ''));
  const wanted = written.filter((glob) => !glob.startsWith('!')).map(placed);
  const ignore = written.filter((glob) => glob.startsWith('!')).map(placed);
  const isMatch = picomatch(wanted.filter(Boolean), { dot: true, ignore: ignore.filter(Boolean) });
  const fixedFolder = (glob: string): string =>
    joinPath(
      ...folderOf(glob)
        .split('/')
        .filter((segment) => !picomatch.scan(segment).isGlob),
    );
  return {
    folders: wanted.map(fixedFolder).filter((folder) => folder !== base),
    suffixes: wanted.flatMap((glob) => /\*([._-][\w.-]+)\.[^./]+$/.exec(glob)?.[1] ?? []),
    accepts: (path) => wanted.length === 0 || isMatch(path),
  };
}

function jestPatterns({ config, script, home, configFlag }: Runner): Patterns {
  const base = joinPath(home.folder, folderOf(configFlag ?? ''), stringsAt('rootDir', config)[0] ?? '');
  const listed = /(react-scripts|craco) test/.test(script) ? ['src'] : stringsAt('roots', config);
  const roots = listed.length > 0 ? listed.map((root) => joinPath(base, root.replace('<rootDir>', ''))) : [base];
  const globs = fromGlobs(base, stringsAt('testMatch', config));
  const regexes = stringsAt('testRegex', config);
  const ignored = stringsAt('testPathIgnorePatterns', config).map((source) =>
    source.replace('<rootDir>', `^${base && `/${base}`}`),
  );
  return {
    folders: [...globs.folders, ...roots.filter((root) => root !== home.folder)],
    suffixes: globs.suffixes,
    accepts: (path) =>
      roots.some((root) => isInside(path, root)) &&
      globs.accepts(path) &&
      (regexes.length === 0 || regexes.some((source) => isMatchedBy(source, path))) &&
      !ignored.some((source) => isMatchedBy(source, path)),
  };
}

function vitestPatterns({ config, home }: Runner): Patterns {
  const whole = blockAt('test', config);
  // These have an `include` and an `exclude` of their own.
  const nested = ['coverage', 'typecheck', 'benchmark', 'deps'];
  const options = nested.reduce((text, option) => text.replace(blockAt(option, text), ''), whole);
  const base = joinPath(home.folder, stringsAt('(?:dir|root)', options)[0] ?? '');
  const excluded = stringsAt('exclude', options).map((glob) => `!${glob}`);
  const included = stringsAt('include', options);
  const globs = fromGlobs(base, [...(included.length > 0 ? included : ['**/*.{test,spec}.*']), ...excluded]);
  return { ...globs, folders: base === home.folder ? globs.folders : [...globs.folders, base] };
}

/** Mocha and Node run any file that they are given, so these only steer a test to where `npm test` looks. */
function scriptPatterns({ config, script, home }: Runner): Patterns {
  const typed = script.match(/[^\s'"=]*\*[^\s'"]*/g) ?? [];
  return fromGlobs(home.folder, [...stringsAt('spec', config).filter((glob) => glob.includes('*')), ...typed]);
}

export function patternsOf(runner: Runner): Patterns {
  if (runner.framework === 'jest') return jestPatterns(runner);
  return runner.framework === 'vitest' ? vitestPatterns(runner) : scriptPatterns(runner);
}
