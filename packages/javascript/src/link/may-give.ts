import { AsyncResource } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { Duplex, PassThrough, Readable, Stream, Transform, Writable } from 'node:stream';
import type { Linker } from '@adaptive-tests/core';

/** Classes of the language and of Node, which can be asked what they have. */
const BUILT_IN = new Map<string, { prototype: object }>(
  Object.entries({
    ...{ Object, Array, Map, Set, WeakMap, WeakSet, Promise, Event, EventTarget, AsyncResource },
    ...{ Error, TypeError, RangeError, SyntaxError, AggregateError },
    ...{ EventEmitter, Stream, Readable, Writable, Duplex, Transform, PassThrough },
  }),
);
/** What their constructors put on an instance, and the methods that a stream's subclass may fill in. */
const ON_INSTANCES =
  /^(stack|cause|errors|isTrusted|allowHalfOpen|_(events(Count)?|(read|writ)ableState|construct|final|flush))$/;
/** These only register a class with a framework. */
const PLAIN_DECORATORS =
  /^([iI]njectable|singleton|Component|Directive|Pipe|NgModule|Module|Controller|Service|Entity|Resolver|customElement)$/;

export const mayGive: NonNullable<Linker['mayGive']> = (source, member) => {
  if ('attribute' in source) return !PLAIN_DECORATORS.test(source.attribute);
  const builtIn = BUILT_IN.get(source.ancestor.replace(/^(events|stream)\./i, ''));
  return !builtIn || member in builtIn.prototype || member in builtIn || ON_INSTANCES.test(member);
};
