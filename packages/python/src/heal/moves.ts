import type { Repair } from '@adaptive-tests/core';
import { type ImportSite, type Item, joinModule } from '../inspect/imports.ts';
import type { Outline } from '../inspect/outline.ts';
import { linksOf } from '../inspect/references.ts';
import { moduleOfFile } from '../link/modules.ts';
import { starredFrom } from '../link/names.ts';
import { referenceNotes } from '../notes.ts';
import { type Address, moduleAddress, nameAddress, RefusalError, standingFile, valueIn } from './addresses.ts';
import { type Place, splitModule } from './spell.ts';

/** What the repairs of a file's imports and attributes come to. */
export interface Moves {
  /** The new module of an `import *`. */
  stars: Map<ImportSite, Address>;
  items: Map<Item, Address>;
  /** The names that an `import *` no longer supplies. */
  unstarred: Map<string, Address>;
  /** By `linkKey`. */
  links: Map<string, Address>;
  /** The files to which names have gone, by the module that they left. */
  departures: Map<string, Set<string>>;
}

export function linkKey(item: number | undefined, module: string, name: string, isPatched = false): string {
  return `${item} ${module} ${name} ${isPatched}`;
}

/** The dotted paths of the names that a file replaces in a module. */
function patchesOf({ strings, sites }: Outline): string[] {
  const links = sites.flatMap(({ items }) => items).flatMap((item) => item.uses.flatMap((use) => linksOf(item, use)));
  return [
    ...strings.filter(({ replacesName }) => replacesName).map(({ text }) => text),
    ...links.filter(({ word }) => word.isPatched).map(({ route, word }) => joinModule(...route, word.text)),
  ];
}

/** A name that is taken from a new module escapes a patch of the old one, and the real code would run unnoticed. */
async function checkPatches(
  module: string,
  name: string,
  { file }: Address,
  outline: Outline,
  place: Place,
): Promise<void> {
  const old = standingFile(module, place);
  if (!old || old === file) return;
  for (const text of patchesOf(outline)) {
    const [patchedModule, patched] = splitModule(text);
    if (standingFile(patchedModule ?? '', place) !== old) continue;
    const values = [await valueIn(old, patched, place), await valueIn(file, patched, place)];
    if (values.every((value) => value && !('opaqueIn' in value))) {
      throw new RefusalError(
        `the test patches ${text}, which ${name} does not see from ${file}: point the patch and the import there`,
      );
    }
  }
}

async function addressesOf(
  repair: Repair,
  items: readonly Item[],
  outline: Outline,
  place: Place,
): Promise<Map<string, Address>> {
  const addresses = new Map<string, Address>();
  for (const [name, destination] of Object.entries(repair.names)) {
    const uses = items.flatMap((item) => (item.name === name ? item.uses : []));
    const attributes = uses.map(([, attribute]) => attribute?.text);
    const address = await nameAddress(repair, name, destination, attributes, place);
    await checkPatches(repair.reference.text, name, address, outline, place);
    addresses.set(name, address);
  }
  return addresses;
}

/** Whether an `import *` that has followed its module still supplies a name. */
async function isStarred(name: string, address: Address, { stars }: Moves, { project }: Place): Promise<boolean> {
  const isFollowed = address.name === name && [...stars.values()].some(({ file }) => file === address.file);
  return isFollowed && (await starredFrom(moduleOfFile(address.file), name, project)) !== undefined;
}

/** Adds one repair of an import or an attribute to the moves, and gives its new spelling. */
export async function addMove(moves: Moves, repair: Repair, outline: Outline, place: Place): Promise<string> {
  const { reference, module } = repair;
  const { kind, item } = referenceNotes(reference);
  const site = outline.sites.find(({ span }) => span.start <= reference.span.start && reference.span.end <= span.end);
  if (reference.whole) {
    if (!module || !site) throw new RefusalError('nothing shows which module it should be');
    const address = moduleAddress(module, reference.text, place);
    const imported = site.items.find(({ nameSpan }) => nameSpan.start === reference.span.start);
    if (imported) moves.items.set(imported, address);
    else moves.stars.set(site, address);
    return address.module;
  }
  const spellings = new Set<string>();
  for (const [name, address] of await addressesOf(repair, site?.items ?? [], outline, place)) {
    if (kind === 'attribute') moves.links.set(linkKey(item, reference.text, name), address);
    if (kind === 'starred' && !(await isStarred(name, address, moves, place))) moves.unstarred.set(name, address);
    for (const imported of site?.items ?? []) if (imported.name === name) moves.items.set(imported, address);
    moves.departures.set(reference.text, new Set(moves.departures.get(reference.text)).add(address.file));
    spellings.add(
      address.name && address.module === reference.text ? joinModule(address.module, address.name) : address.module,
    );
  }
  return [...spellings].join(', ');
}
