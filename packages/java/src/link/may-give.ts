import type { Linker } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { shortName } from '../syntax/names.ts';

const THROWABLE = `addSuppressed fillInStackTrace getCause getLocalizedMessage getMessage getStackTrace getSuppressed
  initCause printStackTrace setStackTrace`;

// What common supertypes give, besides the members of `Object`.
const LISTS: Record<string, string> = {
  'java.io.Closeable': 'close',
  'java.io.Flushable': 'flush',
  'java.io.IOException': THROWABLE,
  'java.io.Serializable': '',
  'java.lang.AutoCloseable': 'close',
  'java.lang.Cloneable': '',
  'java.lang.Comparable': 'compareTo',
  'java.lang.Enum': 'compareTo describeConstable getDeclaringClass name ordinal valueOf values',
  'java.lang.Iterable': 'forEach iterator spliterator',
  'java.lang.Object': '',
  'java.lang.Runnable': 'run',
  'java.lang.Throwable': THROWABLE,
  'java.util.EventListener': '',
  'java.util.Iterator': 'forEachRemaining hasNext next remove',
  'java.util.concurrent.Callable': 'call',
  'java.util.function.Consumer': 'accept andThen',
  'java.util.function.Function': 'andThen apply compose',
  'java.util.function.Predicate': 'and negate or test',
  'java.util.function.Supplier': 'get',
};

const GIVEN = new Map(Object.entries(LISTS).map(([name, list]) => [name, wordSet(list)]));
const PLAIN_THROWABLE = /^java\.lang\.(\w*Error|(Runtime|Illegal(Argument|State)|UnsupportedOperation)?Exception)$/;
const JUNIT_ASSERTIONS = /^(junit\.framework|org\.junit(\.jupiter\.api)?)\.(Assert|Assertions|Assume|Assumptions)$/;
const ASSERTION = /^(assert|assum|fail|abort$|format$)/;
const OF_TEST_CASE = /^(setUp|tearDown|[gs]etName|run|runBare|runTest|countTestCases|createResult)$/;
const LOMBOK_LOGGER = /^(X?Slf4j|Log|Log4j2?|CommonsLog|JBossLog|Flogger|CustomLog)$/;

/** Whether a type of a library may have a member. `name` is qualified. */
export function libraryMayHave(name: string, member: string): boolean {
  if (JUNIT_ASSERTIONS.test(name)) return ASSERTION.test(member);
  if (name === 'junit.framework.TestCase') return ASSERTION.test(member) || OF_TEST_CASE.test(member);
  return GIVEN.get(PLAIN_THROWABLE.test(name) ? 'java.lang.Throwable' : name)?.has(member) ?? true;
}

/** Only Lombok adds to the class that an annotation is on, and where it adds more than a logger the type is `open`. */
export const mayGive: NonNullable<Linker['mayGive']> = (source, member) =>
  'ancestor' in source
    ? libraryMayHave(source.ancestor, member)
    : LOMBOK_LOGGER.test(shortName(source.attribute)) && /^log(ger)?$/i.test(member);
