import type { Project, Repair, Rewrite, SourceFile } from '@adaptive-tests/core';
import { applyEdits, type TextEdit } from '@adaptive-tests/core/kit';
import { scan } from '../inspect/scan.ts';
import { importPathOf } from '../link/modules.ts';
import { referenceNotes } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';
import { loadParser } from '../syntax/parser.ts';
import { requiredClause } from './clause.ts';
import { type ImportPlan, ImportPlanner } from './import-plan.ts';
import { importEdits } from './imports.ts';
import { confusionIn } from './look-alikes.ts';
import { asExternalTest, capturedName, type Membership, makesCycle, objectionTo, targetsOf } from './membership.ts';
import { type Change, changeOf, type Draft, type Move } from './moves.ts';
import { cellsOf, realigned } from './realign.ts';

type Refusals = Map<Change, string>;

const CYCLE = 'importing it here would make an import cycle: move the test beside it';

/** Chooses the file's package, and notes the changes that cannot be made from there. */
async function settle(draft: Draft, changes: readonly Change[], refusals: Refusals): Promise<Membership> {
  const { file, project } = draft;
  const current = draft.scan.clause.name;
  const name = (isTestFile(file.path) && (await requiredClause(current, file.path, project))) || current;
  const standing = (): Change[] => changes.filter((change) => !refusals.has(change));
  const cyclic: Change[] = [];
  for (const change of changes) {
    const objection = (await objectionTo(change, name, draft)) ?? (await confusionIn(change, draft));
    if (objection) refusals.set(change, objection);
    else if (await makesCycle(change, name, draft)) cyclic.push(change);
  }
  const captured = name === current ? undefined : await capturedName(name, draft, standing());
  if (captured) {
    const reason = `in package ${name}, ${captured} would mean that package's own: repair ${captured} first`;
    for (const change of standing()) refusals.set(change, reason);
    return { name: current, moves: [] };
  }
  const external = cyclic.length > 0 && (await asExternalTest(name, draft, standing()));
  if (external) {
    const objections = await Promise.all(standing().map((change) => objectionTo(change, external.name, draft)));
    if (!objections.some(Boolean)) return external;
  }
  for (const change of cyclic) refusals.set(change, CYCLE);
  return { name, moves: [] };
}

function spell(move: Move, { qualifiers }: ImportPlan): string {
  return [qualifiers.get(move), move.name].filter(Boolean).join('.');
}

function useEdit(move: Move, plan: ImportPlan): TextEdit[] {
  const { use, isQualified, name } = move;
  const [selected, qualifier] = [isQualified ? use.selected : undefined, plan.qualifiers.get(move)];
  if (!selected || !qualifier) return [{ start: use.start, end: (selected ?? use).end, text: spell(move, plan) }];
  return [
    { start: use.start, end: use.end, text: qualifier },
    { start: selected.start, end: selected.end, text: name },
  ];
}

function describe(change: Change, plan: ImportPlan, packageName: string, { file, project }: Draft): string {
  const { reference } = change.repair;
  const { kind } = referenceNotes(reference);
  const spellings = [...new Set(change.moves.map((move) => spell(move, plan)))].join(', ');
  if (kind !== 'import') return spellings && spellings !== reference.text ? spellings : `package ${packageName}`;
  const paths = [...new Set(targetsOf(change).map(({ path }) => importPathOf(path, file.path, project)))].join(', ');
  const isImported = change.retarget || change.moves.some((move) => plan.qualifiers.get(move));
  return isImported && paths !== reference.text ? paths : spellings;
}

export async function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  const { text } = file;
  const parse = await loadParser();
  const [scanned, cells] = parse(text, (root) => [scan(root), cellsOf(root, text)] as const);
  const draft: Draft = { file, scan: scanned, project };
  const changes = await Promise.all(repairs.map((repair) => changeOf(repair, draft)));
  const refusals: Refusals = new Map();
  const membership = await settle(draft, changes, refusals);
  const made = changes.filter((change) => !refusals.has(change));
  const plan = await new ImportPlanner(draft, made, membership).decide();

  const useEdits = [...plan.qualifiers.keys()].flatMap((move) => useEdit(move, plan));
  const edits = [
    { start: scanned.clause.start, end: scanned.clause.end, text: membership.name },
    ...importEdits(text, scanned, plan),
    ...realigned(useEdits, cells, text),
  ];
  const outcomes = changes.map((change) => {
    const refused = refusals.get(change);
    return refused ? { refused } : { to: describe(change, plan, membership.name, draft) };
  });
  return { text: applyEdits(text, edits), outcomes };
}
