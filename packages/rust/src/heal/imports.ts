import {
  type BlockEntry,
  editedPart,
  ImportEditor,
  lineBefore,
  type Order,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { Statement } from '../inspect/scopes.ts';
import { indexAt, type Token } from '../syntax/tokens.ts';
import { leavesOf, type UseTree } from '../syntax/use-tree.ts';
import { type Comments, layOut, oneLine, ownText, sorted } from './use-format.ts';
import { type Branch, insert, reshape, type Wanted } from './use-reshape.ts';

/** What is to become of a file's `use` statements. */
export interface UseChanges {
  leaves: Map<UseTree, Wanted>;
  /** New imports, by the statement that they join. */
  added: Map<Statement, Wanted[]>;
}

const nodesOf = (tree: UseTree): UseTree[] => [tree, ...(tree.group ?? []).flatMap(nodesOf)];

export function indentAt(text: string, offset: number): string | undefined {
  const before = lineBefore(text, offset);
  return before.trim() === '' ? before : undefined;
}

/** Spells changed `use` statements, each as sorted and as formatted as it was. */
export class UseEditor {
  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
    private readonly changes: UseChanges,
    private readonly orders: readonly Order[],
  ) {}

  edits(statements: readonly Statement[]): TextEdit[] {
    const { text, orders } = this;
    const written = statements.map(({ start, end, tree, isExtern }) => {
      return { start, end, key: oneLine(tree), text: text.slice(start, end), kind: isExtern ? 'extern' : 'use' };
    });
    const editor = new ImportEditor<BlockEntry>(text, written, { orders });
    for (const statement of statements) {
      if (this.isChanged(statement) || this.changes.added.has(statement))
        editor.replace(statement, this.entriesFor(statement, indentAt(text, statement.start) ?? ''));
    }
    return editor.edits();
  }

  private isChanged({ tree }: Statement): boolean {
    return leavesOf(tree).some((leaf) => this.changes.leaves.has(leaf.tree));
  }

  private entriesFor(statement: Statement, indent: string): BlockEntry[] {
    const { text } = this;
    const { tree, start } = statement;
    const [lead, trail] = [text.slice(start, tree.start), text.slice(tree.end, statement.end)];
    const column = lineBefore(text, tree.start).length;
    const comments = this.commentsIn(tree);
    const written = (branch: Branch, before: string, end: string): BlockEntry => {
      const ordered = sorted(branch, this.orders);
      const own = branch.group ? undefined : comments.get(branch.origin);
      const line = [before + layOut(ordered, indent, column, comments) + end, ...(own?.after ?? [])].join(' ');
      return { key: oneLine(ordered), text: [...(own?.before ?? []), line].join(`\n${indent}`) };
    };
    const added: Branch[] = [];
    for (const wanted of this.changes.added.get(statement) ?? []) insert(added, wanted);
    // What is added is for the code that the glob serves: it has the glob's conditions, but is not re-exported.
    const additions = added.map((branch) => written(branch, lead.replace(/pub(\s*\([^)]*\))?\s+(?=use\s*$)/, ''), ';'));
    if (!this.isChanged(statement))
      return [{ key: oneLine(tree), text: lead + text.slice(tree.start, tree.end) + trail }, ...additions];

    const { branch, evicted } = reshape(tree, this.changes.leaves);
    const split: Branch[] = [];
    for (const name of evicted) insert(split, name);
    const entries = [...(branch ? [branch] : []), ...split].map((part, at) =>
      written(part, lead, at === 0 ? trail : ';'),
    );
    const isTidy = layOut(tree, indent, column) === text.slice(tree.start, tree.end);
    const kept =
      branch && (!isTidy || statement.isExtern)
        ? this.inPlace(sorted(branch, this.orders), tree, statement)
        : undefined;
    if (kept && entries[0]) entries[0].text = lead + editedPart(tree, kept, text) + trail;
    return [...entries, ...additions];
  }

  /** Edits that leave a layout of the user's own alone. None where names have come, gone or changed places. */
  private inPlace(branch: Branch, old: UseTree, statement: Statement): TextEdit[] | undefined {
    if (branch.origin !== old || branch.group?.length !== old.group?.length) return undefined;
    const inner = (branch.group ?? []).map(
      (member, at) => old.group?.[at] && this.inPlace(member, old.group[at], statement),
    );
    if (inner.includes(undefined)) return undefined;
    const edits = inner.flatMap((member) => member ?? []);
    if (ownText(branch) === ownText(old)) return edits;

    const end = old.group ? this.text.indexOf('{', old.start) : old.end;
    const text = statement.isExtern ? ownText(branch).replace(/^::/, '') : ownText(branch);
    return [{ start: old.start, end, text }, ...edits];
  }

  /** Gives each comment inside a statement to the member that it stands before, or after on the same line. */
  private commentsIn(tree: UseTree): Comments {
    const { text, tokens } = this;
    const comments = new Map<UseTree, { before: string[]; after: string[] }>();
    const leaves = nodesOf(tree).filter(({ group }) => !group);
    for (let at = indexAt(tokens, tree.start) + 1; (tokens[at]?.start ?? tree.end) < tree.end; at++) {
      const from = tokens[at - 1]?.end ?? 0;
      for (const [index, line] of text.slice(from, tokens[at]?.start).split('\n').entries()) {
        const next = leaves.find(({ start }) => start >= from);
        const previous = index === 0 || !next ? leaves.findLast(({ end }) => end <= from) : undefined;
        const owner = previous ?? next;
        if (!owner || line.trim() === '') continue;
        const own = comments.get(owner) ?? { before: [], after: [] };
        (previous && index === 0 ? own.after : own.before).push(line.trim());
        comments.set(owner, own);
      }
    }
    return comments;
  }
}
