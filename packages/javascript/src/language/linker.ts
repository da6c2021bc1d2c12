import type { Linker } from '@adaptive-tests/core';
import { follow, followExport, linksOf } from './link/follow.ts';

export const linker: Linker = {
  async lookup(name, { path }, project) {
    const link = (await linksOf(path, project)).links.get(name);
    const plain = name.replace(/^#\d*\./, '');
    if (link === undefined) return { external: plain };
    const definition = await follow(link, path, project);
    if (definition) return definition;
    // An import that leads nowhere goes by the name that its module gives it.
    const given = typeof link === 'number' ? undefined : link.names.at(-1);
    return { external: given && given !== 'default' && !plain.endsWith(`.${given}`) ? given : plain };
  },
  exportOf: followExport,
};
