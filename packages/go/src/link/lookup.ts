import type { External, Located, Project } from '@adaptive-tests/core';
import { definitionNotes, fileNotes, type Import } from '../notes.ts';
import { conventionalName, isExported } from '../syntax/names.ts';
import { baseName } from '../syntax/type-text.ts';
import { importedPackage, packageOf } from './packages.ts';

/** The name under which a file knows an import. */
export async function qualifierOf({ path, alias }: Import, from: string, project: Project): Promise<string> {
  return alias ?? (await importedPackage(path, from, project))?.name ?? conventionalName(path);
}

/** The import that a qualifier stands for in a file. */
export function importNamed(qualifier: string, path: string, project: Project): Promise<Import | undefined> {
  return project.memo(`go:import:${path}:${qualifier}`, async () => {
    const { imports } = fileNotes(await project.facts(path));
    // Learning a package's name takes parsing it, so the likely one goes first.
    const isLikely = (entry: Import): boolean => (entry.alias ?? conventionalName(entry.path)) === qualifier;
    for (const entry of [...imports.filter(isLikely), ...imports]) {
      if ((await qualifierOf(entry, path, project)) === qualifier) return entry;
    }
    return imports.find((entry) => !entry.alias && entry.path.endsWith(`/${qualifier}`));
  });
}

async function lookUpPlain(name: string, path: string, project: Project): Promise<Located | undefined> {
  const facts = await project.facts(path);
  const definition = facts.definitions.find((candidate) => candidate.name === name);
  if (definition) return { path, definition };
  const sibling = (await packageOf(path, project))?.definitions.get(name);
  if (sibling || !isExported(name)) return sibling;
  for (const entry of fileNotes(facts).imports.filter(({ alias }) => alias === '.')) {
    const located = (await importedPackage(entry.path, path, project))?.definitions.get(name);
    if (located) return located;
  }
  return undefined;
}

/** The declaration that a plain or qualified name means in a file. */
export async function lookUp(name: string, path: string, project: Project): Promise<Located | External | undefined> {
  const [qualifier = '', selected] = name.split('.');
  if (!selected) return lookUpPlain(name, path, project);
  const entry = await importNamed(qualifier, path, project);
  if (!entry) return undefined;
  const imported = await importedPackage(entry.path, path, project);
  return imported?.definitions.get(selected) ?? { external: `${conventionalName(entry.path)}.${selected}` };
}

/** The same, through any aliases. */
export async function lookUpType(
  name: string,
  path: string,
  project: Project,
): Promise<Located | External | undefined> {
  const seen = new Set<unknown>();
  let found = await lookUp(name, path, project);
  while (found && 'definition' in found && !seen.has(found.definition)) {
    seen.add(found.definition);
    const target = baseName(definitionNotes(found.definition).aliasOf ?? '');
    const next = target && (await lookUp(target, found.path, project));
    if (next) found = next;
  }
  return found;
}
