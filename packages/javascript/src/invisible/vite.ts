import { basename, dirname, isAbsolute } from 'node:path';
import { fallBack, isOn, mayBeTest } from './fallback.ts';
import { tellOnce } from './report.ts';

// Vite's types are spelled out as far as they are used, so that this package needs no Vite and fits any version of it.

interface Resolved {
  id: string;
}

interface ResolveContext {
  resolve(source: string, importer: string, options: { skipSelf: boolean }): Promise<Resolved | null>;
}

interface Graph {
  moduleGraph: {
    getModulesByFile(file: string): Iterable<{ importers: Iterable<{ file: string | null }> }> | undefined;
  };
}

interface Watched {
  vitest: { vite: { watcher: NodeJS.EventEmitter } };
  project: { vite: Graph & { environments?: Record<string, Graph> } };
}

/**
 * Vitest's watch mode reruns nothing when a file is deleted, and keeps the old resolution. So the tests that import it
 * are marked as changed.
 */
function followRemovals({ vitest, project }: Watched): void {
  const { watcher } = vitest.vite;
  watcher.on('unlink', (gone: string) => {
    const graphs: Graph[] = Object.values(project.vite.environments ?? [project.vite]);
    const modules = graphs.flatMap(({ moduleGraph }) => [
      ...(moduleGraph.getModulesByFile(gone.replaceAll('\\', '/')) ?? []),
    ]);
    for (const file of new Set(modules.flatMap(({ importers }) => [...importers].map((importer) => importer.file))))
      if (file && mayBeTest(file)) watcher.emit('change', file);
  });
}

export interface InvisiblePlugin {
  name: string;
  enforce: 'post';
  apply(): boolean;
  configureVitest(context: unknown): void;
  resolveId: {
    order: 'post';
    handler(this: ResolveContext, source: string, importer: string | undefined): Promise<Resolved | string | null>;
  };
}

/** The Vite plugin for Vitest. It is asked last, and does nothing in a build or a development server. */
export function invisibleMode(): InvisiblePlugin {
  return {
    name: 'adaptive-tests:invisible',
    enforce: 'post',
    apply: () => Boolean(process.env.VITEST) && isOn(),
    configureVitest: (context) => followRemovals(context as Watched),
    resolveId: {
      order: 'post',
      async handler(specifier, importer) {
        const file = importer?.replace(/\?.*/, '');
        if (!file || !isAbsolute(file) || /^(\0|[a-z][\w+.-]+:)/i.test(specifier)) return null;
        const { healed, advice } = await fallBack({ folder: dirname(file), fileName: basename(file), specifier });
        // The advice is printed here, since the import's error is thrown later in a worker, and a broken mock throws
        // none.
        if (advice) tellOnce(advice);
        if (!healed) return null;
        return (await this.resolve(healed.to, file, { skipSelf: true })) ?? healed.file.replaceAll('\\', '/');
      },
    },
  };
}
