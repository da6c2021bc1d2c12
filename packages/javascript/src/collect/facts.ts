import type { Addition, Body, Definition, Facts, Member } from '@adaptive-tests/core';
import type { DefinitionNotes, FileNotes, Link, Links } from '../notes.ts';
import { mixinOf } from './mixins.ts';
import { type Draft, type Gathering, type Imported, typeOf, type Value } from './values.ts';

/** Turns drafts into plain data, in which values refer to each other by links. */
class Writer {
  readonly links = new Map<string, Link>();
  private readonly indexes: Map<Draft, number>;

  constructor(drafts: readonly Draft[]) {
    this.indexes = new Map(drafts.map((draft, index) => [draft, index]));
  }

  private linkTo(value: Value): Link | undefined {
    if (value.kind === 'import') return { from: value.from, names: value.names };
    return value.kind === 'draft' ? this.indexes.get(value) : undefined;
  }

  linksTo(values: ReadonlyMap<string, Value>): Links {
    return [...values].flatMap(([name, value]): Links => {
      const link = this.linkTo(value);
      return link === undefined ? [] : [[name, link]];
    });
  }

  /** The name that the linker is given for a value. One that means something else elsewhere gets a prefix. */
  private nameFor(written: string, value: Value): string {
    const link = this.linkTo((value.kind === 'draft' && value.standsFor) || value);
    const plain = written || (value.kind === 'import' ? (value.names.at(-1) ?? 'default') : 'default');
    if (link === undefined) return `#.${plain}`;
    const known = this.links.get(plain);
    const name =
      known === undefined || JSON.stringify(known) === JSON.stringify(link) ? plain : `#${this.links.size}.${plain}`;
    this.links.set(name, link);
    return name;
  }

  private bodyOf({ members, parents }: Draft | Imported): Body {
    const body: Body = { members: [...members.values()].sort((a, b) => a.line - b.line) };
    for (const parent of parents) {
      const { relation, mixedBy = [], isMixin } = parent;
      const names = [...mixedBy, parent].map(({ written, value }) => this.nameFor(written, value));
      body[relation] = [...new Set([...(body[relation] ?? []), names.join('(') + (isMixin ? '(' : '')])];
    }
    return body;
  }

  definitionOf(draft: Draft, file: Gathering): Definition {
    const fields = this.linksTo(draft.fields);
    const open = draft.definition.open || draft.hasUnknownValues;
    const mixin = mixinOf(draft);
    const isConditional = (file.hasRivalExports && draft.isBound && file.exports.get('default') === draft) || undefined;
    const notes: DefinitionNotes | undefined =
      fields.length > 0 || mixin || isConditional ? { fields, mixin, isConditional } : undefined;
    return { ...draft.definition, ...this.bodyOf(draft), open, notes };
  }

  additionTo(target: Imported): Addition {
    return { target: this.nameFor('', target), ...this.bodyOf(target) };
  }
}

function moduleMembers({ exports }: Gathering): Member[] {
  return [...exports]
    .filter(([name]) => name !== 'default')
    .map(([name, value]): Member => {
      const { line = 1, async, parameters } = value.kind === 'draft' ? value.definition : {};
      if (typeOf(value) !== 'function') return { name, kind: 'property', line, visibility: 'public' };
      return { name, kind: 'method', line, visibility: 'public', async, parameters };
    });
}

/** `whole` is the definition that stands for the file. */
export function factsOf(file: Gathering, whole: Definition, known: FileNotes): Facts {
  const drafts = [...file.listed].sort((a, b) => a.definition.line - b.definition.line);
  const writer = new Writer(drafts);
  const definitions = drafts.map((draft) => writer.definitionOf(draft, file));
  const additions = [...file.extended].map((target) => writer.additionTo(target));
  const exports = writer.linksTo(file.exports);
  const aliases = exports
    .filter(([name, link]) => name !== 'default' && typeof link !== 'number')
    .map(([name]) => name);
  const notes: FileNotes = { ...known, exports };
  if (writer.links.size > 0) notes.links = [...writer.links];
  if (file.stars.length > 0) notes.stars = file.stars;
  const open = known.isOpen || aliases.length > 0 || file.stars.length > 0 || undefined;
  definitions.push({ ...whole, members: moduleMembers(file), open });
  return { definitions, ...(additions.length > 0 && { additions }), ...(aliases.length > 0 && { aliases }), notes };
}
