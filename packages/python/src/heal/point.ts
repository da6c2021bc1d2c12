import type { Pointing, Project, Refusal, SourceFile } from '@adaptive-tests/core';
import { applyEdits } from '@adaptive-tests/core/kit';
import type { Item } from '../inspect/imports.ts';
import { outlineOf } from '../inspect/outline.ts';
import { pathAdditions } from '../link/search-path.ts';
import { localName } from '../syntax/imports.ts';
import { loadParser } from '../syntax/parser.ts';
import { offers, standingFile } from './addresses.ts';
import type { Import } from './bindings.ts';
import { importEdits } from './imports.ts';
import { type Place, spellModule } from './spell.ts';

export async function pointAt(
  { path, text }: SourceFile,
  { target, spans, dropsImports }: Pointing,
  project: Project,
): Promise<{ text: string } | Refusal> {
  const { name, scope } = target.definition;
  if (scope) return { refused: `${name} is not at the top level of ${target.path}` };
  const { sites, scopes } = outlineOf(await loadParser(), text);
  const place: Place = { path, project, additions: pathAdditions(text) };
  const items = sites.flatMap((site) => site.items);
  const isReplaced = (start: number): boolean => spans.some((span) => span.start === start);
  const isInSight = ({ site }: Item): boolean =>
    site.isUnconditional && spans.every(({ start }) => scopes.visibleAt(start).includes(site.scope));
  const olds = items.filter(({ uses }) => uses.some(([head]) => isReplaced(head.start)));
  const namesakes = items.filter((item) => localName(item) === name);
  let isImported = path === target.path;
  for (const item of namesakes) {
    const file = item.site.from && standingFile(item.site.from.text, place);
    if (!file || !(await offers(file, item.name, target, place))) return { refused: `this file has another ${name}` };
    isImported ||= isInSight(item);
  }
  if (scopes.allNames.has(name) && path !== target.path) return { refused: `this file has another ${name}` };

  const replacements = new Map<Item, Import[]>();
  const kept = (item: Item): Import[] =>
    dropsImports && olds.includes(item) && item.uses.every(([head]) => isReplaced(head.start))
      ? []
      : [{ from: item.site.from?.text, name: item.name, alias: item.alias }];
  for (const item of olds) if (kept(item).length === 0) replacements.set(item, []);
  // Each function that imports the old name for itself gets the new one too.
  const shared = [...olds, ...items.toReversed()].find(isInSight);
  // In a source file, a use that no import explains may be a docstring's, and must not cost the module an import.
  if (!isImported && olds.length === 0 && project.role(path) === 'source')
    return { refused: `${name} needs an import of its own` };
  const hosts = isImported ? [] : shared && (olds.length === 0 || olds.includes(shared)) ? [shared] : olds;
  if (!isImported && hosts.length === 0) return { refused: 'the file has no import to put the new one beside' };
  for (const host of hosts) {
    const from = spellModule(target.path, host.site.from?.text ?? host.name, place);
    if (!from) return { refused: `no import reaches ${target.path} from here` };
    replacements.set(host, [...kept(host), { from, name, alias: undefined }]);
  }
  const imports = importEdits(sites, { stars: new Map(), replacements, additions: new Map() }, text);
  return { text: applyEdits(text, [...spans.map((span) => ({ ...span, text: name })), ...imports]) };
}
