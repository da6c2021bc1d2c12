import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesAt, typedPath } from '../../context/arguments.ts';
import type { Context } from '../../context/context.ts';
import { installHint } from '../../errors.ts';
import { extensionOf, isInside } from '../../kit/paths.ts';
import { isTestData, withoutTestWords } from '../../project/roles.ts';
import { placeTest } from '../../search/file-path.ts';
import type { Unchecked } from '../result.ts';
import { filesToHeal } from './test-files.ts';

/** The files to heal, and those that should be among them and cannot. */
export interface Selection {
  /** For each, whether it is all test code. */
  files: Map<string, boolean>;
  unchecked: Unchecked[];
  isIgnored(path: string): boolean;
}

/** Why a file of code has no language here. Nothing for a file that is not known as code. */
function lackOfLanguage({ project, absent }: Context, path: string): string | undefined {
  if (project.language(path)) return undefined;
  const missing = absent.find(({ extensions }) => extensions.includes(extensionOf(path)));
  if (missing)
    return `it is ${missing.name}, and the package for that is not installed. ${installHint(missing.package)}`;
  const kind = project.languages.map(({ layout }) => layout.unsupported?.[extensionOf(path)]).find(Boolean);
  return kind && `it is ${kind}, which no installed language reads`;
}

function withoutLanguage(context: Context, isWanted: (path: string) => boolean): Unchecked[] {
  return context.project.paths().flatMap((path) => {
    const reason = lackOfLanguage(context, path);
    return reason && isWanted(path) && !isTestData(path) ? [{ path, reason }] : [];
  });
}

function named(context: Context, typed: string): Pick<Selection, 'unchecked'> & { paths: string[] } {
  const { project } = context;
  const place = typedPath(context, typed);
  if (project.locate(place) && !project.language(place) && existsSync(join(project.root, place)))
    return {
      paths: [],
      unchecked: [{ path: place, reason: lackOfLanguage(context, place) ?? 'no installed language reads it' }],
    };
  const { files, isFolder } = filesAt(context, typed);
  const paths = files.filter((path) => !isFolder || !isTestData(path) || isTestData(`${place}/`));
  const unchecked = isFolder ? withoutLanguage(context, (path) => isInside(path, place)) : [];
  if (paths.length + unchecked.length === 0)
    unchecked.push({ path: place || '.', reason: 'it holds no code to check' });
  return { paths, unchecked };
}

/** Without paths: every test file and helper. */
export async function selectFiles(context: Context, typed: readonly string[]): Promise<Selection> {
  const isIgnored = placeTest(context.config.heal.ignore, {});
  const chosen = typed.map((one) => named(context, one));
  const files =
    typed.length > 0
      ? new Map(chosen.flatMap(({ paths }) => paths.map((path) => [path, true])))
      : await filesToHeal(context.project);
  // Without its language, only the words of its path say that a file is a test.
  const isTest = (path: string): boolean => /(^|[/._-])~|~([/._-]|$)/.test(withoutTestWords(path));
  const unchecked = typed.length > 0 ? chosen.flatMap((one) => one.unchecked) : withoutLanguage(context, isTest);
  if (files.size + unchecked.length === 0)
    unchecked.push({
      path: '.',
      reason: 'no test file was found in it. Name the files to check, or choose the project with --root',
    });
  return {
    files: new Map([...files].filter(([path]) => !isIgnored(path))),
    unchecked: unchecked.filter(({ path }) => !isIgnored(path)),
    isIgnored,
  };
}

/** Why nothing, or not all, of a file could be read. */
export async function problemOf({ project }: Context, path: string): Promise<string | undefined> {
  if (project.read(path) !== undefined) return (await project.usage(path)).problem;
  return project.warnings().find((warning) => warning.path === path)?.message ?? 'cannot be read';
}
