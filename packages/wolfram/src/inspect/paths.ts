import type { Span } from '@adaptive-tests/core';
import type { Range, Source } from '../syntax/source.ts';

/** A path whose last parts are written out. */
export interface WrittenPath {
  /** The way from the file to the folder where the written parts start: `..` is its own folder. Unset for the working folder. */
  base?: string;
  path: string;
  /** From inside the first quote to inside the last. */
  span: Span;
  /** What stands between two parts, where each has its own quotes. */
  gap?: string;
}

const OWN_NAMES = new Set(['$InputFileName', '$TestFileName', '$Input', 'NotebookFileName']);
const UPWARDS = new Set(['DirectoryName', 'ParentDirectory', 'FileNameDrop']);
const UNCHANGING = new Set(['AbsoluteFileName', 'ExpandFileName', 'File']);
const DEEPEST = 16;

/** Works out the file names that a file computes from its own. */
export class PathReader {
  private readonly variables = new Map<string, Range | undefined>();

  constructor(private readonly source: Source) {
    for (const [from, to] of source.statements()) {
      const name = source.word(from);
      // One that is assigned twice has no one value.
      if (source.word(from + 1) === '=')
        this.variables.set(name, this.variables.has(name) ? undefined : [from + 2, to]);
    }
  }

  written(range: Range, depth = 0): WrittenPath | undefined {
    const { source } = this;
    const call = source.call(range);
    const [first] = call?.args ?? [];
    const inner = call && UNCHANGING.has(call.head) ? first : this.variables.get(source.symbol(range) ?? '');
    if (depth > DEEPEST) return undefined;
    if (inner) return this.written(inner, depth + 1);
    const isList = call?.head === 'FileNameJoin' && first;
    const parts = isList ? call.args.flatMap((arg) => source.items(arg)) : source.split(range, '<>');
    const [start] = parts;
    const hasBase = source.string(start) === undefined;
    const literals = parts.slice(hasBase ? 1 : 0);
    const values = literals.map((part) => source.string(part));
    const [head, second, last] = [literals[0], literals[1], literals.at(-1)];
    if (!start || !head || !last || values.includes(undefined) || (!isList && second)) return undefined;
    const isWorking = !hasBase || source.slice(start) === 'Directory[]';
    const base = isWorking ? undefined : this.place(start, depth + 1);
    if (!isWorking && base === undefined) return undefined;
    const quote = source.at(head[0]).kind === 'string' ? 1 : 0;
    const gap = second ? source.text.slice(source.at(head[0]).end, source.at(second[0]).start) : ', ';
    return {
      ...(base !== undefined && { base }),
      path: values.join('/').replaceAll('\\', '/'),
      span: { start: source.at(head[0]).start + quote, end: source.at(last[0]).end - quote },
      ...(isList && !values.some((value) => value?.includes('/')) && { gap }),
    };
  }

  private place(range: Range, depth: number): string | undefined {
    const { source } = this;
    if (depth > DEEPEST) return undefined;
    const { head = source.symbol(range) ?? '', args = [] } = source.call(range) ?? {};
    if (OWN_NAMES.has(head)) return '.';
    if (head === 'NotebookDirectory') return '..';
    if (head === 'If')
      return args.length === 3 && args.slice(1).every(([at]) => OWN_NAMES.has(source.word(at))) ? '.' : undefined;
    const inner = UPWARDS.has(head) || UNCHANGING.has(head) ? args[0] : this.variables.get(source.symbol(range) ?? '');
    if (!inner) {
      const written = this.written(range, depth + 1);
      return written?.base === undefined ? undefined : `${written.base}/${written.path}`;
    }
    const count = args[1] ? Number(source.slice(args[1])) * (head === 'FileNameDrop' ? -1 : 1) : 1;
    const steps = UPWARDS.has(head) ? count : 0;
    const below = this.place(inner, depth + 1);
    return below !== undefined && steps >= 0 && steps <= DEEPEST ? below + '/..'.repeat(steps) : undefined;
  }
}
