import type { Project, Refusal } from '@adaptive-tests/core';
import {
  type BlockEntry,
  baseNameOf,
  camelCase,
  editedPart,
  folderOf,
  type LocalNames,
  stemOf,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import { type ModuleUse, moduleUsesOf, placesOfHolder } from '../inspect/module-uses.ts';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import { resolveModule } from '../resolve/resolve.ts';
import type { NameMove, Respelling } from './moves.ts';
import { literalEdit, unitOf } from './statement.ts';

// Repairs the names that a file writes on a module that it holds whole: `cart.total`, `spyOn(cart, 'total')`.

/** A respelling, with the edits to its uses and the statements that bind the other modules that they now need. */
export interface Rerouting extends Respelling {
  qualifiers: TextEdit[];
  additions: BlockEntry[];
}

const RESERVED =
  /^(await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|module|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

function newVariable({ via }: NameMove, names: LocalNames): string {
  const file = stemOf(via) === 'index' ? baseNameOf(folderOf(via)) : stemOf(via);
  const stem = camelCase(file).replace(/^(?!\p{ID_Start})/u, '_');
  for (let count = 0; ; count++) {
    const name = count === 0 ? stem : `${stem}Module${count > 1 ? count : ''}`;
    if (!RESERVED.test(name) && names.claim(name, via)) return name;
  }
}

/** The variable of a namespace import of a module, where nothing else in the file has its name. */
async function variableFor(via: string, path: string, file: Inspected, project: Project): Promise<string | undefined> {
  for (const { holder, specifier, node, mock, isRequire } of file.sites) {
    const isAtTop = [...file.tree.around(node)].every(({ type }) => /^(Program|Variable|Await)/.test(type));
    if (!holder || mock || !isAtTop) continue;
    const module = await resolveModule(specifier, path, project, isRequire ? 'require' : 'import');
    const isUnshadowed = file.scopes.placesOf(holder).length === file.variables.get(holder.name)?.length;
    if (module.status === 'found' && module.path === via && isUnshadowed) return holder.name;
  }
  return undefined;
}

/** The site's statement once more, for another module and variable. */
function statementLike(site: Site, specifier: string, variable: string, file: Inspected): BlockEntry | undefined {
  const { holder, node, bindings } = site;
  const unit = unitOf(site, file);
  const isDeclared = node.type.endsWith('Declaration') || file.tree.parentOf(holder)?.type === 'VariableDeclarator';
  if (!holder || !unit || !isDeclared || bindings.length > 0) return undefined;
  const edits = [{ start: holder.start, end: holder.start + holder.name.length, text: variable }];
  // A type that the variable is declared with would be the old module's.
  if (holder.end > holder.start + holder.name.length) return undefined;
  return { key: specifier, text: editedPart(unit, [...edits, literalEdit(site, specifier, file.text)], file.text) };
}

/** Why a use cannot be pointed at another module by writing another variable there. */
function obstacleTo(use: ModuleUse, all: readonly ModuleUse[], moves: readonly NameMove[]): string | undefined {
  const placeOf = ({ name }: ModuleUse): string | undefined => moves.find(({ old }) => old === name)?.specifier;
  if (!use.module) return `the mock would no longer replace ${use.name}: mock the module that has it now`;
  if (!/Identifier$/.test(use.module.type)) return `${use.name} is read from the call itself: name its module there`;
  const isMixed = all.some((other) => other.module === use.module && placeOf(other) !== placeOf(use));
  return isMixed ? 'the names cannot be taken in one expression any more: split it' : undefined;
}

/** Points each use of a name that has left the module at the module that has it now. */
export async function reroute(
  plan: Respelling,
  path: string,
  names: LocalNames,
  file: Inspected,
  project: Project,
): Promise<Rerouting | Refusal> {
  const { site, specifier, through, path: standing } = plan;
  const rerouting: Rerouting = { ...plan, qualifiers: [], additions: [] };
  const uses = moduleUsesOf(site, file);
  const whole = through.find(({ isModule }) => isModule);
  if (whole) return { refused: `${whole.old} is now all that ${whole.via} exports: use the module itself` };
  const leaving = through.filter((move) => move.specifier !== specifier && uses.some(({ name }) => name === move.old));
  const [first] = leaving;
  if (!first) return rerouting;
  const moveOf = ({ name }: ModuleUse): NameMove | undefined => leaving.find(({ old }) => old === name);
  // Code that stayed behind may have taken the function for itself, out of a spy's reach.
  const spied = uses.find((use) => use.effect === 'replaces' && moveOf(use) && use.module);
  const keptText = standing === undefined ? '' : (project.read(standing) ?? '');
  if (spied && keptText.match(/[\p{ID_Continue}$]+/gu)?.includes(moveOf(spied)?.name ?? ''))
    return { refused: `${standing} now imports ${spied.name}, where a spy may not reach it: mock its module` };

  const isOnlyUsed = placesOfHolder(site, file).every((place) => uses.some(({ module }) => module === place));
  if (
    isOnlyUsed &&
    site.bindings.length === 0 &&
    !site.mock &&
    uses.every((use) => moveOf(use)?.specifier === first.specifier)
  )
    return { ...rerouting, specifier: first.specifier };

  for (const use of uses) {
    const move = moveOf(use);
    if (!move) continue;
    const obstacle = obstacleTo(use, uses, leaving);
    if (obstacle || !use.module) return { refused: obstacle ?? '' };
    const bound = await variableFor(move.via, path, file, project);
    const variable = bound ?? newVariable(move, names);
    if (!bound && !rerouting.additions.some(({ key }) => key === move.specifier)) {
      const statement = statementLike(site, move.specifier, variable, file);
      if (!statement) return { refused: `${use.name} needs an import of its own: add one for ${move.specifier}` };
      rerouting.additions.push(statement);
    }
    rerouting.qualifiers.push({ start: use.module.start, end: use.module.end, text: variable });
  }
  return rerouting;
}

/**
 * The keys that get a new name, in every use and mock of a module whose name has changed. A mock's factory may stand
 * in for the module, so what is read from it must change with the factory's key.
 */
export function renamedKeys(respellings: readonly Respelling[], file: Inspected): Map<Node, ModuleUse> {
  const keys = new Map<Node, ModuleUse>();
  for (const { site, moves, through } of respellings) {
    const changes = [...through, ...moves.map((move) => ({ ...move, old: move.binding.name }))];
    for (const other of file.sites.filter(({ specifier }) => specifier === site.specifier)) {
      for (const use of moduleUsesOf(other, file)) {
        const change = changes.find(({ old, name }) => old === use.name && old !== name);
        const isOwn = other === site || other.double || site.double;
        if (change && isOwn && use.effect !== 'probes')
          keys.set(use.property ?? use.key, { ...use, name: change.name });
      }
    }
  }
  return keys;
}
