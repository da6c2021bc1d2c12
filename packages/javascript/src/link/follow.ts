import type { Definition, Located, Project } from '@adaptive-tests/core';
import { definitionNotes, type FileNotes, fileNotes, type Link } from '../notes.ts';
import { declarationFileOf } from '../resolve/files.ts';
import { resolveModule } from '../resolve/resolve.ts';

interface FileLinks {
  definitions: readonly Definition[];
  notes: FileNotes;
  exports: ReadonlyMap<string, Link>;
  links: ReadonlyMap<string, Link>;
}

export function linksOf(path: string, project: Project): Promise<FileLinks> {
  return project.memo(`javascript:links:${path}`, async () => {
    const facts = await project.facts(path);
    const notes = fileNotes(facts);
    return { definitions: facts.definitions, notes, exports: new Map(notes.exports), links: new Map(notes.links) };
  });
}

/** One search through modules. It takes no step twice, so it survives cycles. */
class Search {
  private readonly seen = new Set<string>();

  constructor(private readonly project: Project) {}

  /** What `names` lead to, starting from a link in a file. */
  async link(link: Link, names: readonly string[], path: string): Promise<Located | undefined> {
    if (typeof link !== 'number') {
      const target = await resolveModule(link.from, path, this.project);
      return target.status === 'found' ? this.module(target.path, [...link.names, ...names]) : undefined;
    }
    const definition = (await linksOf(path, this.project)).definitions[link];
    const [name, ...rest] = names;
    if (!definition || name === undefined) return definition && { path, definition };
    const field = definitionNotes(definition).fields?.find(([key]) => key === name);
    return field && this.link(field[1], rest, path);
  }

  async module(path: string, names: readonly string[]): Promise<Located | undefined> {
    const step = [path, ...names].join('\0');
    if (this.seen.has(step) || names.length > 16 || !this.project.languageOf(path)) return undefined;
    this.seen.add(step);
    const { definitions, notes, exports } = await linksOf(path, this.project);
    const [name, ...rest] = names;
    const link = name === undefined && !notes.isCommonJs ? undefined : exports.get(name ?? 'default');
    if (link !== undefined) return this.link(link, rest, path);
    if (name === undefined) {
      const definition = definitions.find(({ wholeFile }) => wholeFile);
      return definition && { path, definition };
    }
    if (name === 'default') return notes.isCommonJs ? this.module(path, rest) : undefined;
    for (const from of notes.stars ?? []) {
      const found = await this.link({ from, names: [] }, names, path);
      if (found) return found;
    }
    const types = this.project.locate(declarationFileOf(path));
    const described = types ? await this.module(types, names) : undefined;
    // Only the declaration file beside a module can hold its types. Its values are the module's own.
    return described?.definition.ambient ? undefined : described;
  }
}

export function follow(link: Link, path: string, project: Project): Promise<Located | undefined> {
  return new Search(project).link(link, [], path);
}

/** The definition that a file exports under a name, through any re-exports. */
export function followExport(name: string, path: string, project: Project): Promise<Located | undefined> {
  return new Search(project).module(path, [name]);
}
