import { MANIFESTS } from '../layout.ts';
import type { Catalog, Entry } from '../link/catalog.ts';
import { sightOf } from '../link/loading.ts';
import type { Preamble } from '../notes.ts';
import { contextOf, isPrivateContext, STANDARD_ROOTS, shortName } from '../syntax/names.ts';

export function publicNamesakes(name: string, catalog: Catalog): Entry[] {
  return catalog
    .named(name)
    .filter(({ path, context }) => catalog.project.role(path) === 'source' && !isPrivateContext(context));
}

export function manifestsMention(text: string, { project }: Catalog): boolean {
  return MANIFESTS.flatMap((name) => project.named(name)).some((path) => project.read(path)?.includes(text));
}

/** Whether a context begins as the project's own do. A publisher's name is shared with its other paclets. */
export function isOwnContext(context: string, catalog: Catalog): boolean {
  const [root = '', second] = context.split('`');
  const isPublisher = root === 'Wolfram' || manifestsMention(`"${root}/`, catalog);
  const prefix = isPublisher ? `${root}\`${second}\`` : `${root}\``;
  return [...catalog.packages].some(
    ([known, paths]) =>
      `${known}\``.startsWith(prefix) && paths.some((path) => catalog.project.role(path) === 'source'),
  );
}

/** A context that nothing declares was the project's if the file calls a symbol that only a package of the project has. */
export function wasOwnContext(context: string, preamble: Preamble, from: string, catalog: Catalog): boolean {
  if (STANDARD_ROOTS.has(context.split('`')[0] ?? '')) return false;
  if (isOwnContext(context, catalog)) return true;
  if (preamble.isDynamic) return false;
  const { contexts } = sightOf(preamble.loads, from, catalog);
  return (preamble.calls ?? []).some((call) => {
    const homes = publicNamesakes(shortName(call), catalog).map((entry) => entry.context);
    const isUnexplained = contextOf(call) ? contextOf(call) === context : !homes.some((home) => contexts.has(home));
    return isUnexplained && homes.some((home) => shortName(home) === shortName(context));
  });
}
