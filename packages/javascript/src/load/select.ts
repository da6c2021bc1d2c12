import type { Binding, Declaration } from '@adaptive-tests/core';
import type { LoadedModule } from './module.ts';

/** Wraps an export, since it may be `undefined`, and a promise would unwrap one that has a `then`. */
export interface Found {
  value: unknown;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

// Vitest's mocks throw when asked for an export that they lack, so ask first.
function own(holder: unknown, name: string): Found | undefined {
  return isObject(holder) && Object.hasOwn(holder, name) ? { value: holder[name] } : undefined;
}

/** Whether `exports.default` holds the declaration, rather than being one of its own members. */
function isWrapper(exports: object, inner: unknown, { name, type, methods, properties }: Declaration): boolean {
  if (typeof exports === 'function') return exports.name !== name && own(inner, 'name')?.value === name;
  if (type === 'class' || type === 'function') return true;
  const members = [...methods, ...properties];
  if (members.length === 0) return Object.keys(exports).length === 1;
  return !members.every((member) => member in exports) && isObject(inner) && members.some((member) => member in inner);
}

/** What CommonJS exports as its default: `module.exports` itself, or its `default`. */
function defaultOf(exports: unknown, declaration: Declaration): Found | undefined {
  const inner = own(exports, 'default');
  if (own(exports, '__esModule')?.value) return inner;
  return inner && isObject(exports) && isWrapper(exports, inner.value, declaration) ? inner : { value: exports };
}

/** The `module.exports` behind a namespace, where Node has imported CommonJS. */
function commonJsOf({ exports, isImported, file }: LoadedModule): Found | undefined {
  const outer = isImported ? own(exports, 'default') : undefined;
  return outer && require.cache[file]?.exports === outer.value ? outer : undefined;
}

function exportOf(module: LoadedModule, name: string, declaration: Declaration): Found | undefined {
  const { exports, isImported } = module;
  if (!isImported) return name === 'default' ? defaultOf(exports, declaration) : own(exports, name);
  const outer = own(exports, 'default');
  // Node lists only those exports of CommonJS that it can spot in the text.
  if (name !== 'default') return own(exports, name) ?? own(outer?.value, name);
  const isCommonJs = commonJsOf(module) || own(outer?.value, '__esModule');
  return (isCommonJs && defaultOf(outer?.value, declaration)) || outer;
}

/** A member of a namespace. The outermost namespace may be the default export. */
function within(module: LoadedModule, names: readonly string[], declaration: Declaration): Found | undefined {
  const [outermost = '', ...inner] = names;
  const start = exportOf(module, outermost, declaration) ?? exportOf(module, 'default', declaration);
  return inner.reduce((found, name) => own(found?.value, name), start);
}

/** The declaration's value among a module's exports, under the first of these names that the module has. */
export function select(
  module: LoadedModule,
  { declaration, scope, wholeFile }: Binding,
  names: readonly string[],
): Found | undefined {
  if (wholeFile) return commonJsOf(module) ?? { value: module.exports };
  let found = scope ? within(module, [...scope.split('.'), declaration.name], declaration) : undefined;
  for (const name of names) found ??= exportOf(module, name, declaration);
  return found;
}
