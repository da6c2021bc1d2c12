import { isModuleNamespace, pathToFileURL } from './builtins.ts';

export interface LoadedModule {
  file: string;
  /** What `require` or `import()` gave. */
  exports: unknown;
  /** It is a namespace, so a CommonJS module's own exports are its `default`. */
  isImported: boolean;
  /** The runner gave a mock in place of the file. */
  isMocked: boolean;
}

/** What is used of Vitest's own loader. Its public `vi.importActual` would go past the test's mocks. */
interface VitestMocker {
  getDependencyMock(id: string): unknown;
  /** From Vitest 4. */
  moduleRunner?: { import(id: string): Promise<unknown> };
  /** Up to Vitest 3. */
  executor?: {
    resolveUrl(id: string): Promise<[url: string, file: string]>;
    dependencyRequest(url: string, file: string, importers: string[]): Promise<unknown>;
  };
}

// A test that required this library also requires its subject, and likewise for `import`. Doing the same gives it the
// same object.
const WAS_REQUIRED = import.meta.url.endsWith('.cjs');

const NEEDS_IMPORT: readonly unknown[] = ['ERR_REQUIRE_ESM', 'ERR_REQUIRE_ASYNC_MODULE'];

async function imported(file: string, suffix: string): Promise<LoadedModule> {
  return { file, exports: await import(pathToFileURL(file).href + suffix), isImported: true, isMocked: false };
}

async function required(file: string, suffix: string): Promise<LoadedModule> {
  try {
    const exports: unknown = require(file);
    // Node cannot reload an ES module through `require`, so a fresh copy is imported.
    if (suffix && isModuleNamespace(exports)) return imported(file, suffix);
    // Jest keeps its mocks out of the cache.
    return { file, exports, isImported: false, isMocked: require.cache[file]?.exports !== exports };
  } catch (error) {
    if (NEEDS_IMPORT.includes((error as NodeJS.ErrnoException | undefined)?.code)) return imported(file, suffix);
    throw error;
  }
}

async function throughVitest(mocker: VitestMocker, file: string, suffix: string): Promise<LoadedModule> {
  const { moduleRunner, executor } = mocker;
  const id = file.replaceAll('\\', '/') + suffix;
  let exports: unknown;
  if (moduleRunner) exports = await moduleRunner.import(id);
  else if (executor) exports = await executor.dependencyRequest(...(await executor.resolveUrl(id)), []);
  else ({ exports } = await imported(file, suffix));
  return { file, exports, isImported: true, isMocked: mocker.getDependencyMock(id) !== undefined };
}

/** Loads a file through the test runner, so that its mocks, transforms and coverage apply. A new `suffix` is a new ES module. */
export function loadModule(file: string, suffix = ''): Promise<LoadedModule> {
  const mocker = (globalThis as { __vitest_mocker__?: VitestMocker }).__vitest_mocker__;
  // Under Vitest `require` is Node's own, which transforms nothing.
  if (WAS_REQUIRED && (!mocker || /\.[cm]?js$/i.test(file))) return required(file, suffix);
  if (mocker) return throughVitest(mocker, file, suffix);
  // Node imports no extension in capitals, but requires any.
  return /\.[cm]?js$/i.test(file) && !/\.[cm]?js$/.test(file) ? required(file, suffix) : imported(file, suffix);
}
