import type { Project, Repair, Span } from '@adaptive-tests/core';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import { linksOf } from '../link/follow.ts';
import { referenceNotes } from '../notes.ts';

/** The `Cart` of `const Cart = require(…)`, where the module has turned from that value into one that exports it by name. */
export async function unpackedVariable(
  { node, local, isRequire }: Site,
  { reference, module }: Repair,
  { tree, variables }: Inspected,
  project: Project,
): Promise<Span | undefined> {
  const declarator = tree.parentOf(node);
  if (!isRequire || !local || !module || declarator?.type !== 'VariableDeclarator') return undefined;
  const { exports, notes } = await linksOf(module, project);
  if (notes.isOpen || !exports.has(local) || exports.has('module.exports')) return undefined;
  const members = [...reference.names, ...(referenceNotes(reference).touches ?? [])];
  if (members.some((name) => name !== 'default' && exports.has(name))) return undefined;
  const isInvoked = variables.get(local)?.some((use) => {
    const user = tree.parentOf(use);
    return user && (('callee' in user && user.callee === use) || ('superClass' in user && user.superClass === use));
  });
  const { start } = declarator.id;
  return isInvoked || /^\p{Lu}/u.test(local) ? { start, end: start + local.length } : undefined;
}
