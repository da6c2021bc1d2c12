import type { Destination, Located, Repair } from '@adaptive-tests/core';
import { baseNameOf, foldersAround, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { moduleNameOf } from '../link/module-name.ts';
import { followModule, moduleOfFile } from '../link/modules.ts';
import { attributeOf, type Value } from '../link/names.ts';
import { referenceNotes } from '../notes.ts';
import { shortName } from '../syntax/names.ts';
import { type Place, spellModule } from './spell.ts';

/** Why a repair has no spelling. */
export class RefusalError extends Error {}

/** For each use of a name, the attribute that it takes, if any. */
type Attributes = readonly (string | undefined)[];

/** Where something is to be had now. */
export interface Address {
  file: string;
  /** The file's name as the healed file can import it. */
  module: string;
  /** Absent where it is the module itself. */
  name?: string;
}

const DOUBLE = /(^|[._])(fake|mock|stub|double)s?($|[._])/i;

export function valueIn(file: string, name: string, { project }: Place): Promise<Value | undefined> {
  return attributeOf(moduleOfFile(file), name, project);
}

/** The file that a module's name leads to today. */
export function standingFile(dotted: string, { path, project, additions }: Place): string | undefined {
  const { module, rest } = followModule(dotted, path, project, additions);
  return rest.length === 0 ? module.file : undefined;
}

export function moduleAddress(file: string, used: string, place: Place): Address {
  const { path, project, additions } = place;
  const { module: nearest, depth } = followModule(used, path, project, additions);
  const oldPlace = nearest.file ?? joinPath(nearest.folders[0] ?? '', '~.py');
  if (project.role(file) !== 'source' && depth > 0 && !used.startsWith('.') && project.role(oldPlace) === 'source') {
    throw new RefusalError(`${file} is test code, and ${used} was not`);
  }
  const module = spellModule(file, used, place);
  if (!module) throw new RefusalError(`no import reaches ${file} from here`);
  if (DOUBLE.test(module) && !DOUBLE.test(used) && !DOUBLE.test(oldPlace.replaceAll('/', '.'))) {
    throw new RefusalError(`${file} looks like a test double`);
  }
  return { file, module };
}

export async function offers(
  file: string,
  name: string,
  { path, definition }: Located,
  place: Place,
): Promise<boolean> {
  const value = await valueIn(file, name, place);
  return (
    value !== undefined && 'definition' in value && value.path === path && value.definition.name === definition.name
  );
}

/** What stands in a private module is taken from the package around it, where that exports it. */
async function publicFace(file: string, name: string, located: Located, place: Place): Promise<string> {
  const isPrivate = (path: string): boolean => /\._/.test(moduleNameOf(path, place.project));
  for (const folder of isPrivate(file) ? foldersAround(file) : []) {
    const face = place.project.locate(joinPath(folder, '__init__.py'));
    if (face && !isPrivate(face) && (await offers(face, name, located, place))) return face;
  }
  return file;
}

/**
 * Whether a destination without a definition is a submodule, as in `from shop import cart`, rather than a name that
 * the source does not show. `attributes` are those that the file takes from it.
 */
async function isSubmodule(
  name: string,
  via: string,
  repair: Repair,
  attributes: Attributes,
  place: Place,
): Promise<boolean> {
  if (via === standingFile(repair.reference.text, place)) return false;
  if (via !== repair.module) return true;
  const isCalledSo = shortName(moduleNameOf(via, place.project)) === name;
  if (await valueIn(via, name, place)) return isCalledSo && shortName(repair.reference.text) !== name;
  return isCalledSo || declaresAll(via, attributes, place);
}

async function declaresAll(file: string, attributes: Attributes, place: Place): Promise<boolean> {
  const names = attributes.filter((name) => name !== undefined);
  const values = await Promise.all(names.map((name) => valueIn(file, name, place)));
  return values.length > 0 && values.every((value) => value && 'definition' in value);
}

/** A module and a function may share a name, and where there is no history only their uses tell them apart. */
async function checkKind(name: string, repair: Repair, attributes: Attributes, place: Place): Promise<void> {
  const { path, definition } = repair.names[name] ?? {};
  const owner = standingFile(repair.reference.text, place);
  const mayBeModule = !owner || stemOf(owner) === '__init__';
  if (path && definition?.wholeFile) {
    const taken = await Promise.all(attributes.map((attribute) => attribute && valueIn(path, attribute, place)));
    const fits = taken.some(Boolean) || attributes.length === 0;
    if (!mayBeModule || !fits) throw new RefusalError(`${path} is a module, and ${name} is not used as one`);
  } else if (definition && mayBeModule && !attributes.includes(undefined)) {
    for (const file of place.project.named(`${name}.py`)) {
      if (file !== path && (await declaresAll(file, attributes, place))) {
        throw new RefusalError(`${name} is used as the module ${file} would be`);
      }
    }
  }
}

/** Where one of a repair's names is to be had. */
export async function nameAddress(
  repair: Repair,
  name: string,
  destination: Destination,
  attributes: Attributes,
  place: Place,
): Promise<Address> {
  const { path, via, definition, renamedTo } = destination;
  const used = repair.reference.text;
  await checkKind(name, repair, attributes, place);
  if (definition?.wholeFile || (!definition && (await isSubmodule(name, via, repair, attributes, place)))) {
    return moduleAddress(via, used, place);
  }
  if (!definition) {
    if (await valueIn(via, name, place)) return { ...moduleAddress(via, used, place), name };
    throw new RefusalError(`${via} has no ${name}`);
  }
  for (const candidate of [renamedTo ?? name, name, definition.name]) {
    if (!(await offers(via, candidate, { path, definition }, place))) continue;
    const isHeir = baseNameOf(via) === `${shortName(used)}.py` || via === standingFile(used, place);
    // A module that only imports the name for its own use is no place to take it from.
    const isIncidental =
      referenceNotes(repair.reference).kind === 'import' &&
      candidate === definition.name &&
      !(await place.project.facts(via)).aliases?.includes(candidate);
    const file = isHeir ? via : await publicFace(isIncidental ? path : via, candidate, { path, definition }, place);
    return { ...moduleAddress(file, used, place), name: candidate };
  }
  throw new RefusalError(`${definition.name} is not at the top level of ${path}`);
}
