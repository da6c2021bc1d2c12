import type { Located, Project, ScaffoldRequest } from '@adaptive-tests/core';
import { type PlacedMethod, packageOf } from '../link/packages.ts';
import { definitionNotes } from '../notes.ts';
import { isExported } from '../syntax/names.ts';
import { conditionsOf } from './constraints.ts';

/** A function, or a type with the methods to test. */
export interface Unit extends Located {
  methods: PlacedMethod[];
}

/** The methods that exist wherever the file at `from` is built. */
async function methodsOf({ path, definition }: Located, from: string, project: Project): Promise<PlacedMethod[]> {
  if (definition.type === 'interface') return definition.members.map((method) => ({ path, method }));
  const conditions = ['', await conditionsOf(from, project)];
  const methods = [];
  for (const placed of (await packageOf(from, project))?.methods.get(definition.name) ?? []) {
    if (conditions.includes(await conditionsOf(placed.path, project))) methods.push(placed);
  }
  return methods;
}

export function exportedFields({ definition }: Located): string[] {
  const fields = definition.members.filter(({ kind, name }) => kind === 'property' && isExported(name));
  return fields.map(({ name }) => name);
}

async function declaredIn(path: string, names: ReadonlySet<string> | undefined, project: Project): Promise<Unit[]> {
  const units: Unit[] = [];
  for (const definition of (await project.facts(path)).definitions) {
    const isEntryPoint = definition.type === 'function' && /^(init|main)$/.test(definition.name);
    const isTestable =
      !isEntryPoint && definition.type !== 'variable' && definitionNotes(definition).aliasOf === undefined;
    if (!isTestable || names?.has(definition.name) === false) continue;
    units.push({ path, definition, methods: await methodsOf({ path, definition }, path, project) });
  }
  return units;
}

/** The methods that a file gives to the types of other files. */
async function addedBy(path: string, project: Project): Promise<Unit[]> {
  const own = await packageOf(path, project);
  const { additions = [], definitions } = await project.facts(path);
  return additions.flatMap(({ target, members }) => {
    const located = definitions.some(({ name }) => name === target) ? undefined : own?.definitions.get(target);
    return located ? [{ ...located, methods: members.map((method) => ({ path, method })) }] : [];
  });
}

const isCallable = ({ definition, methods }: Unit): boolean => definition.type === 'function' || methods.length > 0;

/** What is exported, or in a file that exports nothing, what only a test inside the package can reach. */
function worthTesting(units: readonly Unit[], isInside: boolean): Unit[] {
  const outward = units.map((unit) => ({
    ...unit,
    methods: unit.methods.filter(({ method }) => isExported(method.name)),
  }));
  const exported = outward.filter(({ definition }) => definition.exported);
  const choices = [
    exported.filter((unit) => isCallable(unit) || exportedFields(unit).length > 0),
    isInside ? units.filter(isCallable) : [],
  ];
  return choices.find((choice) => choice.length > 0) ?? [];
}

/** What to test for a request, and whether that is all there is to test in its file. */
export async function unitsOf(request: ScaffoldRequest, isInside: boolean): Promise<{ units: Unit[]; isAll: boolean }> {
  const { path, project, subjects, chosen } = request;
  const all = worthTesting(
    [...(await declaredIn(path, undefined, project)), ...(await addedBy(path, project))],
    isInside,
  );
  if (!chosen) return { units: all, isAll: true };
  const names = new Set(subjects.map(({ definition }) => definition.name));
  const units = worthTesting(await declaredIn(path, names, project), isInside);
  return { units, isAll: all.every(({ definition }) => names.has(definition.name)) };
}
