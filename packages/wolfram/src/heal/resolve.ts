import type { Project, Reference, Resolution } from '@adaptive-tests/core';
import { joinPath } from '@adaptive-tests/core/kit';
import { CODE_FILE, type Load } from '../inspect/loads.ts';
import { Catalog, type Entry } from '../link/catalog.ts';
import { basesOf, filesLoadedBy, sightOf } from '../link/loading.ts';
import { type Preamble, referenceNotes, type SymbolUse } from '../notes.ts';
import { isPrivateContext, STANDARD_ROOTS, shortName } from '../syntax/names.ts';
import { isOwnContext, manifestsMention, publicNamesakes, wasOwnContext } from './ownership.ts';

function found({ path, definition }: Entry): Resolution {
  return { status: 'found', files: [], names: { [definition.name]: { path, definition } } };
}

function resolveLoad(load: Load, preamble: Preamble, from: string, catalog: Catalog): Resolution {
  const files = filesLoadedBy(load, from, catalog);
  if (files.length > 0) return { status: 'found', files, names: {} };
  if (load.kind === 'context') {
    if (STANDARD_ROOTS.has(load.context.split('`')[0] ?? '')) return { status: 'external' };
    return { status: wasOwnContext(load.context, preamble, from, catalog) ? 'missing' : 'unknown' };
  }
  if (load.base === undefined && /^([/~$]|\w+:)/.test(load.path)) return { status: 'external' };
  const expected = basesOf(load, from, catalog.project)
    .map((base) => joinPath(base, load.path))
    .filter((path) => !path.startsWith('..'));
  // A bare name may be anywhere on `$Path`, and a file that is not code may be one that the test writes.
  const isPlainlyLocal = (load.base !== undefined || load.path.includes('/')) && CODE_FILE.test(load.path);
  return isPlainlyLocal && expected.length > 0 ? { status: 'missing', expected } : { status: 'unknown' };
}

function resolvePlain(
  name: string,
  { isCalled }: SymbolUse,
  preamble: Preamble,
  from: string,
  catalog: Catalog,
): Resolution {
  const { project } = catalog;
  const entries = catalog.named(name).filter(({ context }) => !isPrivateContext(context));
  if (entries.length === 0 && !isCalled && !name.startsWith('$')) return { status: 'external' };
  const key = `wolfram:sight:${from}:${JSON.stringify(preamble.loads)}`;
  const { contexts, files, isComplete } = project.memo(key, () => sightOf(preamble.loads, from, catalog));
  if (entries.length === 0) return { status: 'unknown', suppliers: [...files] };
  const seen = entries.filter(({ path, context }) =>
    context ? contexts.has(context) || preamble.packages.includes(context) : files.has(path),
  );
  const entry = seen.find(({ path }) => files.has(path)) ?? seen[0];
  if (entry) return found(entry);
  const namesakes = publicNamesakes(name, catalog);
  const [only] = namesakes;
  // A test that loads nothing of the project, or not by name, has it loaded by its runner.
  const isPreloaded =
    preamble.isDynamic ||
    (files.size === 0 && preamble.loads.every((load) => load.kind === 'context' && STANDARD_ROOTS.has(load.context)));
  if (isPreloaded) {
    const isAlone = only?.context && namesakes.every(({ context }) => context === only.context);
    return isAlone ? found(only) : { status: 'external' };
  }
  const mayBeLoaded = namesakes.some(({ context }) => context === '' || manifestsMention(`"${context}\`"`, catalog));
  return { status: only && isCalled && isComplete && !mayBeLoaded ? 'missing' : 'unknown' };
}

function resolveQualified(
  name: string,
  use: SymbolUse,
  preamble: Preamble,
  from: string,
  catalog: Catalog,
): Resolution {
  const { context = '' } = use;
  const entry = catalog.named(name).find((candidate) => candidate.context === context);
  if (entry) return found(entry);
  // Wolfram creates a symbol wherever it is first mentioned, so any mention in the package counts.
  const home = catalog.packages.get(context.replace(/`(\w+`Package)?(Private|PackageScope).*$/, '')) ?? [];
  const word = new RegExp(`(?<![\\w$\`])${name.replace(/[$\\[\]]/g, '\\$&')}(?![\\w$])`);
  const isWritten = home.some((path) => word.test(catalog.project.read(path) ?? ''));
  const hasNamesake = catalog.named(name).some(({ path }) => catalog.project.role(path) === 'source');
  const isOwn =
    (isOwnContext(context, catalog) && (hasNamesake || home.length > 0)) ||
    (hasNamesake && wasOwnContext(context, { ...preamble, calls: [`${context}\`${name}`] }, from, catalog));
  return { status: isOwn && !isWritten && (hasNamesake || use.isCalled) ? 'missing' : 'unknown' };
}

export async function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const notes = referenceNotes(reference);
  const catalog = await Catalog.of(project);
  if (notes.kind !== 'symbol') return resolveLoad(notes, notes.preamble, from, catalog);
  return (notes.context ? resolveQualified : resolvePlain)(
    shortName(reference.text),
    notes,
    notes.preamble,
    from,
    catalog,
  );
}
