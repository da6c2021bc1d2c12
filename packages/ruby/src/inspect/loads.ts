import type { Reference } from '@adaptive-tests/core';
import { lineOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import type { Load, LoadNotes, UsageNotes } from '../notes.ts';
import type { Call } from '../syntax/nodes.ts';
import { type PathValue, pathOf, type Variables, wholePath } from './paths.ts';

const LOADERS = new Set(['require', 'require_relative', 'load', 'autoload']);
const BULK_LOADERS = new Set(['require_all', 'require_rel', 'require_dependency', 'eager_load!', 'initialize!']);
const LOAD_PATH = new Set(['$LOAD_PATH', '$:']);

function loadOf(value: PathValue, method: string): Load {
  const path = wholePath(value);
  const isFromHere = value.isAnchored || method === 'require_relative';
  const isFromWorkingFolder = value.isExpanded || /^\.\.?\//.test(value.tail) || method === 'loadPath';
  const base = isFromHere ? 'file' : isFromWorkingFolder ? 'workingFolder' : 'loadPath';
  return { base, path, ...(method === 'load' && { isExact: true }) };
}

/** Notes the folders that `$LOAD_PATH.unshift(…)` or `$: << …` adds. */
export function readLoadPath(
  receiver: Node | null,
  given: (Node | null)[],
  variables: Variables,
  notes: UsageNotes,
): void {
  if (receiver?.type !== 'global_variable' || !LOAD_PATH.has(receiver.text)) return;
  for (const value of given.flatMap((node) => pathOf(node, variables) ?? []))
    notes.loadPath.push(loadOf(value, 'loadPath'));
}

/** Notes a call that loads a file, and gives it as a reference where its path can be rewritten. */
export function readLoad(
  call: Call,
  variables: Variables,
  notes: UsageNotes,
  isDeferred: boolean,
): Reference | undefined {
  const { name, node } = call;
  if (BULK_LOADERS.has(name)) notes.loadsAnything = true;
  if (!LOADERS.has(name)) return undefined;
  const receiver = call.receiver?.text ?? 'Kernel';
  if (receiver === 'Bundler' && name === 'require') notes.loadsAnything = true;
  if (receiver !== 'Kernel' && name !== 'autoload') return undefined;

  const value = pathOf(call.arguments[name === 'autoload' ? 1 : 0], variables);
  // A project's own `load` method takes anything, while Ruby's takes a file's whole name.
  if (name === 'load' && value && !/\.(rb|rake)$/.test(value.tail)) return undefined;
  if (!value || /^[/~]/.test(value.tail)) {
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
    head: value.head,
    joiner: value.joiner ?? '/',
    ...(isStatement && { statement: spanOf(node) }),
    loads: notes.loads,
  };
  return { text: value.tail, line: lineOf(node), span: value.span, names: [], whole: true, notes: own };
}
