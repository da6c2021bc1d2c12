import type { Reference, Repair, SourceFile } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { type Detected, detectReferences, placesExpected } from './detect/references.ts';
import { edit } from './edit.ts';
import { type Doubt, type Finding, placesOf } from './finding.ts';
import { displaced } from './propose/displaced.ts';
import { proposeForMocks } from './propose/mocks.ts';
import { propose } from './propose/propose.ts';
import type { Edit, Unresolved } from './result.ts';
import { vetoed } from './veto/vetoes.ts';

/** What is to be done about one file's references. `heal` writes its text, and invisible mode follows its repairs. */
export interface Plan {
  file: SourceFile;
  text: string;
  repairs: (Repair & { edit: Edit })[];
  unresolved: (Unresolved & { reference: Reference })[];
  /** The project's files that its references reach as they are. */
  reached: string[];
}

async function proposeAll(project: Snapshot, path: string, detected: Detected): Promise<Map<Reference, Finding>> {
  const findings = new Map<Reference, Finding>();
  for (const breakage of detected.broken) {
    const finding = await propose(project, breakage, detected.references);
    if (finding) findings.set(breakage.reference, finding);
  }
  for (const [breakage, finding] of findings.size > 0 ? await displaced(project, path, detected.sound) : []) {
    detected.broken.push(breakage);
    findings.set(breakage.reference, finding);
  }
  await proposeForMocks(detected, findings);
  return findings;
}

/** Detects what is broken, proposes repairs, vetoes the doubtful, and makes and verifies the edits. */
export async function planFile(project: Snapshot, path: string, isAllTest: boolean): Promise<Plan> {
  const detected = await detectReferences(project, path, isAllTest);
  const findings = await vetoed(project, detected, await proposeAll(project, path, detected));
  const file = { path, text: project.read(path) ?? '', usage: await project.usage(path) };
  const repairs = [...findings.values()].flatMap(({ repair }) => repair ?? []);
  const { text, outcomes } = await edit(project, file, repairs);

  const plan: Plan = { file, text, repairs: [], unresolved: [], reached: [...detected.sound.values()].flat() };
  for (const breakage of detected.broken) {
    const { reference, resolution } = breakage;
    const standing = resolution.status === 'found' ? placesExpected(breakage) : [];
    const { repair, doubt } = findings.get(reference) ?? {};
    const place = { path, line: reference.line, from: reference.text };
    const report = ({ reason, candidates, heirs = [] }: Doubt): void => {
      const likeliest = heirs.map((heir) => `${heir.name ? `${heir.name} in ` : ''}${heir.path} (${heir.evidence})`);
      const told = likeliest.length > 0 ? `${reason}; closest to it: ${likeliest.join(', ')}` : reason;
      plan.unresolved.push({ ...place, reason: told, candidates, reference });
    };
    const outcome = repair && outcomes.get(repair);
    if (repair && outcome && 'to' in outcome)
      plan.repairs.push({ ...repair, edit: { ...place, to: outcome.to, evidence: repair.evidence } });
    if (repair && outcome && 'refused' in outcome)
      report({
        reason: [repair.evidence, outcome.refused].filter(Boolean).join(', but '),
        candidates: placesOf(repair).filter((candidate) => repair.evidence || !standing.includes(candidate)),
      });
    if (doubt) report(doubt);
    plan.reached.push(...standing);
  }
  return plan;
}
