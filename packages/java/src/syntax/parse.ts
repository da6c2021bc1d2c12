import { readAnnotations, readModifiers } from './annotations.ts';
import { type Cursor, isName } from './cursor.ts';
import { readEnumConstants, readMember, readVariables } from './members.ts';
import { type ImportNode, type Modifiers, nestingOf, type TypeNode, type Unit } from './tree.ts';
import { readClause, readTypeParameters } from './types.ts';

const MAX_NESTING = 100;

/** The kind of the type whose declaration has its keyword at this token. */
export function typeKindAt(cursor: Cursor, at: number): TypeNode['kind'] | undefined {
  const word = cursor.word(at);
  if (word === 'record') return isName(cursor.word(at + 1)) && /^[(<]/.test(cursor.word(at + 2)) ? word : undefined;
  if (word !== 'class' && word !== 'interface' && word !== 'enum') return undefined;
  if (!isName(cursor.word(at + 1)) || cursor.word(at - 1) === '.') return undefined;
  return cursor.word(at - 1) === '@' ? 'annotation' : word;
}

function emptyType(kind: TypeNode['kind'], name: string, at: number, modifiers: Modifiers): TypeNode {
  const { keywords, annotations } = modifiers;
  const parts = { typeParameters: [], extends: [], implements: [], members: [] };
  return { kind, name, at, end: at + 1, outer: undefined, keywords, annotations, ...parts };
}

/** Takes a type's declaration from its keyword up to its body. */
export function readTypeHeader(cursor: Cursor, kind: TypeNode['kind'], modifiers: Modifiers): TypeNode {
  const type = emptyType(kind, cursor.peek(1), cursor.at + 1, modifiers);
  cursor.at += 2;
  type.typeParameters = readTypeParameters(cursor);
  if (kind === 'record' && cursor.peek() === '(') type.members = readVariables(cursor);
  type.extends = readClause(cursor, 'extends');
  type.implements = readClause(cursor, 'implements');
  readClause(cursor, 'permits');
  return type;
}

function readTypeBody(cursor: Cursor, type: TypeNode, types: TypeNode[]): void {
  if (cursor.peek() !== '{') cursor.fail();
  while (!['{', '}', ';', ''].includes(cursor.peek()) && !typeKindAt(cursor, cursor.at)) cursor.skip();
  if (cursor.peek() !== '{') return;
  type.end = cursor.after(cursor.at++);
  if (nestingOf(type).length > MAX_NESTING) cursor.fail('types are nested too deeply');
  else {
    if (type.kind === 'enum') type.members = readEnumConstants(cursor, type.name);
    readDeclarations(cursor, type, type, types);
  }
  cursor.at = type.end;
}

/** Reads up to the end of `owner`, which gets the members. Each turn takes at least one token, whatever stands there. */
function readDeclarations(cursor: Cursor, owner: TypeNode, outer: TypeNode | undefined, types: TypeNode[]): void {
  while (cursor.at < owner.end) {
    if (cursor.take(';') || cursor.take('}')) continue;
    const start = cursor.at;
    const modifiers = readModifiers(cursor);
    cursor.take('@');
    const kind = typeKindAt(cursor, cursor.at);
    if (kind) {
      const type = readTypeHeader(cursor, kind, modifiers);
      type.outer = outer;
      types.push(type);
      readTypeBody(cursor, type, types);
    } else if (cursor.peek() === '{' && outer) cursor.skip();
    else for (const member of readMember(cursor, modifiers, owner, owner.end)) owner.members.push(member);
    if (cursor.at === start) cursor.skip();
  }
}

/** Takes a type that a body declares, from its keyword, or from the `{` of an anonymous class. Its member types follow it. */
export function readLocalTypes(cursor: Cursor): [TypeNode, ...TypeNode[]] {
  const [kind, modifiers] = [typeKindAt(cursor, cursor.at), { keywords: [], annotations: [] }];
  const type = kind ? readTypeHeader(cursor, kind, modifiers) : emptyType('class', '', cursor.at, modifiers);
  const types: [TypeNode] = [type];
  readTypeBody(cursor, type, types);
  return types;
}

function endStatement(cursor: Cursor): number {
  if (!cursor.take(';')) cursor.fail();
  return cursor.at - 1;
}

function readImport(cursor: Cursor): ImportNode {
  const first = cursor.at++;
  const isModule = isName(cursor.peek(1)) && cursor.take('module');
  const kind = isModule ? 'module' : cursor.take('static') ? 'static' : 'type';
  const at = cursor.at;
  const name = cursor.dottedName();
  if (name === '') cursor.fail();
  const isWildcard = cursor.take('.') && cursor.take('*');
  return { name, kind, isWildcard, first, at, last: endStatement(cursor) };
}

function readHeader(cursor: Cursor): Unit {
  const unit: Unit = { package: '', imports: [], bodyAt: 0, types: [] };
  readAnnotations(cursor);
  if (cursor.take('package')) {
    const at = cursor.at;
    unit.package = cursor.dottedName();
    unit.packageClause = { at, last: endStatement(cursor) };
  } else cursor.at = 0;
  while (cursor.peek() === 'import' || cursor.peek() === ';') {
    if (!cursor.take(';')) unit.imports.push(readImport(cursor));
  }
  unit.bodyAt = cursor.at;
  return unit;
}

/** Reads a file's declarations and skips the bodies of its methods. `stem` is its name, without `.java`. */
export function parse(cursor: Cursor, stem: string): Unit {
  const unit = readHeader(cursor);
  if (stem === 'module-info') return unit;
  const file = emptyType('class', stem, unit.bodyAt, { keywords: [], annotations: [] });
  file.end = cursor.length;
  readDeclarations(cursor, file, undefined, unit.types);
  const [loose] = file.members;
  if (!loose) return unit;
  // Members outside any class make a compact source file, which declares a class by the name of the file.
  if (!cursor.problem && file.members.some(({ name }) => name === 'main')) {
    for (const type of unit.types) type.outer ??= file;
    file.isImplicit = true;
    unit.types.unshift(file);
  } else {
    cursor.at = loose.at;
    cursor.fail(`${loose.name} is outside any class`);
  }
  return unit;
}
