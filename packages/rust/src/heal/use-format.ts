import { keepSorted, type Order, orderBy } from '@adaptive-tests/core/kit';
import { identifierFor, pathText } from '../syntax/names.ts';
import type { UseTree } from '../syntax/use-tree.ts';
import type { Branch } from './use-reshape.ts';

// The layout and the order that rustfmt gives a `use` by default.

const WIDTH = 100;
const INDENT = '    ';
const KEYWORDS = ['self', 'super', 'crate'];

/** The comments on the lines before a member of a group, and the one after it. */
export type Comments = ReadonlyMap<UseTree | undefined, { before: string[]; after: string[] }>;

function orderOfNames(keyOfName: (name: string) => string): Order {
  const keyOfSegment = (segment: string): string => {
    if (KEYWORDS.includes(segment)) return `0${KEYWORDS.indexOf(segment)}`;
    return segment === '*' ? '2' : segment === '{' ? '3' : `1${keyOfName(segment)}`;
  };
  const keyOf = (text: string): string =>
    (text.replace(/ as [^,}]+|r#/g, '').match(/[{*]|[^:{}, ]+/g) ?? []).map(keyOfSegment).join('\0');
  return orderBy(keyOf);
}

const BY_CASE = orderOfNames((name) => `${/^\p{Lu}/u.test(name) ? (/\p{Ll}/u.test(name) ? 1 : 2) : 0}${name}`);
const BY_VERSION = orderOfNames((name) =>
  name.replaceAll('_', ' ').replace(/\d+/g, (digits) => digits.padStart(20, '0')),
);

export const ordersFor = (edition: string): Order[] =>
  edition >= '2024' ? [BY_VERSION, BY_CASE] : [BY_CASE, BY_VERSION];

export function ownText({ segments, alias, group }: Branch): string {
  if (group) return segments.length > 0 ? `${pathText(segments)}::` : '';
  return pathText(segments) + (alias ? ` as ${identifierFor(alias)}` : '');
}

export function oneLine(branch: Branch): string {
  return ownText(branch) + (branch.group ? `{${branch.group.map(oneLine).join(', ')}}` : '');
}

/** Sorts each group that was sorted before. */
export function sorted(branch: Branch, orders: readonly Order[]): Branch {
  if (!branch.group) return branch;
  const members = branch.group.map((member) => sorted(member, orders));
  const entries = members.map((member) => ({ key: oneLine(member), member }));
  const order = keepSorted(branch.origin?.group?.map(oneLine) ?? [], entries, orders);
  return { ...branch, group: order.map(({ member }) => member) };
}

/** A branch that begins in a column, on a line with this indent. */
export function layOut(branch: Branch, indent: string, column: number, comments: Comments = new Map()): string {
  const { group } = branch;
  const isNested = group?.some((member) => member.group);
  const isCommented = group?.some(({ origin }) => comments.has(origin));
  if (!group || (!isNested && !isCommented && column + oneLine(branch).length < WIDTH)) return oneLine(branch);
  const inner = indent + (indent.includes('\t') ? '\t' : INDENT);
  const lines: string[] = [];
  let isOpen = false;
  for (const member of group) {
    const { before = [], after = [] } = comments.get(member.origin) ?? {};
    const text = `${layOut(member, inner, inner.length, comments)},`;
    const isAlone = isCommented || (isNested && text.includes('::'));
    if (isOpen && !isAlone && `${lines.at(-1)} ${text}`.length < WIDTH) lines.push(`${lines.pop()} ${text}`);
    else lines.push(...[...before, [text, ...after].join(' ')].map((line) => inner + line));
    isOpen = !isAlone;
  }
  return `${ownText(branch)}{\n${lines.join('\n')}\n${indent}}`;
}
