import type { Reference, Target } from '../../contracts/index.ts';
import { offeredBy } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { baseNameOf, folderOf } from '../../kit/paths.ts';
import { camelCase, pascalCase } from '../../kit/words.ts';
import type { Breakage } from '../detect/references.ts';
import { type Finding, findingOf, type Placing } from '../finding.ts';
import { calledAlike, modulesNamed, namesakes, possibleFiles } from './candidates.ts';

// With nothing to show what a reference meant, it is repaired only where the project has a single answer.

const mainOf = (project: Snapshot, path: string): string => project.language(path)?.mainExport ?? '';

const GENERATED = /(^|[/.\\:_-])(_*generated_*|gen|dist|(?<!\bsrc\/)build|out|pb2?(_grpc)?)($|[/.\\:_-])/i;

export function looksGenerated({ reference, resolution }: Breakage): boolean {
  const telling = reference.text.replace(/[^/.\\:]*$/, (last) => (/pb2|generated/i.test(last) ? last : ''));
  return resolution.status !== 'found' && GENERATED.test(telling);
}

async function offersAll(project: Snapshot, path: string, names: readonly string[]): Promise<Target[] | undefined> {
  const targets = [];
  for (const name of names) targets.push(await offeredBy(project, path, name));
  return targets.every((target) => target !== undefined) ? targets : undefined;
}

/** The files called as the old module was that offer all the names, counting those that lead to the same code once. */
async function byOldName(
  project: Snapshot,
  breakage: Breakage,
  names: readonly string[],
  mustOffer: boolean,
): Promise<string[]> {
  const alike = await calledAlike(project, breakage);
  const byCode = new Map<string, string>();
  for (const path of alike) {
    const targets = await offersAll(project, path, names);
    const isPackageFile = alike.some(
      (other) =>
        other !== path && folderOf(other) === folderOf(path) && project.moduleStem(other) !== project.moduleStem(path),
    );
    const key =
      targets?.map((target) => `${target.path}:${target.definition?.line}`).join() ||
      (isPackageFile ? folderOf(path) : path);
    // A barrel stands for its folder, so it is the nearer heir of a module of that name.
    if (targets && (!byCode.has(key) || !baseNameOf(path).startsWith(project.moduleStem(path)))) byCode.set(key, path);
  }
  return byCode.size > 0 || mustOffer ? [...byCode.values()] : alike;
}

/** The files whose main export is named as the old module was: `class Cart`, for `./cart`. */
async function mainExportsCalledAlike(project: Snapshot, { path: from, reference }: Breakage): Promise<string[]> {
  const stem = project.moduleStem(project.language(reference.text) ? reference.text : `${reference.text}.~`);
  const paths = [];
  for (const name of distinct([pascalCase(stem), camelCase(stem)]).filter(Boolean)) {
    for (const { path, definition } of await namesakes(project, from, name))
      if (definition.exportedAs?.includes(mainOf(project, path))) paths.push(path);
  }
  return distinct(paths);
}

/** A module that is one value, whose members the source does not show in full, may have any name. */
async function isOpenValue(project: Snapshot, path: string): Promise<boolean> {
  const { definitions } = await project.facts(path);
  return (
    definitions.some(({ wholeFile, open }) => wholeFile && open) &&
    definitions.some(({ exportedAs }) => exportedAs?.includes(mainOf(project, path)))
  );
}

/** The names in a module that may have them although it declares them not: data, a value's keys, a dependency's names. */
async function placeInOpenModule(
  project: Snapshot,
  path: string,
  names: readonly string[],
): Promise<Map<string, Placing> | undefined> {
  const { definitions, aliases = [] } = await project.facts(path);
  const keys = definitions
    .filter(({ exportedAs }) => exportedAs?.includes(mainOf(project, path)))
    .flatMap(({ members }) => members.map(({ name }) => name));
  const mayHaveAny = !project.language(path) || (await isOpenValue(project, path));
  const placings = new Map<string, Placing>();
  for (const name of names) {
    const target = await offeredBy(project, path, name);
    if (!target && !mayHaveAny && !keys.includes(name) && !aliases.includes(name)) return undefined;
    placings.set(name, {
      destination: { path, ...target, via: path },
      evidence: [`${path} is the only module of that name`],
    });
  }
  return placings;
}

async function placeByName(
  project: Snapshot,
  { path: from, lacking }: Breakage,
  name: string,
  hinted: readonly string[],
): Promise<Placing> {
  let found = await namesakes(project, from, name);
  if (found.length === 0) found = await modulesNamed(project, from, name);
  const called = found.filter(({ path }) => hinted.includes(path));
  if (called.length > 0) found = called;
  const withAll = [];
  for (const located of found.length > 1 ? found : [])
    if (await offersAll(project, located.path, lacking)) withAll.push(located);
  const [only, second] = withAll.length > 0 ? withAll : found;
  if (only && !second) {
    const evidence =
      found.length > 1
        ? `only ${only.path} has ${lacking.join(' and ')}`
        : `${only.path} has the only ${name}${called.length > 0 ? ' under the old name' : ''}`;
    return { destination: { path: only.path, definition: only.definition, via: only.path }, evidence: [evidence] };
  }
  const reason = only
    ? `${found.length} declarations are named ${name}, and no history tells them apart`
    : `nothing that it could import is named ${name}`;
  return { doubt: { reason, candidates: distinct(found.map(({ path }) => path)) } };
}

async function placeModule(project: Snapshot, breakage: Breakage, siblings: readonly Reference[]): Promise<Finding> {
  const { reference } = breakage;
  // What a mock names may only be imported by its module, so it says nothing of where that module went.
  const names = distinct(
    siblings.filter(({ text, mock }) => text === reference.text && !mock).flatMap((other) => other.names),
  );
  let files = await byOldName(project, breakage, names, false);
  let evidence = `is the only module of that name${names.length > 0 ? ` with ${names.join(', ')}` : ''}`;
  const declared = names.filter((name) => name !== mainOf(project, breakage.path));
  const mayHaveAny = (await Promise.all(files.map((path) => isOpenValue(project, path)))).includes(true);
  if (
    declared.length > 0 &&
    !mayHaveAny &&
    (files.length !== 1 || !(await offersAll(project, files[0] ?? '', names)))
  ) {
    const holders = [];
    for (const { path } of await namesakes(project, breakage.path, declared[0] ?? ''))
      if (await offersAll(project, path, names)) holders.push(path);
    // Two copies of a class that can be reopened are one declaration, and still two files to choose between.
    for (const path of files)
      if (project.role(path) === 'source' && (await offersAll(project, path, names))) holders.push(path);
    if (holders.length > 0) [files, evidence] = [distinct(holders), `is the only module with ${declared.join(', ')}`];
  }
  if (files.length === 0) {
    files = await mainExportsCalledAlike(project, breakage);
    evidence = 'has the only default export that is named as the module was';
  }
  const [module, second] = files;
  if (module && !second) return { repair: { reference, module, names: {}, evidence: `${module} ${evidence}` } };
  const reason = module
    ? `${files.length} modules fit, and no history tells them apart`
    : 'the module is gone, and nothing fits in its place';
  return { doubt: { reason, candidates: files } };
}

export async function byName(project: Snapshot, breakage: Breakage, siblings: readonly Reference[]): Promise<Finding> {
  const { reference, resolution, lacking } = breakage;
  const main = mainOf(project, breakage.path);
  const isGone = resolution.status !== 'found';
  const refuse = async (reason: string): Promise<Finding> => ({
    doubt: { reason, candidates: await possibleFiles(project, breakage) },
  });
  if (looksGenerated(breakage)) return refuse('it looks like a generated file: build it first');
  if (reference.whole && !isGone) return refuse(`the module no longer has ${lacking.join(', ')}`);
  if (reference.whole || lacking.length === 0) return placeModule(project, breakage, siblings);

  const called = isGone ? await byOldName(project, breakage, lacking, true) : [];
  const module = called.length === 1 ? called[0] : undefined;
  const hinted = isGone ? await calledAlike(project, breakage) : [];
  const placings = new Map<string, Placing>();
  const [sole, otherHint] = hinted;
  const unseen = sole && !otherHint && !module ? await placeInOpenModule(project, sole, lacking) : undefined;
  if (sole && unseen) return findingOf({ reference, module: sole }, isGone, unseen);
  if (isGone && hinted.length === 0 && lacking.includes(main))
    called.push(...(await mainExportsCalledAlike(project, breakage)));
  for (const name of lacking) {
    const target = module && (await offeredBy(project, module, name));
    const evidence = [`${module} is the only module of that name with ${lacking.join(', ')}`];
    if (target) placings.set(name, { destination: { ...target, via: module }, evidence });
    else if (name !== main) placings.set(name, await placeByName(project, breakage, name, hinted));
  }
  if (lacking.includes(main) && !module)
    placings.set(main, await placeMainExport(project, placings, isGone ? hinted : [], called));
  return findingOf({ reference, ...(module && { module }) }, isGone, placings);
}

/** A main export has no name to look for, so it goes with the other names, or by the file's name alone. */
async function placeMainExport(
  project: Snapshot,
  others: ReadonlyMap<string, Placing>,
  hinted: readonly string[],
  called: readonly string[],
): Promise<Placing> {
  const vias = distinct(
    [...others.values()].map((placing) => ('destination' in placing ? placing.destination.via : '')),
  );
  const [via, second] = others.size > 0 ? vias : called;
  const target = via && !second ? await offeredBy(project, via, mainOf(project, via)) : undefined;
  if (via && target) {
    const evidence = others.size > 0 ? [] : [`${via} has the only default export that is named as the module was`];
    return { destination: { ...target, via }, evidence };
  }
  const reason =
    hinted.length > 1
      ? `${hinted.length} modules fit, and no history tells them apart`
      : 'nothing shows where its default export went';
  return { doubt: { reason, candidates: [...hinted] } };
}
