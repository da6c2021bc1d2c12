import type { Candidate, Declaration, Signature, Warning } from '../contracts/index.ts';
import type { ScaffoldOptions, ScaffoldResult } from '../scaffold/result.ts';
import type { Binding } from '../search/binding.ts';
import { callerFolder } from './caller.ts';
import type { Host, Request } from './protocol.ts';
import { createQuery, type Query, type Rule, runRules, type Source } from './query.ts';
import { call, callKept, callSync } from './transport.ts';

// Unlike an import, `getBuiltinModule` gives the real module even where a test has mocked it.
const { dirname, resolve } = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');

export interface DiscoveryEngine<Value> {
  /** What `discover` gives. */
  discoverTarget<T = Value>(signature: Signature | string): Promise<T>;
  /** Ranked, as `why` shows them. */
  discoverCandidates(signature: Signature | string): Promise<Candidate[]>;
  /** Forgets the index. No answer depends on it. */
  clearCache(): void;
}

export interface Library<Value> {
  discover<T = Value>(signature: Signature | string, root?: string): Promise<T>;
  getDiscoveryEngine(root?: string): DiscoveryEngine<Value>;
  query(root?: string): Query<Value>;
  /** Calls each rule's action on every declaration that it matches, in a stable order. */
  applyRules(rules: readonly Rule<Value>[], root?: string): Promise<void>;
  /** Writes tests for a file, a folder or a signature. */
  scaffold(target: Signature | string, options?: ScaffoldOptions & { root?: string }): Promise<ScaffoldResult>;
}

export interface LibraryOptions {
  /** The package's name. */
  name: string;
  /** The URL of a module in the folder that the package is built into. */
  url: string;
  /** Turns a match into its live value. Without it, the library gives the declaration. */
  load?(binding: Binding, signature: Signature): Promise<unknown>;
}

const told = new Set<string>();

function tellOnce(notice: string): void {
  if (!told.has(notice)) console.warn(`adaptive-tests: ${notice}`);
  told.add(notice);
}

/**
 * A signature in a form that JSON can carry. A class is sent as its name, and the loaded value is later checked against
 * the class itself.
 */
function portable(signature: Signature | string): unknown {
  if (typeof signature !== 'object' || signature === null || signature instanceof RegExp) return signature;
  const { extends: parent, filePath } = signature;
  const parentName = typeof parent === 'function' ? parent.name.replace(/^_?default(_\d+)?$/, '') || undefined : parent;
  // In JSON, `/lib/` means a RegExp. A test can pass a real RegExp, so its string means a folder unless it has a
  // pattern's special characters.
  const folder = typeof filePath === 'string' && /^\/[^\\^$|(*+?[{]+\/i?u?$/.test(filePath) ? filePath : undefined;
  const onPath = folder ? new RegExp(`(^|/)${folder.slice(1).replace(/[.)\]}]/g, '\\$&')}`) : filePath;
  return Array.isArray(signature) ? signature : { ...signature, extends: parentName, filePath: onPath };
}

export function requestFor(
  host: Host | undefined,
  root: string | undefined,
  method: string,
  ...params: unknown[]
): Request {
  const cwd = process.cwd();
  // The working folder stands for the project around it, which in a monorepo is the whole workspace.
  return { host, root: root === undefined || resolve(root) === cwd ? undefined : resolve(root), cwd, method, params };
}

function sourceFor(host: Host | undefined, root: string | undefined, load?: LibraryOptions['load']): Source {
  return {
    async declarations(signature, within) {
      const found = await callKept<{ declarations: Declaration[]; warnings: Warning[] }>(
        requestFor(host, root, 'find', portable(signature), within),
      );
      for (const { path, message } of found.warnings) tellOnce(`${path}: ${message}`);
      return found.declarations;
    },
    async values(declarations, signature) {
      if (!load) return [...declarations];
      const places = declarations.map(({ path, line, name }) => ({ path, line, name }));
      const { bindings } = await call<{ bindings: Binding[] }>(
        requestFor(host, root, 'bindAll', portable(signature), places),
      );
      const values = [];
      for (const binding of bindings) values.push(await load(binding, signature));
      return values;
    },
  };
}

/** The functions that every language package exports. */
export function createLibrary<Value = Declaration>({ name, url, load }: LibraryOptions): Library<Value> {
  const host = { name, folder: dirname(dirname(fileURLToPath(url))) };

  async function bind<T>(
    signature: Signature | string,
    root: string | undefined,
    from: string | undefined,
  ): Promise<T> {
    const binding = await call<Binding>({
      ...requestFor(host, root, 'bind', portable(signature), Boolean(load)),
      from,
    });
    for (const notice of binding.notices) tellOnce(notice);
    const asked = typeof signature === 'string' ? { name: signature } : signature;
    return (load ? await load(binding, asked) : binding.declaration) as T;
  }

  function discover<T>(signature: Signature | string, root?: string): Promise<T> {
    return bind(signature, root, callerFolder(discover));
  }

  function getDiscoveryEngine(root?: string): DiscoveryEngine<Value> {
    const fixedRoot = root === undefined ? undefined : resolve(root);
    function discoverTarget<T>(signature: Signature | string): Promise<T> {
      return bind(signature, fixedRoot, callerFolder(discoverTarget));
    }
    async function discoverCandidates(signature: Signature | string): Promise<Candidate[]> {
      const from = callerFolder(discoverCandidates);
      const request = { ...requestFor(host, fixedRoot, 'explain', portable(signature)), from };
      return (await call<{ candidates: Candidate[] }>(request)).candidates;
    }
    return {
      discoverTarget,
      discoverCandidates,
      clearCache: () => void callSync(requestFor(host, fixedRoot, 'clearCache')),
    };
  }

  return {
    discover,
    getDiscoveryEngine,
    query: (root) => createQuery(sourceFor(host, root, load)),
    applyRules: (rules, root) => runRules(sourceFor(host, root, load), rules),
    scaffold: async (target, { root, ...options } = {}) =>
      call(requestFor(host, root, 'scaffold', portable(target), options)),
  };
}

/** Asks about every language whose package is among the project's dependencies. */
export function query(root?: string): Query<Declaration> {
  return createQuery(sourceFor(undefined, root));
}

/** Applies rules to every language whose package is among the project's dependencies. */
export function applyRules(rules: readonly Rule<Declaration>[], root?: string): Promise<void> {
  return runRules(sourceFor(undefined, root), rules);
}
