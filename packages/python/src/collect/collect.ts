import type { Definition, Facts, Member } from '@adaptive-tests/core';
import { baseNameOf, folderOf, stemOf } from '@adaptive-tests/core/kit';
import type { Node, Parse } from '@adaptive-tests/tree-sitter';
import { type DefinitionNotes, definitionNotes } from '../notes.ts';
import { headOf, shortName } from '../syntax/names.ts';
import { boundBy, field, partsOf } from '../syntax/nodes.ts';
import { readPieces } from '../syntax/pieces.ts';
import { statementsOf } from '../syntax/statements.ts';
import { type Declared, declaredBy } from './definitions.ts';
import { hasDecorator } from './functions.ts';
import { emptyNamespace, type Namespace, noteStatement, noteText } from './namespace.ts';

const isPrivateName = (name: string): boolean => name.startsWith('_') && !/^__.+__$/.test(name);
const isClassName = (name: string): boolean => /^_*\p{Lu}.*\p{Ll}/u.test(name);

/** Which of two definitions of one name stands for it. */
function merge(first: Declared, next: Declared): Declared {
  const [old, fresh] = [first.definition, next.definition];
  if (first.runs === 'script' || next.runs === 'script') return first.runs === 'script' ? next : first;
  // `Cart = None` before the class, and `Cart = decorate(Cart)` after it, are not the declaration.
  if (fresh.type === 'variable')
    return old.type === 'variable' && first.copies !== next.copies ? { ...first, copies: undefined } : first;
  if (old.type === 'variable' || next.runs === 'always' || hasDecorator(old.attributes, /^overload$/)) return next;
  if (old.type !== 'class' || fresh.type !== 'class') return first;
  const known = new Set(old.members.map(({ name }) => name));
  const members = [...old.members, ...fresh.members.filter(({ name }) => !known.has(name))];
  const bases = [...new Set([...(old.extends ?? []), ...(fresh.extends ?? [])])];
  const shared = new Set(fresh.members.map(({ name }) => name).filter((name) => known.has(name)));
  const notes: DefinitionNotes = { branched: members.map(({ name }) => name).filter((name) => !shared.has(name)) };
  return { ...first, definition: { ...old, members, extends: bases, notes } };
}

/** Whether `name = dotted` gives a second name to a class or function, rather than holding a value. */
function isRenaming(name: string, dotted: string, declared: Map<string, Declared>, imported: Set<string>): boolean {
  const type = declared.get(dotted)?.definition.type;
  if (type) return type !== 'variable';
  if (!imported.has(headOf(dotted))) return false;
  return isClassName(name) ? isClassName(shortName(dotted)) : name === shortName(dotted) && /\p{Ll}/u.test(name);
}

function withReach({ definition, runs }: Declared, { all, allIsOpen }: Namespace): Definition {
  if (runs !== 'always') definition.notes = { ...definitionNotes(definition), isBranched: true };
  const [top = '', ...inner] = [...(definition.scope?.split('.') ?? []), definition.name];
  const isListed = all?.includes(top) ?? false;
  if (runs === 'script' || inner.some(isPrivateName) || (isPrivateName(top) && !isListed)) {
    return { ...definition, exported: false };
  }
  return all && !allIsOpen && !isListed ? { ...definition, exported: false, visibility: 'internal' } : definition;
}

/** The imports that are meant as exports: by `__all__`, or by standing in a package's `__init__`. */
function reExports({ imports, all, allIsOpen }: Namespace, path: string): string[] {
  const isPackage = stemOf(path) === '__init__' && (!all || allIsOpen);
  return imports
    .filter(([local, , member]) => member && (all?.includes(local) || (isPackage && !isPrivateName(local))))
    .map(([local]) => local);
}

function moduleDefinition(path: string, text: string, definitions: readonly Definition[]): Definition {
  const name = (stemOf(path) === '__init__' && baseNameOf(folderOf(path))) || stemOf(path);
  const members = definitions
    .filter(({ scope }) => !scope)
    .map(({ name, type, line, exported }): Member => {
      return {
        name,
        kind: type === 'function' ? 'method' : 'property',
        line,
        visibility: exported ? 'public' : 'private',
      };
    });
  const endLine = text.trimEnd().split('\n').length;
  return { name, type: 'module', line: 1, endLine, exported: !isPrivateName(name), wholeFile: true, members };
}

/** After `del helper`, an import no longer reaches the name. */
function hideDeleted(statement: Node, declared: Map<string, Declared>): void {
  for (const { text } of boundBy(partsOf(statement)[0])) {
    const entry = declared.get(text);
    if (entry) entry.runs = 'script';
  }
}

function settle(declared: Map<string, Declared>, namespace: Namespace): Definition[] {
  const imported = new Set(namespace.imports.map(([local]) => local));
  const definitions: Definition[] = [];
  for (const entry of declared.values()) {
    const { name, type, scope } = entry.definition;
    if (name === '__getattr__') namespace.isOpen = true;
    // `json = None` under `except ImportError` stands in for the import.
    if (type === 'variable' && imported.has(name) && !scope) continue;
    if (name === '__all__') namespace.others.push(name);
    else if (entry.copies && isRenaming(name, entry.copies, declared, imported)) {
      namespace.copies.push([name, entry.copies]);
    } else definitions.push(withReach(entry, namespace));
  }
  return definitions;
}

export function collect(parse: Parse, text: string, path: string): Facts {
  const namespace = emptyNamespace();
  const declared = new Map<string, Declared>();
  let emptyBody: string | undefined;
  const problem = readPieces(parse, text, (piece) => {
    for (const statement of statementsOf(piece.root)) {
      const { node, type, runs } = statement;
      if (type.endsWith('_definition')) {
        // Recovery from an error can lift a method out of its class.
        if (runs === 'always' && piece.root.hasError && node.startPosition.column > 0) continue;
        if (field(node, 'body')?.namedChildCount === 0) emptyBody ??= `syntax error on line ${piece.lineOf(node)}`;
      }
      if (type === 'delete_statement' && runs === 'always') hideDeleted(node, declared);
      if (runs !== 'script') noteStatement(namespace, statement);
      for (const entry of declaredBy(statement, piece)) {
        const { scope, name } = entry.definition;
        const key = scope ? `${scope}.${name}` : name;
        const first = declared.get(key);
        if (name) declared.set(key, first ? merge(first, entry) : entry);
      }
    }
  });
  noteText(namespace, text);
  const own = settle(declared, namespace);
  const definitions = [...own, moduleDefinition(path, text, own)];
  return {
    definitions: path.endsWith('.pyi')
      ? definitions.map((definition) => ({ ...definition, ambient: true }))
      : definitions,
    aliases: [...new Set([...reExports(namespace, path), ...namespace.copies.map(([local]) => local)])],
    problem: problem ?? emptyBody,
    notes: namespace,
  };
}
