import type { Repair } from '@adaptive-tests/core';
import { type ImportSite, type Item, joinModule } from '../inspect/imports.ts';
import type { Outline } from '../inspect/outline.ts';
import { notesOf } from '../inspect/references.ts';
import { type Address, moduleAddress, nameAddress, Refusal, standingFile, valueIn } from './addresses.ts';
import { type Place, splitModule } from './spelling.ts';

/** What the repairs of a file's imports and attributes come to. */
export interface Moves {
  /** The new module of an `import *`. */
  stars: Map<ImportSite, Address>;
  items: Map<Item, Address>;
  /** By `linkKey`. */
  links: Map<string, Address>;
  /** The files to which names have gone, by the module that they left. */
  departures: Map<string, Set<string>>;
}

export function linkKey(item: number | undefined, module: string, name: string): string {
  return `${item} ${module} ${name}`;
}

/** A name that is taken from a new module escapes a patch of the old one, and the real code would run unnoticed. */
async function checkPatches(
  module: string,
  name: string,
  { file }: Address,
  { strings }: Outline,
  place: Place,
): Promise<void> {
  const old = standingFile(module, place);
  if (!old || old === file) return;
  for (const { text, replacesName } of strings) {
    const [patchedModule, patched] = splitModule(text);
    if (!replacesName || patchedModule !== module) continue;
    const values = [await valueIn(old, patched, place), await valueIn(file, patched, place)];
    if (values.every((value) => value && !('opaqueIn' in value))) {
      throw new Refusal(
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
    const attributes = uses.flatMap(([, attribute]) => attribute?.text ?? []);
    const address = await nameAddress(repair, name, destination, attributes, place);
    await checkPatches(repair.reference.text, name, address, outline, place);
    addresses.set(name, address);
  }
  return addresses;
}

/** Adds one repair of an import or an attribute to the moves, and gives its new spelling. */
export async function addMove(moves: Moves, repair: Repair, outline: Outline, place: Place): Promise<string> {
  const { reference, module } = repair;
  const { kind, item } = notesOf(reference);
  const site = outline.sites.find(({ span }) => span.start <= reference.span.start && reference.span.end <= span.end);
  if (reference.whole) {
    if (!module || !site) throw new Refusal('nothing shows which module it should be');
    const address = moduleAddress(module, reference.text, place);
    const imported = site.items.find(({ nameSpan }) => nameSpan.start === reference.span.start);
    if (imported) moves.items.set(imported, address);
    else moves.stars.set(site, address);
    return address.module;
  }
  const spellings = new Set<string>();
  for (const [name, address] of await addressesOf(repair, site?.items ?? [], outline, place)) {
    if (kind === 'attribute') moves.links.set(linkKey(item, reference.text, name), address);
    for (const imported of site?.items ?? []) if (imported.name === name) moves.items.set(imported, address);
    moves.departures.set(reference.text, new Set(moves.departures.get(reference.text)).add(address.file));
    spellings.add(
      address.name && address.module === reference.text ? joinModule(address.module, address.name) : address.module,
    );
  }
  return [...spellings].join(', ');
}
