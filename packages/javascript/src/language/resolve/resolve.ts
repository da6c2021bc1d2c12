import type { Project } from '@adaptive-tests/core';
import { folderOf, joinPath } from '@adaptive-tests/core/kit';

export type Module = { status: 'found'; path: string } | { status: 'unknown' };

export async function resolveModule(specifier: string, from: string, project: Project): Promise<Module> {
  const base = joinPath(folderOf(from), specifier);
  const endings = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs'];
  const stems = [base, base.replace(/\.js$/, ''), `${base}/index`];
  const candidates = specifier.startsWith('.')
    ? [base, ...stems.flatMap((stem) => endings.map((end) => stem + end))]
    : [];
  const path = candidates.map((candidate) => project.locate(candidate)).find(Boolean);
  return path ? { status: 'found', path } : { status: 'unknown' };
}
