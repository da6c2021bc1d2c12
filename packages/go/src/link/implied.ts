import type { Located, Member, Project } from '@adaptive-tests/core';
import { escapeRegExp } from '@adaptive-tests/core/kit';
import { definitionNotes } from '../notes.ts';
import { HOLE, type MethodSet, methodSet } from './method-set.ts';
import { STANDARD_INTERFACES } from './standard-interfaces.ts';

interface Contract extends Located, MethodSet {}

const INTERFACE_BODY = /\binterface\s*\{(?!\s*\})[\s\S]*?(?:\n[ \t]*\}|$)/g;
const METHOD_OR_EMBEDDED = /(?<=[{;\n][ \t]*(?:\w+\.)?)[\p{L}_][\p{L}\d_]*/gu;

/** The files by the names that their interfaces list. It reads text only, so that few files need parsing. */
function filesByWord(project: Project): Promise<Map<string, Set<string>>> {
  return project.memo('go:interface-words', async () => {
    const index = new Map<string, Set<string>>();
    for (const path of await project.mentioning('interface', 'go')) {
      const bodies = project.read(path)?.match(INTERFACE_BODY) ?? [];
      for (const word of bodies.flatMap((body) => body.match(METHOD_OR_EMBEDDED) ?? [])) {
        index.set(word, (index.get(word) ?? new Set<string>()).add(path));
      }
    }
    return index;
  });
}

/**
 * The interfaces that list a method or an embedded interface of this name, less those that a type cannot be checked
 * against.
 */
function contractsListing(word: string, project: Project): Promise<Contract[]> {
  return project.memo(`go:contracts:${word}`, async () => {
    const contracts: Contract[] = [];
    for (const path of (await filesByWord(project)).get(word) ?? []) {
      for (const definition of (await project.facts(path)).definitions) {
        if (definition.type !== 'interface') continue;
        // A type must have every member of an interface, so it is enough to index the interface by its first.
        const first = definition.members[0]?.name ?? definition.extends?.[0]?.split('.').at(-1);
        const set = first === word && (await methodSet({ path, definition }, project));
        if (set && !set.isIncomplete && set.methods.size > 0) contracts.push({ path, definition, ...set });
      }
    }
    return contracts;
  });
}

/** A type parameter stands for any type, but for the same one throughout. */
function fits(wanted: string, offered: string): boolean {
  if (!wanted.includes(HOLE)) return wanted === offered;
  const holes: string[] = [];
  const pattern = wanted.split(HOLE).map((part, index) => {
    if (index % 2 === 0) return escapeRegExp(part);
    if (holes.includes(part)) return `(?:\\${holes.indexOf(part) + 1})`;
    holes.push(part);
    return '((?:[^,()[\\]\\n]|\\[[^\\n]*?\\]|\\([^\\n]*?\\))+)';
  });
  return new RegExp(`^${pattern.join('')}$`).test(offered);
}

async function satisfies({ methods }: MethodSet, contract: Contract): Promise<boolean> {
  const names = [...contract.methods.keys()];
  if (!names.every((name) => methods.has(name))) return false;
  const signatures = async (set: MethodSet['methods']): Promise<string> =>
    (await Promise.all(names.map((name) => set.get(name)?.()))).join('\n');
  return fits(await signatures(contract.methods), await signatures(methods));
}

/** The project's interfaces that a type, or a pointer to it, satisfies. */
export async function implied(located: Located, members: readonly Member[], project: Project): Promise<Located[]> {
  const { definition } = located;
  const isConcrete = definition.type !== 'interface' && definitionNotes(definition).aliasOf === undefined;
  if (!isConcrete || (members.length === 0 && !definition.extends)) return [];
  const own = await methodSet(located, project);
  const words = new Set([...own.methods.keys()].map((key) => key.slice(key.lastIndexOf(':') + 1)));
  for (const [name, methods] of STANDARD_INTERFACES) {
    if (Object.keys(methods).every((method) => own.methods.has(method))) words.add(name.slice(name.indexOf('.') + 1));
  }
  const satisfied: Located[] = [];
  for (const word of words) {
    for (const contract of await contractsListing(word, project)) {
      const role = project.role(contract.path);
      if ((role !== 'source' && role !== project.role(located.path)) || !(await satisfies(own, contract))) continue;
      satisfied.push({ path: contract.path, definition: contract.definition });
      words.add(contract.definition.name);
    }
  }
  return satisfied;
}
