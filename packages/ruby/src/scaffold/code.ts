import type { Member, Parameter } from '@adaptive-tests/core';
import { indenter, wordSet } from '@adaptive-tests/core/kit';
import { quotable } from '../heal/spell-load.ts';
import type { Suite } from './suites.ts';

// Pieces of Ruby that both frameworks use.

export const PENDING = "skip 'Fill in the arguments and the expected value'";

const RESERVED =
  wordSet(`alias and begin break case class def do else elsif end ensure false for if in module next nil not or redo rescue retry
   return self super then true undef unless until when while yield instance expected`);
const PLAIN_NAME = /^[\p{L}_][\p{L}\w]*[?!]?$/u;
const BINARY = /^([-+*/%&|^<>]|\*\*|<<|>>|[<>=!]=|===|<=>|[=!]~)$/;
const LONGEST_LIST = 70;

export const quoted = (text: string): string => `'${quotable(text, "'")}'`;
export const indented: (lines: readonly string[]) => string[] = indenter('  ');

function symbol(name: string): string {
  const isBare =
    PLAIN_NAME.test(name.replace(/(?<=\w)=$/, '')) || BINARY.test(name) || /^(\[\]=?|[-+]@|[!~])$/.test(name);
  return `:${isBare ? name : quoted(name)}`;
}

/** Symbols between an opening and a closing text, on one line where they fit. */
export function symbolList(open: string, names: readonly string[], close: string): string[] {
  const symbols = names.map(symbol);
  if (symbols.join(', ').length <= LONGEST_LIST - open.length / 2) return [`${open}${symbols.join(', ')}${close}`];
  return [open, ...indented(symbols.map((one, index) => (index < symbols.length - 1 ? `${one},` : one))), close];
}

function argument({ name, keyword, variadic, type }: Parameter): string {
  const value = RESERVED.has(name) || /^_\d$|^\p{Lu}/u.test(name) ? `given_${name}` : name;
  if (type === 'Proc') return `&${value}`;
  if (variadic) return `${keyword ? '**' : '*'}${value}`;
  return keyword ? `${name}: ${value}` : value;
}

function invocation(start: string, given: readonly string[]): string {
  return given.length > 0 ? `${start}(${given.join(', ')})` : start;
}

/** An object on which a suite's instance methods can be called. `constant` is how the test names its subject. */
export function instanceOf({ kind, extendsSelf, constructorParameters }: Suite, constant: string): string {
  if (kind === 'class') return invocation(`${constant}.new`, constructorParameters.map(argument));
  return extendsSelf ? constant : `Object.new.extend(${constant})`;
}

export function needsInstance({ kind, cases }: Suite): boolean {
  return kind !== 'functions' && cases.some((member) => !member.static);
}

/** A call of a method as one would write it, operators included. */
export function callTo({ name, parameters = [], static: isStatic }: Member, suite: Suite, constant: string): string {
  const given = parameters.map(argument);
  const receiver = isStatic ? constant : 'instance';
  const [only = ''] = given;
  const takesOne = given.length === 1 && /^\w+$/.test(only);
  if (suite.kind === 'functions') {
    const isCallable = PLAIN_NAME.test(name) && !RESERVED.has(name) && !/^\p{Lu}/u.test(name);
    return isCallable ? invocation(name, given) : invocation('send', [symbol(name), ...given]);
  }
  if (PLAIN_NAME.test(name)) return invocation(`${receiver}.${name}`, given);
  if (BINARY.test(name) && takesOne) return `${receiver} ${name} ${only}`;
  if (name === '[]' && given.every((one) => /^\*?\w+$/.test(one))) return `${receiver}[${given.join(', ')}]`;
  if (/^([-+]@|[!~])$/.test(name) && given.length === 0) return `${name.charAt(0)}${receiver}`;
  return invocation(`${receiver}.public_send`, [symbol(name), ...given]);
}

/** The lists that must hold a suite's methods. Inherited ones are left out, or a lost `to_s` would go unnoticed. */
export function surfaceOf(suite: Suite, constant: string): { list: string; names: string[] }[] {
  if (suite.kind === 'functions')
    return [{ list: 'Object.private_instance_methods(false)', names: suite.instanceMethods }];
  const own = `${constant}.public_instance_methods(false)`;
  return [
    { list: suite.isStruct ? `(${own} + ${constant}.members)` : own, names: suite.instanceMethods },
    { list: `${constant}.singleton_methods(false)`, names: suite.singletonMethods },
  ].filter(({ names }) => names.length > 0);
}
