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

/** The same for a name that is written on the module as a whole. */
export interface NameMove extends Omit<Move, 'binding'> {
  old: string;
  /** The module's file. */
  via: string;
}

/** A reference as it is to be. `specifier` is for what has no move of its own. */
export interface Respelling {
  site: Site;
  specifier: string;
  /** The file that `specifier` reaches. */
  path: string | undefined;
  moves: Move[];
  through: NameMove[];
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

export async function moveOf(
  old: string,
  destination: Destination,
  manner: Manner,
  project: Project,
): Promise<NameMove | Refusal> {
  const { via, renamedTo } = destination;
  const name = await exportedName(old, destination, project);
  if (name === undefined) return { refused: `${via} does not export ${renamedTo ?? old}` };
  const specifier = await spell(via, manner, project, (other) => leadsTo(name, other, destination, project));
  if (specifier === undefined) return unreachable(via);
  const isModule = name === 'default' && old !== name && (await linksOf(via, project)).notes.isCommonJs;
  return { old, via, specifier, name, renamedTo, isModule };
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
  const through: NameMove[] = [];
  for (const [old, destination] of Object.entries(names)) {
    const move = await moveOf(old, destination, manner, project);
    if ('refused' in move) return move;
    // A name that its module still offers keeps the specifier as it is written.
    const stays = now.status === 'found' && now.path === destination.via;
    const goesAlong = site.whole && destination.via === module;
    through.push({ ...move, specifier: stays ? site.specifier : (goesAlong && own) || move.specifier });
  }
  const moves = site.bindings.flatMap((binding) => {
    const move = through.find(({ old }) => old === binding.name);
    return move ? { ...move, binding } : [];
  });
  const isGone = now.status !== 'found';
  const specifier = isGone && (!module || own === undefined) ? moves[0]?.specifier : own;
  if (specifier === undefined) return unreachable(module ?? site.specifier);
  const path = now.status === 'found' && isStanding ? now.path : module;
  return { site, specifier, path, moves, through: site.whole ? through : [] };
}
