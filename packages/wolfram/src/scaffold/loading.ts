import { relativePath } from '@adaptive-tests/core/kit';
import { escaped } from '../heal/spell.ts';
import type { Catalog } from '../link/catalog.ts';
import { filesLoadedBy, pacletOf } from '../link/loading.ts';

// `TestReport` sets the first of these names, and `Get` the second.
const HERE =
  'testFolder = DirectoryName[If[StringQ[$TestFileName] && $TestFileName != "", $TestFileName, $InputFileName]];';
const MOST_FILES = 6;

/** Orders files so that each follows those that it needs by context, which the kernel could not find by itself. */
function inLoadingOrder(paths: readonly string[], catalog: Catalog, seen: Set<string> = new Set()): string[] {
  return paths.flatMap((path) => {
    if (seen.has(path)) return [];
    seen.add(path);
    const needed = catalog
      .file(path)
      .loads.filter((load) => load.kind === 'context' && load.by !== 'Get')
      .flatMap((load) => filesLoadedBy(load, path, catalog));
    return [...inLoadingOrder(needed, catalog, seen), path];
  });
}

/** The statements with which a test in a folder loads these files. */
export function loadingOf(paths: readonly string[], folder: string, catalog: Catalog): string[] {
  const fromHere = (path: string): string => {
    const parts = relativePath(folder, path).split('/').filter(Boolean);
    return `FileNameJoin[{${['testFolder', ...parts.map((part) => `"${escaped(part)}"`)].join(', ')}}]`;
  };
  const paclet = pacletOf(paths[0] ?? '', catalog.project);
  const files = inLoadingOrder(paths, catalog);
  const contexts = [...new Set(paths.flatMap((path) => catalog.file(path).packages))];
  const isIntricate =
    files.length > MOST_FILES ||
    files.some((path) => catalog.file(path).isShared || (files.length > 1 && catalog.file(path).isDynamic));
  const loads =
    paclet !== undefined && isIntricate && contexts.length > 0
      ? contexts.map((context) => `Needs["${context}\`"];`)
      : files.map((path) => `Get[${fromHere(path)}];`);
  return [HERE, ...(paclet === undefined ? [] : [`PacletDirectoryLoad[${fromHere(paclet)}];`]), ...loads];
}
