import type { Facts } from '@adaptive-tests/core';
import { descendantsOf, fieldText } from '@adaptive-tests/tree-sitter';
import { importOf, localName } from '../syntax/imports.ts';
import { argumentsOf, boundBy, dottedName, field, partsOf, stringList, stringValue } from '../syntax/nodes.ts';
import type { Statement } from '../syntax/statements.ts';

/** `import module as local`, or `from module import member as local`. */
export type Binding = [local: string, module: string, member?: string];

/** The names of a module, besides its definitions. */
export interface Namespace {
  imports: Binding[];
  /** The modules of its `import *`. */
  stars: string[];
  /** `Old = New`, where that only renames a class or function. */
  copies: [local: string, dotted: string][];
  /** Names that a loop, a `with` or a `global` binds. */
  others: string[];
  /** `__all__`, as far as it is literal. */
  all?: string[];
  /** `__all__` has more than the source shows. */
  allIsOpen?: boolean;
  /** It makes names at run time. */
  isOpen?: boolean;
}

const MAKES_NAMES =
  /\b(?:globals|locals|vars)\(\)\s*(?:\[[^\n]*\]\s*=[^=]|\.(?:update|setdefault)\b)|[=(,]\s*globals\(\)|\bsys\.modules\[[^\n]*\]\s*=[^=]|\bsys\.modules(?:\[|\.get\()__name__|^[ \t]*(?:exec\(|@[\w.]*global_enum\b)|\._convert_\(/m;

export function emptyNamespace(): Namespace {
  return { imports: [], stars: [], copies: [], others: [] };
}

export function namespaceOf(facts: Facts): Namespace {
  return (facts.notes as Namespace | undefined) ?? emptyNamespace();
}

function noteAll(namespace: Namespace, names: readonly string[] | undefined): void {
  namespace.all = [...(namespace.all ?? []), ...(names ?? [])];
  if (!names) namespace.allIsOpen = true;
}

/** Notes the imports of a statement, the other names that it binds, and what it adds to `__all__`. */
export function noteStatement(namespace: Namespace, { node, type }: Statement): void {
  if (type === 'import_statement' || type === 'import_from_statement') {
    const { from, items } = importOf(node);
    if (from && items.length === 0) namespace.stars.push(from.module);
    for (const item of items) {
      const local = localName(item);
      namespace.imports.push(from ? [local, from.module, item.name] : [local, item.alias ? item.name : local]);
    }
  } else if (type === 'assignment' || type === 'augmented_assignment') {
    if (fieldText(node, 'left') === '__all__') noteAll(namespace, stringList(field(node, 'right')));
  } else if (type === 'call' && dottedName(field(node, 'function'))?.startsWith('__all__.')) {
    const [added] = argumentsOf(field(node, 'arguments')).positional;
    const name = stringValue(added);
    noteAll(namespace, name === undefined ? stringList(added) : [name]);
  } else if (type === 'for_statement' || type === 'with_statement') {
    const head = partsOf(node)[0];
    const targets = head && type === 'with_statement' ? descendantsOf(head, 'as_pattern_target') : [head];
    for (const name of targets.flatMap(boundBy)) namespace.others.push(name.text);
  }
}

/** Notes what may bind a name from anywhere in the file. A false alarm only makes `heal` more careful. */
export function noteText(namespace: Namespace, text: string): void {
  if (/globals\(|locals\(|vars\(|sys\.modules|exec\(|global_enum|_convert_/.test(text) && MAKES_NAMES.test(text)) {
    namespace.isOpen = true;
  }
  for (const [, names = ''] of text.matchAll(/\bglobal (?<=^[ \t]+global )([\w, ]+)$/gm)) {
    namespace.others.push(...names.split(/[, ]+/));
  }
  for (const [, name = ''] of text.includes(':=') ? text.matchAll(/^(?:if|while) \(?(\w+) :=/gm) : []) {
    namespace.others.push(name);
  }
}
