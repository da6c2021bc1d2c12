import type { Definition, Project, Target } from '@adaptive-tests/core';
import { joinPath, stemOf } from '@adaptive-tests/core/kit';
import { packageOf } from '../link/catalog.ts';
import type { Load } from '../notes.ts';
import { loosely } from '../syntax/names.ts';
import { isTestFile, rootOf, subjectOf } from './reach.ts';

// A `require` names nothing, so a namesake fits it too easily. These rule out the ones that cannot be meant.

const HELPER_WORD = /support|helper|shared|spec|test|factor(y|ies)|matcher/;
const SOURCE_FOLDER = /(^|\/)(lib|app|src)\//;
const TELLING_CALL = /[\w)\]]\.(?!(?:new|to|not_to|to_not|describe|rb|name|class)\b)[a-z_]/;

/** Whether a file is test code, where the load that it would answer asked for source. */
export function isStandIn(file: string, load: Load, from: string, project: Project): boolean {
  if (project.role(file) === 'source' || HELPER_WORD.test(load.path)) return false;
  const isUnderLib = project.list(joinPath(packageOf(from, project), 'lib')).folders.includes(rootOf(load));
  return isUnderLib || SOURCE_FOLDER.test(load.path) || stemOf(load.path) === subjectOf(from);
}

/** A test of `Cart` that calls methods, and none that this `Cart` has, is the test of another. */
export async function mayBeMeant({ path, definition }: Target, from: string, project: Project): Promise<boolean> {
  const text = project.read(from) ?? '';
  if (!isTestFile(from) || !TELLING_CALL.test(text)) return true;
  const words = project.memo(`ruby:words:${from}`, () => new Set(text.match(/[\p{L}\w]+[?!]?/gu)));
  const isStranger = ({ name, members, open, ...rest }: Definition): boolean => {
    const methods = members.filter(({ kind, visibility }) => kind === 'method' && visibility === 'public');
    const isAllThere = methods.length > 0 && !open && !rest.extends && !rest.implements;
    const isUnused = methods.every((method) => /^\p{L}/u.test(method.name) && !words.has(method.name));
    return loosely(name) === loosely(subjectOf(from)) && isAllThere && isUnused;
  };
  return !(definition ? [definition] : (await project.facts(path)).definitions).some(isStranger);
}
