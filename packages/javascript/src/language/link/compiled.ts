import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, joinPath, stringsOf } from '@adaptive-tests/core/kit';
import { isDeclarationFile, isTypeScript, withoutCodeExtension } from '../file-names.ts';
import { sourceOf } from '../resolve/entries.ts';
import { readJson } from '../resolve/json.ts';
import { packagesAround } from '../resolve/packages.ts';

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

function bySourceMap(path: string, project: Project): string | undefined {
  const map = listed(`${path}.map`, project) ? readJson(`${path}.map`, project) : undefined;
  const [root = ''] = stringsOf(map?.sourceRoot);
  return stringsOf(map?.sources)
    .map((source) => joinPath(folderOf(path), root, source))
    .find((source) => source !== path && project.languageOf(source) && listed(source, project));
}

/** The source from which a file was built. A file that only stands where output would must export nothing of its own. */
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
  return bySourceMap(path, project);
}
