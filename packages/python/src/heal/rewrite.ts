import type { Project, Repair, RepairOutcome, Rewrite, SourceFile } from '@adaptive-tests/core';
import { type Revision, rewriteWithDocTests, type TextEdit } from '@adaptive-tests/core/kit';
import { type Outline, outlineOf } from '../inspect/outline.ts';
import { pathAdditions } from '../link/search-path.ts';
import { referenceNotes } from '../notes.ts';
import { docTestsIn, prompted } from '../syntax/doc-tests.ts';
import { loadParser } from '../syntax/parser.ts';
import { RefusalError } from './addresses.ts';
import { Bindings } from './bindings.ts';
import { moveGlobal } from './globals.ts';
import { importEdits } from './imports.ts';
import { addMove, type Moves } from './moves.ts';
import { addPatchMove, movePath } from './paths.ts';
import type { Place } from './spell.ts';

async function outcomeOf(spelling: Promise<string>): Promise<RepairOutcome> {
  try {
    return { to: await spelling };
  } catch (error) {
    if (error instanceof RefusalError) return { refused: error.message };
    throw error;
  }
}

function renamesIn(repairs: readonly Repair[]): Map<string, string> {
  const destinations = repairs.flatMap(({ names }) => Object.entries(names));
  return new Map(destinations.flatMap(([name, { renamedTo }]) => (renamedTo ? [[name, renamedTo] as const] : [])));
}

async function revise(
  { path, text }: SourceFile,
  outline: Outline,
  repairs: readonly Repair[],
  project: Project,
): Promise<Revision> {
  const place: Place = { path, project, additions: pathAdditions(text) };
  const moves: Moves = {
    stars: new Map(),
    unstarred: new Map(),
    items: new Map(),
    links: new Map(),
    departures: new Map(),
  };
  const strings = new Map(outline.strings.map((string) => [string.start, string]));
  const outcomes = new Map<Repair, RepairOutcome>();
  const edits: TextEdit[] = [];

  const isLate = ({ reference }: Repair): boolean => reference.mock === true || strings.has(reference.span.start);
  for (const repair of repairs.filter((repair) => !isLate(repair))) {
    const isGlobal = referenceNotes(repair.reference).kind === 'global';
    const moving = isGlobal ? moveGlobal(repair, outline, place, edits) : addMove(moves, repair, outline, place);
    outcomes.set(repair, await outcomeOf(moving));
  }
  // Patches come second, since they follow what the file imports.
  const renames = renamesIn(repairs);
  for (const repair of repairs.filter(isLate)) {
    const string = strings.get(repair.reference.span.start);
    if (!string) {
      outcomes.set(repair, await outcomeOf(addPatchMove(moves, repair, place)));
      continue;
    }
    const moving = movePath(string, repair, moves, renames, place).then(({ module, text }) => {
      edits.push({ start: string.start, end: string.end, text });
      return module === repair.reference.text ? text : module;
    });
    outcomes.set(repair, await outcomeOf(moving));
  }

  const { replacements, additions, edits: uses } = new Bindings(outline, moves, path);
  return {
    edits: [...edits, ...uses, ...importEdits(outline.sites, { stars: moves.stars, replacements, additions }, text)],
    outcomes: repairs.flatMap((repair) => outcomes.get(repair) ?? []),
  };
}

export async function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  const parse = await loadParser();
  return rewriteWithDocTests(file, repairs, {
    testsIn: (text) => docTestsIn(parse, text),
    revise: (text, some, isDocTest) => revise({ ...file, text }, outlineOf(parse, text, isDocTest), some, project),
    prefixed: prompted,
  });
}
