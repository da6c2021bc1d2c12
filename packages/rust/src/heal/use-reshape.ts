import { sharedStart } from '@adaptive-tests/core/kit';
import { leavesOf, type UseTree } from '../syntax/use-tree.ts';
import { isSamePath, startsWith } from './segments.ts';

/** What one name of a `use` is to be. */
export interface Wanted {
  path: string[];
  alias?: string | undefined;
}

export interface Branch {
  segments: string[];
  alias?: string | undefined;
  group?: Branch[];
  /** The part of the old statement that it continues. */
  origin?: UseTree | undefined;
}

interface Reshaped {
  branch: Branch | undefined;
  /** The names that no longer belong under it. */
  evicted: (Wanted & { origin?: UseTree })[];
}

type Changes = ReadonlyMap<UseTree, Wanted>;

/** Puts a name among branches, in the group of its module if there is one or one can be made. */
export function insert(branches: Branch[], { path, alias, origin }: Reshaped['evicted'][number]): void {
  const module = path.slice(0, -1);
  const host = branches.find(({ segments, group }) =>
    group ? startsWith(module, segments) : module.length > 0 && isSamePath(segments.slice(0, -1), module),
  );
  if (!host) return void branches.push({ segments: path.length > 0 ? path : ['self'], alias, origin });
  if (!host.group) {
    const only = { ...host, segments: host.segments.slice(-1) };
    Object.assign(host, { segments: module, alias: undefined, origin: undefined, group: [only] });
  }
  insert(host.group ?? [], { path: path.slice(host.segments.length), alias, origin });
}

/** The path that a group is to have: its own if any name stays, else the one to which its names have gone. */
function newPrefix(tree: UseTree, above: string[], prefix: string[], changes: Changes): string[] | undefined {
  const old = [...above, ...tree.segments];
  if (tree.segments.length === 0) return prefix;
  const leaves = leavesOf(tree, above);
  const heirs = leaves
    .map(({ tree: leaf, path }) => {
      const wanted = changes.get(leaf)?.path ?? path;
      return wanted.slice(0, Math.max(1, wanted.length - (path.length - old.length)));
    })
    .filter((heir) => heir.length > prefix.length && startsWith(heir, prefix));
  const first = heirs.find((heir) => heir.at(-1) === old.at(-1)) ?? heirs[0];
  if (leaves.length === 0 || heirs.some((heir) => isSamePath(heir, old)))
    return [...prefix, ...old.slice(prefix.length)];
  const isNested = leaves.some(({ path }) => path.length > old.length + 1);
  const shared = Math.min(...heirs.map((heir) => sharedStart(heir, first ?? [])));
  return isNested && shared > prefix.length ? first?.slice(0, shared) : first;
}

function reshapeLeaf(tree: UseTree, above: string[], prefix: string[], changes: Changes): Reshaped {
  const wanted = changes.get(tree) ?? { path: leavesOf(tree, above)[0]?.path ?? [], alias: tree.alias };
  if (!startsWith(wanted.path, prefix)) return { branch: undefined, evicted: [{ ...wanted, origin: tree }] };
  const own = wanted.path.slice(prefix.length);
  return { branch: { segments: own.length > 0 ? own : ['self'], alias: wanted.alias, origin: tree }, evicted: [] };
}

const hasMoved = ({ segments, origin, group }: Branch): boolean => !group && segments[0] !== origin?.segments[0];

function withoutBraces(branch: Branch): Branch {
  const [only, second] = branch.group ?? [];
  if (!only || second) return branch;
  return { ...only, segments: [...branch.segments, ...only.segments.filter((segment) => segment !== 'self')] };
}

/** A tree with some of its names pointed elsewhere. `above` is the path that led to it, and `prefix` the one that does. */
export function reshape(tree: UseTree, changes: Changes, above: string[] = [], prefix: string[] = []): Reshaped {
  if (!tree.group) return reshapeLeaf(tree, above, prefix, changes);
  const own = newPrefix(tree, above, prefix, changes);
  const members = tree.group.map((member) =>
    reshape(member, changes, [...above, ...tree.segments], own ?? [...prefix, '*']),
  );
  const placed = members.flatMap(({ branch }) => branch ?? []);
  const joiners = placed.filter(
    (branch) =>
      hasMoved(branch) &&
      branch.segments.length > 1 &&
      placed.some((other) => other !== branch && other.segments[0] === branch.segments[0]),
  );
  const group = placed.filter((branch) => !joiners.includes(branch));
  for (const { segments, ...rest } of joiners) insert(group, { ...rest, path: segments });
  const evicted = [];
  for (const name of members.flatMap((member) => member.evicted)) {
    if (own && startsWith(name.path, own)) insert(group, { ...name, path: name.path.slice(own.length) });
    else evicted.push(name);
  }
  if (!own || (group.length === 0 && tree.group.length > 0)) return { branch: undefined, evicted };
  const branch = { segments: own.slice(prefix.length), group, origin: tree };
  return { branch: group.length < tree.group.length ? withoutBraces(branch) : branch, evicted };
}
