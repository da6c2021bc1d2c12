import type { Span } from '@adaptive-tests/core';
import { contextIn } from '../syntax/names.ts';
import type { Range, Source } from '../syntax/source.ts';
import { PathReader } from './paths.ts';

/** A path whose last parts are written out. */
export interface PathLoad {
  kind: 'path';
  /** The way from the file to the folder where the written parts start: `..` is its own folder. Unset for the working folder. */
  base?: string;
  path: string;
  gap?: string;
}

export type Load = {
  /** What it loads is seen only by the package that loads it, and not by that package's users. */
  isHidden?: boolean;
} & ({ kind: 'context'; context: string; by: string; alias?: string } | PathLoad);

export interface LoadSite {
  load: Load;
  /** The context or path, inside its quotes. */
  span: Span;
  /** The whole call. */
  range: Range;
}

const LOADERS = new Set(['Needs', 'Get', 'Import', 'PackageImport', 'BeginPackage']);
export const CODE_FILE: RegExp = /\.(wls?|m|wlt|mt)$/i;
const LONGEST_CHAIN = 8;

/** The `text` of the reference that stands for a load. */
export function textOf(load: Load): string {
  return load.kind === 'path' ? load.path : `${load.context}\``;
}

/** The end of `f[…]`, or of `f @ g @ x`. */
function callEnd(source: Source, index: number): number {
  let last = index;
  while (source.word(last + 1) === '@' && last < index + 2 * LONGEST_CHAIN) last += 2;
  return source.word(last + 1) === '[' ? source.after(last + 1) : source.after(last);
}

function contextSite(source: Source, [from, to]: Range, by: string, range: Range): LoadSite | undefined {
  const isAliased = source.word(from + 1) === '->';
  const context = contextIn(source.string([from, isAliased ? from + 1 : to]));
  if (!context) return undefined;
  const alias = isAliased ? contextIn(source.string([from + 2, to])) : undefined;
  const { kind, start, end } = source.at(from);
  const quote = kind === 'string' ? 1 : 0;
  const span = { start: start + quote, end: end - quote };
  return { load: { kind: 'context', context, by, ...(alias && { alias }) }, span, range };
}

/** One entry for each thing that a call loads. It is `undefined` where the target is computed at run time. */
function sitesAt(source: Source, index: number, paths: PathReader): (LoadSite | undefined)[] {
  const isShort = source.word(index) === '<<';
  const range: Range = [index, isShort ? index + 2 : callEnd(source, index)];
  const call = isShort ? { head: 'Get', args: [[index + 1, index + 2] as const] } : source.call(range);
  if (!call) return source.word(index) === 'Get' || source.word(index) === 'Needs' ? [undefined] : [];
  const [first, second] = call.args;
  const byContext = (arg: Range): LoadSite | undefined => contextSite(source, arg, call.head, range);
  const byPath = (arg: Range): LoadSite | undefined => {
    const { base, head = '', tail: path, span, gap } = paths.pathOf(arg) ?? {};
    if (!span || !path || (head && base !== 'file')) return undefined;
    return { load: { kind: 'path', path, ...(base === 'file' && { base: head }), ...(gap && { gap }) }, span, range };
  };
  if (!first) return [];
  if (call.head === 'BeginPackage') return call.args.slice(1).flatMap((arg) => source.items(arg).map(byContext));
  if (call.head === 'Get') return [byContext(first) ?? byPath(first)];
  if (call.head !== 'Import') return second ? [byContext(first), byPath(second)] : [byContext(first)];
  const site = byPath(first);
  return site?.load.kind === 'path' && CODE_FILE.test(site.load.path) ? [site] : [];
}

export function loadsOf(source: Source): { sites: LoadSite[]; isDynamic: boolean } {
  const sites: LoadSite[] = [];
  let paths: PathReader | undefined;
  let [isDynamic, isInPackage] = [false, false];
  for (const [index, { text }] of source.tokens.entries()) {
    if (text === 'EndPackage' || text === 'Package') isInPackage = text === 'Package';
    if (text !== '<<' && !LOADERS.has(text)) continue;
    paths ??= new PathReader(source);
    for (const site of sitesAt(source, index, paths)) {
      if (!site) isDynamic = true;
      else
        sites.push(isInPackage && text !== 'BeginPackage' ? { ...site, load: { ...site.load, isHidden: true } } : site);
    }
    isInPackage ||= text === 'BeginPackage';
  }
  return { sites, isDynamic };
}
