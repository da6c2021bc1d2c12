import { type CodeLine, Excerpt } from '@adaptive-tests/core/kit';
import type { Parse } from '@adaptive-tests/tree-sitter';
import { linesOf, maskOf } from './mask.ts';
import { isHazardous } from './parser.ts';
import { readWhole } from './pieces.ts';

const DOCSTRING = /^([rRuU]?(?:"""|'''))(~*)(?:"""|''')\s*#*$/;
/** The lines of one example, and then those of the output that it expects. */
const EXAMPLE = /^([ \t]*)>>>(?: .*)?$(?:\n\1\.\.\.(?: .*)?$)*((?:\n(?![ \t]*(?:>>>|$)).*)*)/gm;
const CODE_LINE = /^([ \t]*(?:>>>|\.\.\.) ?).*/gm;
const SKIPPED = /#\s*doctest:.*\+SKIP\b/;
const EXPECTS_ABSENCE = /^\s*(Import|ModuleNotFound|Name)Error\b/m;

/** What stands between the quotes of each docstring, and where. */
function docstringsIn(text: string): { content: string; offset: number }[] {
  return linesOf(maskOf(text)).flatMap(({ start, indent, code }, index, lines) => {
    const [, opening, inside = ''] = DOCSTRING.exec(code) ?? [];
    if (!opening || (index > 0 && !/^(async\s+def|def|class)\s/.test(lines[index - 1]?.code ?? ''))) return [];
    const offset = start + indent + opening.length;
    return { content: text.slice(offset, offset + inside.length), offset };
  });
}

/** The lines of each example that is run, and is meant to find what it names. */
function examplesIn(content: string, offset: number): CodeLine[][] {
  return [...content.matchAll(EXAMPLE)].flatMap(({ 0: whole, 2: output = '', index }) => {
    const source = whole.slice(0, whole.length - output.length);
    if (SKIPPED.test(source) || EXPECTS_ABSENCE.test(output)) return [];
    const lines = [...source.matchAll(CODE_LINE)].map(({ 0: line, 1: prompt = '', index: within }) => {
      const start = offset + index + within;
      return { start: start + prompt.length, end: start + line.length };
    });
    return [lines];
  });
}

/** The examples of each docstring, which share their names. One that does not parse is left out. */
export function docTestsIn(parse: Parse, text: string): Excerpt[] {
  if (!text.includes('>>>')) return [];
  const isSound = (lines: CodeLine[]): boolean => {
    const code = new Excerpt(text, lines).text;
    return !isHazardous(code) && readWhole(parse, code, (_, problem) => problem === undefined);
  };
  return docstringsIn(text).flatMap(({ content, offset }) => {
    const lines = examplesIn(content, offset).filter(isSound).flat();
    const apart = lines.map((line, index) => {
      const between = text.slice(lines[index - 1]?.end ?? line.start, line.start);
      return { ...line, isApart: between.split('\n').length > 2 };
    });
    return lines.length > 0 ? new Excerpt(text, apart) : [];
  });
}

/** Only imports are added to a doc test, so any other new line goes on with one. */
export function prompted(prefix: string, code: string): string {
  return `${prefix.replace(/\S.*/, '')}${/^(from|import)\s/.test(code) ? '>>>' : '...'} ${code}`;
}
