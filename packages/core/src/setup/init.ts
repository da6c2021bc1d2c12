import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { findConfig } from '../config/load.ts';
import type { Context } from '../context/context.ts';
import { installHint } from '../errors.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { pathWord, shellQuote } from '../kit/shell.ts';
import { writeInRoot } from '../project/write.ts';
import { codeFiles, languagesOf, type Survey, testRunnersOf } from './survey.ts';

export interface InitResult extends Survey {
  path: string;
  status: 'created' | 'exists';
  /** What to do now, in order. */
  next: { why: string; command?: string }[];
}

// Node loads an `.mjs` file the same way whatever package.json says, and without one. It imports nothing, so it loads
// wherever the command is installed.
const FILE_NAME = 'adaptive-tests.config.mjs';
const SAMPLED_SOURCES = 10;
const SOURCE = /(^|\/)(src|lib|app)\//;
const SHOWCASE = /(^|\/)(examples?|samples?|demos?|docs?)\//;

function configText({ languages, runners }: Survey): string {
  const list = (items: readonly { name: string }[]): string =>
    [...new Set(items.map(({ name }) => name.replace(/\s+/g, ' ')))].join(', ') || 'none yet';
  return `// Adaptive Tests. Every setting is optional, and \`adaptive-tests doctor\` checks them.
// Languages: ${list(languages)}. Test runners: ${list(runners)}.
export default {
  discovery: {
    // With true, a lookup fails where a second declaration could be meant. With false, it warns.
    strict: false,

    // Points by folder, for when two declarations match.
    // paths: { positive: { '/services/': 10 }, negative: { '/legacy/': -20 } },
  },

  // Named sets of folders: adaptive-tests find --in backend
  // scopes: { backend: ['server', 'jobs'] },
};
`;
}

/** A source file that has something to test, to show the first commands on. */
async function exampleIn(project: Snapshot, language: string): Promise<{ path: string; name: string } | undefined> {
  const sources = codeFiles(project, language).filter((path) => project.role(path) === 'source');
  const distance = (path: string): number =>
    path.split('/').length + (SHOWCASE.test(path) ? 100 : 0) - (SOURCE.test(path) ? 10 : 0);
  const found = [];
  for (const path of sources.sort((a, b) => distance(a) - distance(b)).slice(0, SAMPLED_SOURCES)) {
    const reachable = (await project.facts(path)).definitions.filter(({ exported, ambient }) => exported && !ambient);
    for (const { name, type } of reachable) found.push({ path, name, type });
  }
  return (
    found.find(({ type }) => type === 'class' || type === 'struct') ?? found.find(({ type }) => type === 'function')
  );
}

async function nextSteps(project: Snapshot, { languages, runners }: Survey): Promise<InitResult['next']> {
  const steps: InitResult['next'] = languages.flatMap(({ missingPackage }) =>
    missingPackage ? { why: installHint(missingPackage) } : [],
  );
  const add = (why: string, command: string): void => void steps.push({ why, command: `adaptive-tests ${command}` });
  const main = languages.find(({ missingPackage }) => !missingPackage);
  const example = main && (await exampleIn(project, main.name));
  if (example) {
    add('See how code is found', `why ${shellQuote(example.name)}`);
    add('Start a test, from the root', `scaffold ${shellQuote(pathWord(example.path))}`);
  } else {
    add('List what the project declares', 'find');
  }
  if (runners.length > 0) add('After a refactor, repair the imports of the tests', 'heal --write');
  if (runners.some(({ invisible }) => invisible === false)) add('Or let tests follow moved files', 'enable-invisible');
  return steps;
}

/** Writes a first configuration at the root, unless there is one. */
export async function initialize(context: Context): Promise<InitResult> {
  const { project, home } = context;
  const { root } = project;
  const found = { languages: languagesOf(context), runners: await testRunnersOf(project) };
  // A link that leads nowhere is no configuration, but it is the user's.
  const isTaken = lstatSync(join(root, FILE_NAME), { throwIfNoEntry: false }) !== undefined;
  const standing = findConfig(root, join(root, home))?.label ?? (isTaken ? FILE_NAME : undefined);
  if (!standing) writeInRoot(root, FILE_NAME, configText(found));
  const status = standing ? 'exists' : 'created';
  return { path: standing ?? FILE_NAME, status, ...found, next: await nextSteps(project, found) };
}
