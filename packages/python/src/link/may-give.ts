import type { Linker } from '@adaptive-tests/core';
import { headOf, shortName } from '../syntax/names.ts';
import { isStandard } from './standard-library.ts';

/** Base classes of the standard library, each with the members that it has besides `__x__`. */
const BASES: readonly [RegExp, RegExp][] = [
  [/^(object|ABC|Generic|Protocol|(Async)?(Iterable|Iterator)|Abstract\w*ContextManager|Hashable|Sized)$/, /^$/],
  [/^(Enum|Flag)$/, /^(name|value|_\w+_)$/],
  [/^(str|int|StrEnum|IntEnum|IntFlag)$/, /^[a-z_]+$/],
  [
    /^((Base)?Exception|\w*Warning|(Value|Type|Key|Lookup|Index|Runtime|Assertion|NotImplemented)Error)$/,
    /^(args|add_note|with_traceback)$/,
  ],
  [
    /^(dict|Dict|TypedDict|(Mutable)?Mapping)$/,
    /^(clear|copy|fromkeys|get|items|keys|pop|popitem|setdefault|update|values)$/,
  ],
  [
    /^(list|List|tuple|NamedTuple|(Mutable)?Sequence)$/,
    /^(append|clear|copy|count|extend|index|insert|pop|remove|reverse|sort|_(asdict|field\w+|make|replace))$/,
  ],
  [
    /^(IsolatedAsyncio)?TestCase$/,
    /^(_|assert|fail|(async)?(setUp|tearDown)|(add|do)\w*Cleanup|enter\w*Context|(skip|sub)Test$|(id|run|debug|maxDiff|longMessage|shortDescription|countTestCases|defaultTestResult|addTypeEqualityFunc)$)/i,
  ],
];
const PLAIN_DECORATOR =
  /^(dataclass|total_ordering|final|runtime_checkable|unique|deprecated|implementer|define|frozen|mutable|skip(If|Unless)?)$/;

export const mayGive: NonNullable<Linker['mayGive']> = (source, member) => {
  if (/^__.+__$/.test(member)) return true;
  if ('attribute' in source) {
    const { attribute } = source;
    return !PLAIN_DECORATOR.test(shortName(attribute)) && !/\bmark\.|\bpatch\b|^attr\.(s|attrs)$/.test(attribute);
  }
  const [head, name] = [headOf(source.ancestor), shortName(source.ancestor)];
  if (head !== name && head !== 'typing_extensions' && !isStandard(head)) return true;
  return BASES.find(([base]) => base.test(name))?.[1].test(member) ?? true;
};
