import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { AdaptiveTestsError, installHint } from '../errors.ts';
import { extensionOf, isInside } from '../kit/paths.ts';
import { fromRoot, realPlace } from '../project/disk.ts';
import type { Context } from './context.ts';

/** A path that a user typed, from the working folder or else from the root, as a path from the root. */
export function typedPath({ project, home }: Context, typed: string): string {
  const [near, far] = [resolve(project.root, home, typed), resolve(project.root, typed)];
  const fromCwd = resolve(typed);
  const isUsable = (place: string): boolean =>
    existsSync(place) && fromRoot(project.root, realPlace(place)) !== undefined;
  const path = fromRoot(project.root, realPlace([near, far, fromCwd].find(isUsable) ?? near));
  if (path !== undefined) return path;
  const hint = 'Give a path inside it, or choose another root with --root.';
  throw new AdaptiveTestsError('INVALID_ARGUMENT', `${typed} is outside the project at ${project.root}.`, hint);
}

/** The files of known languages at a typed path: itself, or all in that folder. */
export function filesAt(context: Context, typed: string): { files: string[]; isFolder: boolean } {
  const { project, absent } = context;
  const path = typedPath(context, typed);
  if (!existsSync(join(project.root, path))) {
    throw new AdaptiveTestsError(
      'INVALID_ARGUMENT',
      `${typed} does not exist.`,
      'Give a path from the working folder.',
    );
  }
  if (!project.locate(path)) {
    const files = project.languages.flatMap(({ name }) => project.files(name)).filter((file) => isInside(file, path));
    return { files: files.sort(), isFolder: true };
  }
  const missing = project.language(path)
    ? undefined
    : absent.find(({ extensions }) => extensions.includes(extensionOf(path)));
  if (missing) {
    const problem = `${path} is ${missing.name}, and the package for that is not installed.`;
    throw new AdaptiveTestsError('MISSING_PACKAGE', problem, installHint(missing.package));
  }
  return { files: project.language(path) ? [path] : [], isFolder: false };
}

/** Gives a predicate for the files at any of the typed paths. Without paths, every file passes. */
export function pathTest(context: Context, typed: readonly string[]): (path: string) => boolean {
  const files = new Set(typed.flatMap((path) => filesAt(context, path).files));
  return (path) => typed.length === 0 || files.has(path);
}
