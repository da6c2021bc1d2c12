import { wordSet } from '@adaptive-tests/core/kit';

const KEYWORDS =
  wordSet(`False None True and as assert async await break class continue def del elif else except finally for
from global if import in is lambda nonlocal not or pass raise return try while with yield`);

const BUILTINS =
  wordSet(`__import__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod
compile complex delattr dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr
hash help hex id input int isinstance issubclass iter len list locals map max memoryview min next object oct open ord
pow print property quit range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars
zip`);

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_][\p{ID_Continue}]*$/u.test(name);
}

/** Whether an import statement can spell a dotted name. */
export function isImportable(dotted: string): boolean {
  return dotted.split('.').every((part) => isIdentifier(part) && !KEYWORDS.has(part));
}

/** Whether a name is one of the built-in functions. */
export function isBuiltin(name: string): boolean {
  return BUILTINS.has(name);
}

export function headOf(dotted: string): string {
  return dotted.replace(/\..*/, '');
}

export function shortName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf('.') + 1);
}

/** What follows the first part, with its dot. */
export const tailOf = (dotted: string): string => dotted.slice(headOf(dotted).length);
