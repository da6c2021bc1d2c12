import type { Project, Reference, Refusal } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath, relativePath, spellTail, type TextEdit } from '@adaptive-tests/core/kit';
import { packageOf } from '../link/catalog.ts';
import type { Load, LoadNotes } from '../notes.ts';
import { loadPathOf, locateLoad } from './load-path.ts';

export interface SpelledLoad {
  to: string;
  load: Load;
  edits: TextEdit[];
}

const withoutExtension = (path: string): string => path.replace(/\.rb$/, '');

/** What `require` takes for a file, where one of these folders of the load path leads to it and to no other. */
export async function featureFor(
  target: string,
  folders: readonly string[],
  from: string,
  project: Project,
): Promise<string | undefined> {
  for (const folder of folders.filter((one) => isInside(target, one))) {
    const path = withoutExtension(relativePath(folder, target));
    if ((await locateLoad({ base: 'loadPath', path }, from, project)) === target) return path;
  }
  return undefined;
}

export function relativeFeature(target: string, from: string): string {
  return withoutExtension(relativePath(folderOf(from), target));
}

/** A file's name stays text between either kind of quotes. */
export function quotable(path: string, quote: string): string {
  return path.replace(quote === "'" ? /['\\]/g : /["\\]|#(?=[{$@])/g, '\\$&');
}

/** Points a load at another file, in the form that it has. Off the load path, `require` becomes `require_relative`. */
export async function spellLoad(
  { text: old, span }: Reference,
  { load, head, gap }: LoadNotes,
  target: string,
  file: { path: string; text: string },
  project: Project,
): Promise<SpelledLoad | Refusal> {
  const spelled = (path: string, next: Load, more: TextEdit[] = []): SpelledLoad => {
    const to = old.endsWith('.rb') && !path.endsWith('.rb') ? `${path}.rb` : path;
    const text = spellTail(to, gap, (name) => quotable(name, file.text.charAt(span.end)));
    return { to, load: { ...next, path: joinPath(head, to) }, edits: [{ ...span, text }, ...more] };
  };
  const home = packageOf(file.path, project);
  if (load.base !== 'loadPath') {
    const start = joinPath(load.base === 'file' ? folderOf(file.path) : home, head);
    const path = withoutExtension(relativePath(start, target));
    const keepsDot = old.startsWith('./') || (old.startsWith('../') && load.base === 'workingFolder');
    return spelled(keepsDot && !path.startsWith('../') ? `./${path}` : path, load);
  }
  const { settled, all } = await loadPathOf(file.path, project);
  const isFromHome = load.isExact && settled.some((folder) => isInside(joinPath(home, old), folder));
  const feature = head || isFromHome ? undefined : await featureFor(target, all, file.path, project);
  if (feature) return spelled(feature, load);
  if (load.isExact && !head) return spelled(withoutExtension(relativePath(home, target)), load);
  const lineStart = file.text.lastIndexOf('\n', span.start) + 1;
  const end = lineStart + file.text.slice(lineStart, span.start).search(/(?<=\brequire)[ (]*["']$/);
  if (end < lineStart) return { refused: `${target} is not on the load path` };
  return spelled(relativeFeature(target, file.path), { ...load, base: 'file' }, [
    { start: end, end, text: '_relative' },
  ]);
}
