import type { Destination } from '../../contracts/index.ts';
import { lastSegment } from '../../graph/names.ts';
import { offeredBy } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { isInside, joinPath } from '../../kit/paths.ts';
import type { Breakage } from '../detect/references.ts';
import { type Finding, findingOf, findingThrough, goesByNames, type Placing } from '../finding.ts';
import type { Former } from '../maps/former.ts';
import { isNamed, type Mapping } from '../maps/mapping.ts';

// What the user has said with `--map` comes before history and names.

const evidenceOf = ({ text }: Mapping): string[] => [`--map ${text}`];

/** The files to which one of some old ones is mapped: one, or those of a folder. */
function mappedFiles(
  project: Snapshot,
  mappings: readonly Mapping[],
  paths: readonly string[],
): { files: string[]; mapping: Mapping } | undefined {
  for (const mapping of mappings) {
    const inside = mapping.kind === 'path' ? paths.filter((path) => isInside(path, mapping.old)) : [];
    if (mapping.kind !== 'path' || inside.length === 0) continue;
    const { old, now } = mapping;
    const carried = inside.map((path) => now + path.slice(old.length)).filter((path) => project.locate(path));
    const all = project.list(now).files.map((name) => joinPath(now, name));
    const files = project.locate(now)
      ? [now]
      : carried.length > 0
        ? carried
        : all.filter((path) => project.language(path) && project.role(path) === 'source');
    mapping.matched.add(old);
    if (files.length > 0) return { files, mapping };
  }
  return undefined;
}

async function mappedDeclaration(
  mappings: readonly Mapping[],
  name: string,
  former: Former,
): Promise<Placing | undefined> {
  const origin = former.declarations.get(name);
  for (const mapping of mappings) {
    if (mapping.kind !== 'declaration') continue;
    const { old, now } = mapping;
    const isIt = origin
      ? await isNamed(old, origin.project, origin.located)
      : lastSegment(old.name) === name && (!old.path || former.files.includes(old.path));
    if (!isIt) continue;
    const was = origin?.located.definition.name ?? name;
    mapping.matched.add(`${origin?.located.path ?? old.path ?? former.files[0] ?? ''}:${was}`);
    const { path, definition } = now;
    const destination: Destination = {
      path,
      definition,
      via: path,
      ...(definition.name !== was && { renamedTo: definition.name }),
    };
    return { destination, evidence: evidenceOf(mapping) };
  }
  return undefined;
}

async function mappedName(
  project: Snapshot,
  mappings: readonly Mapping[],
  name: string,
  former: Former,
): Promise<Placing | undefined> {
  const declared = await mappedDeclaration(mappings, name, former);
  if (declared) return declared;
  const origin = former.declarations.get(name)?.located;
  const mapped = mappedFiles(project, mappings, [...(origin ? [origin.path] : []), ...former.files]);
  if (!mapped) return undefined;
  for (const via of mapped.files) {
    const target = await offeredBy(project, via, name);
    if (target || !project.language(via))
      return { destination: { path: via, ...target, via }, evidence: evidenceOf(mapped.mapping) };
  }
  const heirs = [];
  for (const path of mapped.files)
    for (const other of (await project.facts(path)).definitions)
      if (other.exported && !other.wholeFile && other.type === (origin?.definition.type ?? other.type))
        heirs.push({ path, name: other.name, evidence: 'it is declared there' });
  return { doubt: { reason: `--map ${mapped.mapping.text} leads to no ${name}`, candidates: mapped.files, heirs } };
}

/** `proposeFor` answers for the names that the mappings leave out. */
export async function withMappings(
  project: Snapshot,
  breakage: Breakage,
  former: Former,
  mappings: readonly Mapping[],
  proposeFor: (lacking: string[]) => Promise<Finding | undefined>,
): Promise<Finding | undefined> {
  const { reference, resolution, lacking } = breakage;
  const isGone = resolution.status !== 'found';
  const placings = new Map<string, Placing>();
  for (const name of new Set([...lacking, ...former.declarations.keys()])) {
    const placing = await mappedName(project, mappings, name, former);
    if (placing) placings.set(name, placing);
  }
  const mapped = isGone ? mappedFiles(project, mappings, former.files) : undefined;
  const isByNames = !isGone && goesByNames(reference, lacking);
  if ((reference.whole && !isByNames) || lacking.length === 0) {
    const [placed] = [...placings.values()].flatMap((placing) => ('destination' in placing ? placing : []));
    const module = mapped?.files[0] ?? (isGone ? placed?.destination.via : undefined);
    const evidence = (mapped ? evidenceOf(mapped.mapping) : placed?.evidence)?.join() ?? '';
    return module ? { repair: { reference, module, names: {}, evidence }, basis: 'map' } : proposeFor(lacking);
  }
  const rest = lacking.filter((name) => !placings.has(name));
  if (rest.length === lacking.length) return proposeFor(lacking);
  const { repair, doubt = { reason: `nothing shows where ${rest.join(', ')} went`, candidates: [] } } =
    (rest.length > 0 && (await proposeFor(rest))) || {};
  for (const name of rest) {
    const destination = repair?.names[name];
    placings.set(name, destination ? { destination, evidence: [repair.evidence] } : { doubt });
  }
  if (isByNames) return { ...findingThrough({ reference }, placings), basis: 'map' };
  return {
    ...findingOf({ reference, ...(mapped?.files[0] && { module: mapped.files[0] }) }, isGone, placings),
    basis: 'map',
  };
}
