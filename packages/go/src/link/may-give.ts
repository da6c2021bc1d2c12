import type { Linker } from '@adaptive-tests/core';
import { isExported } from '../syntax/names.ts';
import { STANDARD_INTERFACES } from './standard-interfaces.ts';

const LOCK = /^(Try)?R?(Lock|Unlock|Locker)$/;
/** Other types that are often embedded. An assertion of testify's is known by how its name starts. */
const MEMBERS: ReadonlyMap<string, RegExp> = new Map([
  ['sync.Mutex', LOCK],
  ['sync.RWMutex', LOCK],
  ['sync.Locker', LOCK],
  ['sync.Once', /^Do$/],
  ['sync.WaitGroup', /^(Add|Done|Go|Wait)$/],
  ['context.Context', /^(Deadline|Done|Err|Value)$/],
  [
    'suite.Suite',
    /^((Set)?[TS]|Require|Run|(Len|Less|Nil|True|False|Same|Zero)f?)$|^(Assert|Condition|Contains|DirExists|ElementsMatch|Empty|Equal|Error|Eventually|Exactly|Fail|FileExists|Greater|HTTP|Implements|In[DE]|Is[DINT]|JSONEq|LessOr|Negative|Never|Not?[A-Z]|Panics|Positive|Regexp|Subset|Within|YAMLEq)/,
  ],
]);

export const mayGive: NonNullable<Linker['mayGive']> = (source, member) => {
  if ('attribute' in source) return false;
  const { ancestor } = source;
  const methods = STANDARD_INTERFACES.get(ancestor);
  if (methods) return Object.hasOwn(methods, member);
  // Another package gives only what it exports.
  if (ancestor.includes('.') && !isExported(member)) return false;
  return MEMBERS.get(ancestor)?.test(member) ?? true;
};
