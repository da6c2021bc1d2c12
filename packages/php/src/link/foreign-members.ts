import { shortName } from '../syntax/names.ts';

const anyOf = (patterns: string): RegExp => new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, 'i');

/** Well-known types outside the project, and the members that each can give. */
const GIVEN: readonly (readonly [RegExp, RegExp])[] = [
  ['stdClass Traversable Stringable', '__toString'],
  ['Countable', 'count'],
  ['IteratorAggregate', 'getIterator'],
  ['(Recursive|Seekable)?Iterator', 'current key next rewind valid seek (get|has)Children'],
  ['ArrayAccess', 'offset(Exists|Get|Set|Unset)'],
  ['JsonSerializable', 'jsonSerialize'],
  ['Serializable', '(un)?serialize'],
  ['(Unit|Backed)Enum', 'cases from tryFrom name value'],
  [
    String.raw`Throwable (?!PDO)\w*(Exception|Error) Psr\\.*(?<!Request|Network)ExceptionInterface`,
    '(get)?(message|code|file|line|previous|trace|traceAsString|severity)',
  ],
  [String.raw`Psr\\Container\\ContainerInterface`, 'get has'],
  [String.raw`Psr\\Http\\Server\\\w+`, 'handle process'],
  [String.raw`Psr\\Http\\Client\\\w+`, 'sendRequest getRequest'],
  [String.raw`Psr\\EventDispatcher\\\w+`, 'dispatch getListenersForEvent isPropagationStopped'],
  [
    String.raw`PHPUnit[\\_]Framework[\\_]TestCase`,
    String.raw`assert\w+ expects?(Exception|Output|Error|Warning|Notice|Deprecation|UserDeprecation|NotTo|Php)\w*
    create\w*(Mock|Stub|Proxy)\w* getMock\w* prophesize mark(Test\w+|AsRisky) (setUp|tearDown)(BeforeClass|AfterClass)?
    setExpectedException\w* fail any never once exactly at atLeast atLeastOnce atMost return(Value|ValueMap|Argument|Callback|Self)
    throwException onConsecutiveCalls is[A-Z]\w* logical\w+ (equal|identical)To\w* (greater|less)Than\w* string\w+ matches\w*
    contains\w* anything callback count countOf attribute\w* \w+Has(Key|\w*Attribute) (file|directory)Exists objectEquals
    (get)?(name|status|size|groups|result|dataName|providedData|actualOutput|count|annotations|numAssertions|objectAttribute)
    readAttribute addToAssertionCount iniSet setLocale register\w+ run\w* has\w+ toString onNotSuccessfulTest backup\w+`,
  ],
].map(([types = '', members = '']) => [anyOf(types), anyOf(members)]);

export function mayGive(source: { ancestor: string } | { attribute: string }, member: string): boolean {
  // An attribute is only data, but for the one that lets a class take any property.
  if ('attribute' in source) return shortName(source.attribute) === 'AllowDynamicProperties';
  return GIVEN.find(([types]) => types.test(source.ancestor))?.[1].test(member) ?? true;
}
