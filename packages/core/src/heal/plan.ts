import type { Reference, Repair, SourceFile } from '../contracts/index.ts';
import { resolveIn } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { breakageIn, testReferences } from './detect/references.ts';
import { rewrite } from './edit.ts';
import { type Doubt, distinct, type Finding } from './finding.ts';
import { displaced } from './propose/displaced.ts';
import { diagnose } from './propose/propose.ts';
import type { Edit, Unresolved } from './result.ts';

/** The planner's answer for one file. `heal` writes its text, and invisible mode follows its repairs. */
export interface Plan {
  file: SourceFile;
  text: string;
  repairs: (Repair & { edit: Edit })[];
  unresolved: (Unresolved & { reference: Reference })[];
  /** The project's files that its healthy references reach. */
  reached: string[];
}

const placesOf = ({ module, names }: Repair): string[] =>
  distinct([...(module ? [module] : []), ...Object.values(names).map(({ via }) => via)]);

/** A name that is taken from a new place escapes a mock of the old one, and the real code would run unnoticed. */
function keepMocksWhole(
  references: readonly Reference[],
  findings: Map<Reference, Finding>,
  sound: ReadonlyMap<Reference, readonly string[]>,
): void {
  for (const mock of references.filter((reference) => reference.mock && reference.names.length === 0)) {
    const imports = references.filter(({ text, mock: isMock }) => text === mock.text && !isMock);
    const repairs = imports.flatMap((reference) => findings.get(reference)?.repair ?? []);
    const vias = distinct(
      repairs.flatMap((repair) =>
        repair.reference.whole ? placesOf(repair) : Object.values(repair.names).map(({ via }) => via),
      ),
    );
    const own = findings.get(mock);
    const [only, second] = vias;
    const mocked = own ? [own.repair?.module] : sound.get(mock);
    if (!only || (!second && mocked?.includes(only))) continue;
    if (own && !second && repairs.length === imports.length) {
      const evidence = distinct(repairs.map((repair) => repair.evidence)).join('; ');
      findings.set(mock, { repair: { reference: mock, module: only, names: {}, evidence } });
      continue;
    }
    const doubt = {
      reason:
        'the test mocks this module, and what it takes from it is now in another: point the mock and the import there',
      candidates: vias,
    };
    for (const reference of [...(own ? [mock] : []), ...repairs.map((repair) => repair.reference)])
      findings.set(reference, { doubt });
  }
}

export async function planFile(project: Snapshot, path: string, isAllTest: boolean): Promise<Plan> {
  const references = await testReferences(project, path, isAllTest);
  const findings = new Map<Reference, Finding>();
  const modules = new Map<Reference, string[]>();
  const sound = new Map<Reference, string[]>();
  for (const reference of references) {
    const resolution = await resolveIn(project, reference, path);
    if (resolution.status === 'found') modules.set(reference, resolution.files);
    const breakage = breakageIn(project, path, reference, resolution);
    if (!breakage && resolution.status === 'found') sound.set(reference, resolution.files);
    const finding = breakage && (await diagnose(project, breakage, references));
    if (finding) findings.set(reference, finding);
  }
  if (findings.size > 0) for (const entry of await displaced(project, path, sound)) findings.set(...entry);
  keepMocksWhole(references, findings, sound);

  const file = { path, text: project.read(path) ?? '', usage: await project.usage(path) };
  const { text, outcomes } = await rewrite(
    project,
    file,
    [...findings.values()].flatMap(({ repair }) => repair ?? []),
  );
  const plan: Plan = { file, text, repairs: [], unresolved: [], reached: [...modules.values()].flat() };
  for (const [reference, { repair, doubt }] of findings) {
    const place = { path, line: reference.line, from: reference.text };
    const report = (found: Doubt): void => void plan.unresolved.push({ ...place, ...found, reference });
    const outcome = repair && outcomes.get(repair);
    if (repair && outcome && 'to' in outcome)
      plan.repairs.push({ ...repair, edit: { ...place, to: outcome.to, evidence: repair.evidence } });
    if (repair && outcome && 'refused' in outcome)
      report({
        reason: [repair.evidence, outcome.refused].filter(Boolean).join(', but '),
        candidates: placesOf(repair).filter((file) => repair.evidence || !modules.get(reference)?.includes(file)),
      });
    if (doubt) report(doubt);
  }
  return plan;
}
