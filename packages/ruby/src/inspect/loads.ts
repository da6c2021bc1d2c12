import type { Reference } from '@adaptive-tests/core';
import { joinPath, type PathValue } from '@adaptive-tests/core/kit';
import { lineOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import type { Load, LoadNotes, UsageNotes } from '../notes.ts';
import type { Call } from '../syntax/nodes.ts';
import type { PathReader } from './paths.ts';

const LOADERS = new Set(['require', 'require_relative', 'load', 'autoload']);
const BULK_LOADERS = new Set(['require_all', 'require_rel', 'require_dependency', 'eager_load!', 'initialize!']);
const LOAD_PATH = new Set(['$LOAD_PATH', '$:']);

/** Loads count from the file's folder, where a path's value counts from the file. Any name can stand for the file. */
const headOf = ({ base, head }: PathValue): string => joinPath(base === 'file' ? '~' : '', head);

function loadOf(value: PathValue, method: string): Load {
  const path = joinPath(headOf(value), value.tail);
  const isFromHere = value.base === 'file' || method === 'require_relative';
  const isFromWorkingFolder = value.base || /^\.\.?\//.test(value.tail) || method === 'loadPath';
  const base = isFromHere ? 'file' : isFromWorkingFolder ? 'workingFolder' : 'loadPath';
  return { base, path, ...(method === 'load' && { isExact: true }) };
}

/** Notes the folders that `$LOAD_PATH.unshift(…)` or `$: << …` adds. */
export function readLoadPath(
  receiver: Node | null,
  given: (Node | null)[],
  paths: PathReader,
  notes: UsageNotes,
): void {
  if (receiver?.type !== 'global_variable' || !LOAD_PATH.has(receiver.text)) return;
  for (const value of given.flatMap((node) => paths.pathOf(node) ?? [])) notes.loadPath.push(loadOf(value, 'loadPath'));
}

/** Notes a call that loads a file, and gives it as a reference where its path can be rewritten. */
export function readLoad(call: Call, paths: PathReader, notes: UsageNotes, isDeferred: boolean): Reference | undefined {
  const { name, node } = call;
  if (BULK_LOADERS.has(name)) notes.loadsAnything = true;
  if (!LOADERS.has(name)) return undefined;
  const receiver = call.receiver?.text ?? 'Kernel';
  if (receiver === 'Bundler' && name === 'require') notes.loadsAnything = true;
  if (receiver !== 'Kernel' && name !== 'autoload') return undefined;

  const value = paths.pathOf(call.arguments[name === 'autoload' ? 1 : 0]);
  // A project's own `load` method takes anything, while Ruby's takes a file's whole name.
  if (name === 'load' && value && !/\.(rb|rake)$/.test(value.tail)) return undefined;
  if (!value || (!value.head && /^[/~]/.test(value.tail))) {
    notes.loadsAnything = true;
    return undefined;
  }
  const load = loadOf(value, name);
  const delay = name === 'autoload' ? 'autoload' : isDeferred && 'call';
  notes.loads.push({ ...load, ...(delay && { delay }) });
  if (!value.span) return undefined;
  const isStatement = name.startsWith('require') && node.startPosition.column === 0;
  const own: LoadNotes = {
    kind: 'load',
    load,
    head: headOf(value),
    ...(value.gap && { gap: value.gap }),
    ...(isStatement && { statement: spanOf(node) }),
    loads: notes.loads,
  };
  // The slash in `__dir__ + '/cart'` is no part of what is loaded.
  const slash = Number(value.tail.startsWith('/'));
  const span = { ...value.span, start: value.span.start + slash };
  return { text: value.tail.slice(slash), line: lineOf(node), span, names: [], whole: true, notes: own };
}
