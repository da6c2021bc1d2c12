import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Project, ScaffoldRequest } from '@adaptive-tests/core';
import { inFolder, isInside, joinPath, pathWord, relativePath, shellCommand } from '@adaptive-tests/core/kit';
import { gemsOf } from '../heal/gems.ts';
import { packageOf } from '../link/catalog.ts';
import type { Framework } from './place.ts';

function usesBundler(home: string, gem: string, project: Project): boolean {
  const isLocked = project.read(joinPath(home, 'Gemfile.lock'))?.includes(`    ${gem} (`) ?? false;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return isLocked && folders.some((folder) => existsSync(join(folder, 'bundle')));
}

export function runCommand({ path, project }: ScaffoldRequest, testPath: string, framework: Framework): string {
  const home = packageOf(path, project);
  const isRspec = framework === 'rspec';
  // RSpec puts `lib` and `spec` on the load path by itself.
  const others = [...gemsOf(project).requirePaths, joinPath(home, 'src')]
    .filter((folder) => isInside(path, folder) && folder !== joinPath(home, 'lib'))
    .map((folder) => relativePath(home, folder) || '.');
  const includes = [...new Set([...(isRspec ? [] : ['lib', 'test']), ...others])].map((folder) => `-I${folder}`);
  const bundler = usesBundler(home, isRspec ? 'rspec-core' : 'minitest', project) ? ['bundle', 'exec'] : [];
  const file = pathWord(relativePath(home, testPath));
  return inFolder(home, shellCommand([...bundler, isRspec ? 'rspec' : 'ruby', ...includes, file]));
}
