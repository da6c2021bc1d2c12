import type { Located } from '../contracts/index.ts';
import { type Demands, demandsOn, membersThatIt } from '../graph/demands.ts';
import { Evaluator } from '../graph/evaluator.ts';
import { Graph } from '../graph/graph.ts';
import { quickLineage } from '../graph/lineage.ts';
import type { Origin } from '../history/past-meanings.ts';
import type { Snapshot } from '../index/snapshot.ts';

const NO_VALUES = new Set(['function', 'variable']);

export const isAbstract = ({ definition: { abstract, type } }: Located): boolean =>
  abstract === true || type === 'interface' || type === 'trait';

/** Whether a successor can do less than the old type could. Only then is it worth parsing the test's bodies. */
export async function hasShrunk(working: Snapshot, { meaning, located }: Origin, heir: Located): Promise<boolean> {
  if (NO_VALUES.has(located.definition.type) || located.definition.wholeFile) return false;
  const membersIn = async (project: Snapshot, type: Located): Promise<string[]> => {
    const graph = Graph.of(project);
    return (await quickLineage(graph, await graph.entity(type))).members.map(({ name }) => name);
  };
  const kept = new Set(await membersIn(working, heir));
  const hasLost = (await membersIn(meaning.project, located)).some((name) => !kept.has(name));
  return hasLost || (isAbstract(heir) && !isAbstract(located));
}

/** What today's text of a file asks of an old declaration, as far as that could give it. */
export function pastDemands(working: Snapshot, path: string, { meaning, located }: Origin): Promise<Demands> {
  const { project, from } = meaning;
  const { name } = located.definition;
  return project.memo(`demands:${path}:${located.path}:${name}`, async () => {
    const standIn = { path: from, uses: await working.uses(path), usage: await working.usage(path) };
    // A linker cannot look up the names of a test that is newer than the commit.
    const assumed = (file: string, module?: string, taken?: string): Located | undefined =>
      file === from && module === undefined && taken === name ? located : undefined;
    const evaluator = new Evaluator(project, { standIn, assumed });
    const { members, calls } = await demandsOn(evaluator, from, located);
    return { members: await membersThatIt('has', evaluator, located, members), calls };
  });
}
