import type { Reference, Repair, SourceFile } from '../contracts/index.ts';
import { Timeline } from '../history/timeline.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { type Breakage, type Detected, detectReferences, placesExpected } from './detect/references.ts';
import { edit } from './edit.ts';
import { type Doubt, explain, type Finding, placesOf } from './finding.ts';
import { type Former, formerOf } from './maps/former.ts';
import type { Mapping } from './maps/mapping.ts';
import { mapsFor } from './maps/suggest.ts';
import { displaced } from './propose/displaced.ts';
import { withMappings } from './propose/mapped.ts';
import { proposeForMocks } from './propose/mocks.ts';
import { pastOf, propose } from './propose/propose.ts';
import { proposeForLoads } from './propose/split.ts';
import { renamedInOpenModules } from './propose/unshown.ts';
import type { Edit, Unresolved } from './result.ts';
import { vetoed } from './veto/vetoes.ts';

/** What is to be done about one file's references. `heal` writes its text, and invisible mode follows its repairs. */
export interface Plan {
  file: SourceFile;
  text: string;
  broken: Breakage[];
  repairs: (Repair & { edit: Edit })[];
  unresolved: (Unresolved & { reference: Reference })[];
  /** The project's files that its references reach as they are. */
  reached: string[];
}

async function former(project: Snapshot, breakage: Breakage): Promise<Former> {
  const timeline = await Timeline.of(project);
  return formerOf(project, breakage, timeline && pastOf(timeline, breakage));
}

async function proposeAll(
  project: Snapshot,
  path: string,
  detected: Detected,
  mappings: readonly Mapping[],
): Promise<Map<Reference, Finding>> {
  const findings = new Map<Reference, Finding>();
  for (const breakage of detected.broken) {
    const proposeFor = (lacking: string[]): Promise<Finding | undefined> =>
      propose(project, { ...breakage, lacking }, detected.references);
    const unmapped = await proposeFor(breakage.lacking);
    const finding =
      unmapped && mappings.length > 0
        ? await withMappings(project, breakage, await former(project, breakage), mappings, proposeFor)
        : unmapped;
    if (finding?.repair || finding?.doubt) findings.set(breakage.reference, finding);
  }
  const moved = findings.size > 0 ? await displaced(project, path, detected.sound) : [];
  for (const [breakage, finding] of [...(await renamedInOpenModules(project, path, detected.sound.keys())), ...moved]) {
    detected.broken.push(breakage);
    findings.set(breakage.reference, finding);
  }
  await proposeForLoads(findings);
  await proposeForMocks(project, detected, findings);
  return findings;
}

/** Detects what is broken, proposes repairs, vetoes the doubtful, and makes and verifies the edits. */
export async function planFile(
  project: Snapshot,
  path: string,
  isAllTest: boolean,
  mappings: readonly Mapping[] = [],
  keepsWhole = false,
): Promise<Plan> {
  const detected = await detectReferences(project, path, isAllTest, keepsWhole);
  const findings = await vetoed(project, detected, await proposeAll(project, path, detected, mappings));
  const file = { path, text: project.read(path) ?? '', usage: await project.usage(path) };
  const repairs = [...findings.values()].flatMap(({ repair }) => repair ?? []);
  const { text, outcomes } = await edit(project, file, repairs);

  const standing = (breakage: Breakage): readonly string[] =>
    breakage.resolution.status === 'found' ? placesExpected(breakage) : [];
  const reached = [...detected.sound.values(), ...detected.broken.map(standing)].flat();
  const broken = detected.broken.filter(({ reference }) => findings.has(reference));
  const plan: Plan = { file, text, broken, repairs: [], unresolved: [], reached };
  for (const breakage of broken) {
    const { reference } = breakage;
    const { repair, doubt, basis } = findings.get(reference) ?? {};
    const place = { path, line: reference.line, from: reference.text };
    const report = (found: Doubt, maps: string[]): void =>
      void plan.unresolved.push({ ...place, reason: explain(found), candidates: found.candidates, maps, reference });
    const outcome = repair && outcomes.get(repair);
    if (repair && outcome && 'to' in outcome) {
      const evidence = basis === 'name' ? `by name alone: ${repair.evidence}` : repair.evidence;
      plan.repairs.push({ ...repair, edit: { ...place, to: outcome.to, evidence } });
    }
    if (repair && outcome && 'refused' in outcome) {
      const candidates = placesOf(repair).filter(
        (candidate) => repair.evidence || !standing(breakage).includes(candidate),
      );
      report({ reason: [repair.evidence, outcome.refused].filter(Boolean).join(', but '), candidates }, []);
    }
    if (doubt)
      report(
        doubt,
        doubt.candidates.length > 0 ? await mapsFor(project, breakage, await former(project, breakage), doubt) : [],
      );
  }
  return plan;
}
