import type { Located, Project } from '@adaptive-tests/core';
import { addTo } from '@adaptive-tests/core/kit';
import { definitionNotes, type FileNotes } from '../notes.ts';

/** One file's definition of a symbol, with the context that the symbol has once all files are loaded. */
export interface Entry extends Located {
  context: string;
}

const NO_NOTES: FileNotes = { packages: [], isShared: false, loads: [], isDynamic: false };

/** The project's packages and symbols. A context's name does not tell which files declare it, so every file is read. */
export class Catalog {
  /** The files of each package. */
  readonly packages: Map<string, string[]> = new Map();
  private readonly files = new Map<string, FileNotes>();
  private readonly parts = new Map<string, Located[]>();
  private readonly entries = new Map<string, Entry[]>();

  private constructor(readonly project: Project) {}

  static of(project: Project): Promise<Catalog> {
    return project.memo('wolfram:catalog', async () => {
      const catalog = new Catalog(project);
      for (const path of project.files('wolfram')) {
        const { definitions, notes = NO_NOTES } = await project.facts(path);
        catalog.files.set(path, notes as FileNotes);
        for (const context of (notes as FileNotes).packages) addTo(catalog.packages, context, path);
        for (const definition of definitions) {
          if (definition.type !== 'module') addTo(catalog.parts, definition.name, { path, definition });
        }
      }
      return catalog;
    });
  }

  file(path: string): FileNotes {
    return this.files.get(path) ?? NO_NOTES;
  }

  /** All parts of the symbols of a name: source before tests, and code before mere declarations. */
  named(name: string): Entry[] {
    const rank = ({ path, definition }: Located): number =>
      (this.project.role(path) === 'source' ? 0 : 2) + (definitionNotes(definition).defined ? 0 : 1);
    const entries =
      this.entries.get(name) ??
      (this.parts.get(name) ?? [])
        .map((part) => ({ ...part, context: this.contextOf(part) }))
        .sort((a, b) => rank(a) - rank(b));
    this.entries.set(name, entries);
    return entries;
  }

  /** The contexts whose names a file can use without qualifying them. */
  visibleIn(path: string): string[] {
    const { packages, loads, isShared } = this.file(path);
    const needed = loads.flatMap((load) => (load.kind === 'context' && !load.alias ? load.context : []));
    return [...packages, ...needed, ...(isShared ? packages.map((context) => `${context}\`PackageScope`) : [])];
  }

  /**
   * A definition's real context. One that seems private or global belongs to a symbol that another file declares, if
   * exactly one such is visible.
   */
  contextOf({ path, definition }: Located): string {
    const own = definition.scope ?? '';
    if (!definitionNotes(definition).isFloating) return own;
    const role = this.project.role(path);
    const parts = (this.parts.get(definition.name) ?? []).filter((part) => this.project.role(part.path) === role);
    const declared = parts.filter((part) => part.path !== path && !definitionNotes(part.definition).isFloating);
    const visible = this.visibleIn(path);
    // A file with no context of its own is read into that of the package which loads it.
    const isFragment = own === '' && this.file(path).packages.length === 0;
    const homes = declared.filter(({ path: other, definition: part }) =>
      isFragment ? !definitionNotes(part).defined && this.loadsFiles(other) : visible.includes(part.scope ?? ''),
    );
    const [only, second] = new Set(homes.map((home) => home.definition.scope ?? ''));
    return only !== undefined && second === undefined ? only : own;
  }

  /** Whether a file and another each hold a whole version of a symbol, as an old copy of a package does. */
  hasRival(path: string, name: string, context: string): boolean {
    const versions = this.named(name).filter((entry) => {
      const { isAnnounced, defined } = definitionNotes(entry.definition);
      const isPeer = this.project.role(entry.path) === this.project.role(path);
      return entry.context === context && isAnnounced && defined && isPeer;
    });
    return versions.length > 1 && versions.some((entry) => entry.path === path);
  }

  /** Whether a file reads others in, and does not just ask for their contexts. */
  loadsFiles(path: string): boolean {
    const { isDynamic, loads } = this.file(path);
    return isDynamic || loads.some((load) => load.kind === 'path' || load.by === 'Get');
  }
}
