import type { Repair } from '@adaptive-tests/core';
import { namespaceOf } from '../collect/namespace.ts';
import type { PathString } from '../inspect/strings.ts';
import { followModule } from '../link/modules.ts';
import { referenceNotes } from '../notes.ts';
import { isBuiltin, shortName } from '../syntax/names.ts';
import { type Address, moduleAddress, nameAddress, offers, RefusalError, standingFile, valueIn } from './addresses.ts';
import { linkKey, type Moves } from './moves.ts';
import type { Place } from './spell.ts';

export interface NewPath {
  module: string;
  text: string;
}

function newPath({ module }: Address, names: readonly (string | undefined)[]): NewPath {
  return { module, text: [module, ...names].filter(Boolean).join('.') };
}

/** The path after its module moved. Which of its parts named the module shows from what the successor has. */
async function afterModule(
  path: PathString,
  file: string,
  renames: ReadonlyMap<string, string>,
  place: Place,
): Promise<NewPath> {
  const parts = path.text.split('.');
  const address = moduleAddress(file, path.text, place);
  const { depth } = followModule(path.text, place.path, place.project, place.additions);
  const tails: { tail: string[]; isLikely: boolean }[] = [];
  for (let length = depth + 1; length <= Math.max(path.moduleLength, parts.length - 1); length++) {
    const [old, ...rest] = parts.slice(length);
    const name = old && !(await valueIn(file, old, place)) ? (renames.get(old) ?? old) : old;
    const isFree = rest.length === 0 && (!name || path.mayCreate || isBuiltin(name));
    if (!isFree && !(name && (await valueIn(file, name, place)))) continue;
    tails.push({ tail: name ? [name, ...rest] : [], isLikely: parts[length - 1] === shortName(address.module) });
  }
  const likely = tails.filter(({ isLikely }) => isLikely);
  const [only, second] = likely.length > 0 ? likely : tails;
  if (!only) throw new RefusalError(`${file} has no ${parts.slice(path.moduleLength).join('.')}`);
  if (second) throw new RefusalError(`nothing shows which part of ${path.text} names the module`);
  return newPath(address, only.tail);
}

async function importersOf(name: string, place: Place): Promise<string[]> {
  const { project } = place;
  const importers = [];
  for (const path of await project.mentioning(name, 'python')) {
    const { imports } = namespaceOf(await project.facts(path));
    if (project.role(path) === 'source' && imports.some(([, , member]) => member === name)) importers.push(path);
  }
  return importers;
}

/** The module in which a replaced name is looked up, now that it has left the one that the path names. */
async function lookupPlace(
  repair: Repair,
  old: string,
  address: Address,
  moves: Moves,
  place: Place,
): Promise<Address> {
  const { text } = repair.reference;
  const { name, file } = address;
  const { path, definition } = repair.names[old] ?? {};
  if (!name || !path || !definition || file === standingFile(text, place)) return address;
  const users = [];
  for (const heir of moves.departures.get(text) ?? []) {
    if (await offers(heir, name, { path, definition }, place)) users.push(heir);
  }
  const importers = await importersOf(name, place);
  const [only, second] = users.some((user) => user !== path) ? users.filter((user) => user !== path) : users;
  if (only && !second && (only !== path || importers.length === 0))
    return { ...moduleAddress(only, text, place), name };
  if (!only && importers.length === 0) return address;
  throw new RefusalError(`a patch must name the module that looks ${name} up, which may be ${importers.join(' or ')}`);
}

/** Where to replace a name, by the repair of a patch. */
async function patchAddress(repair: Repair, old: string, moves: Moves, place: Place): Promise<Address> {
  const { text } = repair.reference;
  const destination = repair.names[old];
  if (!destination) throw new RefusalError(`nothing shows where ${old} went`);
  // What is not the project's own, such as `requests`, goes with the code that the test takes from the module.
  const [heir, second] = moves.departures.get(text) ?? [];
  if (!destination.definition && heir && !second && !(await valueIn(destination.via, old, place))) {
    const value = await valueIn(heir, old, place);
    if (value && 'external' in value) return { ...moduleAddress(heir, text, place), name: old };
  }
  const address = await nameAddress(repair, old, destination, [], place);
  return address.file === repair.module ? address : lookupPlace(repair, old, address, moves, place);
}

/** Adds the repair of a `patch.object(module, "name")` to the moves, and gives its new spelling. */
export async function addPatchMove(moves: Moves, repair: Repair, place: Place): Promise<string> {
  const { reference } = repair;
  const [old = ''] = reference.names;
  const address = await patchAddress(repair, old, moves, place);
  if (!address.name) throw new RefusalError(`a patch must name the module that looks ${old} up`);
  moves.links.set(linkKey(referenceNotes(reference).item, reference.text, old, true), address);
  return address.module === reference.text ? `${address.module}.${address.name}` : address.module;
}

/** The new text of a path in a string. `renames` are the new names of what the file imports. */
export async function movePath(
  path: PathString,
  repair: Repair,
  moves: Moves,
  renames: ReadonlyMap<string, string>,
  place: Place,
): Promise<NewPath> {
  if (referenceNotes(repair.reference).kind === 'path' && repair.module)
    return afterModule(path, repair.module, renames, place);
  const [old = '', ...members] = path.text.split('.').slice(path.moduleLength);
  const destination = repair.names[old];
  if (!destination) throw new RefusalError(`nothing shows where ${old} went`);
  const address = path.replacesName
    ? await patchAddress(repair, old, moves, place)
    : await nameAddress(repair, old, destination, members.slice(0, 1), place);
  return newPath(address, [address.name, ...members]);
}
