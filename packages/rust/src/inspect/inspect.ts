import type { Reference, Span, TestCase, Usage } from '@adaptive-tests/core';
import { docTestReferences, lineFinder } from '@adaptive-tests/core/kit';
import type { FileUseNotes } from '../notes.ts';
import { docTestsIn } from '../syntax/doc-tests.ts';
import { PATH_KEYWORDS, pathText } from '../syntax/names.ts';
import { tokenize } from '../syntax/tokens.ts';
import { type Mention, Mentions } from './mentions.ts';
import { Scan } from './scan.ts';
import { type FileUse, isImport } from './scopes.ts';

const OTHER_FRAMEWORKS = /(^|::)(rstest|test_case|quickcheck|proptest|wasm_bindgen_test)$/;

export function spanOf({ sites: [site], written }: Mention): Span {
  if (isImport(site)) return { start: site.leaf.tree.start, end: site.leaf.tree.end };
  return { start: site.start, end: site.ends[written.length - 1] ?? site.start };
}

function pathReference(mention: Mention): Omit<Reference, 'line'> {
  const { notes, written, isWhole, sites } = mention;
  const [site] = sites;
  return {
    text: pathText(isImport(site) && site.statement.isExtern ? written.slice(1) : written),
    span: spanOf(mention),
    names: isWhole ? [] : notes.path.slice(-1),
    ...(isWhole && { whole: true }),
    ...(site.testOnly && { testOnly: true }),
    notes,
  };
}

function fileReference({ name, paths, scope, testOnly, isUnsure, start, end }: FileUse): Omit<Reference, 'line'> {
  const notes: FileUseNotes = { kind: 'file', name, paths, module: scope.module, isUnsure };
  return { text: paths[0] ?? name ?? '', span: { start, end }, names: [], whole: true, testOnly, notes };
}

/** A doc test is a crate of its own, so its `crate` and `super` lead to nothing of the project's. */
function referencesOfDocTest(code: string): Reference[] {
  const { tokens, faultAt } = tokenize(code);
  const mentions = faultAt === undefined ? new Mentions(new Scan(tokens)).all : [];
  const lineAt = lineFinder(code);
  return mentions
    .filter(({ notes }) => !PATH_KEYWORDS.has(notes.path[0] ?? ''))
    .map((mention) => ({ ...pathReference(mention), line: lineAt(spanOf(mention).start) }))
    .sort((a, b) => a.span.start - b.span.start);
}

export function inspect(text: string): Usage {
  const { tokens, faultAt } = tokenize(text);
  const scan = new Scan(tokens);
  const lineAt = lineFinder(text);
  const references = [...new Mentions(scan).all.map(pathReference), ...scan.files.map(fileReference)]
    .map((reference): Reference => ({ ...reference, line: lineAt(reference.span.start) }))
    .sort((a, b) => a.span.start - b.span.start)
    .concat(docTestReferences(text, docTestsIn(text, tokens), referencesOfDocTest));
  const tests = scan.tests.map(
    ({ name, start, suite, attribute }): TestCase => ({
      name,
      line: lineAt(start),
      suite,
      framework: OTHER_FRAMEWORKS.exec(attribute)?.[2] ?? 'cargo',
    }),
  );
  return { references, tests, ...(faultAt !== undefined && { problem: `syntax error on line ${lineAt(faultAt)}` }) };
}
