import type { ScaffoldRequest } from '@adaptive-tests/core';
import { folderOf, inFolder, relativePath, shellCommand } from '@adaptive-tests/core/kit';
import { moduleOf } from '../link/modules.ts';
import { customTags } from './constraints.ts';

export function runCommand(
  { project }: ScaffoldRequest,
  path: string,
  stems: readonly string[],
  constraint: string | undefined,
): string {
  const module = moduleOf(path, project);
  const hasManifest = module !== undefined && !module.isInferred;
  const home = hasManifest ? module.folder : folderOf(path);
  const tags = customTags(constraint);
  const target = relativePath(home, folderOf(path));
  const words = [
    ...(hasManifest ? [] : ['GO111MODULE=off']),
    ...['go', 'test', ...(tags.length > 0 ? ['-tags', tags.join()] : []), target ? `./${target}` : '.'],
    ...['-run', `^(${stems.join('|')})\\d*(_|$)`],
  ];
  return inFolder(home, shellCommand(words));
}
