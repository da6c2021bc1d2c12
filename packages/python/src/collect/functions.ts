import type { Attribute, Parameter } from '@adaptive-tests/core';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { shortName } from '../syntax/names.ts';
import { argumentsOf, dottedName, field, literalOf, partsOf } from '../syntax/nodes.ts';

export function attributesOf(decorators: readonly Node[]): Attribute[] {
  return decorators.flatMap((decorator) => {
    const [expression] = partsOf(decorator);
    const isCall = expression?.type === 'call';
    const callee = isCall ? field(expression, 'function') : expression;
    const name = dottedName(callee) ?? callee?.text.replace(/\s*[([][\s\S]*/, '');
    if (!name) return [];
    const { positional, named } = argumentsOf(isCall ? field(expression, 'arguments') : undefined);
    const attribute: Attribute = { name };
    if (positional.length > 0) attribute.arguments = positional.map((node) => literalOf(node));
    if (named.size > 0) attribute.named = Object.fromEntries([...named].map(([key, node]) => [key, literalOf(node)]));
    return [attribute];
  });
}

export function hasDecorator(attributes: readonly Attribute[] | undefined, pattern: RegExp): boolean {
  return attributes?.some(({ name }) => pattern.test(shortName(name))) ?? false;
}

/** The name under which a function is a pytest fixture, if it is one. */
export function fixtureName(own: string, attributes: readonly Attribute[] | undefined): string | undefined {
  const fixture = attributes?.find(({ name }) => /^(yield_|async_)?fixture$/.test(shortName(name)));
  return fixture && String(fixture.named?.name ?? own);
}

export function isAsync(definition: Node): boolean {
  return definition.firstChild?.type === 'async';
}

/** `*args` is variadic, and `**kwargs` is both variadic and by keyword. */
export function parametersOf(definition: Node): Parameter[] {
  const parameters: Parameter[] = [];
  let isByKeyword = false;
  for (const node of partsOf(field(definition, 'parameters'))) {
    const { text, type: kind } = node;
    const [, stars = '', name] = /^(\*{0,2})\s*([\p{ID_Continue}]*)/u.exec(text) ?? [];
    if (name) {
      const parameter: Parameter = { name };
      if (kind.startsWith('typed')) parameter.type = fieldText(node, 'type');
      if (kind.includes('default')) parameter.optional = true;
      if (stars) parameter.variadic = true;
      if (stars === '**' || isByKeyword) parameter.keyword = true;
      parameters.push(parameter);
    }
    isByKeyword ||= stars === '*';
  }
  return parameters;
}
