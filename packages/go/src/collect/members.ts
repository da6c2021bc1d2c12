import type { Attribute, Member, Parameter } from '@adaptive-tests/core';
import { childrenOf, fieldText, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { PREDECLARED, visibilityOf } from '../syntax/names.ts';
import { fieldsOf } from '../syntax/parser.ts';
import { baseName, tidy } from '../syntax/type-text.ts';

export interface TypeBody {
  members: Member[];
  embedded: string[];
  term?: string;
}

export function typeText(node: Node, field: string): string | undefined {
  const text = fieldText(node, field);
  return text && tidy(text);
}

export function parametersOf(list: Node | null): Parameter[] {
  return childrenOf(list).flatMap((declaration) => {
    const type = typeText(declaration, 'type');
    if (!type) return [];
    const names = fieldsOf(declaration, 'name').map(({ text }) => text);
    const variadic = declaration.type === 'variadic_parameter_declaration';
    return (names.length > 0 ? names : ['_']).map((name) => ({ name, type, ...(variadic && { variadic }) }));
  });
}

export function methodOf(node: Node, nameNode: Node): Member {
  const name = nameNode.text;
  const type = typeText(node, 'result');
  const parameters = parametersOf(node.childForFieldName('parameters'));
  return {
    name,
    kind: 'method',
    line: lineOf(nameNode),
    visibility: visibilityOf(name),
    parameters,
    ...(type && { type }),
  };
}

/** Each key of a struct tag is an attribute, with its value as the argument. */
function tagAttributes(literal = ''): Attribute[] {
  const tag = literal.startsWith('"') ? literal.slice(1, -1).replaceAll('\\"', '"') : literal.slice(1, -1);
  const pairs = tag.matchAll(/(?<![^\s"])([^\s:"]+):"((?:[^"\\]|\\.)*)"/g);
  return [...pairs].map(([, name = '', value = '']) => ({ name, arguments: [value.replace(/\\(["\\])/g, '$1')] }));
}

export function structBody(struct: Node): TypeBody {
  const body: TypeBody = { members: [], embedded: [] };
  for (const field of childrenOf(struct.lastNamedChild)) {
    const type = typeText(field, 'type');
    if (!type) continue;
    const attributes = tagAttributes(fieldText(field, 'tag'));
    const add = (name: string, line: number): void => {
      const member: Member = { name, kind: 'property', line, visibility: visibilityOf(name), type };
      if (name !== '_') body.members.push(attributes.length > 0 ? { ...member, attributes } : member);
    };
    const names = fieldsOf(field, 'name');
    for (const name of names) add(name.text, lineOf(name));
    const embedded = names.length === 0 && baseName(type);
    if (!embedded) continue;
    body.embedded.push(embedded);
    add(embedded.slice(embedded.indexOf('.') + 1), lineOf(field));
  }
  return body;
}

export function interfaceBody(node: Node): TypeBody {
  const body: TypeBody = { members: [], embedded: [] };
  for (const element of childrenOf(node)) {
    if (element.type === 'comment') continue;
    const name = element.type === 'method_spec' && element.childForFieldName('name');
    if (name) {
      body.members.push({ ...methodOf(element, name), abstract: true });
      continue;
    }
    const text = tidy(element.text);
    const embedded = text.startsWith('*') || text.includes('|') ? undefined : baseName(text);
    if (embedded && (embedded === 'error' || !PREDECLARED.has(embedded))) body.embedded.push(embedded);
    else if (text !== 'any') body.term ??= text.split('|')[0]?.trim() ?? text;
  }
  return body;
}
