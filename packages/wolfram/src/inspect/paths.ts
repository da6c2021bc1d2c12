import { evaluatePath, type PathExpression, type PathValue } from '@adaptive-tests/core/kit';
import type { Range, Source } from '../syntax/source.ts';

const OWN_NAMES = new Set(['$InputFileName', '$TestFileName', '$Input', 'NotebookFileName']);
const UPWARDS = new Set(['DirectoryName', 'ParentDirectory', 'FileNameDrop']);
const UNCHANGING = new Set(['AbsoluteFileName', 'ExpandFileName', 'File']);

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

  pathOf(range: Range): PathValue | undefined {
    return evaluatePath(range, this.source.text, (inner) => this.translate(inner));
  }

  private translate(range: Range): PathExpression<Range> | undefined {
    const { source } = this;
    const literal = source.string(range);
    if (literal !== undefined) {
      const { kind, start, end } = source.at(range[0]);
      const quote = kind === 'string' ? 1 : 0;
      return { literal: literal.replaceAll('\\', '/'), span: { start: start + quote, end: end - quote } };
    }
    const added = source.split(range, '<>');
    // A folder's name ends in a slash, so the string that is added to it needs none.
    if (added.length > 1) return added.length === 2 && !source.string(added[0]) ? { join: added } : undefined;
    const { head = source.symbol(range) ?? '', args = [] } = source.call(range) ?? {};
    const isChoice =
      head === 'If' && args.length === 3 && args.slice(1).every(([at]) => OWN_NAMES.has(source.word(at)));
    if (OWN_NAMES.has(head) || isChoice) return { place: 'file' };
    if (head === 'NotebookDirectory') return { place: 'folder' };
    if (head === 'Directory') return { place: 'workingFolder' };
    if (head === 'FileNameJoin') return { join: args.flatMap((arg) => source.items(arg)), gap: '", "' };
    if (!UPWARDS.has(head))
      return { same: UNCHANGING.has(head) ? args[0] : this.variables.get(source.symbol(range) ?? '') };
    const levels = args[1] ? Number(source.slice(args[1])) * (head === 'FileNameDrop' ? -1 : 1) : 1;
    return { parentOf: args[0], levels };
  }
}
