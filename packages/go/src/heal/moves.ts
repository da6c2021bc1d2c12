import type { Project, Reference, Repair, SourceFile, Target } from '@adaptive-tests/core';
import type { ImportSpec, Scan } from '../inspect/scan.ts';
import type { Use } from '../inspect/uses.ts';
import { importedPackage } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';

/** The file being rewritten. */
export interface Draft {
  file: SourceFile;
  scan: Scan;
  project: Project;
}

/** One use of a name, and the declaration that it is to reach. */
export interface Move {
  use: Use;
  /** The name is what follows `use`, which is a package's qualifier. */
  isQualified: boolean;
  target: Target;
  name: string;
}

/** What one repair comes to. */
export interface Change {
  repair: Repair;
  moves: Move[];
  /** An import that shows no names, and a file of the package that it is to import. */
  retarget?: { spec: ImportSpec; path: string };
}

export function movesOf(reference: Reference, name: string, target: Target, newName: string, { uses }: Scan): Move[] {
  const notes = referenceNotes(reference);
  const isQualified = notes.kind !== 'plain';
  const head = notes.kind === 'import' ? notes.qualifier : reference.text;
  return uses
    .filter((use) => use.name === head && (!isQualified || use.selected?.name === name))
    .map((use) => ({ use, isQualified, target, name: newName }));
}

export async function changeOf(repair: Repair, { file, scan, project }: Draft): Promise<Change> {
  const { reference, module } = repair;
  const spec = scan.imports.find(({ pathSpan }) => pathSpan.start === reference.span.start);
  if (spec && module && reference.whole) return { repair, moves: [], retarget: { spec, path: module } };
  const destinations = Object.entries(repair.names);
  if (!spec || destinations.length > 0) {
    const moves = destinations.flatMap(([name, to]) => movesOf(reference, name, to, to.renamedTo ?? name, scan));
    return { repair, moves };
  }
  // The package is where it was, under a new name.
  const imported = await importedPackage(spec.path, file.path, project);
  const moves = reference.names.flatMap((name) => {
    const target = imported?.definitions.get(name);
    return target ? movesOf(reference, name, target, name, scan) : [];
  });
  return { repair, moves };
}
