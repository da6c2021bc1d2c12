import type { Project, ScaffoldRequest } from '@adaptive-tests/core';
import {
  baseNameOf,
  extensionOf,
  folderOf,
  isInside,
  joinPath,
  relativePath,
  stemOf,
  tally,
} from '@adaptive-tests/core/kit';
import { testsIn } from '../runners/signs.ts';
import type { Patterns } from './patterns.ts';
import type { Runner } from './runner.ts';

const [BESIDE, NESTED] = ['<beside>', '<nested>'];
const TEST_FOLDERS = ['test', 'tests', '__tests__', 'spec'];
const NOT_UNIT = /(^|\/)(e2e|cypress|playwright|integration)\/|\.(e2e|cy|d)[.-]/;

/** Where a package keeps its tests: `BESIDE` the source, in a `NESTED` `__tests__`, or under a folder of their own. */
interface Habits {
  places: string[];
  suffixes: string[];
}

function byFrequency(values: readonly string[]): string[] {
  return [...tally(values).keys()];
}

function placeOf(test: string, folder: string): string {
  const own = /^((?:src\/)?(?:tests?|specs?)|__tests__)(\/unit)?(?=\/)/.exec(relativePath(folder, test))?.[0];
  return own ? joinPath(folder, own) : test.includes('/__tests__/') ? NESTED : BESIDE;
}

function habitsOf(folder: string, project: Project): Habits {
  return project.memo(`javascript:habits:${folder}`, () => {
    const tests = testsIn(folder, project).filter((test) => !NOT_UNIT.test(relativePath(folder, test)));
    const suffixOf = (test: string): string[] => /[._-](test|spec)$/.exec(stemOf(test))?.slice(0, 1) ?? [];
    const named = tests.filter((test) => suffixOf(test).length > 0);
    const existing = TEST_FOLDERS.filter((name) => project.list(folder).folders.includes(name));
    return {
      places: [
        ...byFrequency(named.map((test) => placeOf(test, folder))),
        ...existing.map((name) => joinPath(folder, name)),
      ],
      suffixes: byFrequency(named.flatMap(suffixOf)),
    };
  });
}

function namesakes(folder: string, stem: string, project: Project): string[] {
  const paths = project.list(folder).files.map((name) => joinPath(folder, name));
  return paths.filter((path) => stemOf(path) === stem && /\.[cm]?[jt]sx?$/i.test(path));
}

/** The source's folder within its package, less the leading `src` or `lib` where no other file's test would be there. */
function mirroredFolder(path: string, folder: string, project: Project): string {
  const whole = folderOf(relativePath(folder, path));
  const main = ['src', 'lib'].find((name) => project.list(folder).folders.includes(name));
  if (!main || !isInside(whole, main)) return whole;
  const short = relativePath(main, whole);
  return namesakes(joinPath(folder, short), stemOf(path), project).length > 0 ? whole : short;
}

/** `cart.js` and `cart.mjs` keep their extensions in their tests' names. */
function distinctStem(path: string, project: Project): string {
  const others = namesakes(folderOf(path), stemOf(path), project).filter((other) => !project.ignores(other));
  return others.length > 1 ? `${stemOf(path)}${extensionOf(path).replace('.', '-')}` : stemOf(path);
}

export interface Placing {
  runner: Runner;
  patterns: Patterns;
  /** The folder of the source's package. */
  folder: string;
  /** The test's possible extensions, the best first. */
  extensions: readonly string[];
  /** Set where the test is for one of several subjects in its file. */
  subject: string | undefined;
}

/** The path that follows the package's habits most closely, among those that its runner would find. */
export function testPathOf({ path, out, project }: ScaffoldRequest, placing: Placing): string {
  const { runner, patterns, folder, extensions, subject } = placing;
  const habits = habitsOf(folder, project);
  const mirrored = mirroredFolder(path, folder, project);
  const usual = runner.framework === 'jest' || runner.framework === 'vitest' ? 'tests' : 'test';
  const own = [usual, ...TEST_FOLDERS].map((name) => joinPath(folder, name));
  const configured = patterns.folders.filter((each) => !isInside(path, each));
  const places = [...habits.places, joinPath(folder, usual), BESIDE, NESTED, ...configured, ...own];
  const folderFor = (place: string): string => {
    if (place === BESIDE) return folderOf(path);
    if (place === NESTED) return joinPath(folderOf(path), '__tests__');
    // A folder that serves several packages tells them apart.
    return joinPath(place, isInside(place, folder) ? '' : baseNameOf(folder), mirrored);
  };
  const stem = [distinctStem(path, project), subject].filter(Boolean).join('.');
  const candidates = extensions.flatMap((extension) =>
    (out === undefined ? places : [out]).flatMap((place) =>
      [...habits.suffixes, '.test', '.spec', ...patterns.suffixes].map((suffix) =>
        joinPath(folderFor(place), stem + suffix + extension),
      ),
    ),
  );
  const best = candidates.find(patterns.accepts) ?? candidates[0] ?? path;
  // `Cart.spec.tsx` is the test of `Cart.tsx` too, and gets no twin beside it.
  return candidates.find((each) => folderOf(each) === folderOf(best) && project.locate(each)) ?? best;
}
