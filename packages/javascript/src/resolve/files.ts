import type { Project } from '@adaptive-tests/core';
import { extensionOf, folderOf, joinPath } from '@adaptive-tests/core/kit';
import { codeExtensionOf, isTypeScript, withoutCodeExtension } from '../file-names.ts';
import { runnersAround } from '../runners/signs.ts';

const JAVASCRIPT = ['.js', '.jsx', '.mjs', '.cjs'];
const TYPESCRIPT = ['.ts', '.tsx', '.mts', '.cts'];
const PLATFORMS = ['.native', '.ios', '.android', '.web'];
const RARE = [
  ...['.json', '.d.ts', '.node', '.vue', '.svelte', '.coffee'],
  ...PLATFORMS.flatMap((platform) => ['.js', '.jsx', '.ts', '.tsx'].map((ending) => platform + ending)),
];

/** The files that TypeScript takes a written extension for. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

function sourcesOf(path: string): string[] {
  return (SOURCES[extensionOf(path)] ?? []).map((ending) => withoutCodeExtension(path) + ending);
}

export function declarationFileOf(path: string): string {
  return `${withoutCodeExtension(path)}.d.${/\.([cm])js$/i.exec(path)?.[1] ?? ''}ts`;
}

/** A made-up TypeScript importer, used when looking for the source behind a build's output. */
export const BUILD = '<build>.ts';

/** Whether the runner finds `cart.mjs` for `./cart`. Node and TypeScript do not. */
function completesModuleEndings(from: string, project: Project): boolean {
  return runnersAround(from, project).some((runner) => runner === 'jest' || runner === 'vitest');
}

function endingsFor(from: string, project: Project): string[] {
  const endings = isTypeScript(from) ? [...TYPESCRIPT, ...JAVASCRIPT] : [...JAVASCRIPT, ...TYPESCRIPT];
  if (from === BUILD || completesModuleEndings(from, project)) return endings;
  return endings.filter((ending) => !/^\.[cm]/.test(ending));
}

function firstOf(paths: readonly string[], project: Project): string | undefined {
  for (const path of paths) {
    const found = project.locate(path);
    if (found) return found;
  }
  return undefined;
}

/** The file that a path means, with or without its extension. */
export function fileAt(path: string, from: string, project: Project): string | undefined {
  const sources = sourcesOf(path);
  const written = isTypeScript(from) ? [...sources, path] : [path, ...sources];
  const jsx = isTypeScript(from) && path.endsWith('.js') ? [`${path}x`] : [];
  const described = sources.length > 0 ? [declarationFileOf(path)] : [];
  const completed = [...endingsFor(from, project), ...RARE].map((ending) => path + ending);
  return firstOf([...written, ...jsx, ...completed, ...described], project);
}

export function indexIn(folder: string, from: string, project: Project): string | undefined {
  return firstOf(
    [...endingsFor(from, project), ...RARE].map((ending) => joinPath(folder, `index${ending}`)),
    project,
  );
}

/** The likeliest places of a module that is not there. */
export function expectedAt(path: string): string[] {
  if (codeExtensionOf(path)) return [path, ...sourcesOf(path)];
  if (/\.(json|node|wasm|s?css|less|svg|png|jpe?g|html|txt|md|ya?ml|vue|svelte|graphql)$/i.test(path)) return [path];
  const endings = ['.js', '.ts', '.jsx', '.tsx'];
  return [...endings.map((ending) => path + ending), ...endings.map((ending) => joinPath(path, `index${ending}`))];
}

/** Whether git ignores a path for its folder, and not just for its name. */
export const isInIgnoredFolder = (path: string, project: Project): boolean =>
  project.ignores(joinPath(folderOf(path), '~'));
