import type { Pointing, Project, Refusal, SourceFile } from '@adaptive-tests/core';
import { applyEdits, type BlockEntry, editedPart, spellPair, type TextEdit } from '@adaptive-tests/core/kit';
import { examine } from '../inspect/inspect.ts';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import type { Name } from '../syntax/scopes.ts';
import { importEditorOf } from './imports.ts';
import { moveOf, type NameMove } from './moves.ts';
import { mannerOf } from './rewrite.ts';
import { literalEdit, type Replacement, replacementFor, unitOf } from './statement.ts';

/** A statement in the manner of a site's, which binds one export to `local`. */
function statementFor(
  site: Site,
  { specifier, name, isModule }: NameMove,
  local: string,
  end: string,
  text: string,
): BlockEntry {
  const literal = editedPart(site.literal, [literalEdit(site, specifier, text)], text);
  if (site.node.type === 'ImportDeclaration') {
    const clause = name === 'default' ? local : `{ ${spellPair(name, ' as ', local)} }`;
    return { key: specifier, text: `import ${clause} from ${literal}${end}` };
  }
  const pattern = isModule && site.isRequire ? local : `{ ${spellPair(name, ': ', local)} }`;
  return {
    key: specifier,
    text: `const ${pattern} = ${site.isRequire ? 'require' : 'await import'}(${literal})${end}`,
  };
}

/** Gives a site's file the name `local`, beside the site, or in the place of its variable `idle`. */
function bindingEdit(
  site: Site,
  move: NameMove,
  local: string,
  idle: Name | undefined,
  file: Inspected,
): Replacement | Refusal {
  const { text } = file;
  const binding = site.bindings.find((one) => one.local === idle?.name && one.local === one.name);
  if (binding && move.name === local && !site.whole) {
    const respelling = { site, specifier: site.specifier, path: undefined, moves: [{ ...move, binding }], through: [] };
    return replacementFor(respelling, new Map([[binding.name, local]]), file);
  }
  const unit = unitOf(site, file);
  if (!unit || unit.separator === ', ' || !/^(import|const|let|var)\b/.test(text.slice(unit.start)))
    return { refused: `${local} needs an import of its own` };
  const written = text.slice(unit.start, unit.end);
  const isAllIdle = idle && site.bindings.length + Number(Boolean(site.holder)) === 1;
  const added = statementFor(site, move, local, written.endsWith(';') ? ';' : '', text);
  return { ...unit, pieces: [...(isAllIdle ? [] : [{ key: site.specifier, text: written }]), added] };
}

export async function pointAt(
  { path, text }: SourceFile,
  { target, spans, dropsImports }: Pointing,
  project: Project,
): Promise<{ text: string } | Refusal> {
  const file = examine(text, path);
  const { sites, scopes } = file;
  const { variables } = scopes;
  const local = target.definition.name;
  const edits: TextEdit[] = spans.map((span) => ({ ...span, text: local }));
  if (path === target.path) return { text: applyEdits(text, edits) };
  const isReplaced = ({ start }: Name): boolean => spans.some((span) => span.start === start);
  const siteBinding = (id: Name): Site | undefined =>
    sites.find(({ holder, bindings }) =>
      scopes
        .declarationsOf(id)
        .some(
          ({ id: own }) =>
            own === holder || bindings.some(({ entry }) => entry.start <= own.start && own.end <= entry.end),
        ),
    );
  const heads = [...variables.values()].flat().filter(isReplaced);
  const hosts = new Map(heads.map((head) => [siteBinding(head), head]));
  const imports = importEditorOf(file);
  for (const [site, head] of heads.length === spans.length ? hosts : [[]]) {
    if (!site || !head) return { refused: `${local} needs an import of its own` };
    const move = await moveOf(local, { ...target, via: target.path }, mannerOf(site, path, path, file), project);
    if ('refused' in move) return move;
    if (move.specifier !== site.specifier && sites.some(({ mock, specifier }) => mock && specifier === site.specifier))
      return { refused: 'the test mocks the module that it left' };
    const namesakes = variables.get(local) ?? [];
    const isOurs = (id: Name): boolean => siteBinding(id)?.specifier === move.specifier;
    if (!namesakes.every(isOurs)) return { refused: `this file has another ${local}` };
    if (scopes.declarationsOf(head, 'value', local).length > 0) continue;
    const isIdle =
      dropsImports &&
      scopes
        .placesOf(head)
        .filter((place) => !isReplaced(place))
        .every((place) => place.start === scopes.declarationsOf(head)[0]?.id.start);
    const replacement = bindingEdit(site, move, local, isIdle ? head : undefined, file);
    if ('refused' in replacement) return replacement;
    const { start, end, pieces, separator } = replacement;
    if (imports.has(replacement)) imports.replace(replacement, pieces);
    else edits.push({ start, end, text: pieces.map((piece) => piece.text).join(separator) });
  }
  return { text: applyEdits(text, [...edits, ...imports.edits()]) };
}
