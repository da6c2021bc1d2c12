import type { Pointing, Project, Refusal, SourceFile } from '@adaptive-tests/core';
import { applyEdits, stemOf } from '@adaptive-tests/core/kit';
import { headerFor } from '../collect/collect.ts';
import { usesOf } from '../inspect/uses.ts';
import { isLocated, Lookup } from '../link/lookup.ts';
import { canSee } from '../link/modules.ts';
import { packageOf } from '../link/packages.ts';
import { Cursor } from '../syntax/cursor.ts';
import { qualifiedNameOf, shortName } from '../syntax/names.ts';
import { parse } from '../syntax/parse.ts';
import { entryOf, importEditorOf, importsTop } from './imports.ts';
import { barrier } from './moves.ts';

export async function pointAt(
  { path, text }: SourceFile,
  { target, spans, dropsImports }: Pointing,
  project: Project,
): Promise<{ text: string } | Refusal> {
  const cursor = new Cursor(text);
  const unit = parse(cursor, stemOf(path));
  const { name, exported } = target.definition;
  const qualifiedName = qualifiedNameOf(target.definition);
  if (!canSee(path, target.path, project)) return { refused: `${qualifiedName} is in tests that this file cannot see` };
  const refusal = barrier(
    { qualifiedName, packageName: await packageOf(target.path, project), isPublic: exported },
    unit.package,
  );
  if (refusal) return refusal;

  const imports = importEditorOf(text, unit, cursor);
  const uses = usesOf(unit, cursor);
  const left = spans.map(({ start, end }) => shortName(text.slice(start, end)));
  const mocked = uses.find(
    ({ at, parts }) => cursor.word(at - 2) === 'mockStatic' && left.includes(parts.at(-1) ?? ''),
  );
  if (mocked) return { refused: `the test mocks the static methods of ${mocked.parts.at(-1)}` };
  const meant = await new Lookup(project).type(name, { path, header: headerFor([name], unit) });
  const isInSight = isLocated(meant) && qualifiedNameOf(meant.definition) === qualifiedName;
  const isFree = !meant && !uses.some(({ parts }) => parts[0] === name);
  if (isFree) imports.add(entryOf({ name: qualifiedName, kind: 'type', isWildcard: false }));
  for (const node of dropsImports ? unit.imports.filter(({ kind }) => kind === 'type') : []) {
    const starts = uses.filter(({ parts }) => parts[0] === shortName(node.name)).map(({ at }) => cursor.span(at).start);
    if (starts.length > 0 && starts.every((start) => spans.some((span) => span.start === start)))
      imports.replace(cursor.span(node.first, node.last), []);
  }
  const edits = spans.map((span) => ({ ...span, text: isInSight || isFree ? name : qualifiedName }));
  return { text: applyEdits(text, [...edits, ...imports.edits(importsTop(text, unit, cursor))]) };
}
