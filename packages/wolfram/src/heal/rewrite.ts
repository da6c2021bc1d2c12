import type {
  Destination,
  Project,
  Reference,
  Repair,
  RepairOutcome,
  Rewrite,
  SourceFile,
  Span,
} from '@adaptive-tests/core';
import { applyEdits, ImportEditor, type ImportEntry, renameUses, type TextEdit } from '@adaptive-tests/core/kit';
import { spanOf, symbolUses } from '../inspect/inspect.ts';
import { type Load, type LoadSite, loadsOf, textOf } from '../inspect/loads.ts';
import { Catalog } from '../link/catalog.ts';
import { filesLoadedBy, sightOf } from '../link/loading.ts';
import type { ReferenceNotes } from '../notes.ts';
import { contextOf, isPrivateContext, qualify } from '../syntax/names.ts';
import { Source } from '../syntax/source.ts';
import { entryOf, STYLE, statementAt } from './imports.ts';
import { loadLike, spelled } from './spell.ts';

class Editor {
  private readonly edits: TextEdit[] = [];
  /** The statements that hold a load. */
  private readonly statements: (ImportEntry & Span)[];
  private readonly imports: ImportEditor;
  private readonly source: Source;
  /** The file's loads as they are to be. */
  private readonly sites: LoadSite[];
  /** The loads that were added, by the context or file that each brings. */
  private readonly added = new Map<string, string>();

  constructor(
    private readonly file: SourceFile,
    private readonly catalog: Catalog,
  ) {
    this.source = new Source(file.text);
    this.sites = loadsOf(this.source).sites;
    this.statements = this.source
      .statements()
      .filter(([from, to]) => this.sites.some(({ range }) => from <= range[0] && range[0] < to))
      .map((range) => statementAt(this.source, range));
    this.imports = new ImportEditor<ImportEntry>(file.text, this.statements, STYLE);
  }

  finish(): string {
    const rest = this.imports.absorb(this.edits, entryOf);
    return applyEdits(this.file.text, [...rest, ...this.imports.edits()]);
  }

  moveLoad({ reference: { span }, module }: Repair): RepairOutcome {
    const sites = this.sites.filter((site) => site.span.start === span.start);
    const load = module && sites[0] && loadLike(sites[0].load, module, this.file.path, this.catalog);
    if (!load) return { refused: `${module} does not begin exactly one package` };
    for (const site of sites) site.load = load;
    this.edits.push({ ...span, text: spelled(load, this.file.text[span.end] === '"') });
    return { to: textOf(load) };
  }

  moveSymbol(reference: Reference, { path, definition }: Destination): RepairOutcome {
    if (!definition || definition.type === 'module') return { refused: `it is no symbol in ${path}` };
    const { name } = definition;
    const { context: old } = reference.notes as Extract<ReferenceNotes, { kind: 'symbol' }>;
    const context = this.catalog.contextOf({ path, definition });
    if (isPrivateContext(context) && !isPrivateContext(old ?? '')) return { refused: `${name} is private in ${path}` };
    const loads = this.sites.map(({ load }) => load);
    const aliased = loads.find((load) => load.kind === 'context' && load.context === context && load.alias);
    const alias = aliased?.kind === 'context' && contextOf(reference.text) !== old ? aliased.alias : undefined;
    const refused = old && (alias || this.isRead(path)) ? undefined : this.bringIntoSight(path, context);
    // A qualified name works however its package gets loaded. A plain name needs a load in this file.
    if (refused && !old) return { refused };
    const to = old ? qualify(alias ?? context, name) : name;
    const uses = old ? [] : (symbolUses(this.source).get(reference.text) ?? []);
    const spans = old ? [reference.span] : uses.map((index) => spanOf(this.source.at(index)));
    if (to !== reference.text) this.edits.push(...renameUses(spans, to));
    return { to: to === reference.text ? (this.added.get(context || path) ?? to) : to };
  }

  /** Whether the file's loads, or those of the packages that it loads, read another file. */
  private isRead(path: string): boolean {
    const files = new Set(this.sites.flatMap(({ load }) => filesLoadedBy(load, this.file.path, this.catalog)));
    for (const file of files) {
      for (const load of this.catalog.file(file).loads)
        for (const next of filesLoadedBy(load, file, this.catalog)) files.add(next);
    }
    return files.has(path);
  }

  /**
   * Adds a load if one is needed, in the style of the file's last load of project code. Gives the reason where it
   * cannot.
   */
  private bringIntoSight(path: string, context: string): string | undefined {
    const { catalog, file } = this;
    const loads = this.sites.map(({ load }) => load);
    const { contexts, files } = sightOf(loads, file.path, catalog);
    if (context ? contexts.has(context) : files.has(path)) return undefined;
    const isOfSource = (load: Load): boolean =>
      filesLoadedBy(load, file.path, catalog).some((loaded) => catalog.project.role(loaded) === 'source');
    const model = this.sites.findLast(
      ({ load, span, range }) => isOfSource(load) && span.start > this.source.at(range[0]).start,
    );
    const homes = catalog.packages.get(context) ?? [path];
    const load = model && loadLike(model.load, homes.includes(path) ? path : (homes[0] ?? path), file.path, catalog);
    const statement = model && this.statements.find(({ end }) => end >= model.span.end);
    if (!model || !load || !statement) return `nothing shows how to load ${path} here`;
    const call = this.callFor(model, load) + (statement.text.endsWith(';') ? ';' : '');
    // Where the old package now needs the new one, the new one must be there first.
    this.imports.addBeside(statement, entryOf(call), this.isRead(path) ? 'above' : 'below');
    this.added.set(context || path, textOf(load));
    this.sites.unshift({
      ...model,
      load: load.kind === 'context' ? { kind: 'context', context: load.context, by: 'Needs' } : load,
    });
    return undefined;
  }

  private callFor({ span, range }: LoadSite, load: Load): string {
    const { text } = this.file;
    const [, second] = this.source.call(range)?.args ?? [];
    if (load.kind === 'context' && (second || load.alias)) return `Needs["${textOf(load)}"]`;
    // `Needs[context, file]` is copied as `Get[file]`.
    const isPaired = second && this.source.word(range[0]) === 'Needs';
    const before = text.slice(this.source.at(isPaired ? second[0] : range[0]).start, span.start);
    const after = text.slice(span.end, this.source.at(range[1] - 1).end);
    return (isPaired ? 'Get[' : '') + before + spelled(load, text[span.end] === '"') + after;
  }
}

export async function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  const editor = new Editor(file, await Catalog.of(project));
  // The loads are repaired first, since that may be all that the broken names need.
  const ofLoads = repairs.map((repair) => (repair.reference.whole ? editor.moveLoad(repair) : undefined));
  const outcomes = repairs.map(({ reference, names }, index): RepairOutcome => {
    const [destination] = Object.values(names);
    return (
      ofLoads[index] ?? (destination ? editor.moveSymbol(reference, destination) : { refused: 'nothing succeeds it' })
    );
  });
  return { text: editor.finish(), outcomes };
}
