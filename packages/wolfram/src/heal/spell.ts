import { folderOf, pathFrom, spellTail, startingLike } from '@adaptive-tests/core/kit';
import { type Load, textOf } from '../inspect/loads.ts';
import type { Catalog } from '../link/catalog.ts';
import { basesOf } from '../link/loading.ts';
import { shortName } from '../syntax/names.ts';

export function escaped(text: string): string {
  return text.replace(/["\\]/g, '\\$&');
}

/**
 * A load of `file` in the style of `model`. Nothing where that needs a context and the file does not have exactly one.
 */
export function loadLike(model: Load, file: string, from: string, catalog: Catalog): Load | undefined {
  if (model.kind === 'context') {
    const { packages } = catalog.file(file);
    const alike = packages.filter((context) => shortName(context) === shortName(model.context));
    const [context, second] = alike.length > 0 ? alike : packages;
    return context && !second ? { ...model, context } : undefined;
  }
  const [usual = ''] = basesOf(model, from, catalog.project);
  const isBeside = model.base === undefined && !model.path.includes('/') && file.startsWith(`${folderOf(from)}/`);
  const path = pathFrom(isBeside ? folderOf(from) : usual, file, catalog.project);
  return { ...model, path: startingLike(model.path, path) };
}

/** A load's argument as source text: what goes between existing quotes, or else what follows `<<`. */
export function spelled(load: Load, isQuoted: boolean): string {
  const text = textOf(load);
  if (!isQuoted) return /^[\w`$./-]+$/.test(text) ? text : `"${escaped(text)}"`;
  return spellTail(text, load.kind === 'path' ? load.gap : undefined, escaped);
}
