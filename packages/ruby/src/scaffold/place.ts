import type { Definition, Project, ScaffoldRequest } from '@adaptive-tests/core';
import { baseNameOf, isInside, joinPath, relativePath, snakeCase, stemOf } from '@adaptive-tests/core/kit';
import { gemsOf } from '../heal/gems.ts';
import { packageOf } from '../link/catalog.ts';
import { loosely } from '../syntax/names.ts';

export type Framework = 'rspec' | 'minitest';

export const TEST_WORD: Readonly<Record<Framework, string>> = { rspec: 'spec', minitest: 'test' };
const SOURCE_FOLDERS = ['lib', 'app', 'src'];

/** RSpec, unless the package has tests and none of them is a spec. */
export function frameworkOf({ framework, path, project }: ScaffoldRequest): Framework {
  if (framework) return framework === 'minitest' ? framework : 'rspec';
  const home = packageOf(path, project);
  return project.memo(`ruby:framework:${home}`, () => {
    const tests = project.files('ruby').filter((file) => isInside(file, home) && project.role(file) === 'test');
    const hasRspec = gemsOf(project).dependencies.has('rspec') || tests.some((file) => /(^|[/_])spec[/.]/.test(file));
    const hasMinitest = tests.some((file) => /minitest|rails\/test_help/i.test(project.read(file) ?? ''));
    return hasMinitest && !hasRspec ? 'minitest' : 'rspec';
  });
}

/**
 * The source's path in its package, without `lib/`. That stays where the tests have such a folder, or where two files
 * would share a test.
 */
function mirrored(path: string, home: string, folder: string, project: Project): string {
  const inside = relativePath(home, path);
  const [first = '', ...rest] = inside.split('/');
  if (!SOURCE_FOLDERS.includes(first) || project.list(folder).folders.includes(first)) return inside;
  const rivals = ['', ...SOURCE_FOLDERS].filter((other) => other !== first);
  return rivals.some((other) => project.locate(joinPath(home, other, ...rest))) ? inside : rest.join('/');
}

/** One of a file's lesser declarations must not take the place of the whole file's test, so its name is added. */
async function suffixOf({ path, project, subjects, chosen }: ScaffoldRequest): Promise<string> {
  const [{ name } = { name: '' }, second] = subjects.map(({ declaration }) => declaration);
  if (!chosen || second || loosely(name) === loosely(stemOf(path))) return '';
  const hasMethods = ({ type, members }: Definition): boolean =>
    type === 'function' || members.some(({ kind }) => kind === 'method');
  const { definitions } = await project.facts(path);
  return definitions.some((other) => other.name !== name && hasMethods(other)) ? `_${snakeCase(name)}` : '';
}

export async function testPathFor(request: ScaffoldRequest, framework: Framework): Promise<string> {
  const { path, project, out } = request;
  const [home, word] = [packageOf(path, project), TEST_WORD[framework]];
  const ending = `${await suffixOf(request)}_${word}.rb`;
  const named = (source: string): string => source.replace(/\.rb$/, ending);
  if (out === undefined) {
    const folder = joinPath(home, word);
    return request.claim([joinPath(folder, named(mirrored(path, home, folder, project)))]);
  }
  const isUnique = project.named(baseNameOf(path)).length === 1;
  return request.claim([joinPath(out, named(isUnique ? baseNameOf(path) : path))]);
}
