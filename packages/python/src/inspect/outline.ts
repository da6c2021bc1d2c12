import type { Parse } from '@adaptive-tests/tree-sitter';
import { readWhole } from '../syntax/pieces.ts';
import { type Guards, guardsOf } from './guards.ts';
import { freeUsesOf, type ImportSite, importSitesOf } from './imports.ts';
import { Scopes } from './scopes.ts';
import { type PathString, pathStringsOf } from './strings.ts';
import { type Binding, bindingsOf } from './test-cases.ts';
import type { Use } from './uses.ts';

/** How a file reaches for other code. `inspect` makes references of it, and `heal` edits by it. */
export interface Outline {
  sites: ImportSite[];
  starred: Use[];
  isDocTest: boolean;
  /** What a doc test may take from its module. */
  globals: Use[];
  strings: PathString[];
  scopes: Scopes;
  guards: Guards;
  bindings: Binding[];
  problem: string | undefined;
}

export function outlineOf(parse: Parse, text: string, isDocTest = false): Outline {
  return readWhole(parse, text, (piece, problem) => {
    const { root } = piece;
    const [scopes, guards] = [new Scopes(root), guardsOf(root, text)];
    const sites = importSitesOf(root, text, scopes, guards);
    const hasStar = sites.some(({ items }) => items.length === 0);
    const free = hasStar || isDocTest ? freeUsesOf(root, text, sites, scopes) : [];
    const [starred, globals] = hasStar ? [free, []] : [[], free];
    const strings = pathStringsOf(root, text);
    return { sites, starred, isDocTest, globals, strings, scopes, guards, bindings: bindingsOf(piece, root), problem };
  });
}
