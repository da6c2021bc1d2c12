import type { Reference, Span, TestCase, Usage } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';
import type { FileUseNotes } from '../notes.ts';
import { pathText } from '../syntax/names.ts';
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

export function inspect(text: string): Usage {
  const { tokens, faultAt } = tokenize(text);
  const scan = new Scan(tokens);
  const lineAt = lineFinder(text);
  const references = [...new Mentions(scan).all.map(pathReference), ...scan.files.map(fileReference)]
    .map((reference) => ({ ...reference, line: lineAt(reference.span.start) }))
    .sort((a, b) => a.span.start - b.span.start);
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
