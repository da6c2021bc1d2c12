import type { Definition, Facts } from '@adaptive-tests/core';
import { type DefinitionNotes, definitionNotes, type FileNotes } from '../notes.ts';
import { stringValue } from '../syntax/literals.ts';
import { bareName, qualify, type SymbolKind, symbolKey } from '../syntax/names.ts';
import { expand } from '../syntax/scope.ts';
import { Source } from '../syntax/source.ts';
import { type Outline, outlineOf, scopeAt } from './outline.ts';

export function kindOf({ type }: Definition): SymbolKind {
  return type === 'function' ? 'function' : type === 'variable' ? 'const' : 'class';
}

export function qualifiedNameOf({ scope, name }: Definition): string {
  return qualify(scope, name);
}

function addBranch(first: Definition, other: Definition): void {
  const only = (one: Definition, { members }: Definition): Definition['members'] =>
    one.members.filter(({ name, kind }) => !members.some((member) => member.name === name && member.kind === kind));
  const added = only(other, first);
  const known = definitionNotes(first).conditional;
  const conditional = [...known, ...[...added, ...only(first, other)].map(({ name }) => name)];
  first.members.push(...added);
  if (conditional.length > 0) first.notes = { conditional } satisfies DefinitionNotes;
}

function mergeBranches(definitions: readonly Definition[]): Definition[] {
  const merged = new Map<string, Definition>();
  for (const definition of definitions) {
    const key = symbolKey(kindOf(definition), qualifiedNameOf(definition));
    const first = merged.get(key);
    if (first) addBranch(first, definition);
    else merged.set(key, definition);
  }
  return [...merged.values()];
}

function classAliases(source: Source, outline: Outline): string[] {
  if (!source.text.includes('class_alias')) return [];
  return source.tokens.flatMap(({ word, start }, index) => {
    const alias = bareName(word) === 'class_alias' ? source.split(source.inside(index + 1))[1] : undefined;
    if (!alias) return [];
    const scope = scopeAt(outline, start);
    const first = source.at(alias[0]);
    if (source.word(alias[0] + 1) === '::') return [expand(first.text, 'class', scope).name];
    const prefix = first.word === '__namespace__' ? scope.namespace : '';
    return [bareName(prefix + (stringValue(source.at(alias[1] - 1)) ?? ''))];
  });
}

export function collect(text: string): Facts {
  const source = new Source(text);
  const outline = outlineOf(source);
  const aliases = classAliases(source, outline);
  const { problem } = source;
  return {
    definitions: mergeBranches(outline.definitions),
    ...(aliases.length > 0 && { notes: { classAliases: aliases } satisfies FileNotes }),
    ...(problem && { problem }),
  };
}
