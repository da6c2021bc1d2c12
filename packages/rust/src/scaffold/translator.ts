import type { Located, Project } from '@adaptive-tests/core';
import { beginsPath, readPath } from '../inspect/phrases.ts';
import { keyOf, type Module } from '../link/modules.ts';
import { type Meaning, Resolver } from '../link/resolver.ts';
import { best, isSideDoor, itemRoutes, type Route } from '../link/routes.ts';
import { BUILT_IN, isCapitalized, pathText } from '../syntax/names.ts';
import type { Token } from '../syntax/tokens.ts';

/** What some words of a signature become: `Self`, and generic parameters, which stay as they are. */
export type Terms = ReadonlyMap<string, string>;

/** Spells types from anywhere in a crate as the test must write them. */
export class Translator {
  /** The items that the test imports, by their names there. */
  private readonly imported = new Map<string, Route>();

  constructor(
    /** The test's own module. One that has a parent takes all that parent's names with `use super::*`. */
    readonly viewer: Module,
    private readonly project: Project,
  ) {}

  routeTo(item: Located): Promise<Route | undefined> {
    const key = `rust:route:${keyOf(this.viewer)} ${item.path} ${item.definition.line} ${item.definition.name}`;
    const home = this.viewer.parent ? 'crate' : this.viewer.crate.name;
    return this.project.memo(key, async () =>
      best(await itemRoutes(item, this.viewer, this.project), ({ path, gates }) => [
        path[0] !== home,
        isSideDoor(path),
        path.at(-1) !== item.definition.name,
        gates.some(({ conditions }) => conditions),
        path.length,
      ]),
    );
  }

  /** The name under which the test imports a subject. Nothing where that is taken, and the whole path must do. */
  import(route: Route): string | undefined {
    const name = route.path.at(-1) ?? '';
    if (this.imported.has(name) || BUILT_IN.has(name) || name === route.path[0]) return undefined;
    this.imported.set(name, route);
    return name;
  }

  /** Nothing where the tokens name something that the test cannot reach. */
  async translate(tokens: readonly Token[], from: Module, terms: Terms): Promise<string | undefined> {
    let text = '';
    for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
      if (token.start > (tokens[at - 1]?.end ?? token.start)) text += ' ';
      const isPath = beginsPath(tokens, at) && !terms.has(token.text);
      const { written, next } = isPath ? readPath(tokens, at) : { written: [], next: at + 1 };
      const isLabel = written.length === 1 && (tokens[next]?.text === '=' || (tokens[next]?.text === ':' && at > 0));
      const word = isPath && !isLabel ? await this.path(written, from) : (terms.get(token.text) ?? token.text);
      if (word === undefined) return undefined;
      text += word;
      at = next;
    }
    return text;
  }

  private async path(written: string[], from: Module): Promise<string | undefined> {
    const [head = ''] = written;
    const { parent } = this.viewer;
    if (parent && keyOf(parent) === keyOf(from))
      return pathText(
        head === 'self' ? ['super', ...written.slice(1)] : head === 'super' ? ['super', ...written] : written,
      );
    // `str` is the type even after `use std::str`.
    if (written.length === 1 && BUILT_IN.has(head) && !isCapitalized(head)) return head;
    for (let length = head === '' ? 2 : 1; length <= written.length; length++) {
      const meaning = await new Resolver(this.project).path(
        written.slice(0, length),
        from,
        length < written.length ? 'type' : 'any',
      );
      if (meaning?.kind === 'module') continue;
      const path = await this.spell(meaning, head);
      return path && pathText([...path, ...written.slice(length)]);
    }
    return undefined;
  }

  private async spell(meaning: Meaning | undefined, head: string): Promise<string[] | undefined> {
    if (meaning?.kind === 'external') {
      const [crate = '', ...rest] = meaning.path;
      // Only a crate that asks for `alloc` has it, and `std` offers the same.
      return [crate === 'alloc' && !this.viewer.parent ? 'std' : crate, ...rest];
    }
    if (meaning?.kind !== 'item') return BUILT_IN.has(head) || head === '_' ? [head] : undefined;
    const { parent } = this.viewer;
    if (parent && keyOf(parent) === keyOf(meaning.module)) return [meaning.definition.name];
    const route = await this.routeTo({ path: meaning.module.file, definition: meaning.definition });
    const name = route?.path.at(-1) ?? '';
    return route && this.imported.get(name) === route ? [name] : route?.path;
  }
}
