import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '../../packages/core/dist/internal.cjs';
import { REPOSITORY } from './project.ts';

// The built engine in this process, with every language: the commands' JSON without the cost of starting one.

const packages = new Map(
  readdirSync(join(REPOSITORY, 'apps/cli/node_modules/@adaptive-tests'))
    .filter((name) => name !== 'core')
    .map((name) => [`@adaptive-tests/${name}`, join(REPOSITORY, 'packages', name)]),
);

export function open(root, cwd = root) {
  return core.Engine.open({ root, cwd, packages });
}

async function search(ask, root, signature, cwd) {
  const query = core.parseSignature(signature, { mayBeEmpty: ask === core.find });
  return (await open(root, cwd)).run((context) => ask(context, query), { admits: core.admittedBy(query.filePath) });
}

export const discover = (root, signature, cwd) => search(core.discover, root, signature, cwd);
export const why = (root, signature, cwd) => search(core.explain, root, signature, cwd);
export const find = (root, signature = {}) => search(core.find, root, signature);

export async function scaffold(root, target, options = {}) {
  const { scaffold, select } = await core.loadScaffold();
  return (await open(root)).run(async (context) => scaffold(context, await select(context, target), options));
}

export async function heal(root, options = {}) {
  const { heal } = await core.loadHeal();
  return (await open(root)).run((context) => heal(context, options));
}

/** Each use of a member in a file: `{ name, line, receiver, status }`. */
export async function receivers(root, path) {
  const { receiversIn } = await core.loadReceivers();
  return (await (await open(root)).run(({ project }) => receiversIn(project, path))).receivers;
}

export async function setUp(root, options = {}) {
  const { setUpInvisible } = await core.loadInvisible();
  return (await open(root)).run((context) => setUpInvisible(context, options));
}
