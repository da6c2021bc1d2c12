import type { Pointing, Project, Repair, RepairOutcome, Rewrite, SourceFile } from '@adaptive-tests/core';
import { applyEdits, groupBy, type TextEdit } from '@adaptive-tests/core/kit';
import { kindOf, qualifiedNameOf } from '../collect/collect.ts';
import { outlineOf, scopeAt } from '../collect/outline.ts';
import { isPlain, type Mention, mentionsOf, ownClasses } from '../inspect/mentions.ts';
import { type NameNotes, referenceNotes } from '../notes.ts';
import type { Scope } from '../syntax/scope.ts';
import { Source } from '../syntax/source.ts';
import { spellPath } from './paths.ts';
import { ScopeEditor } from './scope-editor.ts';

function newName({ reference, names }: Repair): RepairOutcome {
  const { kind, need } = reference.notes as NameNotes;
  const [destination] = Object.values(names);
  if (!destination?.definition) return { refused: 'its new place does not show what it is called' };
  const { definition, path } = destination;
  const isSameKind = kindOf(definition) === kind || (need === 'text' && definition.type === 'function');
  return isSameKind ? { to: qualifiedNameOf(definition) } : { refused: `${definition.name} in ${path} is no ${kind}` };
}

/** `moves` gives the new full name for the reference at each offset. */
function applyMoves(editor: ScopeEditor, scope: Scope, mentions: Mention[], moves: Map<number, string>): void {
  for (const item of scope.statements.flatMap(({ imports }) => imports)) {
    const name = moves.get(item.written.start);
    if (name) editor.moveImport(item, name);
  }
  const qualified = new Map<Mention, string>();
  for (const mention of mentions) {
    const name = moves.get(mention.start);
    if (name && isPlain(mention)) editor.movePlain(mention, name);
    else if (name) qualified.set(mention, name);
  }
  editor.moveQualified(qualified);
}

function nameEdits(text: string, moves: Map<number, string>): TextEdit[] {
  const source = new Source(text);
  const outline = outlineOf(source);
  const [all, own] = [mentionsOf(source, outline), ownClasses(source, outline)];
  return outline.scopes.flatMap((scope) => {
    const mentions = all.filter((mention) => mention.scope === scope);
    const editor = new ScopeEditor(scope, mentions, own);
    applyMoves(editor, scope, mentions, moves);
    return editor.edits(text);
  });
}

export async function rewrite(
  { path, text }: SourceFile,
  repairs: readonly Repair[],
  project: Project,
): Promise<Rewrite> {
  const edits: TextEdit[] = [];
  const moves = new Map<number, string>();
  const outcomes = repairs.map((repair): RepairOutcome => {
    const { reference, module } = repair;
    if (referenceNotes(reference).kind !== 'path') {
      const outcome = newName(repair);
      if ('to' in outcome) moves.set(reference.span.start, outcome.to);
      return outcome;
    }
    if (!module) return { refused: 'no file succeeds it' };
    const to = spellPath(reference, path, module, project);
    const special = text[reference.span.end] === '"' ? /["$\\]/g : /['\\]/g;
    edits.push({ ...reference.span, text: to.replace(special, '\\$&') });
    return { to };
  });
  return { text: applyEdits(text, [...edits, ...nameEdits(text, moves)]), outcomes };
}

export async function pointAt(
  { text }: SourceFile,
  { target, spans, dropsImports }: Pointing,
): Promise<{ text: string }> {
  const source = new Source(text);
  const outline = outlineOf(source);
  const [all, own] = [mentionsOf(source, outline), ownClasses(source, outline)];
  const edits = [...groupBy(spans, ({ start }) => scopeAt(outline, start))].flatMap(([scope, places]) => {
    const editor = new ScopeEditor(
      scope,
      all.filter((mention) => mention.scope === scope),
      own,
    );
    const name = editor.nameFor(kindOf(target.definition), qualifiedNameOf(target.definition));
    if (dropsImports)
      editor.dropImportsOf(all.filter((mention) => places.some(({ start }) => start === mention.start)));
    return [...places.map((span) => ({ ...span, text: name })), ...editor.edits(text)];
  });
  return { text: applyEdits(text, edits) };
}
