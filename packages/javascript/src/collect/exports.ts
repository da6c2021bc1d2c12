import { camelCase, pascalCase } from '@adaptive-tests/core/kit';
import type { FileNotes } from '../notes.ts';
import { type Draft, type Gathering, typeOf, type Value } from './values.ts';

/** Moves what `module.exports` ends up holding among the file's exports. */
export function gatherCommonJs(file: Gathering): Pick<FileNotes, 'isCommonJs' | 'isOpen'> {
  const value = file.module.fields.get('exports');
  if (!value || value.kind === 'prototype') return { isCommonJs: true, isOpen: true };
  const isFirst = value === file.firstExports;
  const isOpen =
    file.module.definition.open || file.hasRivalExports || (value.kind === 'draft' && value.definition.open);
  const stars = value.kind === 'draft' ? (value.stars ?? []) : value.names.length === 0 ? [value.from] : [];
  if (isFirst && value.fields.size === 0 && stars.length === 0 && !isOpen) return {};
  if (!isFirst) file.exports.set('default', value);
  for (const [name, field] of value.fields) {
    const isShadowed = name === '__esModule' || (name === 'default' && !isFirst);
    if (!isShadowed && (isFirst || holdsDeclaration(field))) file.exports.set(name, field);
  }
  file.stars.push(...stars);
  const isPlain = value.kind === 'draft' && typeOf(value) === 'object' && !value.parents.some((p) => p.isPrototype);
  const isForwarded = value.kind === 'import' && stars.length > 0;
  return { isCommonJs: true, isOpen: isOpen || !(isPlain || isForwarded) || undefined };
}

/** The class of an instance, where no one else can name it. */
function hiddenClassOf({ parents }: Draft): string[] {
  return parents.flatMap(({ value, isPrototype }) =>
    isPrototype && value.kind === 'draft' && value.isBound && !value.definition.exported ? [value.definition.name] : [],
  );
}

function nameAfterFile(value: Draft, moduleName: string): void {
  const { definition, fields, stars, parents } = value;
  definition.anonymous = true;
  definition.name = moduleName;
  const spellings = [pascalCase(moduleName), camelCase(moduleName)];
  if (typeOf(value) !== 'object' || parents.some(({ isPrototype }) => isPrototype)) {
    const names = new Set([...spellings, ...hiddenClassOf(value)]);
    definition.looseNames = [...names].filter((name) => name !== '' && name !== moduleName);
  } else if (stars || [moduleName, ...spellings].some((name) => holdsDeclaration(fields.get(name)))) {
    // A bag of exports must not compete with what it holds, and a loose name yields to every declared one.
    definition.name = 'default';
    definition.looseNames = fields.has(moduleName) ? [] : [moduleName];
  }
}

function holdsDeclaration(field: Value | undefined): boolean {
  return field !== undefined && (field.kind !== 'draft' || Boolean(field.isBound) || typeOf(field) !== 'variable');
}

function reach(value: Draft): void {
  if (value.definition.exported) return;
  value.definition.exported = true;
  const scope = [value.definition.scope, value.definition.name].filter(Boolean).join('.');
  for (const field of value.fields.values()) {
    if (field.kind === 'draft' && field.definition.scope === scope) reach(field);
  }
}

/** Lists and names what the file exports. */
export function markExported(file: Gathering, moduleName: string): void {
  for (const [name, value] of file.exports) {
    if (value.kind !== 'draft' || value === file.firstExports || value === file.module) continue;
    const { definition } = value;
    if (name !== 'default') definition.name ||= name;
    definition.exportedAs = [...(definition.exportedAs ?? []), name];
    file.listed.add(value);
    reach(value);
  }
  const main = file.exports.get('default');
  if (main?.kind === 'draft' && !main.definition.name) nameAfterFile(main, moduleName);
}
