import type { Context } from '../../context/context.ts';
import type { Located } from '../../contracts/index.ts';
import { AdaptiveTestsError } from '../../errors.ts';
import { Evaluator } from '../../graph/evaluator.ts';
import { type Entity, Graph } from '../../graph/graph.ts';
import { presenceOf } from '../../graph/members.ts';
import { namesMatch } from '../../graph/names.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { extensionOf, isInside, joinPath } from '../../kit/paths.ts';
import { holdsAnything } from '../../kit/project.ts';
import { gather } from '../../search/gather.ts';

/** A declaration as the user names it: `Coupon`, `billing.Coupon` or `src/billing.js:Coupon`. */
export interface Named {
  path: string | undefined;
  name: string;
}

/** The user's word on what became of something, from `--map OLD=NEW`. */
export type Mapping = { text: string /** The old things that it has been taken for. */; matched: Set<string> } & (
  | { kind: 'path'; old: string; now: string }
  | { kind: 'declaration'; old: Named; now: Located }
  | { kind: 'member'; old: Named & { member: string }; now: Located & { member: string } }
);

const FORMS =
  'Write --map OLD=NEW with two paths, two names, or two members: src/a.js=src/b.js, Coupon=Voucher, Cart.total=Cart.sum.';

function invalid(text: string, problem: string, hint: string = FORMS): AdaptiveTestsError {
  return new AdaptiveTestsError('INVALID_ARGUMENT', `In --map ${text}, ${problem}.`, hint);
}

function namedBy(side: string): Named {
  const [, path, name = side] = /^(.*\.\w+):(?!:)(.+)$/.exec(side) ?? [];
  return { path: path && joinPath(path), name };
}

function memberOf({ path, name }: Named): (Named & { member: string }) | undefined {
  const [, owner, member] = /^(.+?)(?:\.|::|#|->)([^.:#>]+)$/.exec(name) ?? [];
  return owner && member ? { path, name: owner, member } : undefined;
}

/** The source's declarations of a name, or where it has none, those of the tests. */
export async function declarationsNamed(project: Snapshot, { path, name }: Named): Promise<Entity[]> {
  const all = (await gather(Graph.of(project), { name }, false))
    .map(({ entity }) => entity)
    .filter(
      (entity) =>
        !entity.compiledFrom &&
        !entity.definition.wholeFile &&
        (!path || entity.parts.some((part) => part.path === path)),
    );
  const own = all.filter(({ role, definition }) => role === 'source' && !definition.ambient);
  return own.length > 0 ? own : all;
}

async function onlyOne(project: Snapshot, text: string, named: Named): Promise<Entity | undefined> {
  const found = await declarationsNamed(project, named);
  if (found.length < 2) return found[0];
  const choices = found.map(
    ({ path, definition, qualifiedName }) => `${path}:${named.path ? qualifiedName : definition.name}`,
  );
  throw invalid(text, `${named.name} names ${found.length} declarations`, `Write one of: ${choices.join(', ')}.`);
}

async function mappingOf({ project, home }: Context, text: string): Promise<Mapping> {
  const [old, now, more] = text
    .replace(/([^=])==/, '$1\0=')
    .split('=')
    .map((side) => side.replace('\0', '=').trim());
  if (!old || !now || more !== undefined) throw invalid(text, 'there must be one = between two sides');
  const base = { text, matched: new Set<string>() };
  const exists = (path: string): boolean => Boolean(project.locate(path)) || holdsAnything(path, project);
  const folder = ['', home].find((from) => exists(joinPath(from, now.replaceAll('\\', '/'))));
  const declared =
    folder !== undefined && (now.includes('/') || project.locate(joinPath(folder, now)))
      ? undefined
      : await onlyOne(project, text, namedBy(now));
  if (declared) return { ...base, kind: 'declaration', old: namedBy(old), now: declared };
  if (folder !== undefined) {
    const [from = '', to = ''] = [old, now].map((side) =>
      joinPath(folder, side.replaceAll('\\', '/')).replace(/\/$/, ''),
    );
    return { ...base, kind: 'path', old: from, now: to };
  }
  const [oldMember, newMember] = [memberOf(namedBy(old)), memberOf(namedBy(now))];
  const owner =
    newMember && !now.slice(now.indexOf(':') + 1).includes('/') ? await onlyOne(project, text, newMember) : undefined;
  const has =
    owner && newMember && (await presenceOf(new Evaluator(project), owner, newMember.member)).status === 'has';
  if (!has) throw invalid(text, `${now} names no file, declaration or member of the project`);
  if (!oldMember) throw invalid(text, `${now} is a member, and ${old} is not`);
  return { ...base, kind: 'member', old: oldMember, now: { ...owner, member: newMember.member } };
}

export async function readMappings(context: Context, texts: readonly string[]): Promise<Mapping[]> {
  const mappings: Mapping[] = [];
  for (const text of new Set(texts)) {
    const mapping = await mappingOf(context, text);
    const rival = mappings.find(({ old }) => JSON.stringify(old) === JSON.stringify(mapping.old));
    if (rival) throw invalid(text, `the same thing is mapped by --map ${rival.text} too`, 'Keep one of the two.');
    mappings.push(mapping);
  }
  return mappings;
}

/** Whether the old side of a mapping means a declaration that is or was in the project. */
export async function isNamed({ path, name }: Named, project: Snapshot, located: Located): Promise<boolean> {
  const { scope, name: own } = located.definition;
  return (
    (!path || path === located.path) && namesMatch(name, await Graph.of(project).qualify(located.path, scope, own))
  );
}

/** Whether the old side is there today or was once, as it is when the same command is run again. */
async function wasEver(project: Snapshot, mapping: Mapping): Promise<boolean> {
  const timeline = await Timeline.of(project);
  for (const age of timeline ? [0, 1, ...timeline.spread()] : [0]) {
    const state = timeline?.at(age) ?? project;
    if (mapping.kind === 'path') {
      const { old } = mapping;
      if (state.paths().some((path) => isInside(path, old)) || (extensionOf(old) && timeline?.changesTo(old, 1).length))
        return true;
      continue;
    }
    for (const entity of await declarationsNamed(state, mapping.old)) {
      if (mapping.kind === 'declaration') return true;
      if ((await presenceOf(new Evaluator(state), entity, mapping.old.member)).status === 'has') return true;
    }
  }
  return false;
}

/** Refuses an old side that has turned out to name nothing, or several things. */
export async function checkMappings(project: Snapshot, mappings: readonly Mapping[]): Promise<void> {
  for (const mapping of mappings) {
    const { text, matched } = mapping;
    const old = text.slice(0, text.lastIndexOf('='));
    if (matched.size > 1)
      throw invalid(text, `${old} names ${matched.size} things`, `Write one of: ${[...matched].join(', ')}.`);
    if (matched.size === 0 && !(await wasEver(project, mapping)))
      throw invalid(text, `${old} names nothing that the project has, had, or that a test refers to`);
  }
}
