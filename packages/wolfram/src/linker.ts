import type { Linker } from '@adaptive-tests/core';
import { reachOf } from './collect/symbol-table.ts';
import { Catalog } from './link/catalog.ts';
import { definitionNotes } from './notes.ts';
import { qualify, shortName } from './syntax/names.ts';

export const linker: Linker = {
  /** The names are those in `Options[f] = Options[g]`. */
  async lookup(name, { path }, project) {
    const catalog = await Catalog.of(project);
    const visible = catalog.visibleIn(path);
    const entries = catalog.named(shortName(name));
    const found = name.includes('`')
      ? entries.find(({ context }) => qualify(context, shortName(name)) === name)
      : (entries.find((entry) => entry.path === path) ?? entries.find(({ context }) => visible.includes(context)));
    return found ?? { external: name };
  },

  async settle(located, project) {
    const { path, definition } = located;
    const { name, scope, type, members } = definition;
    const catalog = await Catalog.of(project);
    if (type === 'module') {
      const hasRival = members.some((member) => catalog.hasRival(path, member.name, qualify(scope, name)));
      return { ...definition, notes: { hasRival } };
    }
    const context = catalog.contextOf(located);
    if (context === '') return definition;
    const definers = catalog
      .named(name)
      .filter((part) => part.context === context && project.role(part.path) === project.role(path))
      .filter((part) => definitionNotes(part.definition).defined);
    return {
      ...definition,
      scope: context,
      ...reachOf(context),
      ...(!definitionNotes(definition).defined && definers.length > 0 && { ambient: true }),
      notes: { ...definitionNotes(definition), hasRival: catalog.hasRival(path, name, context) },
    };
  },

  identity({ path, definition }) {
    const { scope = 'Global', name, type } = definition;
    // Scripts that each define a global `f` are seldom loaded together.
    const isAlone = definitionNotes(definition).hasRival || (type !== 'module' && /^Global(`|$)/.test(scope));
    return [type === 'module', scope, name, isAlone && path].join(' ');
  },
};
