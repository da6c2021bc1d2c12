import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { find, heal } from './engine.ts';
import { commit, project, read, run, write } from './project.ts';

// Steps that the tests of every language take.

/** A project after a change that is not committed. Without git, nothing shows what it was before. */
export function changedProject(files, change, hasGit = true) {
  const root = project(files);
  if (hasGit) commit(root);
  write(root, change);
  return root;
}

/** A file's text after a heal that resolves everything, and leaves a second one nothing to do. */
export async function healedText(root, path) {
  expect((await heal(root, { write: true })).unresolved).toEqual([]);
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
  return read(root, path);
}

/**
 * The steps of a language's own `heal` tests, in a project that starts as `base` with its test at `testPath`.
 * Each takes `before` (the test's text, or files), `change` (files, where `null` deletes one), and these options:
 * `history` is `uncommitted`, `old` or `none`; `files` are more to start with; `path` is the test's, if it is another.
 */
export function refactoring(base, testPath) {
  /** The root of the project after the change. */
  function changed(before, change = {}, { history = 'uncommitted', files, path = testPath } = {}) {
    expect(['uncommitted', 'old', 'none']).toContain(history);
    const own = typeof before === 'string' ? { [path]: before } : before;
    const root = changedProject({ ...base, ...own, ...files }, change, history !== 'none');
    if (history === 'old') for (const message of ['Refactor', 'Other work']) commit(root, message);
    return root;
  }

  /** What `heal --write` does after the change. A second run must have nothing to edit. */
  async function refactor(before, change, options = {}) {
    const root = changed(before, change, options);
    const { edits, unresolved } = await heal(root, { write: true });
    if (edits.length > 0) expect((await heal(root)).edits).toEqual([]);
    const path = options.path ?? testPath;
    return { root, edits, unresolved, text: existsSync(join(root, path)) ? read(root, path) : undefined };
  }

  /** The test's text, where all must be repaired. */
  function healed(before, change, options = {}) {
    return healedText(changed(before, change, options), options.path ?? testPath);
  }

  return { changed, refactor, healed };
}

export async function namesFound(root, signature) {
  return (await find(root, signature)).declarations.map(({ name }) => name).sort();
}

/** Runs a shell command, and fails with its output unless it succeeds. */
export async function succeeds(root, command, env) {
  const result = await run(root, command, env);
  expect(result.exitCode, result.all).toBe(0);
  return result;
}

/** The redirects that invisible mode reports in a runner's output. */
export function reportsIn(output) {
  return [...output.matchAll(/adaptive-tests: (.* is now \S+)\. Run/g)].map(([, told]) => told).sort();
}
