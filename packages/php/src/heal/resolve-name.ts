import type { Located, Project, Resolution } from '@adaptive-tests/core';
import { qualifiedNameOf } from '../collect/collect.ts';
import { allComposers, autoloadPaths, composerFor } from '../link/composer.ts';
import { aliasingFile, namesakes, symbolsNamed } from '../link/symbols.ts';
import type { NameNotes } from '../notes.ts';
import { nameWithin, qualify, shortName } from '../syntax/names.ts';
import { isNamespace, ownerOf } from './ownership.ts';

function expectedPaths(name: string, project: Project): string[] {
  return autoloadPaths(
    name,
    allComposers(project).flatMap(({ sources, tests }) => [...sources, ...tests]),
  );
}

async function declarationOf(notes: NameNotes, from: string, project: Project): Promise<Located | undefined> {
  const { kind, name, need, fallsBack } = notes;
  const [found] = await symbolsNamed(kind, name, from, project);
  if (found) return found;
  if (fallsBack) return (await symbolsNamed(kind, shortName(name), from, project))[0];
  if (need !== 'text') return undefined;
  // A comment may mean as a full name what code would look for in its namespace.
  const written = nameWithin(notes.namespace, name);
  const [full] = written?.includes('\\') ? await symbolsNamed(kind, written, from, project) : [];
  return full ?? (await symbolsNamed('function', name, from, project))[0];
}

async function resolveAbsent(notes: NameNotes, from: string, project: Project): Promise<Resolution> {
  const { kind, name, need, fallsBack } = notes;
  const expected = kind === 'class' ? expectedPaths(name, project) : [];
  if (expected.some((path) => project.locate(path) && project.role(path) === 'foreign')) return { status: 'external' };
  if (need !== 'loaded' && isNamespace(name, project)) return { status: 'external' };
  const hasNamesake = (await namesakes(kind, name, project)).some(({ path }) => project.role(path) === 'source');
  if (fallsBack) {
    // Most plain calls are of PHP's own functions, and PSR-4 alone loads none of a project's.
    const mayBeOwn = kind === 'function' && composerFor(from, project)?.listed.length !== 0;
    return { status: hasNamesake || mayBeOwn ? 'unknown' : 'external' };
  }
  const owner = await ownerOf(notes, from, project);
  if (owner === 'dependency') return { status: 'external' };
  // A name that is never loaded may be absent on purpose.
  return owner === 'project' && (need === 'loaded' || hasNamesake)
    ? { status: 'missing', expected }
    : { status: 'unknown' };
}

/** A test that has moved had another namespace at its old place, and its plain names were in that one. */
async function asItWas(notes: NameNotes, from: string, project: Project): Promise<NameNotes> {
  if (!notes.isPlain) return notes;
  const scopes = new Set((await project.facts(from)).definitions.map(({ scope = '' }) => scope));
  const [namespace, second] = scopes;
  if (namespace === undefined || second !== undefined || namespace === notes.namespace) return notes;
  return { ...notes, namespace, name: qualify(namespace, shortName(notes.name)) };
}

export async function resolveName(written: NameNotes, from: string, project: Project): Promise<Resolution> {
  const notes = await asItWas(written, from, project);
  const { kind, name } = notes;
  const found = await declarationOf(notes, from, project);
  const path = found?.path ?? (kind === 'class' ? await aliasingFile(name, project) : undefined);
  if (path === undefined) return resolveAbsent(notes, from, project);
  // PHP ignores the case of a name, but the autoloader turns the name into a path.
  const declared = found ? qualifiedNameOf(found.definition) : name;
  if (kind === 'class' && declared !== name && expectedPaths(declared, project).includes(path))
    return { status: 'unknown' };
  return { status: 'found', files: [path], names: { [shortName(name)]: found ?? { path } } };
}
