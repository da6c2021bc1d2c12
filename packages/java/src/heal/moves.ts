import type { Project, Refusal, Repair, Target } from '@adaptive-tests/core';
import { canSee } from '../link/modules.ts';
import { packageOf } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';
import { isCapitalized, isConstantStyle, parentOf, qualifiedNameOf, shortName } from '../syntax/names.ts';
import { hasStatic } from './suspects.ts';

/** The type that a broken name is to mean. */
export interface Move {
  qualifiedName: string;
  packageName: string;
  isPublic: boolean;
}

export const isTopLevel = ({ qualifiedName, packageName }: Move): boolean => parentOf(qualifiedName) === packageName;

/** Nothing shows where the member went, so the classes that have one of its name are only named. */
async function memberRefusal(text: string, project: Project): Promise<Refusal> {
  const name = shortName(text);
  const owners = [];
  for (const path of await project.mentioning(name, 'java')) {
    for (const definition of (await project.facts(path)).definitions) {
      if (hasStatic(definition, name)) owners.push(qualifiedNameOf(definition));
    }
  }
  const advice = owners.length > 0 ? `: if it went to ${owners.join(' or ')}, import it from there` : '';
  return { refused: `${parentOf(text)} has no ${name} now${advice}` };
}

async function memberMove(
  text: string,
  destination: Target | undefined,
  from: string,
  project: Project,
): Promise<Move | Refusal> {
  const name = shortName(text);
  const types = destination ? (await project.facts(destination.path)).definitions : [];
  const owner = (destination?.definition ? [destination.definition] : types).find((type) => hasStatic(type, name));
  if (!destination || !owner || !canSee(from, destination.path, project)) return memberRefusal(text, project);
  const isPublic =
    owner.exported && owner.members.some((member) => member.name === name && member.visibility === 'public');
  return {
    qualifiedName: `${qualifiedNameOf(owner)}.${name}`,
    packageName: await packageOf(destination.path, project),
    isPublic,
  };
}

export async function moveOf({ reference, names }: Repair, from: string, project: Project): Promise<Move | Refusal> {
  const name = shortName(reference.text);
  const [destination] = Object.values(names);
  const definition = destination?.definition;
  const isType = definition?.name === name || (destination?.renamedTo && isCapitalized(name) && !isConstantStyle(name));
  if (referenceNotes(reference).kind === 'member' && !isType)
    return memberMove(reference.text, destination, from, project);
  if (!destination || !definition) return { refused: `nothing shows which type ${name} is` };
  const qualifiedName = qualifiedNameOf(definition);
  if (definition.visibility === 'private') return { refused: `${qualifiedName} is private` };
  if (!canSee(from, destination.path, project))
    return { refused: `${qualifiedName} is in tests that this file cannot see` };
  return { qualifiedName, packageName: await packageOf(destination.path, project), isPublic: definition.exported };
}

/** Why code in a package cannot name a type, if it cannot. */
export function barrier({ qualifiedName, packageName, isPublic }: Move, home: string): Refusal | undefined {
  if (packageName === home) return undefined;
  if (packageName === '') return { refused: `${qualifiedName} is in no package, so it cannot be imported` };
  if (isPublic) return undefined;
  return { refused: `${qualifiedName} is not public: move the test to the package ${packageName}, or make it public` };
}
