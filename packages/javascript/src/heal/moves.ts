import type { Destination, Project, Refusal, Repair, Span } from '@adaptive-tests/core';
import type { Binding } from '../inspect/bindings.ts';
import type { Site } from '../inspect/sites.ts';
import { followExport, linksOf } from '../link/follow.ts';
import { offerOf } from '../link/offers.ts';
import { resolveModule } from '../resolve/resolve.ts';
import { type Manner, spell } from './spell.ts';

/** Where a binding is to be taken from, and under which name. */
export interface Move {
  binding: Binding;
  specifier: string;
  name: string;
  /** The new name of the declaration, which the file's own name for it may follow. */
  renamedTo?: string | undefined;
  /** It is `module.exports` itself. */
  isModule?: boolean;
}

/** A reference as it is to be. `specifier` is for what has no move of its own. */
export interface Respelling {
  site: Site;
  specifier: string;
  moves: Move[];
  /** The variable that held `module.exports`, where that value has become a named export. */
  unpacks?: Span | undefined;
}

async function leadsTo(
  name: string,
  module: string,
  { path, definition }: Destination,
  project: Project,
): Promise<boolean> {
  const found = await followExport(name, module, project);
  return (
    found?.path === path && found.definition.line === definition?.line && found.definition.name === definition.name
  );
}

/** The name under which a destination's module exports it. */
async function exportedName(name: string, destination: Destination, project: Project): Promise<string | undefined> {
  const { via, definition, renamedTo } = destination;
  if (!definition || definition.wholeFile) return (await offerOf(name, via, project)) && name;
  const { exports } = await linksOf(via, project);
  for (const candidate of new Set([name, renamedTo ?? name, definition.name, ...exports.keys()]))
    if (await leadsTo(candidate, via, destination, project)) return candidate;
  return undefined;
}

const unreachable = (path: string): Refusal => ({ refused: `its package does not export ${path}` });

async function moveOf(
  binding: Binding,
  destination: Destination,
  manner: Manner,
  project: Project,
): Promise<Move | Refusal> {
  const { via, renamedTo } = destination;
  const name = await exportedName(binding.name, destination, project);
  if (name === undefined) return { refused: `${via} does not export ${renamedTo ?? binding.name}` };
  const specifier = await spell(via, manner, project, (other) => leadsTo(name, other, destination, project));
  if (specifier === undefined) return unreachable(via);
  const isModule = name === 'default' && binding.name !== name && (await linksOf(via, project)).notes.isCommonJs;
  return { binding, specifier, name, renamedTo, isModule };
}

export async function respell(
  site: Site,
  repair: Repair,
  manner: Manner,
  project: Project,
): Promise<Respelling | Refusal> {
  const { module, names } = repair;
  const now = await resolveModule(site.specifier, manner.from, project, manner.condition);
  const isStanding = !module || (now.status === 'found' && now.path === module);
  const own = isStanding ? site.specifier : await spell(module, manner, project);
  const moves = [];
  for (const binding of site.bindings) {
    const destination = Object.hasOwn(names, binding.name) ? names[binding.name] : undefined;
    const move = destination && (await moveOf(binding, destination, manner, project));
    if (move && 'refused' in move) return move;
    // A name that its module still offers keeps the specifier as it is written.
    const stays = destination && now.status === 'found' && now.path === destination.via;
    if (move) moves.push(stays ? { ...move, specifier: site.specifier } : move);
  }
  const isGone = now.status !== 'found';
  const specifier = isGone && (!module || own === undefined) ? moves[0]?.specifier : own;
  return specifier === undefined ? unreachable(module ?? site.specifier) : { site, specifier, moves };
}
