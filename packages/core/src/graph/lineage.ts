import type { Located, Member } from '../contracts/index.ts';
import type { Entity, Graph, PlacedBody } from './graph.ts';
import { namedExports } from './names.ts';

/** A declaration with all that it inherits. */
export interface Lineage {
  members: Member[];
  /** Every name, qualified where it can be, under which an ancestor is known. */
  ancestors: string[];
  /** Something in it gets members at run time. */
  isOpen: boolean;
}

const keyOf = ({ path, definition }: Located): string => `${path}:${definition.line}:${definition.name}`;

async function namesOf(graph: Graph, { path, definition }: Located): Promise<string[]> {
  const exported = namedExports(definition, graph.project.language(path));
  return [await graph.qualify(path, definition.scope, definition.name), ...exported, ...(definition.looseNames ?? [])];
}

async function trace(graph: Graph, entity: Entity, isThorough: boolean): Promise<Lineage> {
  const lineage: Lineage = { members: [], ancestors: [], isOpen: false };
  const seen = new Map<string, Located>([[keyOf(entity), entity]]);
  const memberless = new Set<string>();
  for (const [key, located] of seen) {
    const bodies: PlacedBody[] =
      isThorough || located === entity
        ? await graph.bodies(await graph.entity(located))
        : [{ path: located.path, body: located.definition }];
    const givesMembers = !memberless.has(key);
    if (givesMembers) lineage.members = lineage.members.concat(bodies.flatMap(({ body }) => body.members));
    lineage.isOpen ||= givesMembers && Boolean(located.definition.open);
    for (const { name, relation, located: parent } of await graph.parents(bodies)) {
      if (relation !== 'borrows') lineage.ancestors.push(...(parent ? await namesOf(graph, parent) : [name]));
      if (!parent) continue;
      const isOnlyChecked = !givesMembers || (relation === 'implements' && entity.language.implementsOnlyChecks);
      const parentKey = keyOf(parent);
      // One that was met as a mere check, and is now truly inherited from, is visited again.
      if (!isOnlyChecked && memberless.delete(parentKey)) seen.delete(parentKey);
      if (seen.has(parentKey)) continue;
      seen.set(parentKey, parent);
      if (isOnlyChecked) memberless.add(parentKey);
    }
  }
  return lineage;
}

/** The interfaces that a type satisfies without naming them. */
export function impliedInterfaces(graph: Graph, entity: Entity): Promise<Located[]> {
  return graph.project.memo(`implied:${entity.key}`, async () => {
    const implied = await graph.ask(entity.path, async (linker) => {
      if (!linker.implied) return [];
      const methods = (await trace(graph, entity, true)).members.filter(({ kind }) => kind === 'method');
      return linker.implied(entity, methods, graph.project);
    });
    return implied ?? [];
  });
}

/** What other files add to an ancestor takes a search for its name, so the first look goes without. */
export function quickLineage(graph: Graph, entity: Entity): Promise<Lineage> {
  return graph.project.memo(`quick:${entity.key}`, () => trace(graph, entity, false));
}

export function fullLineage(graph: Graph, entity: Entity): Promise<Lineage> {
  return graph.project.memo(`lineage:${entity.key}`, async () => {
    const lineage = await trace(graph, entity, true);
    for (const located of await impliedInterfaces(graph, entity))
      lineage.ancestors.push(...(await namesOf(graph, located)));
    return lineage;
  });
}
