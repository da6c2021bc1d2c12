import type { Project, Reference, Resolution, Target } from '@adaptive-tests/core';
import { joinPath } from '@adaptive-tests/core/kit';
import { followModule, type Module } from '../link/modules.ts';
import { attributeOf, globalOf, starredFrom, type Value } from '../link/names.ts';
import { isStandard } from '../link/standard-library.ts';
import { type ReferenceNotes, referenceNotes } from '../notes.ts';
import { headOf, isBuiltin } from '../syntax/names.ts';
import { absenceOf, hasDataFolder, hasUnreadSubmodule } from './absence.ts';

const EXTERNAL: Resolution = { status: 'external' };
const MODULE_ATTRIBUTE = /^__(name|doc|file|path|spec|package|loader|dict|builtins)__$/;

const fileOf = ({ file, folders }: Module): string => file ?? joinPath(folders[0] ?? '', '__init__.py');

function targetOf(value: Value, owner: Module): Target {
  if ('definition' in value) return value;
  return { path: fileOf('module' in value ? value.module : owner) };
}

async function namesIn(module: Module, reference: Reference, from: string, project: Project): Promise<Resolution> {
  const { kind } = referenceNotes(reference);
  const names: [string, Target][] = [];
  for (const name of reference.names) {
    const value = await attributeOf(module, name, project);
    const isGranted = (): boolean =>
      kind === 'path' ||
      MODULE_ATTRIBUTE.test(name) ||
      // `patch` lets a test replace a builtin in a module that never binds it.
      (reference.mock && isBuiltin(name)) ||
      hasUnreadSubmodule(module, name, from, project) ||
      hasDataFolder(module, name, project) ||
      (module.folders.length > 0 &&
        /^_?version$|_pb2/.test(name) &&
        project.ignores(joinPath(module.folders[0] ?? '', `${name}.py`)));
    if (value && (kind !== 'path' || 'definition' in value)) names.push([name, targetOf(value, module)]);
    else if (isGranted()) names.push([name, { path: fileOf(module) }]);
    else if (isStandard(headOf(reference.text))) return EXTERNAL;
    else if (!module.file && !reference.text.startsWith('.')) {
      // The folder may only share its name with an installed package.
      const absence = await absenceOf(reference.text, { module, depth: 1, rest: [name] }, from, project);
      if (absence.status !== 'missing') return absence;
    }
  }
  return { status: 'found', files: module.file ? [module.file] : [], names: Object.fromEntries(names) };
}

/** Steps from an imported module to the owner of an attribute. Only a module's attributes are known. */
async function ownerOf(start: Module, steps: readonly string[], project: Project): Promise<Module | Resolution> {
  let module = start;
  for (const step of steps) {
    const value = await attributeOf(module, step, project);
    if (!value) return { status: 'unknown' };
    if (!('module' in value)) return EXTERNAL;
    module = value.module;
  }
  return module;
}

async function resolveStrictly(
  reference: Reference,
  notes: ReferenceNotes,
  from: string,
  project: Project,
): Promise<Resolution> {
  const [dotted, ...steps] = notes.route ?? [reference.text];
  const descent = followModule(dotted, from, project, notes.additions);
  const { module, rest, depth } = descent;
  const [next] = rest;
  if (next === undefined) {
    const owner = await ownerOf(module, steps, project);
    return 'status' in owner ? owner : namesIn(owner, reference, from, project);
  }
  if (notes.kind.startsWith('path') && depth > 0 && (await attributeOf(module, next, project))) {
    // What looked like the end of the module's name is an object in it: `shop.orders.client.get`.
    return notes.kind === 'path' ? namesIn(module, reference, from, project) : EXTERNAL;
  }
  const takesNothing = reference.names.length === 0 || notes.kind === 'attribute';
  if (notes.isSecondary || (rest.length === 1 && takesNothing && hasDataFolder(module, next, project))) return EXTERNAL;
  const absence = await absenceOf(dotted, descent, from, project);
  // The owner of such an attribute may have been an object, which only history can tell.
  return absence.status === 'missing' && steps.length > 0 ? { status: 'unknown' } : absence;
}

/** A name that no module supplies may be bound in a way that the source does not show, so only history can tell. */
async function resolveStarred(
  name: string,
  notes: ReferenceNotes,
  from: string,
  project: Project,
): Promise<Resolution> {
  const suppliers = [];
  for (const star of notes.stars?.toReversed() ?? []) {
    const { module, rest } = followModule(star, from, project, notes.additions);
    const value = rest.length === 0 ? await starredFrom(module, name, project) : undefined;
    if (rest.length === 0) suppliers.push(fileOf(module));
    if (!value) continue;
    if (!('definition' in value)) return EXTERNAL;
    return { status: 'found', files: [fileOf(module)], names: { [name]: value } };
  }
  return { status: 'unknown', suppliers };
}

/** A name that a doc test's module lacks may come from the runner, so only history can tell. */
async function resolveGlobal(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const { route } = referenceNotes(reference);
  const [name = ''] = route ?? reference.names;
  const value = await globalOf(name, from, project);
  if (!value) return { status: 'unknown', suppliers: [from] };
  if (route) return 'module' in value ? namesIn(value.module, reference, from, project) : EXTERNAL;
  return 'definition' in value ? { status: 'found', files: [from], names: { [name]: value } } : EXTERNAL;
}

export async function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const notes = referenceNotes(reference);
  if (notes.kind === 'global') return resolveGlobal(reference, from, project);
  if (notes.kind === 'starred') return resolveStarred(reference.names[0] ?? '', notes, from, project);
  const resolution = await resolveStrictly(reference, notes, from, project);
  const isWhole = resolution.status === 'found' && Object.keys(resolution.names).length === reference.names.length;
  if (isWhole || !notes.guard || resolution.status === 'external') return resolution;
  return notes.guard === 'expected' ? EXTERNAL : { status: 'unknown' };
}
