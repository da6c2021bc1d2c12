import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import type { Context } from '../context/context.ts';
import type { Runner } from '../contracts/index.ts';
import { AdaptiveTestsError, installHint, messageOf } from '../errors.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { extensionOf, folderOf, foldersAround } from '../kit/paths.ts';
import { guarded } from '../plugins/guard.ts';
import { fromRoot, realPlace } from '../project/disk.ts';
import { resave } from '../project/resave.ts';
import { writeInRoot } from '../project/write.ts';
import { detectRunners } from './runners.ts';

export interface SetupOptions {
  undo?: boolean;
  dryRun?: boolean;
}

export interface SetupResult {
  changes: { path: string; runner: string }[];
  /** Settings that were left alone, each with the lines to write there. */
  manual: { path: string; runner: string; reason: string; lines: string }[];
  runners: string[];
  /** The changes as a unified diff. */
  diff: string;
}

interface Draft {
  runner: string;
  text: string | null;
}

function noRunner({ project, absent }: Context): AdaptiveTestsError {
  const extensions = new Set(project.paths().map(extensionOf));
  const lacking = absent.find((language) => language.extensions.some((extension) => extensions.has(extension)));
  const problem = `No test runner that invisible mode knows was found in ${project.root}.`;
  if (!lacking)
    return new AdaptiveTestsError('INVALID_ROOT', problem, 'Add the runner first, or name the project with --root.');
  const unread = `${problem} Its ${lacking.name} files need ${lacking.package}.`;
  return new AdaptiveTestsError('MISSING_PACKAGE', unread, installHint(lacking.package));
}

/** What is to be written. `null` deletes, and nothing means that the file cannot be saved as it was. */
function contentOf(project: Snapshot, path: string, text: string | null): Buffer | null | undefined {
  if (fromRoot(project.root, realPlace(join(project.root, path))) === undefined) return undefined;
  if (text === null) return null;
  const bytes = project.bytes(path);
  if (bytes) return resave(bytes, text);
  return existsSync(join(project.root, path)) ? undefined : Buffer.from(text);
}

function removeInRoot(root: string, path: string): void {
  try {
    rmSync(join(root, path));
    for (const folder of foldersAround(path)) {
      if (folder === '' || readdirSync(join(root, folder)).length > 0) return;
      rmdirSync(join(root, folder));
    }
  } catch (cause) {
    const hint = `Check the permissions of ${folderOf(path) || 'the root'}, then run the command again.`;
    throw new AdaptiveTestsError('WRITE_FAILED', `Cannot delete ${path}: ${messageOf(cause)}`, hint, { cause });
  }
}

function patchOf(path: string, before: string | undefined, after: string | null): string {
  const [from, to] = [before === undefined ? '/dev/null' : `a/${path}`, after === null ? '/dev/null' : `b/${path}`];
  const patch = createTwoFilesPatch(from, to, before ?? '', after ?? '', undefined, undefined, { context: 2 });
  return patch.replace(/^=+\n/, '');
}

/** Turns invisible mode on or off for every runner of the project. All is planned before anything is written. */
export async function setUpInvisible(context: Context, { undo, dryRun }: SetupOptions): Promise<SetupResult> {
  const { project } = context;
  const found = await detectRunners(project);
  if (found.size === 0 && !undo) throw noRunner(context);
  const runners = [...new Set([...found.keys()].map(({ name }) => name))];
  const result: SetupResult = { changes: [], manual: [], runners, diff: '' };
  const drafts = new Map<string, Draft>();
  const litter: string[] = [];
  const read = (path: string): string | undefined =>
    drafts.has(path) ? (drafts.get(path)?.text ?? undefined) : project.read(path);
  const leave = ({ name, path }: Runner, reason: string, lines: string): void =>
    void result.manual.push({ path, runner: name, reason, lines });

  for (const [runner, knows] of found) {
    const edit = await guarded(`The set-up of ${runner.name}`, () =>
      undo ? knows.disable(runner, read, project) : knows.enable(runner, read, project),
    );
    if ('refused' in edit) {
      leave(runner, edit.refused, edit.lines);
      continue;
    }
    const files = Object.entries(edit.files).filter(([path, text]) => text !== read(path));
    const [unfit] = files.find(([path, text]) => contentOf(project, path, text) === undefined) ?? [];
    if (unfit !== undefined) {
      const patches = files.map(([path, text]) => patchOf(path, read(path), text));
      leave(runner, `${unfit} is outside the project, or cannot be saved as it was`, patches.join(''));
      continue;
    }
    for (const [path, text] of files) drafts.set(path, { runner: runner.name, text });
    litter.push(...(edit.litter ?? []).filter((path) => contentOf(project, path, null) === null));
  }

  const writes = [...drafts].map(([path, { runner, text }]) => {
    result.changes.push({ path, runner });
    result.diff += patchOf(path, project.read(path), text);
    return { path, content: contentOf(project, path, text) };
  });
  if (dryRun) return result;
  for (const path of litter) removeInRoot(project.root, path);
  for (const { path, content } of writes) {
    if (content) writeInRoot(project.root, path, content);
    else if (content === null) removeInRoot(project.root, path);
  }
  return result;
}
