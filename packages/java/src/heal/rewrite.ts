import type { Project, Refusal, Repair, RepairOutcome, Rewrite, SourceFile } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { Lookup } from '../link/lookup.ts';
import { packageOf } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';
import { Cursor } from '../syntax/cursor.ts';
import { shortName } from '../syntax/names.ts';
import { parse } from '../syntax/parse.ts';
import type { Unit } from '../syntax/tree.ts';
import { barrier, isTopLevel, type Move, moveOf } from './moves.ts';
import { Respelling } from './respelling.ts';
import { libraryOffers } from './standard-library.ts';
import { captures, type OtherNames, otherNamesOf, relocationOf } from './surroundings.ts';

const kindOf = ({ reference }: Repair): string => referenceNotes(reference).kind;
const isMove = (answer: Move | Refusal): answer is Move => !('refused' in answer);

/** A file, with what is known of the simple names in it. */
interface FileNames {
  path: string;
  unit: Unit;
  home: string;
  moved: ReadonlyMap<string, Move>;
  otherNames: OtherNames;
  project: Project;
}

/** Whether a wildcard for a package would give each simple name the meaning that it should have, and only that. */
async function mayOpen(
  packageName: string,
  { path, unit, home, moved, otherNames, project }: FileNames,
): Promise<boolean> {
  const others = [...otherNames.keys()];
  const rivals = [home, 'java.lang', ...unit.imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name)];
  for (const { qualifiedName, packageName: place } of moved.values()) {
    const name = shortName(qualifiedName);
    if (place !== packageName) others.push(name);
    for (const rival of place === packageName ? rivals.filter((one) => one !== packageName) : []) {
      if (libraryOffers(rival, name) || (await new Lookup(project).qualified(`${rival}.${name}`, path))) return false;
    }
  }
  return packageName !== home && !(await captures(packageName, others, path, project));
}

/** The package that takes the place of one that was imported whole: that to which the file's names from it went. */
async function heirOf(
  { reference, module }: Repair,
  isAlone: boolean,
  fileNames: FileNames,
): Promise<string | undefined> {
  const packages = [...new Set([...fileNames.moved.values()].filter(isTopLevel).map((move) => move.packageName))];
  const alike = packages.filter((name) => shortName(name) === shortName(reference.text));
  const [only, second] = alike.length > 0 || !isAlone ? alike : packages;
  const heir = module ? await packageOf(module, fileNames.project) : second === undefined ? only : undefined;
  return heir && (await mayOpen(heir, fileNames)) ? heir : undefined;
}

async function respellWildcards(
  repairs: readonly Repair[],
  fileNames: FileNames,
  respelling: Respelling,
  outcomes: Map<Repair, RepairOutcome>,
): Promise<string[]> {
  const opened = [];
  const lost = [...fileNames.otherNames]
    .filter(([, { status }]) => status === 'missing' || status === 'unknown')
    .map(([name]) => name);
  for (const repair of repairs) {
    const heir = await heirOf(repair, repairs.length === 1, fileNames);
    if (!heir && lost.length > 0) {
      outcomes.set(repair, { refused: `${lost.join(', ')} may have come from it` });
      continue;
    }
    for (const node of fileNames.unit.imports.filter(({ name }) => name === repair.reference.text))
      respelling.replaceImport(node, heir ? { ...node, name: heir } : undefined);
    if (heir) opened.push(heir);
    outcomes.set(repair, { to: heir ?? '' });
  }
  return opened;
}

export async function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  const { path, text } = file;
  const cursor = new Cursor(text);
  const unit = parse(cursor, stemOf(path));
  const answers = new Map<Repair, Move | Refusal>();
  for (const repair of repairs)
    if (kindOf(repair) !== 'package') answers.set(repair, await moveOf(repair, path, project));
  const movable = [...answers].flatMap(([repair, answer]) => (isMove(answer) ? [repair.reference.text] : []));
  const otherNames = new Map(await otherNamesOf(file, new Set(movable), project));
  const relocation = await relocationOf(file, unit.package, [...answers.values()].filter(isMove), otherNames, project);
  const home = relocation?.packageName ?? unit.package;

  const outcomes = new Map<Repair, RepairOutcome>();
  const moves = new Map<string, Move>();
  for (const [repair, answer] of answers) {
    if (isMove(answer) && kindOf(repair) === 'string') continue;
    const outcome = isMove(answer) ? (barrier(answer, home) ?? { to: answer.qualifiedName }) : answer;
    if (isMove(answer) && 'to' in outcome) moves.set(repair.reference.text, answer);
    else if (kindOf(repair) === 'simple') otherNames.set(repair.reference.text, { status: 'missing' });
    outcomes.set(repair, outcome);
  }
  const respelling = new Respelling(text, unit, cursor, moves, home);
  for (const [repair, answer] of answers) {
    if (isMove(answer) && kindOf(repair) === 'string')
      outcomes.set(repair, { to: respelling.respellString(repair.reference, answer) });
  }
  const moved = new Map([...moves].filter(([name]) => !name.includes('.')));
  const wildcards = repairs.filter((repair) => kindOf(repair) === 'package');
  const opened = await respellWildcards(
    wildcards,
    { path, unit, home, moved, otherNames, project },
    respelling,
    outcomes,
  );
  return {
    text: respelling.finish(opened, relocation?.imports ?? []),
    outcomes: repairs.map((repair) => outcomes.get(repair) ?? { refused: 'it cannot be rewritten' }),
  };
}
