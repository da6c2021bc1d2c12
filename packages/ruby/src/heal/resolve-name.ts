import type { Located, Project, Resolution } from '@adaptive-tests/core';
import { escapeRegExp, joinPath, snakeCase, stemOf } from '@adaptive-tests/core/kit';
import { entryFor, packageOf } from '../link/catalog.ts';
import { type Constant, Constants } from '../link/constants.ts';
import type { NameNotes } from '../notes.ts';
import { endsWithName, loosely, partsOf, qualifiedNameOf, shortName, splitNesting } from '../syntax/names.ts';
import { dependencyDepth, gemsOf, isSharedRoot } from './gems.ts';
import { isTestFile, leavesOut, type Reach, reachOf, rootOf, subjectOf, suiteReach } from './reach.ts';
import { judgeStray } from './resolve-load.ts';
import { BUILT_IN, COMMON_CALL, isStandard } from './standard-library.ts';

/** A constant or a top-level method, as a file writes it. */
export interface Use extends NameNotes {
  text: string;
  from: string;
}

const isSource = ({ path }: Located, project: Project): boolean => project.role(path) === 'source';

/** The texts of the files that make constants at run time. */
function constantMakers(project: Project): Promise<string[]> {
  return project.memo('ruby:constantMakers', async () => {
    const lists = await Promise.all(['const_set', 'const_missing'].map((word) => project.mentioning(word, 'ruby')));
    return lists.flat().map((path) => project.read(path) ?? '');
  });
}

/** Whether all that a scope holds can be read from the project's source. */
async function isClosed(owner: Constant, { from }: Use, project: Project): Promise<boolean> {
  const [root = ''] = partsOf(owner.qualifiedName);
  if (!owner.parts.some((part) => isSource(part, project) && part.definition.type !== 'variable')) return false;
  if (isStandard(root) || isSharedRoot(root, project) || gemsOf(project).hasExtension) return false;
  const { inside, leavesProject } = await Constants.from(from, project).ancestry(owner.qualifiedName);
  const makers = await constantMakers(project);
  const names = [owner, ...inside].map(({ qualifiedName }) => shortName(qualifiedName));
  return !leavesProject && !makers.some((text) => names.some((name) => text.includes(name)));
}

/** The first parts of the paths that a test loads from outside the project. */
async function strangersOf({ loads, from }: Use, project: Project): Promise<string[]> {
  const strangers = [];
  for (const stray of (await reachOf(loads, from, project)).strays) {
    const isOwn = stray.from === from && (await judgeStray({ ...stray, names: [], loads }, project)) === 'missing';
    if (!isOwn) strangers.push(loosely(rootOf(stray.load)));
  }
  return strangers;
}

async function isNamedInSource(name: string, project: Project): Promise<boolean> {
  const word = new RegExp(`^[^#\\n]*\\b${name}\\b`, 'm');
  const paths = await project.mentioning(name, 'ruby');
  return paths.some((path) => project.role(path) === 'source' && word.test(project.read(path) ?? ''));
}

/** Whether it is what the test is named for, and nothing that the source does not show could declare it. */
async function isLostSubject(use: Use, project: Project): Promise<boolean> {
  const { text, from, leeway } = use;
  const name = shortName(text);
  if (leeway || !isTestFile(from) || loosely(name) !== loosely(subjectOf(from))) return false;
  const isHidden = gemsOf(project).hasExtension || (await constantMakers(project)).length > 0;
  return !isHidden && !(await isNamedInSource(name, project)) && (await strangersOf(use, project)).length === 0;
}

/** Whether a constant that no scope of the project holds is one that the project has under another. */
async function hasMoved(use: Use, namesakes: readonly Located[], project: Project): Promise<boolean> {
  const { text, from, nesting, loads } = use;
  const parts = partsOf(text);
  const constants = Constants.from(from, project);
  if (isStandard(parts[0] ?? '') || (namesakes.length === 0 && !(await isLostSubject(use, project)))) return false;
  for (const twin of use.twins ?? []) if ((await constants.lookUp(twin, nesting)).constant) return false;
  const strangers = await strangersOf(use, project);
  if (strangers.includes(loosely(parts[0] ?? ''))) return false;
  const tail = parts.slice(-2).join('::');
  if (parts.length > 1 && namesakes.some(({ definition }) => endsWithName(qualifiedNameOf(definition), tail)))
    return true;
  if (use.leeway === 'made') return false;
  const name = loosely(shortName(text));
  if (name === loosely(subjectOf(from))) return true;
  if (loads.some(({ base, path }) => base === 'file' && loosely(stemOf(path)) === name)) return true;
  // Where nothing is loaded from outside, nothing else could declare it.
  const { isOpen, files } = await reachOf(loads, from, project);
  const loadsSomething = files.size > 1 || loads.some((load) => !isStandard(rootOf(load)));
  return isTestFile(from) && !use.leeway && !isOpen && loadsSomething && strangers.length === 0;
}

/** `Cart::Error` and `Order::Error` are two things, so only history can say that one became the other. */
async function belongsElsewhere({ definition }: Located, use: Use, project: Project): Promise<boolean> {
  const { scope } = definition;
  const written = partsOf(use.text).at(-2);
  if (!scope || !written || shortName(scope) === written) return false;
  const owner = await Constants.from(use.from, project).exactly(scope);
  return owner?.parts[0]?.definition.type === 'class';
}

/** A helper may reopen a module of the test library, and so give every test class what a scope holds. */
async function isGivenByHelper({ definition: { scope } }: Located, project: Project): Promise<boolean> {
  const paths = scope ? await project.mentioning(shortName(scope), 'ruby') : [];
  for (const path of paths.filter((one) => project.role(one) === 'test' && !isTestFile(one))) {
    for (const definition of (await project.facts(path)).definitions) {
      const isReopened = /^(Minitest|MiniTest|Test|ActiveSupport)::/.test(qualifiedNameOf(definition));
      if (isReopened && definition.implements?.some((written) => splitNesting(written).name === scope)) return true;
    }
  }
  return false;
}

async function resolveAbsent(use: Use, owner: Constant | undefined, project: Project): Promise<Resolution> {
  const written = partsOf(use.text);
  const ownParts = owner ? partsOf(owner.qualifiedName) : [];
  const parts = owner
    ? [...ownParts, ...written.slice(written.lastIndexOf(shortName(owner.qualifiedName)) + 1)]
    : written;
  const isOwned = owner?.parts.some((part) => isSource(part, project)) ?? false;
  const isOutside = BUILT_IN.has(written[0] ?? '') || dependencyDepth(parts, project) > (isOwned ? ownParts.length : 0);
  // Inside a module, a name from outside may be one that a constant of the project used to hide.
  if (isOutside) return { status: !owner && use.nesting.length > 0 ? 'unknown' : 'external' };

  const { definitions } = await entryFor(shortName(use.text), project);
  const namesakes = definitions.filter((part) => isSource(part, project));
  // What the source uses and does not declare, a gem that shares the root may provide.
  const mayBeGems = namesakes.length === 0 && isSharedRoot(parts[0] ?? '', project);
  if (mayBeGems && (await isNamedInSource(shortName(use.text), project))) return { status: 'external' };
  const [only, second] = namesakes;
  if (only && !second && (await belongsElsewhere(only, use, project))) return { status: 'unknown' };
  for (const namesake of !owner && use.nesting.length > 0 ? namesakes : [])
    if (await isGivenByHelper(namesake, project)) return { status: 'unknown' };
  const mustExist = !use.leeway || (use.leeway === 'allowed' && namesakes.length > 0);
  const isGone = owner && mustExist && (await isClosed(owner, use, project));
  if (!isGone && !(await hasMoved(use, namesakes, project))) return { status: 'unknown' };
  return {
    status: 'missing',
    expected: [`${joinPath(packageOf(use.from, project), 'lib', ...parts.map(snakeCase))}.rb`],
  };
}

/** The parts of what a name means, the main one first. */
export async function partsMeant({ kind, text, nesting, from }: Use, project: Project): Promise<Located[]> {
  if (kind === 'constant') return (await Constants.from(from, project).lookUp(text, nesting)).constant?.parts ?? [];
  const { definitions } = await entryFor(text, project);
  return definitions.filter(({ definition }) => definition.type === 'function');
}

/** A bare call may also be Ruby's, a gem's, a helper's or a `let`. */
async function hasNoOtherMeaning(method: string, suite: Reach, project: Project): Promise<boolean> {
  const declares = new RegExp(`(\\bdef +|:)${escapeRegExp(method)}(?!\\w)`);
  const tests = (await project.mentioning(method, 'ruby')).filter((path) => project.role(path) !== 'source');
  const isOwn = tests.some((path) => declares.test(project.read(path) ?? ''));
  return !isOwn && !COMMON_CALL.test(method) && suite.strays.length === 0;
}

/** A declaration that is there is still out of reach where the test loads none of its files. */
async function resolvePresent(use: Use, main: Located, parts: Located[], project: Project): Promise<Resolution> {
  const { from, loads, text } = use;
  const mustBeLoaded = isTestFile(from) && project.role(from) === 'test' && !use.leeway;
  if (mustBeLoaded && leavesOut(await reachOf(loads, from, project), parts, project)) {
    const suite = await suiteReach(project);
    const isNowhere = !suite.isOpen && !parts.some(({ path }) => suite.files.has(path));
    const isSure = use.kind === 'constant' || (await hasNoOtherMeaning(text, suite, project));
    return { status: isNowhere && isSure ? 'missing' : 'unknown' };
  }
  if (mustBeLoaded && parts.length > 0 && !parts.some((part) => isSource(part, project))) {
    // A double of the same name must not hide that the real one is gone.
    const { files, isOpen } = await reachOf(loads, from, project);
    if (!isOpen && !parts.some(({ path }) => files.has(path))) return { status: 'unknown' };
  }
  return { status: 'found', files: [], names: { [shortName(text)]: main } };
}

async function resolveFunction(use: Use, project: Project): Promise<Resolution> {
  const parts = await partsMeant(use, project);
  if (parts.length === 0) return { status: 'external' };
  const { files } = await reachOf(use.loads, use.from, project);
  const main = parts.find(({ path }) => files.has(path)) ?? (parts.length === 1 ? parts[0] : undefined);
  return main && isSource(main, project) ? resolvePresent(use, main, [main], project) : { status: 'external' };
}

export async function resolveName(use: Use, project: Project): Promise<Resolution> {
  if (use.kind === 'function') return resolveFunction(use, project);
  const { constant, owner } = await Constants.from(use.from, project).lookUp(use.text, use.nesting);
  if (!constant) return resolveAbsent(use, owner, project);
  const [main] = constant.parts;
  if (!main || BUILT_IN.has(constant.qualifiedName)) return { status: 'external' };
  // A test that only wraps itself in a module does not keep that module alive.
  const isWrapper =
    !isSource(main, project) && main.definition.type === 'module' && main.definition.members.length === 0;
  if (isWrapper) return { status: 'unknown' };
  const isReopened =
    dependencyDepth(partsOf(constant.qualifiedName), project) > 0 ||
    isStandard(partsOf(constant.qualifiedName)[0] ?? '');
  return resolvePresent(use, main, isReopened ? [] : constant.parts, project);
}
