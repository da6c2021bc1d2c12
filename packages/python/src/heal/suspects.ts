import type { Project, Reference, Suspects } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { moduleNameOf } from '../link/module-name.ts';
import { followModule, moduleOfFile } from '../link/modules.ts';
import { attributeOf } from '../link/names.ts';
import { referenceNotes } from '../notes.ts';
import { headOf, shortName, tailOf } from '../syntax/names.ts';

// A top-level name that neither the project nor a manifest has is a former name of the project's, or a dependency that
// nobody declared.

/** A module as one test file uses it. */
interface Demand {
  from: string;
  dotted: string;
  names: string[];
}

async function importers(head: string, project: Project): Promise<string[]> {
  const statement = new RegExp(`^\\s*(from|import)\\s+${head}[\\s.,]`, 'mu');
  return (await project.mentioning(head, 'python')).filter((path) => statement.test(`${project.read(path)}\n`));
}

async function demandsOf(from: string, head: string, project: Project): Promise<Demand[]> {
  const references = (await project.usage(from)).references.filter(({ text }) => headOf(text) === head);
  const imported = references
    .filter((reference) => referenceNotes(reference).kind === 'import')
    .map(({ text }) => text);
  return [...new Set(imported)].map((dotted) => ({
    from,
    dotted,
    names: references.filter(({ text, mock }) => text === dotted && !mock).flatMap(({ names }) => names),
  }));
}

function sourceModules(project: Project): [name: string, path: string][] {
  return project.memo('python:sourceModules', () =>
    project
      .files('python')
      .filter((path) => project.role(path) === 'source' && !/\.pyi$/i.test(path))
      .map((path) => [moduleNameOf(path, project), path]),
  );
}

/** The modules that offer all that is taken, at the same path under another root or inside some package. */
async function fitting({ dotted, names }: Demand, project: Project): Promise<[name: string, path: string][]> {
  const fits: [string, string][] = [];
  for (const [name, path] of sourceModules(project)) {
    const isAlike = tailOf(name) === tailOf(dotted) || name.endsWith(`.${dotted}`);
    if (!isAlike || (names.length === 0 && !dotted.includes('.'))) continue;
    const values = await Promise.all(names.map((taken) => attributeOf(moduleOfFile(path), taken, project)));
    if (values.every((value) => value && !('external' in value))) fits.push([name, path]);
  }
  return fits;
}

/** The one package that fits every use of a root in the tests, where the tests are plainly that package's own. */
async function renamedRoot(head: string, project: Project): Promise<string | undefined> {
  const tests = await importers(head, project);
  const demands = (await Promise.all(tests.map((path) => demandsOf(path, head, project)))).flat();
  const telling = demands.filter(({ dotted, names }) => dotted.includes('.') && names.length > 0);
  const isSubject = ({ from, dotted }: Demand): boolean =>
    stemOf(from).replace(/^test_|_test$/, '') === shortName(dotted);
  if (new Set(telling.map(({ dotted }) => dotted)).size < 2 && !telling.some(isSubject)) return undefined;
  let roots: string[] | undefined;
  for (const demand of demands.filter(({ dotted, names }) => dotted.includes('.') || names.length > 0)) {
    const alike = (await fitting(demand, project)).filter(([name]) => tailOf(name) === tailOf(demand.dotted));
    roots = alike.map(([name]) => headOf(name)).filter((root) => roots?.includes(root) ?? true);
  }
  const [root, second] = roots ?? [];
  if (root === undefined || second !== undefined) return undefined;
  // Tests that know the package by its present name mean something else by the other.
  return (await importers(root, project)).every((path) => project.role(path) === 'source') ? root : undefined;
}

export async function suspects(reference: Reference, from: string, project: Project): Promise<Suspects | undefined> {
  const { text } = reference;
  const { kind, guard, additions } = referenceNotes(reference);
  const head = headOf(text);
  const isAbsent = /^[\p{L}\d_]+$/u.test(head) && followModule(text, from, project, additions).depth === 0;
  if (!isAbsent || guard || (kind !== 'import' && kind !== 'path')) return undefined;
  if ((await importers(head, project)).some((path) => project.role(path) === 'source')) return undefined;

  const root = await project.memo(`python:renamedRoot:${head}`, () => renamedRoot(head, project));
  const heir = root && sourceModules(project).find(([name]) => name === root + tailOf(text))?.[1];
  if (heir) {
    const evidence = `no manifest declares ${head}, and only ${root} has all that the tests take from it, at the same paths`;
    return { files: [heir], evidence };
  }
  const demand = (await demandsOf(from, head, project)).find(({ dotted }) => dotted === text);
  if (!demand) return undefined;
  const files = [];
  for (const [name, path] of await fitting(demand, project)) {
    // With no path in common, only a class or function tells: any package may have an `app` or a `config`.
    const values = await Promise.all(demand.names.map((taken) => attributeOf(moduleOfFile(path), taken, project)));
    const isCode = values.some((value) => value && 'definition' in value && value.definition.type !== 'variable');
    if (isCode || text.includes('.') || name.endsWith(`.${text}`)) files.push(path);
  }
  return { files };
}
