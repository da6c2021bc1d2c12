import type { Usage } from '@adaptive-tests/core';
import { childrenOf, type Node } from '@adaptive-tests/tree-sitter';
import { headerOf } from '../collect/header.ts';
import { isTestFile } from '../syntax/names.ts';
import { problemOf } from '../syntax/parser.ts';
import { referencesOf } from './references.ts';
import { scan } from './scan.ts';
import { testCasesOf } from './test-cases.ts';

export function inspect(root: Node, text: string, path: string): Usage {
  // The go command builds neither these files nor those in these folders as part of the project.
  if (/(^|\/)testdata\//.test(path) || headerOf(childrenOf(root), text, path).standalone) {
    return { references: [], tests: [] };
  }
  const problem = problemOf(root, text);
  return {
    references: referencesOf(scan(root), text, path),
    tests: isTestFile(path) ? testCasesOf(root) : [],
    ...(problem && { problem }),
  };
}
