import { wordSet } from '@adaptive-tests/core/kit';

export const MODIFIERS: ReadonlySet<string> = wordSet('public protected private static abstract final readonly var');

/** Words that never name a class, function or constant of a project. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...MODIFIERS,
  ...wordSet(`and array as break callable case catch class clone const continue declare default die do echo else elseif empty
  enddeclare endfor endforeach endif endswitch endwhile eval exit extends finally fn for foreach function global goto if
  implements include include_once instanceof insteadof interface isset list match namespace new or print require
  require_once return switch throw trait try unset use while xor yield self parent true false null int float bool
  string void iterable object mixed never __class__ __dir__ __file__ __function__ __line__ __method__ __namespace__
  __property__ __trait__`),
]);
