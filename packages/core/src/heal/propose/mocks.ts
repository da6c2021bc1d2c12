import type { Reference, Repair } from '../../contracts/index.ts';
import { resolveIn } from '../../graph/references.ts';
import { followDefinition } from '../../history/follow.ts';
import { declarationsOf } from '../../history/follow-module.ts';
import type { PastMeanings } from '../../history/past-meanings.ts';
import { piecesOf } from '../../history/split.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import type { Detected } from '../detect/references.ts';
import { type Finding, placesOf } from '../finding.ts';

// A mock of a whole module takes no name, so other evidence must say where it goes.

export const mocksModule = ({ mock, names }: Reference): boolean => mock === true && names.length === 0;

/** The references through which the file takes from the module that it mocks. */
export function importsOfMocked(mock: Reference, { references }: Detected): Reference[] {
  return references.filter((reference) => reference.text === mock.text && !reference.mock);
}

/** The files that some repaired references take from. */
export function placesAfter(imports: readonly Reference[], findings: ReadonlyMap<Reference, Finding>): string[] {
  const repairs = imports.flatMap((reference) => findings.get(reference)?.repair ?? []);
  return distinct(
    repairs.flatMap((repair) =>
      repair.reference.whole ? placesOf(repair) : Object.values(repair.names).map(({ via }) => via),
    ),
  );
}

/** The files that hold today what a module declared, the pieces of its split types too. */
async function piecesOfModule(past: PastMeanings): Promise<string[]> {
  const { timeline } = past;
  const meaning = await past.last();
  const paths = [];
  for (const located of meaning ? await declarationsOf(meaning) : []) {
    const trail = meaning && (await followDefinition(meaning.timeline, located, meaning.age));
    if (trail && 'now' in trail) paths.push(trail.now.path);
    const pieces = meaning ? await piecesOf(meaning.project, located, timeline.working) : [];
    paths.push(...pieces.map(({ type }) => type.path));
  }
  return distinct(paths);
}

/** What some files take from each file of the project. */
async function takenBy(project: Snapshot, paths: readonly string[]): Promise<Map<string, string[]>> {
  const taken = new Map<string, string[]>();
  for (const path of paths) {
    for (const reference of project.language(path) ? (await project.usage(path)).references : []) {
      const resolution = await resolveIn(project, reference, path);
      for (const file of resolution.status === 'found' ? resolution.files : [])
        taken.set(file, [...(taken.get(file) ?? []), ...reference.names, ...(reference.namesThrough ?? [])]);
    }
  }
  return taken;
}

const filesImportedBy = async (project: Snapshot, paths: readonly string[]): Promise<string[]> => [
  ...(await takenBy(project, paths)).keys(),
];

/**
 * A mock of a module that still stands follows its keys only where it can do so whole: they all went to one module,
 * and the code under test takes nothing else from that one, and nothing from the old one.
 */
async function afterKeys(
  project: Snapshot,
  detected: Detected,
  finding: Finding,
  subjects: readonly string[],
): Promise<Finding> {
  const { repair, doubt } = finding;
  const [standing = ''] = (repair && detected.sound.get(repair.reference)) ?? [];
  const left = Object.entries(repair?.names ?? {}).filter(([, { via }]) => via !== standing);
  const candidates = distinct(left.map(([, { via }]) => via));
  const [module, second] = candidates;
  if (!repair || !module) return finding;
  const taken = await takenBy(project, subjects);
  const keys = left.map(([name, { renamedTo }]) => renamedTo ?? name);
  const isMockedElsewhere = [...detected.sound].some(
    ([other, files]) =>
      other.mock && other !== repair.reference && (files.includes(module) || files.includes(standing)),
  );
  const isWhole = !doubt && !second && left.length === repair.reference.namesThrough?.length;
  if (isWhole && !isMockedElsewhere && !taken.has(standing) && taken.get(module)?.every((name) => keys.includes(name)))
    return { ...finding, repair: { ...repair, module } };
  const names = left.map(([name]) => name);
  const reason = `${repair.evidence}, so this mock no longer replaces ${names.join(', ')}: mock the module that has it now`;
  return { doubt: { reason, candidates, names } };
}

/** The renamed keys of a mock that go with it to a module. */
function keysAt(module: string | undefined, { repair }: Finding): Repair['names'] {
  return Object.fromEntries(Object.entries(repair?.names ?? {}).filter(([, { via }]) => via === module));
}

/** A mock of a module that was split goes to the one piece that the code under test imports. */
async function acrossSplit(mock: Reference, finding: Finding, subjects: readonly string[]): Promise<Finding> {
  const { basis, repair } = finding;
  if (typeof basis !== 'object') return finding;
  const { working } = basis.timeline;
  const heir = repair?.module;
  const pieces = distinct([...(heir ? [heir] : []), ...(await piecesOfModule(basis))]);
  if (pieces.length < 2) return finding;
  const imported = await filesImportedBy(working, subjects);
  const [only, second] = pieces.filter((path) => imported.includes(path));
  if (only && !second) {
    const evidence = `${mock.text} was split, and the code under test imports only ${only} of it`;
    const names = keysAt(only, finding);
    return {
      repair: { reference: mock, module: only, names, evidence: (only === heir && repair?.evidence) || evidence },
      basis,
    };
  }
  // An heir that imports its other pieces still stands for all of them.
  const behindHeir = heir && !only ? [heir, ...(await filesImportedBy(working, [heir]))] : [];
  if (pieces.every((path) => behindHeir.includes(path))) return finding;
  return {
    doubt: { reason: 'the module that it mocks was split: mock each piece that the test needs', candidates: pieces },
  };
}

/** Sends each broken mock where the file's own imports of that module go, or else where the code under test looks. */
export async function proposeForMocks(
  project: Snapshot,
  detected: Detected,
  findings: Map<Reference, Finding>,
): Promise<void> {
  const others = detected.references.filter(({ mock }) => !mock);
  const subjects = [
    ...others.flatMap((reference) => detected.sound.get(reference) ?? []),
    ...placesAfter(others, findings),
  ];
  for (const [mock, finding] of findings) {
    const isStanding = mocksModule(mock) && detected.sound.has(mock) && !finding.repair?.module;
    if (isStanding) findings.set(mock, await afterKeys(project, detected, finding, subjects));
    if (!mocksModule(mock) || isStanding || finding.basis === 'map') continue;
    const imports = importsOfMocked(mock, detected);
    const repairs = imports.flatMap((reference) => findings.get(reference)?.repair ?? []);
    const [only, second] = placesAfter(imports, findings);
    if (imports.length === 0) findings.set(mock, await acrossSplit(mock, finding, subjects));
    else if (only && !second && repairs.length === imports.length && finding.repair?.module !== only) {
      const evidence = distinct(repairs.map((repair) => repair.evidence)).join('; ');
      findings.set(mock, {
        repair: { reference: mock, module: only, names: keysAt(only, finding), evidence },
        basis: 'imports',
      });
    }
  }
}
