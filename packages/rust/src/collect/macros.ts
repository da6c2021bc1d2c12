import { baseNameOf, wordSet } from '@adaptive-tests/core/kit';
import type { ModuleNotes } from '../notes.ts';
import { applied, derivesOf } from '../syntax/attributes.ts';
import { type Item, type Source, tokensOf } from '../syntax/items.ts';
import { isCapitalized, isKeyword, nameOf, shortName } from '../syntax/names.ts';
import type { Token } from '../syntax/tokens.ts';

/** Macros that declare no name but those written in their call. */
export const PLAIN_MACROS: ReadonlySet<string> =
  wordSet(`thread_local lazy_static bitflags cfg_if cfg_select pin_project compile_error proptest
  assert assert_eq assert_ne debug_assert panic unreachable unimplemented todo matches vec format format_args write
  writeln print println eprintln stringify concat const_assert assert_impl_all include_str include_bytes env`);

/** Attributes and derives that declare no name. */
export const PLAIN_ATTRIBUTES: ReadonlySet<string> =
  wordSet(`allow warn deny forbid expect cfg derive doc inline cold must_use deprecated repr path
  non_exhaustive macro_use macro_export no_mangle track_caller test ignore should_panic main serde error async_trait skip
  instrument Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd Serialize Deserialize Error Display`);

function mayAddItems({ attributes }: Item): boolean {
  const names = [...applied(attributes).map(({ name }) => name), ...derivesOf(attributes)];
  return names.some((name) => !PLAIN_ATTRIBUTES.has(shortName(name)));
}

function calledMacros(tokens: readonly Token[]): string[] {
  const isCalled = ({ kind, text }: Token, at: number): boolean =>
    kind === 'word' && !isKeyword(text) && tokens[at + 1]?.text === '!' && tokens[at + 2]?.kind === 'open';
  return tokens.filter(isCalled).map(({ text }) => text);
}

/** The types that a call such as `impl_deref!(Cart => Items)` may give the members of another type. */
export function typesWithDeref({ node }: Item, source: Source): string[] {
  const words = tokensOf(node, source).map(({ text }) => text);
  return /deref/i.test(words[words.indexOf('!') - 1] ?? '') ? words.filter(isCapitalized) : [];
}

const hasGlob = (tokens: readonly Token[]): boolean =>
  tokens.some(({ text }, at) => text === '*' && tokens[at - 1]?.text === '::');

/** What macros may add to a module, as far as their calls and the file's own `macro_rules!` show. */
export function macroNotes(
  items: readonly Item[],
  source: Source,
): Pick<ModuleNotes, 'macroWords' | 'macroPaths' | 'openedBy'> {
  const defined = new Map(items.filter(({ kind }) => kind === 'macro').map((item) => [item.name, item]));
  const words = new Set(defined.keys());
  const pending = new Set(items.filter(({ kind }) => kind === 'macroCall'));
  const paths = new Set<string>();
  let isOpen = false;
  for (const { node } of pending) {
    const tokens = tokensOf(node, source);
    for (const { kind, text } of tokens) {
      if (kind === 'word' && !isKeyword(text)) words.add(nameOf(text));
      if (kind === 'string' && /^"[\w./-]+"$/.test(text)) paths.add(baseNameOf(text.replace(/^"|\/?"$/g, '')));
    }
    isOpen ||= hasGlob(tokens);
    for (const name of calledMacros(tokens)) {
      const definition = defined.get(name);
      if (definition) pending.add(definition);
      else isOpen ||= !PLAIN_MACROS.has(name);
    }
  }
  for (const { name, list } of items.flatMap(({ attributes }) => attributes))
    if (name === 'proc_macro_derive' && list?.[0]) words.add(list[0].name);
  const openedBy = isOpen ? 'call' : items.some(mayAddItems) ? 'attribute' : undefined;
  return { macroWords: [...words], macroPaths: isOpen ? [...paths] : [], ...(openedBy && { openedBy }) };
}
