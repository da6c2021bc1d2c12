import type { DeclarationType, Definition, Member, Role } from '../contracts/index.ts';
import { attributesOf } from '../graph/declaration.ts';
import type { Entity, Graph } from '../graph/graph.ts';
import { fullLineage, type Lineage, quickLineage } from '../graph/lineage.ts';
import { isMainExport, namesMatch } from '../graph/names.ts';
import { addTo } from '../kit/collections.ts';
import { asksFor, asksForOutput, pathMatches } from './file-path.ts';
import type { Named } from './gather.ts';
import type { Query } from './signature.ts';

/** One way in which a declaration falls short: a field that it does not satisfy, or the place where it stands. */
export interface Shortfall {
  field: keyof Query | 'place' | 'duplicate';
  reason: string;
}

export interface Judged extends Named {
  shortfalls: Shortfall[];
}

const PLACES: Record<Role, string> = {
  source: '',
  test: 'is test code',
  double: 'is a test double',
  foreign: 'is a dependency, or ignored by git',
};

const withArticle = (word: string): string => `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`;

export function hasType({ type, alsoTypes }: Definition, wanted: DeclarationType): boolean {
  return type === wanted || (wanted === 'class' && type === 'struct') || (alsoTypes?.includes(wanted) ?? false);
}

function inheritedShortfalls({ members, ancestors }: Lineage, query: Query, ignoresCase = false): Shortfall[] {
  const lacking = (wanted: readonly string[] = [], kind: Member['kind'], isLoose: boolean): string[] => {
    const spell = (name: string): string => (isLoose ? name.toLowerCase() : name);
    // A field that holds a function is a property as well as a method.
    const isOfKind = (member: Member): boolean => member.kind === kind || (kind === 'property' && !!member.onInstance);
    const present = new Set(members.filter(isOfKind).map(({ name }) => spell(name.normalize())));
    return wanted.filter((name) => !present.has(spell(name)));
  };
  const strangers = (wanted: readonly string[] = []): string[] =>
    wanted.filter((name) => !ancestors.some((ancestor) => namesMatch(name, ancestor, ignoresCase)));
  const gaps = [
    ['methods', lacking(query.methods, 'method', ignoresCase), 'lacks the method', 'lacks the methods'],
    ['properties', lacking(query.properties, 'property', false), 'lacks the property', 'lacks the properties'],
    ['extends', strangers(query.extends), 'does not extend', 'does not extend'],
    ['implements', strangers(query.implements), 'does not implement', 'does not implement'],
  ] as const;
  return gaps
    .filter(([, names]) => names.length > 0)
    .map(([field, names, one, many]) => ({ field, reason: `${names.length === 1 ? one : many} ${names.join(', ')}` }));
}

function* ownShortfalls({ entity, isOffered }: Named, query: Query): Generator<Shortfall> {
  const { definition, language, path, role } = entity;
  const { type, exports, filePath } = query;
  if (type && !entity.parts.some((part) => hasType(part.definition, type))) {
    yield { field: 'type', reason: `is ${withArticle(definition.type)}, not ${withArticle(type)}` };
  }
  const exportedAs = definition.exportedAs ?? (definition.exported && !definition.wholeFile ? [definition.name] : []);
  if (exports && !isOffered && !exportedAs.includes(exports)) {
    yield { field: 'exports', reason: `is not exported as ${exports}` };
  }
  const attributes = attributesOf(entity);
  for (const wanted of query.attributes ?? []) {
    if (attributes.some(({ name }) => namesMatch(wanted, name, language.ignoresCase))) continue;
    yield { field: 'attributes', reason: `lacks the attribute ${wanted}` };
  }
  if (filePath && !pathMatches(filePath, path)) yield { field: 'filePath', reason: `is not on the path ${filePath}` };
  if (query.language && query.language !== language.name) {
    yield { field: 'language', reason: `is ${language.name}, not ${query.language}` };
  }
  if (role !== 'source' && !asksFor(filePath, entity)) {
    yield { field: 'place', reason: `${PLACES[role]}, which wins only where filePath asks for it` };
  }
}

export async function shortfallsOf(graph: Graph, named: Named, query: Query): Promise<Shortfall[]> {
  const own = [...ownShortfalls(named, query)];
  if (!(query.methods ?? query.properties ?? query.extends ?? query.implements)) return own;
  const { entity } = named;
  const { ignoresCase } = entity.language;
  if (inheritedShortfalls(await quickLineage(graph, entity), query, ignoresCase).length === 0) return own;
  return [...own, ...inheritedShortfalls(await fullLineage(graph, entity), query, ignoresCase)];
}

const where = ({ path, definition }: Entity): string => `${path}:${definition.line}`;

/** Why `one` should drop out as a duplicate of `other`, if it should. */
function yieldsTo(graph: Graph, one: Judged, other: Judged): string | undefined {
  const [mine, theirs] = [one.entity, other.entity];
  const isEligible = !other.shortfalls.some(({ field }) => field === 'place');
  const isValid = other.shortfalls.length === 0;
  // A file of type declarations may be out of date, so it drops out even where it has members that the real code lacks.
  const isDescribed = other.shortfalls.every(({ field }) => field === 'methods' || field === 'properties');
  if (mine.definition.ambient && !theirs.definition.ambient && isDescribed) {
    const [home, otherHome] = [mine, theirs].map(({ path }) => graph.project.packagesAround(path)[0]);
    const isNamesake = [theirs.definition.name, ...(theirs.definition.exportedAs ?? [])].includes(mine.definition.name);
    if (isNamesake && home === otherHome) return `only describes the declaration at ${where(theirs)}`;
  }
  const isStandIn = mine.definition.anonymous || one.by === 'loose';
  if (
    isStandIn &&
    one.by !== 'file' &&
    !theirs.definition.anonymous &&
    other.by !== 'loose' &&
    theirs.definition.exported
  ) {
    const shadows =
      one.by === 'loose'
        ? isEligible
        : isValid && mine.path === theirs.path && mine.definition.name === theirs.definition.name;
    if (shadows) return `has only its file's name, while ${where(theirs)} is declared under that name`;
  }
  if (one.by === 'file' && other.by === 'file' && mine.path === theirs.path && isValid) {
    // A file's name alone means its main export, or else the module itself.
    const standing = ({ definition, language }: Entity): number =>
      isMainExport(definition, language) ? 2 : Number(definition.wholeFile ?? 0);
    if (standing(theirs) > standing(mine)) return `its file's name stands for ${where(theirs)}`;
  }
  return undefined;
}

/** Checks each declaration against the signature, and marks those that only duplicate another. */
export async function judge(graph: Graph, gathered: readonly Named[], query: Query): Promise<Judged[]> {
  const judged: Judged[] = [];
  // A module that was not asked for is a last resort: it must fit, and nothing else may have the name.
  const isUnasked = ({ by, entity }: Named): boolean => by === 'loose' && Boolean(entity.definition.wholeFile);
  const isTaken = gathered.some((named) => !isUnasked(named) && named.entity.role === 'source');
  for (const named of gathered) {
    const shortfalls = await shortfallsOf(graph, named, query);
    if (!isUnasked(named) || (!isTaken && shortfalls.length === 0)) judged.push({ ...named, shortfalls });
  }
  const [byPath, byName] = [new Map<string, Judged[]>(), new Map<string, Judged[]>()];
  for (const one of judged) {
    const { path, definition } = one.entity;
    addTo(byPath, path, one);
    for (const name of [definition.name, ...(definition.exportedAs ?? [])]) addTo(byName, name, one);
  }
  const othersFor = ({ by, entity: { definition, path } }: Judged): Judged[] => {
    if (by === 'loose') return definition.wholeFile ? [] : judged;
    const namesakes = definition.ambient ? byName.get(definition.name) : undefined;
    const neighbours = definition.anonymous || by === 'file' ? byPath.get(path) : undefined;
    return [...(namesakes ?? []), ...(neighbours ?? [])];
  };
  return judged.map((one) => {
    const { compiledFrom } = one.entity;
    let reason =
      compiledFrom && !asksForOutput(query.filePath, one.entity) ? `is compiled from ${compiledFrom}` : undefined;
    for (const other of othersFor(one)) if (other !== one) reason ??= yieldsTo(graph, one, other);
    return reason ? { ...one, shortfalls: [...one.shortfalls, { field: 'duplicate' as const, reason }] } : one;
  });
}
