import type { DeclarationType, Definition } from '@adaptive-tests/core';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { shortName } from '../syntax/names.ts';
import { argumentsOf, boundBy, dottedName, field, literalOf } from '../syntax/nodes.ts';
import type { Piece } from '../syntax/pieces.ts';
import { assignmentOf, type Statement, statementsOf } from '../syntax/statements.ts';
import { attributesOf, isAsync, parametersOf } from './functions.ts';
import { makesMembers, membersOf, property } from './members.ts';

export interface Declared {
  definition: Definition;
  runs: Statement['runs'];
  /** The dotted name on the right of `Old = New`. */
  copies?: string | undefined;
}

const CLASS_FACTORY = /^(namedtuple|NamedTuple|TypedDict|make_dataclass)$/;

export const isEnumBase = (base: string): boolean => /(Enum|^(Int)?Flag|^(Text|Integer)Choices)$/.test(shortName(base));

function bare(name: string, type: DeclarationType, node: Node, piece: Piece): Definition {
  return { name, type, line: piece.lineOf(node), endLine: piece.endLineOf(node), exported: true, members: [] };
}

export function basesOf(node: Node): string[] {
  return argumentsOf(field(node, 'superclasses')).positional.flatMap(
    (base) => dottedName(base.type === 'subscript' ? field(base, 'value') : base) ?? [],
  );
}

function classesOf({ node, decorators, runs }: Statement, piece: Piece, scope?: string): Declared[] {
  const name = fieldText(node, 'name') ?? '';
  const statements = statementsOf(field(node, 'body'));
  const [members, bases] = [membersOf(statements, piece), basesOf(node)];
  const definition = { ...bare(name, 'class', node, piece), scope, members, extends: bases };
  if (decorators.length > 0) definition.attributes = attributesOf(decorators);
  const isProtocol = bases.some((base) => shortName(base) === 'Protocol');
  if (isProtocol) definition.alsoTypes = ['interface'];
  else if (bases.some(isEnumBase)) definition.alsoTypes = ['enum'];
  if (isProtocol || members.some((member) => member.abstract)) definition.abstract = true;
  if (makesMembers(node, piece.sourceOf(node).text)) definition.open = true;
  const branched = statements.filter(({ type, runs }) => type === 'function_definition' && runs !== 'always');
  if (branched.length > 0) definition.notes = { branched: branched.map(({ node }) => fieldText(node, 'name')) };
  const nested = statements
    .filter(({ type }) => type === 'class_definition')
    .flatMap((inner) => classesOf(inner, piece, scope ? `${scope}.${name}` : name));
  return [{ definition, runs }, ...nested.map((inner) => (runs === 'always' ? inner : { ...inner, runs }))];
}

function functionOf({ node, decorators }: Statement, piece: Piece): Definition {
  const definition = bare(fieldText(node, 'name') ?? '', 'function', node, piece);
  definition.parameters = parametersOf(node);
  if (decorators.length > 0) definition.attributes = attributesOf(decorators);
  if (isAsync(node)) definition.async = true;
  return definition;
}

/** The fields that `namedtuple("Point", "x y")` and its kin are given. */
function factoryFields(call: Node | undefined): string[] {
  const fields = literalOf(argumentsOf(field(call, 'arguments')).positional[1]);
  if (typeof fields === 'string') return fields.split(/[\s,]+/).filter(Boolean);
  if (!Array.isArray(fields)) return Object.keys(fields ?? {});
  return fields.map((item) => (Array.isArray(item) ? item[0] : item)).filter((name) => typeof name === 'string');
}

/** What else a variable is, by its annotation and its value. */
function natureOf(annotation: string | undefined, value: Node | undefined, line: number): Partial<Definition> {
  const kind = value?.type;
  const callee = kind === 'call' ? shortName(dottedName(field(value, 'function')) ?? '') : '';
  if (annotation?.endsWith('TypeAlias') || callee === 'NewType') return { alsoTypes: ['type'] };
  if (value && kind === 'lambda') return { alsoTypes: ['function'], parameters: parametersOf(value) };
  const isEnum = /^(Int|Str)?(Enum|Flag)$/.test(callee);
  if (isEnum || CLASS_FACTORY.test(callee)) {
    const members = factoryFields(value).map((name) => property(name, line));
    return { alsoTypes: isEnum ? ['class', 'enum'] : ['class'], members };
  }
  return kind === 'call' || kind === 'dictionary' ? { alsoTypes: ['object'] } : {};
}

function variablesOf({ node, runs }: Statement, piece: Piece): Declared[] {
  const { targets, annotation, value } = assignmentOf(node);
  return targets.flatMap((target) =>
    boundBy(target).map((name) => {
      const definition = bare(name.text, 'variable', node, piece);
      if (name !== target) return { definition, runs };
      Object.assign(definition, natureOf(annotation, value, definition.line));
      return { definition, runs, copies: dottedName(value) };
    }),
  );
}

/** What one statement of a module declares. */
export function declaredBy(statement: Statement, piece: Piece): Declared[] {
  const { node, type, runs } = statement;
  if (type === 'class_definition') return classesOf(statement, piece);
  if (type === 'function_definition') return [{ definition: functionOf(statement, piece), runs }];
  if (type === 'assignment') return variablesOf(statement, piece);
  // The grammar also takes `type(x).y = 1` for an alias.
  const alias = type === 'type_alias_statement' ? /^type\s+([\p{ID_Continue}]+)/u.exec(node.text)?.[1] : undefined;
  return alias ? [{ definition: bare(alias, 'type', node, piece), runs }] : [];
}
