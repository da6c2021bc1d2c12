import { type CodeLine, Excerpt } from '@adaptive-tests/core/kit';
import { indexAt, type Token, tokenize } from './tokens.ts';

/** The module that each doc test is wrapped in. The linker takes it for the root of a crate outside the library. */
export const DOC_TEST_MODULE = '__doc_test';

/** With any attributes that open a block for it: `#[cfg_attr(unix, doc = "```")]`. */
const DOC_COMMENT = /(?:^[ \t]*(?:\/\/(?:\/(?!\/)|!)|#.*\bdoc = "```).*\n?)+/gm;
const ATTRIBUTE_FENCE = /^[ \t]*#.*\bdoc = "```([^"\n]*)"/gm;
const DOC_LINE = /^([ \t]*\/\/[/!] ?)(.*)|(?:^[ \t]*#.*\n)+/gm;
const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})(.*)/;
const HIDING_MARK = /^\s*#( |\t|$)/;
const COMPILED = /^(rust|no_run|should_panic|test_harness|standalone_crate|edition\d+|ignore-.+)$/;

/** A word that rustdoc does not know names another language, unless `rust` stands beside it. */
function isCompiled(info: string): boolean {
  const words: string[] = info.replace(/\{.*?\}|\(.*?\)/g, '').match(/[^\s,]+/g) ?? [];
  if (words.some((word) => /^(ignore|compile_fail|custom)$/.test(word))) return false;
  return words.includes('rust') || words.every((word) => COMPILED.test(word));
}

/** Of the fences that attributes choose between, one that is compiled under some configuration. */
function fenceOf(attributes: string): string {
  const infos = [...attributes.matchAll(ATTRIBUTE_FENCE)].map(([, info = '']) => info);
  return `\`\`\`${infos.find(isCompiled) ?? 'ignore'}`;
}

/** The lines of each fenced block that rustdoc compiles, in a comment that begins at `offset`. */
function blocksIn(comment: string, offset: number): CodeLine[][] {
  const blocks = [];
  let open: { fence: string; info: string; lines: CodeLine[] } | undefined;
  let last = { isHidden: false, code: '' };
  for (const { 0: whole, 1: prefix = '', 2: code = '', index } of comment.matchAll(DOC_LINE)) {
    const [, fence = '', info = ''] = FENCE.exec(prefix ? code : fenceOf(whole)) ?? [];
    if (!open) open = fence ? { fence, info, lines: [] } : undefined;
    else if (fence.startsWith(open.fence) && info.trim() === '') {
      if (isCompiled(open.info)) blocks.push(open.lines);
      open = undefined;
    } else if (prefix) {
      const hiding = HIDING_MARK.exec(code)?.[0] ?? '';
      const isHidden = hiding !== '';
      const isApart = isHidden !== last.isHidden && last.code.endsWith(';');
      open.lines.push({
        start: offset + index + prefix.length + hiding.length,
        end: offset + index + whole.length,
        isApart,
      });
      last = { isHidden, code };
    }
  }
  // The end of the comment closes a block too.
  return open && isCompiled(open.info) ? [...blocks, open.lines] : blocks;
}

/** The doc tests of a file, each inside a function, as rustdoc compiles it. `tokens` are the file's. */
export function docTestsIn(text: string, tokens?: readonly Token[]): Excerpt[] {
  if (!text.includes('```') && !text.includes('~~~')) return [];
  const code = tokens ?? tokenize(text).tokens;
  const isInString = (offset: number): boolean => (code[indexAt(code, offset) - 1]?.end ?? 0) > offset;
  return [...text.matchAll(DOC_COMMENT)]
    .flatMap(({ 0: comment, index }) => (isInString(index) ? [] : blocksIn(comment, index)))
    .map((lines) => new Excerpt(text, lines, `mod ${DOC_TEST_MODULE} { fn main() {\n`, '}}\n'));
}
