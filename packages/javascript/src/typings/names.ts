import type { Definition, JsonSignature, Located, Project } from '@adaptive-tests/core';
import { isInside } from '@adaptive-tests/core/kit';
import { packagesAround } from '../setup/packages.ts';

/** The engine's answers, as this package's library would get them. */
export interface Search {
  project: Project;
  /** Every declaration that satisfies a signature. */
  matching(signature: JsonSignature): Promise<Located[]>;
  /** The winner for a test in a folder, if there is one. */
  winner(signature: JsonSignature, folder: string): Promise<{ path: string; line: number; name: string } | undefined>;
}

/**
 * What a name is sure to give. Under `sole`, no signature with that name can load anything else. Otherwise `name` is
 * for the name alone, and a type is for the name with that `type`.
 */
export type Meanings = [key: string, located: Located][];

const hasValue = ({ exported, ambient, type, wholeFile }: Definition): boolean =>
  exported && !ambient && !wholeFile && type !== 'interface' && type !== 'type';

async function namesIn(located: readonly Located[], project: Project): Promise<string[]> {
  const names = located.flatMap(({ definition: { name, scope, exportedAs = [], looseNames = [] } }) => [
    name,
    scope ? `${scope}.${name}` : name,
    ...exportedAs,
    ...looseNames,
  ]);
  for (const path of [...project.files('javascript'), ...project.files('typescript')]) {
    if (project.role(path) === 'source') names.push(...((await project.facts(path)).aliases ?? []));
  }
  // A name between slashes would be read as a RegExp.
  return [...new Set(names)].filter((name) => name !== 'default' && /^[^/\s]/.test(name)).sort();
}

/** An anonymous default export yields to a namesake in its file, but only while both satisfy the signature. */
async function hasTwin({ path, definition }: Located, project: Project): Promise<boolean> {
  const { definitions } = await project.facts(path);
  return (
    definitions.filter((each) => each.name === definition.name && each.scope === definition.scope && hasValue(each))
      .length > 1
  );
}

async function meaningsOf(name: string, folder: string, search: Search): Promise<Meanings> {
  const { project } = search;
  const values = (await search.matching({ name })).filter(({ definition }) => hasValue(definition));
  const [first, second] = values;
  if (!first) return [];
  if (!second && !(await hasTwin(first, project))) return [['sole', first]];

  // A test prefers its own package, so each package that the file serves must get the same winner.
  const packages = values.map(({ path }) => packagesAround(path, project)[0].folder);
  const askers = new Set([folder, ...packages.filter((each) => isInside(each, folder))]);
  const types = new Set(values.flatMap(({ definition }) => [definition.type, ...(definition.alsoTypes ?? [])]));
  types.delete('module');
  const meanings: Meanings = [];
  for (const type of [undefined, ...types]) {
    const winners = new Set<Located | undefined>();
    for (const asker of askers) {
      const won = await search.winner(type ? { name, type } : { name }, asker);
      winners.add(
        values.find(
          ({ path, definition }) => path === won?.path && definition.line === won.line && definition.name === won.name,
        ),
      );
    }
    const [winner] = winners;
    if (winner && winners.size === 1) meanings.push([type ?? 'name', winner]);
  }
  return meanings;
}

/** Every name that a value goes by, sorted, with what it gives to the tests in a folder. */
export async function meaningsByName(
  folder: string,
  mayImport: (path: string) => boolean,
  search: Search,
): Promise<Map<string, Meanings>> {
  const isImportable = ({ path, definition }: Located): boolean => hasValue(definition) && mayImport(path);
  const own = (await search.matching({})).filter(isImportable);
  const ownNames = new Set(own.map(({ definition }) => definition.name));
  const byName = new Map<string, Meanings>();
  for (const name of await namesIn(own, search.project)) {
    const meanings = (await meaningsOf(name, folder, search)).filter(([, located]) => isImportable(located));
    if (meanings.length > 0 || ownNames.has(name)) byName.set(name, meanings);
  }
  return byName;
}
