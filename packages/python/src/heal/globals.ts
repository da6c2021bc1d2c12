import type { Repair } from '@adaptive-tests/core';
import type { TextEdit } from '@adaptive-tests/core/kit';
import { globalNamesOf } from '../inspect/globals.ts';
import type { Outline } from '../inspect/outline.ts';
import { localName } from '../syntax/imports.ts';
import { nameAddress, RefusalError } from './addresses.ts';
import { resolve } from './resolve.ts';
import type { Place } from './spell.ts';

/** Repairs a name that a doc test took from its module. Where the module has it no longer, the test imports it. */
export async function moveGlobal(repair: Repair, outline: Outline, place: Place, edits: TextEdit[]): Promise<string> {
  const { reference } = repair;
  const [old = ''] = reference.names;
  const destination = repair.names[old];
  const { definition, path, renamedTo: renamed = old } = destination ?? {};
  if (!destination || !definition || definition.wholeFile)
    throw new RefusalError(`only a class, a function or a variable is followed here, and ${old} is none`);
  const { uses = [] } =
    globalNamesOf(outline.globals).find((one) => one.reference.span.start === reference.span.start) ?? {};
  const isBound = (name: string): boolean =>
    outline.scopes.allNames.has(name) || outline.sites.some(({ items }) => items.map(localName).includes(name));
  const isBare = uses[0]?.length === 1;

  const now = await resolve({ ...reference, names: [renamed] }, place.path, place.project);
  const target = now.status === 'found' ? now.names[renamed] : undefined;
  if (target?.path === path && target?.definition?.name === definition.name && !(isBare && isBound(renamed))) {
    for (const [head, word = head] of uses) edits.push({ start: word.start, end: word.end, text: renamed });
    return isBare ? renamed : `${reference.text}.${renamed}`;
  }

  const { module, name = old } = await nameAddress(repair, old, destination, [undefined], place);
  const isTaken = (local: string): boolean =>
    !(isBare && local === old) && (isBound(local) || outline.globals.some(([{ text }]) => text === local));
  const local = [name, old].find((candidate) => !isTaken(candidate));
  if (!local) throw new RefusalError(`the example has another use for the name ${name}`);
  edits.push({ start: 0, end: 0, text: `from ${module} import ${name}${local === name ? '' : ` as ${local}`}\n` });
  for (const [head, word = head] of uses) edits.push({ start: head.start, end: word.end, text: local });
  return module;
}
