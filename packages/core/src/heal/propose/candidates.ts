import type { Located, Target } from '../../contracts/index.ts';
import { Graph } from '../../graph/graph.ts';
import { askHealer } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { addTo, distinct } from '../../kit/collections.ts';
import { baseNameOf, extensionOf, folderOf } from '../../kit/paths.ts';
import { gather } from '../../search/gather.ts';
import { fold } from '../../spelling.ts';
import type { Breakage } from '../detect/references.ts';

// What a broken reference could mean in the project as it is today, before any evidence chooses.

async function reachable<T extends Target>(project: Snapshot, from: string, targets: readonly T[]): Promise<T[]> {
  const kept = [];
  for (const target of targets) {
    const canReach = await askHealer(project, from, (healer) => healer.canReach?.(target, from, project));
    if (canReach ?? true) kept.push(target);
  }
  return kept;
}

/** The first of these tests that anything passes decides. */
function preferring<T>(items: readonly T[], ...tests: ((item: T) => boolean)[]): T[] {
  return tests.map((test) => items.filter(test)).find((passed) => passed.length > 0) ?? [];
}

/** The declarations of a name that a file could import. Doubles are never among them. */
export async function namesakes(project: Snapshot, from: string, name: string, sourceOnly = false): Promise<Located[]> {
  if (name === project.language(from)?.mainExport) return [];
  const kin = project.kinOf(from);
  const gathered = await project.memo(`namesakes:${name}:${sourceOnly}`, () =>
    gather(Graph.of(project), { name }, sourceOnly),
  );
  const entities = gathered
    .filter(({ by }) => by !== 'loose')
    .map(({ entity }) => entity)
    .filter(
      ({ language, compiledFrom, definition, path }) =>
        kin.includes(language.name) && !compiledFrom && !definition.anonymous && path !== from,
    );
  return preferring(
    await reachable(project, from, entities),
    ({ role, definition }) => role === 'source' && definition.exported && !definition.ambient,
    ({ role, definition }) => role === 'source' && definition.exported,
    ({ role, definition }) => role === 'test' && definition.exported,
    ({ role }) => role === 'source',
  );
}

/** The source files that go by a name themselves, where a language makes a module of each file. */
export async function modulesNamed(project: Snapshot, from: string, name: string): Promise<Located[]> {
  const graph = Graph.of(project);
  const modules = [];
  for (const { entity } of await gather(graph, { name, type: 'module' }, true)) {
    const { path, definition } = entity;
    const isKin = project.kinOf(from).includes(entity.language.name);
    if (isKin && definition.wholeFile && !definition.ambient && (await graph.fileInfo(path)).module)
      modules.push({ path, definition });
  }
  return reachable(project, from, modules);
}

/** What the module that a reference names was called. */
function oldStems({ reference, resolution }: Breakage, project: Snapshot): string[] {
  const expected = resolution.status === 'missing' ? (resolution.expected ?? []) : [];
  const text = reference.text.replace(/\?.*$/, '');
  const hasEnding =
    text.includes('/') &&
    (project.language(text) ||
      project.paths().some((path) => baseNameOf(path) === baseNameOf(text) && extensionOf(path)));
  const parts = text.includes('/')
    ? [project.moduleStem(hasEnding ? text : `${text.replace(/\/$/, '')}.~`)]
    : text.split(/::|[.\\`]/).filter((part) => part && part !== '*');
  // A path may end with the name that it takes. That is the module's name too only if its file was called so.
  const isModuleElsewhere =
    expected.length > 0 && !expected.some((path) => fold(project.moduleStem(path)) === fold(parts.at(-1) ?? ''));
  const own = parts.findLast((part) => !(reference.whole || isModuleElsewhere) || !reference.names.includes(part));
  return distinct([own ?? '', ...(own ? [] : expected.map((file) => project.moduleStem(file)))].map(fold)).filter(
    Boolean,
  );
}

/** The files that are called as the reference's module was. A package that is a folder stands as each of its files. */
export async function calledAlike(project: Snapshot, breakage: Breakage): Promise<string[]> {
  const index = project.memo('filesByStem', () => {
    const byStem = new Map<string, string[]>();
    for (const path of project.paths()) addTo(byStem, fold(project.moduleStem(path)), path);
    return byStem;
  });
  const { path: from, reference, resolution } = breakage;
  const kin = project.kinOf(from);
  const isKin = (path: string): boolean => kin.includes(project.languageOf(path) ?? '');
  const stems = oldStems(breakage, project);
  const files = stems.flatMap((stem) => index.get(stem) ?? []);
  const data = files.filter(
    (path) =>
      !project.language(path) &&
      extensionOf(path) !== '' &&
      reference.text.toLowerCase().replace(/\?.*$/, '').endsWith(extensionOf(path)),
  );
  const isFolderModule =
    resolution.status !== 'missing' || !resolution.expected?.some((path) => project.language(path));
  const inFolders = isFolderModule
    ? kin.flatMap((name) => project.files(name)).filter((path) => stems.includes(fold(baseNameOf(folderOf(path)))))
    : [];
  const eligible = [];
  for (const path of data.length > 0 ? data : distinct([...files.filter(isKin), ...inFolders])) {
    const { compiledFrom } = await Graph.of(project).fileInfo(path);
    const { definitions } = await project.facts(path);
    const onlyDescribes = definitions.some(({ ambient, wholeFile }) => ambient && wholeFile);
    if (path !== from && !compiledFrom && !onlyDescribes) eligible.push({ path });
  }
  const paths = (await reachable(project, from, eligible)).map(({ path }) => path);
  return paths.filter(
    (path) => project.role(path) === 'source' || (project.role(path) === 'test' && files.includes(path)),
  );
}

/** For a report: every file that the user may have meant. */
export async function possibleFiles(project: Snapshot, breakage: Breakage, sourceOnly = false): Promise<string[]> {
  const paths = [];
  for (const name of breakage.lacking)
    paths.push(...(await namesakes(project, breakage.path, name, sourceOnly)).map(({ path }) => path));
  return distinct(
    paths.length > 0 || breakage.resolution.status === 'found' ? paths : await calledAlike(project, breakage),
  );
}
