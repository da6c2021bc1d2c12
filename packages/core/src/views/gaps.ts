import { pathTest } from '../context/arguments.ts';
import type { Context } from '../context/context.ts';
import { isOurs } from '../errors.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { resolveIn } from '../graph/references.ts';
import { testReferences } from '../heal/detect/references.ts';
import { testFiles } from '../heal/detect/test-files.ts';
import { folderOf } from '../kit/paths.ts';
import { isToolSettings } from '../project/roles.ts';
import { decide, matching } from '../search/search.ts';
import { parseSignature } from '../search/signature.ts';

/** What the tests refer to: declarations by their keys, and modules by their paths. */
interface Referred {
  entities: Map<string, Entity>;
  files: Set<string>;
}

async function discoveredBy(context: Context, path: string): Promise<Entity[]> {
  const { project } = context;
  const asked = { ...context, home: folderOf(path), only: project.kinOf(path) };
  const winners = [];
  for (const { signature, line } of (await project.usage(path)).signatures ?? []) {
    try {
      const { winner } = await decide(asked, parseSignature(signature));
      if (winner) winners.push(winner.entity);
    } catch (error) {
      if (!isOurs(error) || error.code !== 'INVALID_SIGNATURE') throw error;
      project.warn(path, `line ${line}: ${error.summary}`);
    }
  }
  return winners;
}

async function referredTo(context: Context): Promise<Referred> {
  const { project } = context;
  const graph = Graph.of(project);
  const tests = [...(await testFiles(project))].filter(([path]) => project.role(path) !== 'double');
  await project.preload(
    'usage',
    tests.map(([path]) => path),
  );
  const referred: Referred = { entities: new Map(), files: new Set() };
  const note = (entity: Entity): void => {
    referred.entities.set(entity.key, entity);
    referred.files.add(entity.path);
  };
  for (const [path, isAllTest] of tests) {
    for (const reference of await testReferences(project, path, isAllTest)) {
      const resolution = reference.mock || reference.inDocTest ? undefined : await resolveIn(project, reference, path);
      if (resolution?.status !== 'found') continue;
      for (const file of resolution.files) referred.files.add(file);
      for (const { path: file, definition } of Object.values(resolution.names)) {
        if (definition && project.language(file)) note(await graph.entity({ path: file, definition }));
      }
    }
    for (const entity of await discoveredBy(context, path)) note(entity);
  }
  return referred;
}

/** The public declarations, parted by whether any test imports, names or discovers them. */
export async function findGaps(
  context: Context,
  paths: readonly string[],
): Promise<{ tested: Entity[]; untested: Entity[] }> {
  const isAsked = pathTest(context, paths);
  const all = (await matching(context, {})).filter(
    ({ definition, path }) => definition.exported && !definition.ambient && !isToolSettings(path) && isAsked(path),
  );
  const { entities, files } = await context.timings.measure('follow tests', () => referredTo(context));
  // A test that names `Billing::Invoice` also counts for `Billing`.
  const enclosing = new Set<string>();
  for (const { qualifiedName, language } of entities.values()) {
    const parts = qualifiedName.split(language.separator);
    for (let length = 1; length < parts.length; length++)
      enclosing.add(`${language.name} ${parts.slice(0, length).join(language.separator)}`);
  }
  const isTested = ({ key, path, definition, language, qualifiedName }: Entity): boolean =>
    entities.has(key) ||
    enclosing.has(`${language.name} ${qualifiedName}`) ||
    (definition.anonymous === true && definition.type === 'object' && files.has(path));
  return { tested: all.filter(isTested), untested: all.filter((entity) => !isTested(entity)) };
}
