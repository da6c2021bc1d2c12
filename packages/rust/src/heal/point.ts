import type { Pointing, Project, Refusal, SourceFile } from '@adaptive-tests/core';
import { applyEdits } from '@adaptive-tests/core/kit';
import { Mentions } from '../inspect/mentions.ts';
import { Scan } from '../inspect/scan.ts';
import { binderOf, expand, type Import, isImport, scopesAround } from '../inspect/scopes.ts';
import { packageOf } from '../link/cargo.ts';
import { moduleAt } from '../link/place.ts';
import { Resolver } from '../link/resolver.ts';
import { isItem } from '../link/routes.ts';
import { pathText } from '../syntax/names.ts';
import { tokenize } from '../syntax/tokens.ts';
import { Draft } from './draft.ts';
import { Speller } from './spell.ts';

/** A name that came by an import gets one beside it. Any other is written as a path, unless it is in sight already. */
export async function pointAt(
  file: SourceFile,
  { target, spans, dropsImports }: Pointing,
  project: Project,
): Promise<{ text: string } | Refusal> {
  const mentions = new Mentions(new Scan(tokenize(file.text).tokens));
  const draft = new Draft(file.text, mentions, new Map());
  const { name } = target.definition;
  const isReplaced = (start: number): boolean => spans.some((span) => span.start === start);
  const imported = new Set<Import>();
  for (const span of spans) {
    const site = mentions.scan.expressions.find(({ start }) => start === span.start);
    const binder = site && binderOf(site);
    const entry = binder && 'leaf' in binder ? binder : undefined;
    const mention = mentions.all.find(({ sites }) => sites.some((one) => one === (entry ?? site)));
    const reference = file.usage.references.find(
      ({ notes }) => JSON.stringify(notes) === JSON.stringify(mention?.notes),
    );
    if (!site) return { refused: 'this use cannot be rewritten' };
    const viewer = await moduleAt(file.path, site.scope.module, project);
    const own = scopesAround(site.scope).flatMap(({ imports }) => imports.get(name) ?? [])[0];
    if (isItem(await new Resolver(project).path(own ? expand(own).path : [name], viewer, 'any'), target)) {
      draft.edit({ ...span, text: name });
      continue;
    }
    if (!mention || !reference) return { refused: 'this use cannot be rewritten' };
    const repair = { reference, names: { [name]: { ...target, via: target.path, renamedTo: name } } };
    const spelling = await new Speller(mention, repair, viewer, project).spell();
    if ('refused' in spelling) return spelling;
    const isImportable = entry && !entry.statement.isPublic && !mention.isWhole && draft.names.claim(name, name);
    draft.edit({ ...span, text: isImportable ? name : pathText(spelling.path) });
    if (!isImportable || imported.has(entry)) continue;
    imported.add(entry);
    const users = mentions.sites.filter((one) => one.written[0] === entry.leaf.binds && binderOf(one) === entry);
    if (dropsImports && users.every((one) => !isImport(one) && isReplaced(one.start)))
      draft.replace(entry, entry.written.length, spelling.path, name);
    else draft.addImport(entry, spelling.path, name);
  }
  return { text: applyEdits(file.text, draft.finish(packageOf(file.path, project).edition)) };
}
