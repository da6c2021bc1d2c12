import type { Addition, Body, FileInfo, Language, Linker, Located, Role } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { addTo } from '../kit/collections.ts';
import { stemOf } from '../kit/paths.ts';
import { guarded } from '../plugins/guard.ts';
import { fold } from '../spelling.ts';
import { lastSegment } from './names.ts';

/** One declaration, however many files have a part in it. It stands at its main definition. */
export interface Entity extends Located {
  key: string;
  language: Language;
  qualifiedName: string;
  role: Role;
  /** The source file of which its file is the compiled output. */
  compiledFrom: string | undefined;
  /** Its definitions, the main one first. */
  parts: Located[];
}

/** Members and ancestors, and the file that states them. */
export interface PlacedBody {
  path: string;
  body: Body;
}

export interface Parent {
  relation: 'extends' | 'implements' | 'borrows';
  /** As written, or as its import qualifies it where it is outside the project. */
  name: string;
  located?: Located;
}

interface Neighbours {
  parts: Map<string, Located[]>;
  additions: Map<string, { path: string; addition: Addition }[]>;
}

const RELATIONS = ['extends', 'implements', 'borrows'] as const;

/** Which of several parts is the main one: that in a file named for it, then that with a parent, then the fullest. */
function mainness({ path, definition }: Located): number {
  const isNamedForIt = fold(stemOf(path)) === fold(definition.name);
  const weight = (isNamedForIt ? 2e6 : 0) + (definition.extends?.length ? 1e6 : 0) + definition.members.length;
  return definition.ambient ? -1 : weight;
}

/** Follows references between files, on demand, with each language's linker. */
export class Graph {
  /** Every file has been parsed, so one index of them all is cheaper than a search for each name. */
  isComplete = false;

  private constructor(readonly project: Snapshot) {}

  static of(project: Snapshot): Graph {
    return project.memo('graph', () => new Graph(project));
  }

  /** Asks the linker of a file's language, if it has one. */
  async ask<T>(path: string, question: (linker: Linker) => T | Promise<T> | undefined): Promise<T | undefined> {
    const language = this.project.language(path);
    if (!language?.linker) return undefined;
    return guarded(`The ${language.name} linker, on ${path},`, async () => {
      const linker = await this.project.memo(`linker:${language.name}`, () => language.linker?.());
      return linker && question(linker);
    });
  }

  fileInfo(path: string): Promise<FileInfo> {
    const describe = async (): Promise<FileInfo> =>
      (await this.ask(path, (linker) => linker.describeFile?.(path, this.project))) ?? {};
    return this.project.memo(`file:${path}`, describe);
  }

  async qualify(path: string, ...names: (string | undefined)[]): Promise<string> {
    const { module } = await this.fileInfo(path);
    return [module, ...names].filter(Boolean).join(this.project.language(path)?.separator);
  }

  async roleOf(path: string, isTestOnly = false): Promise<Role> {
    const role = this.project.role(path);
    return role === 'source' && (isTestOnly || (await this.fileInfo(path)).testOnly) ? 'test' : role;
  }

  private async identify(stated: Located): Promise<{ key: string; isShared: boolean; located: Located }> {
    const { path } = stated;
    let located = stated;
    const identity = await this.ask(path, async (linker) => {
      if (linker.settle) located = { path, definition: await linker.settle(stated, this.project) };
      return linker.identity?.(located);
    });
    const { definition } = located;
    const { scope, name, line, wholeFile } = definition;
    if (identity === undefined || wholeFile)
      return { key: [path, scope, name, line, wholeFile].join('\0'), isShared: false, located };
    const role = await this.roleOf(path, definition.testOnly);
    const key = [this.project.languageOf(path), this.project.packagesAround(path)[0], role, identity].join('\0');
    return { key, isShared: true, located };
  }

  async entity(stated: Located): Promise<Entity> {
    const language = this.project.language(stated.path);
    if (!language) throw new Error(`no language reads ${stated.path}`);
    const { key, isShared, located } = await this.identify(stated);
    return this.project.memo(`entity:${key}`, async () => {
      const found = isShared ? (await this.neighbours(located, language)).parts.get(key) : undefined;
      const parts = found?.toSorted((a, b) => mainness(b) - mainness(a)) ?? [located];
      const { path, definition } = parts[0] ?? located;
      const { module, compiledFrom } = await this.fileInfo(path);
      const qualifiedName =
        definition.wholeFile && module ? module : await this.qualify(path, definition.scope, definition.name);
      const role = await this.roleOf(path, definition.testOnly);
      return { key, path, definition, language, qualifiedName, role, compiledFrom, parts };
    });
  }

  /** The definitions and additions in every file that could have a part in a declaration. */
  private neighbours({ definition }: Located, language: Language): Promise<Neighbours> {
    const word = this.isComplete ? '' : definition.name;
    return this.project.memo(`neighbours:${language.name}:${word}`, async () => {
      const { project } = this;
      const files = word ? await project.declaring(word, language) : project.files(language.name);
      await project.preload('facts', files);
      const neighbours: Neighbours = { parts: new Map(), additions: new Map() };
      for (const path of files) {
        const { definitions, additions = [] } = await project.facts(path);
        for (const part of definitions) {
          if (word && fold(part.name) !== fold(word)) continue;
          const { key, isShared, located } = await this.identify({ path, definition: part });
          if (isShared) addTo(neighbours.parts, key, located);
        }
        for (const addition of additions) {
          const target = await this.lookUp(addition.target, { path, body: addition });
          if (target.located)
            addTo(neighbours.additions, (await this.identify(target.located)).key, { path, addition });
        }
      }
      return neighbours;
    });
  }

  async lookUp(name: string, { path, body }: PlacedBody): Promise<{ name: string; located?: Located }> {
    const found = await this.ask(path, (linker) => linker.lookup(name, { path, scope: body.scope }, this.project));
    if (!found) return { name };
    return 'external' in found ? { name: found.external } : { name, located: found };
  }

  /** All that makes up a declaration. What a test or a double adds is no part of a source declaration. */
  bodies(entity: Entity): Promise<PlacedBody[]> {
    return this.project.memo(`bodies:${entity.key}`, async () => {
      const bodies: PlacedBody[] = entity.parts.map(({ path, definition }) => ({ path, body: definition }));
      if (entity.definition.wholeFile) return bodies;
      const { additions } = await this.neighbours(entity, entity.language);
      for (const { path, addition } of additions.get(entity.key) ?? []) {
        const role = await this.roleOf(path, addition.testOnly);
        if (role === 'source' || role === entity.role) bodies.push({ path, body: addition });
      }
      return bodies;
    });
  }

  async parents(bodies: readonly PlacedBody[]): Promise<Parent[]> {
    const parents: Parent[] = [];
    for (const placed of bodies) {
      for (const relation of RELATIONS) {
        for (const name of placed.body[relation] ?? [])
          parents.push({ relation, ...(await this.lookUp(name, placed)) });
      }
    }
    return parents;
  }
}

export function plainName({ name, located }: Parent): string {
  return located?.definition.name ?? lastSegment(name);
}
