import type { Definition, Scaffolder, ScaffoldRequest } from '@adaptive-tests/core';
import { joinPath, stemOf } from '@adaptive-tests/core/kit';
import { Catalog } from './link/catalog.ts';
import { definitionNotes } from './notes.ts';
import { runCommand } from './scaffold/command.ts';
import { loadingOf } from './scaffold/loading.ts';
import { folderFor } from './scaffold/place.ts';
import { render } from './scaffold/render.ts';
import { qualify } from './syntax/names.ts';

/** The public symbols among the subjects. A package stands for all of its own. */
function symbolsOf({ subjects, chosen }: ScaffoldRequest, catalog: Catalog): Definition[] {
  const symbols = subjects.flatMap(({ definition }) => {
    if (definition.type !== 'module') return definition.exported ? [definition] : [];
    const context = qualify(definition.scope, definition.name);
    return (chosen ? definition.members : []).flatMap(({ name }) => {
      const entry = catalog.named(name).find((candidate) => candidate.context === context);
      return entry ? [{ ...entry.definition, scope: context }] : [];
    });
  });
  // A script's variables are its scratch work.
  return symbols.filter(({ scope, type }) => scope !== undefined || type === 'function');
}

/** The files that declare the symbols, and then those that define them, unless the former read them in. */
function filesFor(path: string, symbols: readonly Definition[], catalog: Catalog): string[] {
  const parts = symbols.flatMap(({ scope, name }) => catalog.named(name).filter(({ context }) => context === scope));
  const rivals = parts.filter(
    (part) => part.path !== path && catalog.hasRival(part.path, part.definition.name, part.context),
  );
  const sources = parts.filter(
    (part) => catalog.project.role(part.path) === 'source' && !rivals.some((rival) => rival.path === part.path),
  );
  const declaring = sources
    .filter(({ definition }) => !definitionNotes(definition).isFloating)
    .map((part) => part.path);
  const defining = [...sources.map((part) => part.path), path].filter((one) => catalog.file(one).packages.length > 0);
  const files = [...new Set([...declaring, ...defining])];
  return files.length > 0 ? files : [path];
}

export const scaffolder: Scaffolder = {
  frameworks: ['verificationtest'],
  async scaffold(request) {
    const { path: source, project, subjects, chosen, out, claim } = request;
    const catalog = await Catalog.of(project);
    const symbols = symbolsOf(request, catalog);
    const folder = folderFor(source, out, project);
    const title = (chosen && subjects.length === 1 ? subjects[0]?.definition.name : undefined) ?? stemOf(source);
    const text = render(title, loadingOf(filesFor(source, symbols, catalog), folder, catalog), symbols);
    if (text === undefined) return [];
    const path = claim([joinPath(folder, `${title.replace(/[\\[\]]/g, '')}.wlt`)]);
    return [{ path, text, framework: 'verificationtest', run: runCommand(path) }];
  },
};
