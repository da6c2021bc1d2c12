// What the `types` command is built on. It is no public interface, and changes with any release.
import { AdaptiveTestsError } from '@adaptive-tests/core/kit';
import { meaningsByName, type Search } from './typings/names.ts';
import { placeFor } from './typings/place.ts';
import { HEADER, render } from './typings/render.ts';

export interface Typings {
  path: string;
  text: string;
  /** The file on disk holds this text already. */
  isCurrent: boolean;
  /** How many names have a type. */
  typed: number;
  /** The names that, alone, select no one declaration for every test that the file serves. */
  ambiguous: string[];
}

/** The declaration file that gives `discover` its types, for the tests around a folder. It writes nothing. */
export async function planTypings(search: Search, home: string, out: string | undefined): Promise<Typings> {
  const { project } = search;
  if (out !== undefined && !/\.d\.[cm]?ts$/.test(out)) {
    const hint = 'Give a name that ends in .d.ts, such as --out types/adaptive-tests.d.ts.';
    throw new AdaptiveTestsError('INVALID_ARGUMENT', `${out || '.'} is not the name of a declaration file.`, hint);
  }
  const place = placeFor(home, out, project);
  const existing = project.read(place.path);
  if (existing && !existing.includes(HEADER)) {
    const problem = `${place.path} exists, and this command did not write it.`;
    throw new AdaptiveTestsError('WRITE_FAILED', problem, 'Move it, or choose another file with --out.');
  }
  const names = await meaningsByName(place.folder, place.mayImport, search);
  const text = await render(names, place, project);
  const entries = [...names];
  return {
    path: place.path,
    text,
    isCurrent: text === existing,
    typed: entries.filter(([, meanings]) => meanings.length > 0).length,
    ambiguous: entries
      .filter(([, all]) => !all.some(([key]) => key === 'sole' || key === 'name'))
      .map(([name]) => name),
  };
}
