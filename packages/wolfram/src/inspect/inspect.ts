import type { Reference, Span, Usage } from '@adaptive-tests/core';
import { addTo } from '@adaptive-tests/core/kit';
import { factsOf } from '../collect/collect.ts';
import type { Preamble, ReferenceNotes, SymbolUse } from '../notes.ts';
import { contextOf, qualify, STANDARD_ROOTS, shortName } from '../syntax/names.ts';
import { Source } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { loadsOf, textOf } from './loads.ts';
import { testCasesOf } from './test-cases.ts';

/** The indexes of the symbols that may be another file's, by their text. */
export function symbolUses(source: Source): Map<string, number[]> {
  const uses = new Map<string, number[]>();
  const own = new Set<string>();
  for (const [index, token] of source.tokens.entries()) {
    const text = nameOf(token);
    if (!text || source.word(index - 1) === '::') continue;
    const next = source.at(index + 1);
    const isPattern = token.kind === 'symbol' && next.kind === 'blank' && next.start === token.end;
    const afterCall = next.text === '[' ? source.word(source.after(index + 1)) : '';
    if (isPattern || ((next.text === '=' || next.text === ':=' || afterCall === ':=') && /^[a-z]/.test(text)))
      own.add(text);
    if (/^(Module|With|Function)$/.test(text) && source.word(index + 2) === '{') {
      for (const [local] of source.split(source.inside(index + 2))) own.add(source.word(local));
    }
    addTo(uses, text, index);
  }
  for (const name of own) uses.delete(name);
  return uses;
}

/** A symbol, or the head in `_Head`. */
function nameOf({ kind, text }: Token): string {
  return kind === 'symbol' ? text : kind === 'blank' ? text.replace(/^_+\.?/, '') : '';
}

export function spanOf(token: Token): Span {
  return { start: token.end - nameOf(token).length, end: token.end };
}

function symbolReferences(source: Source, own: ReadonlySet<string>, preamble: Preamble): Reference[] {
  const aliases = new Map(
    preamble.loads.flatMap((load) => (load.kind === 'context' && load.alias ? [[load.alias, load.context]] : [])),
  );
  return [...symbolUses(source)].flatMap(([text, indexes]) => {
    const context = aliases.get(contextOf(text)) ?? contextOf(text);
    if (own.has(text) || text.startsWith('`') || STANDARD_ROOTS.has(context.split('`')[0] ?? '')) return [];
    const isCalled = indexes.some(
      (index) => /^(\[|\/?@+)$/.test(source.word(index + 1)) || source.word(index - 1) === '//',
    );
    const notes: ReferenceNotes = { kind: 'symbol', ...(context && { context }), isCalled, preamble };
    // One load repairs every use of a plain name.
    return (context ? indexes : indexes.slice(0, 1)).map((index) => {
      return { text, line: source.line(index), span: spanOf(source.at(index)), names: [shortName(text)], notes };
    });
  });
}

export function inspect(text: string, path: string): Usage {
  const source = new Source(text);
  const { definitions, notes, problem } = factsOf(source, path);
  const symbols = definitions.filter(({ type }) => type !== 'module');
  // A test that sets `$Limit` or adds a rule to a qualified name still means the package's symbol.
  const own = symbols.filter(({ name }) => !name.startsWith('$')).map(({ name }) => name);
  const made = symbols.filter(({ scope = '' }) => /(^|`)\w*Tests?(`|$)/.test(scope));
  const preamble: Preamble = { packages: notes.packages, loads: notes.loads, isDynamic: notes.isDynamic };
  const uses = symbolReferences(
    source,
    new Set([...own, ...made.map(({ scope, name }) => qualify(scope, name))]),
    preamble,
  );
  const calls = [...new Set(uses.filter((use) => (use.notes as SymbolUse).isCalled).map((use) => use.text))];
  const loads = loadsOf(source).sites.map(({ load, span }): Reference => {
    const about: ReferenceNotes = { ...load, preamble: { ...preamble, calls } };
    return { text: textOf(load), line: source.lineAt(span.start), span, names: [], whole: true, notes: about };
  });
  const references = [...loads, ...uses].sort((a, b) => a.span.start - b.span.start);
  return { references, tests: testCasesOf(source), ...(problem && { problem }) };
}
