import type { Healer, Project, Target } from '@adaptive-tests/core';
import { pointAt } from './heal/point.ts';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';
import { suspects } from './heal/suspects.ts';
import { moduleAt } from './link/place.ts';

/** Nothing can be imported from another program, example or test. A `mod` can load any helper, though. */
async function canReach({ path, definition }: Target, from: string, project: Project): Promise<boolean> {
  if (!definition) return true;
  const [theirs, ours] = [await moduleAt(path, [], project), await moduleAt(from, [], project)];
  return theirs.crate.kind === 'lib' || theirs.crate.root === ours.crate.root;
}

export const healer: Healer = { resolve, rewrite, pointAt, suspects, canReach };
