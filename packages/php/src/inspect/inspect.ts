import type { Reference, Span, Usage } from '@adaptive-tests/core';
import { kindOf, qualifiedNameOf } from '../collect/collect.ts';
import { type Outline, outlineOf } from '../collect/outline.ts';
import type { NameNotes } from '../notes.ts';
import { shortName, symbolKey } from '../syntax/names.ts';
import { Source } from '../syntax/source.ts';
import { treeOf } from '../syntax/tree.ts';
import { isImported, isPlain, type Mention, mentionsOf, ownClasses } from './mentions.ts';
import { requiresOf } from './requires.ts';
import { testCasesOf } from './test-cases.ts';

const NEEDS = { code: 'loaded', label: 'named', doc: 'text', string: 'text', tag: 'text' } as const;

function referenceTo(source: Source, text: string, { start, end }: Span, notes: NameNotes): Reference {
  return { text, line: source.lineAt(start), span: { start, end }, names: [shortName(notes.name)], notes };
}

function importReferences(source: Source, { scopes }: Outline, mentions: readonly Mention[]): Reference[] {
  const importsOf = (list: readonly Mention[]): Set<unknown> => new Set(list.map(({ via }) => via));
  const asNamespace = importsOf(mentions.filter((mention) => !isImported(mention)));
  const asItself = importsOf(mentions.filter(isImported));
  const loaded = importsOf(mentions.filter((mention) => isImported(mention) && mention.form !== 'doc'));
  return scopes.flatMap(({ namespace, statements }) =>
    statements
      .flatMap(({ imports }) => imports)
      .filter((item) => asItself.has(item) || !asNamespace.has(item))
      .map((item) => {
        const { kind, name } = item;
        return referenceTo(source, name, item.written, {
          kind,
          name,
          namespace,
          need: loaded.has(item) ? 'loaded' : 'named',
        });
      }),
  );
}

/** A plain name is one reference however often it is written, since one import repairs them all. */
function bodyReferences(source: Source, mentions: readonly Mention[]): Reference[] {
  const references = new Map<string, Reference>();
  for (const mention of mentions) {
    const { kind, name, written, form, scope, start } = mention;
    if (isImported(mention) || (isPlain(mention) && form === 'doc')) continue;
    const key = isPlain(mention) ? `${scope.start} ${symbolKey(kind, name)}` : String(start);
    const notes: NameNotes = { kind, name, namespace: scope.namespace, need: NEEDS[form] };
    if (isPlain(mention)) notes.isPlain = true;
    if (isPlain(mention) && kind !== 'class') notes.fallsBack = true;
    const known = references.get(key);
    if (!known) references.set(key, referenceTo(source, written, mention, notes));
    else if (form === 'code') known.notes = notes;
  }
  return [...references.values()];
}

export function inspect(text: string): Usage {
  const source = new Source(text);
  const outline = outlineOf(source);
  const tree = treeOf(source);
  const mentions = mentionsOf(source, outline, tree);
  const own = ownClasses(source, outline);
  for (const definition of outline.definitions) own.add(symbolKey(kindOf(definition), qualifiedNameOf(definition)));
  const names = [...importReferences(source, outline, mentions), ...bodyReferences(source, mentions)].filter(
    (reference) => {
      const { kind, name } = reference.notes as NameNotes;
      return !own.has(symbolKey(kind, name));
    },
  );
  const references = [...names, ...requiresOf(source)].sort((a, b) => a.span.start - b.span.start);
  if (outline.definitions.some(({ testOnly }) => testOnly))
    for (const reference of references) reference.testOnly = true;
  const { problem } = tree;
  return { references, tests: testCasesOf(source, outline), ...(problem && { problem }) };
}
