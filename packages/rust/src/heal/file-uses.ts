import type { Project, RepairOutcome } from '@adaptive-tests/core';
import { folderOf, relativePath } from '@adaptive-tests/core/kit';
import { conventionalName } from '../collect/collect.ts';
import type { FileUse } from '../inspect/scopes.ts';
import { declaredBy, pathBase, placesFor } from '../link/modules.ts';
import { moduleAt } from '../link/place.ts';
import { identifierFor, isIdentifier, stringLiteral } from '../syntax/names.ts';
import type { Draft } from './draft.ts';
import { indentAt } from './imports.ts';

/** Points a `mod` or an `include_str!` at a file. A `mod` takes the file's name where it can, and else a `#[path]`. */
export async function repointFile(
  use: FileUse,
  file: string,
  from: string,
  draft: Draft,
  project: Project,
): Promise<RepairOutcome> {
  const { name, attribute, start, end, itemStart } = use;
  const parent = await moduleAt(from, use.scope.module, project);
  const to = relativePath(name === undefined ? folderOf(from) : pathBase(parent), file);
  const newName = conventionalName(file);
  const isConventional = isIdentifier(newName) && placesFor(parent, { name: newName }).includes(file);
  const isPublic = draft.text.startsWith('pub', itemStart);
  if (name === undefined) draft.edit({ start, end, text: stringLiteral(to) });
  else if (attribute) draft.edit({ start: attribute.start, end: attribute.end, text: `path = ${stringLiteral(to)}` });
  else if (use.paths.length > 0) return { refused: 'its path is under `cfg_attr`: edit that by hand' };
  else if (isConventional && !isPublic && draft.rename(use.scope, name, newName)) {
    draft.edit({ start, end, text: identifierFor(newName) });
    return { to: newName };
  } else {
    const indent = indentAt(draft.text, itemStart);
    const text = `#[path = ${stringLiteral(to)}]${indent === undefined ? ' ' : `\n${indent}`}`;
    draft.edit({ start: itemStart, end: itemStart, text });
  }
  return { to };
}

export async function childTexts(
  uses: readonly FileUse[],
  from: string,
  project: Project,
): Promise<Map<string, string | undefined>> {
  const texts = new Map<string, string | undefined>();
  for (const { name, paths, scope } of uses) {
    if (name === undefined) continue;
    const [child] = declaredBy(await moduleAt(from, scope.module, project), { name, paths, reach: 'self' }, project);
    texts.set(name, child && project.read(child.file));
  }
  return texts;
}
