import { wordSet } from '@adaptive-tests/core/kit';

const KEYWORDS = wordSet(`abstract as async await become box break const continue do dyn else enum extern false final fn
  for gen if impl in let loop macro match mod move mut override priv pub ref return static struct trait true try type
  typeof unsafe unsized use virtual where while yield`);

/** The words that begin a path without being looked up. */
export const PATH_KEYWORDS: ReadonlySet<string> = wordSet('crate self super');

/** Names that need no import: the primitive types and the standard prelude. */
export const BUILT_IN: ReadonlySet<string> = wordSet(`bool char str u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize
  f16 f32 f64 f128 AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Default DoubleEndedIterator Drop Eq Err
  ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator Future Into IntoFuture IntoIterator Iterator None Ok Option
  Ord PartialEq PartialOrd Result Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec drop size_of
  size_of_val align_of align_of_val`);

/** They have the methods of what they hold. */
export const POINTERS: ReadonlySet<string> = wordSet('Box Arc Rc Cow Ref RefMut MutexGuard LazyLock');

export const STANDARD_CRATES: ReadonlySet<string> = wordSet('std core alloc proc_macro test');

export const isKeyword = (word: string): boolean => KEYWORDS.has(word);

export const isCapitalized = (name: string): boolean => /^_*\p{Lu}/u.test(name);

/** The name that an identifier stands for: `r#type` is `type`. */
export const nameOf = (identifier: string): string => (identifier.startsWith('r#') ? identifier.slice(2) : identifier);

export const shortName = (path: string): string => path.slice(path.lastIndexOf(':') + 1);

export const identifierFor = (name: string): string => (isKeyword(name) ? `r#${name}` : name);

/** A path as it is written. An empty first segment stands for a leading `::`. */
export const pathText = (segments: readonly string[]): string => segments.map(identifierFor).join('::');

export const stringLiteral = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

export const isIdentifier = (name: string): boolean => /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name);
