import type { Definition, Member } from '@adaptive-tests/core';
import { definitionNotes } from '../notes.ts';
import { isPrivateContext, qualify } from '../syntax/names.ts';
import type { Range, Source } from '../syntax/source.ts';
import type { Assignment } from './assignments.ts';

export function reachOf(context: string): Pick<Definition, 'exported' | 'visibility'> {
  if (!isPrivateContext(context)) return { exported: true, visibility: 'public' };
  return { exported: false, visibility: context.endsWith('PackageScope') ? 'internal' : 'private' };
}

const JOINS = /^(Join|Union|Sort|SortBy|Flatten|Append|Prepend|DeleteDuplicates|Normal)$/;
const DEEPEST = 8;

function addOptions(source: Source, definition: Definition, value: Range, depth = 0): void {
  const [from] = value;
  const call = source.call(value);
  const other = call?.head === 'Options' ? source.symbol(call.args[0]) : undefined;
  const name = source.string([from, from + 1]) ?? source.symbol([from, from + 1]);
  if (other) definition.borrows = [...(definition.borrows ?? []), other];
  else if (name && ['->', ':>'].includes(source.word(from + 1))) {
    const option: Member = { name, kind: 'property', line: source.line(from), visibility: 'public' };
    if (!definition.members.some((member) => member.name === name)) definition.members.push(option);
  } else if (depth < DEEPEST) {
    const parts = source.group(value, '{') ? source.items(value) : call && JOINS.test(call.head) ? call.args : [];
    for (const part of parts) addOptions(source, definition, part, depth + 1);
  }
}

/** Makes one definition of all that a file says about each symbol. */
export class SymbolTable {
  private readonly symbols = new Map<string, Definition>();

  constructor(private readonly source: Source) {}

  get definitions(): Definition[] {
    return [...this.symbols.values()];
  }

  has(context: string, name: string): boolean {
    return this.symbols.has(qualify(context, name));
  }

  declare(context: string, name: string, index: number): Definition {
    const line = this.source.line(index);
    const definition: Definition = this.symbols.get(qualify(context, name)) ?? {
      name,
      // It counts as both a function and a variable until an assignment shows which it is.
      ...(name.startsWith('$') ? { type: 'variable' } : { type: 'function', alsoTypes: ['variable'] }),
      line,
      endLine: line,
      ...reachOf(context),
      members: [],
      ...(context && { scope: context }),
      notes: {},
    };
    this.symbols.set(qualify(context, name), definition);
    return definition;
  }

  assign(definition: Definition, assignment: Assignment, [, to]: Range, isConditional: boolean): void {
    const { source } = this;
    if (assignment.says === 'options') addOptions(source, definition, assignment.value);
    else if (assignment.says === 'attributes') {
      const names = source.items(assignment.value).flatMap((item) => source.symbol(item) ?? []);
      const known = definition.attributes?.map(({ name }) => name) ?? [];
      definition.attributes = [...new Set([...known, ...names])].map((name) => ({ name }));
    } else if (assignment.says === 'usage') definitionNotes(definition).isAnnounced = true;
    else {
      const notes = definitionNotes(definition);
      if (!notes.defined) Object.assign(definition, { line: source.line(assignment.index), type: 'variable' });
      if (notes.defined !== 'always') notes.defined = isConditional ? 'maybe' : 'always';
      definition.endLine = source.lineAt(source.at(to - 1).end);
      // `Alias = Other` may define a variable or a function.
      const isAlias = source.word(to - 2) === '=' && source.at(to - 1).kind === 'symbol' && assignment.says === 'value';
      if (isAlias && !definition.name.startsWith('$')) definition.alsoTypes = ['function'];
      else delete definition.alsoTypes;
      if (assignment.says === 'function') this.addRule(definition, assignment);
    }
  }

  /** The parameters are those of the first rule that names its own, and not of a special case or a catch-all. */
  private addRule(definition: Definition, { parameters }: Extract<Assignment, { says: 'function' }>): void {
    const isTelling = (list: Definition['parameters']): boolean =>
      list?.some(({ name, variadic, optional }) => !/^argument\d+$/.test(name) && !(variadic && optional)) ?? false;
    definition.type = 'function';
    if (parameters && (!definition.parameters || (!isTelling(definition.parameters) && isTelling(parameters)))) {
      definition.parameters = parameters;
    }
  }
}
