import { folderOf, joinPath } from '@adaptive-tests/core/kit';
import type { Module } from '../link/modules.ts';

export function testRootOf(sourceRoot: string, module: Module): string {
  const configured = /<testSourceDirectory>(?:\$\{[\w.]*basedir\}\/)?([^<$]+)</;
  const [folder] = module.manifests.flatMap(({ text }) => configured.exec(text)?.[1] ?? []);
  if (module.tool || /(^|\/)src\/[^/]+\/java$/.test(sourceRoot))
    return joinPath(module.folder, folder ?? 'src/test/java');
  return /(^|\/)src$/.test(sourceRoot) ? joinPath(folderOf(sourceRoot), 'test') : joinPath('test', sourceRoot);
}

export function testFolderOf(root: string, packageName: string): string {
  const packagePath = packageName.replaceAll('.', '/');
  return `/${root}`.endsWith(`/${packagePath}`) ? root : joinPath(root, packagePath);
}
