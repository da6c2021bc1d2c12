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
