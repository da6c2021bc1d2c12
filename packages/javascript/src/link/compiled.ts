import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, isInside, joinPath, relativePath, stringsOf } from '@adaptive-tests/core/kit';
import { codeExtensionOf, isDeclarationFile, isTypeScript, withoutCodeExtension } from '../file-names.ts';
import { sourceOf } from '../resolve/entries.ts';
import { readJson } from '../resolve/json.ts';
import { packagesAround } from '../resolve/packages.ts';
import { configsIn } from '../resolve/tsconfig.ts';

const OUTPUT_FOLDER = /^(dist|build|out|lib|es|esm|cjs|umd)([-.]\w+)?\//;
/** What compilers and bundlers write, and people do not. */
const COMPILED =
  /^\/\/# sourceMappingURL=|Object\.defineProperty\(exports, ?"__esModule"|\b__toCommonJS\(|\b__webpack_require__\b[ .(]/m;

function listed(path: string, project: Project): boolean {
  return project.list(folderOf(path)).files.includes(baseNameOf(path));
}

function byPlace(path: string, project: Project): string | undefined {
  const stem = withoutCodeExtension(path);
  const endings = ['.ts', '.tsx', '.mts', '.cts'].map((ending) => stem + ending);
  const beside = [...endings, ...(stem.endsWith('.min') ? [`${stem.slice(0, -'.min'.length)}.js`] : [])];
  const [owner = { folder: '', name: undefined, manifest: {} }] = packagesAround(path, project);
  return beside.find((source) => listed(source, project)) ?? sourceOf(path, owner, project);
}

function mappedSources(path: string, project: Project): string[] {
  const map = listed(`${path}.map`, project) ? readJson(`${path}.map`, project) : undefined;
  const [root = ''] = stringsOf(map?.sourceRoot);
  return stringsOf(map?.sources)
    .map((source) => joinPath(folderOf(path), root, source))
    .filter((source) => source !== path && project.languageOf(source));
}

function holdsCode(folder: string, project: Project): boolean {
  const { files, folders } = project.list(folder);
  return (
    files.some((name) => codeExtensionOf(name) && !isDeclarationFile(name)) ||
    folders.some((name) => holdsCode(joinPath(folder, name), project))
  );
}

/** The folder of sources, for output whose own source has moved or is gone: no build removes what an earlier one wrote. */
function bySourceFolder(path: string, project: Project): string | undefined {
  const { folder = '' } = packagesAround(path, project)[0] ?? {};
  const inside = relativePath(folder, path);
  const config = configsIn(folder, project).find(
    ({ outDir, folder: home }) => outDir !== undefined && !isInside(home, outDir) && isInside(path, outDir),
  );
  const sources = config?.rootDir ?? joinPath(folder, 'src');
  if (isInside(path, sources) && !(config && sources === config.folder)) return undefined;
  const isOutput =
    config !== undefined ||
    inside.startsWith('dist/') ||
    (OUTPUT_FOLDER.test(inside) && COMPILED.test(project.read(path) ?? ''));
  const hasSources = isOutput && project.memo(`javascript:holdsCode:${sources}`, () => holdsCode(sources, project));
  return hasSources ? `${sources || '.'}/` : undefined;
}

/**
 * The source from which a file was built. Where only its location suggests this, it must export nothing that the source
 * lacks.
 */
export async function compiledFrom(path: string, project: Project): Promise<string | undefined> {
  if (isTypeScript(path) && !isDeclarationFile(path)) return undefined;
  const source = byPlace(path, project);
  if (source && source !== path && !isDeclarationFile(source)) {
    const text = project.read(source) ?? '';
    const names = (await project.facts(path)).definitions.flatMap(({ exportedAs = [], name, anonymous }) =>
      exportedAs.flatMap((exported) =>
        exported !== 'default' ? exported : anonymous || name.startsWith('_') ? [] : name,
      ),
    );
    if (names.every((name) => text.includes(name.replace(/^default_\d+$/, 'default')))) return source;
  }
  const mapped = mappedSources(path, project);
  // A source that stood beside this file may be gone, and then only the source map names it.
  const isLeftBehind = (each: string): boolean => withoutCodeExtension(each) === withoutCodeExtension(path);
  return mapped.find((each) => listed(each, project) || isLeftBehind(each)) ?? bySourceFolder(path, project);
}
