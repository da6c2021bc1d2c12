import type { Linker } from '@adaptive-tests/core';
import { notesOf, reachOf } from './collect/symbol-table.ts';
import { Catalog } from './link/catalog.ts';
import { joinName, shortName } from './syntax/names.ts';

export const linker: Linker = {
  /** The names are those in `Options[f] = Options[g]`. */
  async lookup(name, { path }, project) {
    const catalog = await Catalog.of(project);
    const visible = catalog.visibleIn(path);
    const entries = catalog.named(shortName(name));
    const found = name.includes('`')
      ? entries.find(({ context }) => joinName(context, shortName(name)) === name)
      : (entries.find((entry) => entry.path === path) ?? entries.find(({ context }) => visible.includes(context)));
    return found ?? { external: name };
  },

  async settle(located, project) {
    const { definition } = located;
    const { defined, isFloating } = notesOf(definition);
    if (definition.type === 'module' || (defined && !isFloating)) return definition;
    const catalog = await Catalog.of(project);
    const context = catalog.contextOf(located);
    const isDefinedElsewhere = catalog
      .named(definition.name)
      .some(
        (other) =>
          context !== '' &&
          other.context === context &&
          notesOf(other.definition).defined &&
          project.role(other.path) === project.role(located.path),
      );
    return {
      ...definition,
      ...(context && { scope: context, ...reachOf(context) }),
      ...(!defined && isDefinedElsewhere && { ambient: true }),
    };
  },

  // Scripts that each define a global `f` are seldom loaded together.
  identity: ({ path, definition: { scope, name, type } }) =>
    type === 'module'
      ? `${joinName(scope, name)}\``
      : scope && !scope.startsWith('Global`')
        ? joinName(scope, name)
        : `${path} ${name}`,
};
