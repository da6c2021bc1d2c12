import type { Parse } from '@adaptive-tests/tree-sitter';
import { readWhole } from '../syntax/pieces.ts';
import { type Guards, guardsOf } from './guards.ts';
import { type ImportSite, importSitesOf, starredUsesOf } from './imports.ts';
import { Scopes } from './scopes.ts';
import { type PathString, pathStringsOf } from './strings.ts';
import { type Binding, bindingsOf } from './test-cases.ts';
import type { Use } from './uses.ts';

/** How a file reaches for other code. `inspect` makes references of it, and `heal` edits by it. */
export interface Outline {
  sites: ImportSite[];
  starred: Use[];
  strings: PathString[];
  scopes: Scopes;
  guards: Guards;
  bindings: Binding[];
  problem: string | undefined;
}

export function outlineOf(parse: Parse, text: string): Outline {
  return readWhole(parse, text, (piece, problem) => {
    const { root } = piece;
    const [scopes, guards] = [new Scopes(root), guardsOf(root, text)];
    const sites = importSitesOf(root, text, scopes, guards);
    const [starred, strings] = [starredUsesOf(root, text, sites, scopes), pathStringsOf(root, text)];
    return { sites, starred, strings, scopes, guards, bindings: bindingsOf(piece, root), problem };
  });
}
