import type { Project, Reference, Resolution, Target } from '@adaptive-tests/core';
import { folderOf, joinPath } from '@adaptive-tests/core/kit';
import { contentsOf, declaredBy, lineageOf, type Module, placesFor } from '../link/modules.ts';
import { isIdleDocTest, moduleAt } from '../link/place.ts';
import { isMereWord, isShown, type Meaning, type Namespace, Resolver } from '../link/resolver.ts';
import { type FileUseNotes, type PathNotes, referenceNotes } from '../notes.ts';
import { PATH_KEYWORDS } from '../syntax/names.ts';

/** How far a path gets. */
interface Walk {
  meaning: Meaning | undefined;
  /** The last module on the way. Absent where the first segment is as far as it gets. */
  holder?: Module;
  /** The segments that were not looked up. */
  rest: string[];
}

/** The file's imports come from the notes, so those that the project's text of it has are left out. */
async function headOf(
  notes: PathNotes,
  head: string[],
  viewer: Module,
  namespace: Namespace,
  project: Project,
): Promise<Meaning | undefined> {
  const own = [...(await contentsOf(viewer, project)).imports.values()].flat();
  let meaning = await new Resolver(project, own).path(head, viewer, namespace);
  if (head.length > 1 || PATH_KEYWORDS.has(head[0] ?? '')) return meaning;
  for (const glob of notes.globs) {
    if (isShown(meaning)) break;
    const resolver = new Resolver(project);
    const importer = await moduleAt(viewer.file, glob.module, project);
    const source = await resolver.path(glob.path.slice(0, -1), importer, 'type');
    meaning = (await resolver.throughGlob(source, head[0] ?? '', [importer], namespace)) ?? meaning;
  }
  return meaning;
}

async function walk(notes: PathNotes, from: string, last: Namespace, project: Project): Promise<Walk> {
  const viewer = await moduleAt(from, notes.module, project);
  const rest = [...notes.path];
  const head = rest.splice(0, rest[0] === '' ? 2 : 1);
  const namespace = (): Namespace => (rest.length > 0 ? 'type' : last);
  let meaning = await headOf(notes, head, viewer, namespace(), project);
  let holder: Module | undefined;
  while (meaning?.kind === 'module' && rest.length > 0) {
    holder = meaning.module;
    meaning = await new Resolver(project).member(holder, rest.shift() ?? '', [viewer], namespace());
  }
  return { meaning, holder, rest };
}

/** No `mod` is seen to lead to it: a macro may, or it is input for the compiler in another test. */
const isAdrift = (module: Module): boolean => lineageOf(module).some((at) => at.parent && !at.declaration);

function targetOf(meaning: Meaning, holder: Module | undefined, from: string): Target {
  if (meaning.kind === 'item') return { path: meaning.module.file, definition: meaning.definition };
  return { path: meaning.kind === 'module' ? meaning.module.file : (holder?.file ?? from) };
}

function found({ names, whole }: Reference, { meaning, holder, rest }: Walk, from: string): Resolution {
  const target = meaning && targetOf(meaning, holder, from);
  if (whole) return { status: 'found', files: target ? [target.path] : [], names: {} };
  // Core looks for the name at the top of the file's heir, where that of an inline module could meet a namesake.
  const files = holder?.scope.length === 0 && rest.length === 0 ? [holder.file] : [];
  return { status: 'found', files, names: target ? { [names[0] ?? '']: target } : {} };
}

/** Whether a path starts with a name that is no crate, module or import in sight. */
export async function isStrayCrate(notes: PathNotes, from: string, project: Project): Promise<boolean> {
  const { meaning, holder } = await walk(notes, from, 'any', project);
  return !meaning && !holder && !notes.isBare && !notes.isUnsure;
}

async function resolvePath(
  reference: Reference,
  notes: PathNotes,
  from: string,
  project: Project,
): Promise<Resolution> {
  if (await isIdleDocTest(from, notes.module, project)) return { status: 'external' };
  const { path, imported, isBare } = notes;
  let walked = await walk(notes, from, reference.whole ? 'type' : 'any', project);
  if (!walked.meaning && (reference.whole || imported > 0)) {
    // The import may be of a function, which does not hide a crate or a module of its name.
    const value = await walk({ ...notes, path: path.slice(0, imported || path.length) }, from, 'any', project);
    if (value.meaning && value.meaning.kind !== 'module' && imported > 0) return { status: 'external' };
    if (imported === 0) walked = value;
  }
  const { meaning, holder, rest } = walked;
  if (meaning?.kind === 'external' && meaning.gates.length === 0) return { status: 'external' };
  // A word in a macro call here and in another there need not be a name in either.
  if (isBare && notes.isUnsure && isMereWord(meaning)) return { status: 'external' };
  if (isShown(meaning)) return found(reference, walked, from);
  // What is wrong is the import, which is not this reference's to mend.
  if (path.length <= imported) return { status: 'external' };
  const mayBeCrate = !holder && !isBare && path[0] !== 'super';
  if (meaning || mayBeCrate || notes.isUnsure || isAdrift(await moduleAt(from, [], project)))
    return { status: 'unknown' };
  if (!holder) return { status: 'missing' };
  if (rest.length === 0 && !reference.whole) return found(reference, walked, from);
  const gone = path.slice(-rest.length - 1, reference.whole ? undefined : -1);
  return { status: 'missing', expected: placesFor(holder, { name: gone.join('/') }) };
}

async function resolveFile(
  { name, paths, module, isUnsure }: FileUseNotes,
  from: string,
  project: Project,
): Promise<Resolution> {
  const parent = await moduleAt(from, module, project);
  const stated = paths.map((path) => joinPath(folderOf(from), path));
  const places = name === undefined ? stated : placesFor(parent, { name, paths }).slice(0, paths.length || undefined);
  if (paths.some((path) => path.startsWith('/')) || places.some((place) => place.startsWith('../')))
    return { status: 'external' };
  const files =
    name === undefined
      ? places.flatMap((place) => project.locate(place) ?? [])
      : declaredBy(parent, { name, paths, reach: 'self' }, project).map(({ file }) => file);
  if (files.length > 0) return { status: 'found', files: files.slice(0, 1), names: {} };
  return isUnsure || isAdrift(parent) ? { status: 'unknown' } : { status: 'missing', expected: places };
}

export function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const notes = referenceNotes(reference);
  return notes.kind === 'file' ? resolveFile(notes, from, project) : resolvePath(reference, notes, from, project);
}
