import type { Usage } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';
import { parse } from '../syntax/parse.ts';
import { Scopes } from '../syntax/scopes.ts';
import { Tree } from '../syntax/tree.ts';
import { type Inspected, referencesOf } from './references.ts';
import { signaturesIn } from './signatures.ts';
import { sitesIn } from './sites.ts';
import { testCasesOf } from './test-cases.ts';

export function examine(text: string, path: string): Inspected & { problem: string | undefined } {
  const { program, problem } = parse(text, path);
  const tree = new Tree(program);
  const scopes = new Scopes(tree);
  return {
    text,
    tree,
    scopes,
    sites: sitesIn(tree, scopes),
    variables: scopes.variables,
    lineOf: lineFinder(text),
    problem,
  };
}

export function inspect(text: string, path: string): Usage {
  const file = examine(text, path);
  const { problem } = file;
  return { references: referencesOf(file), tests: testCasesOf(file), signatures: signaturesIn(file), problem };
}
