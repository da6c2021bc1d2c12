// What `syn` finds. It resolves no names, so an `impl` counts where its package declares a type of that name.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MANIFEST = fileURLToPath(new URL('./Cargo.toml', import.meta.url));

const inPackage = (path, name) => `${path.replace(/(^|\/)(src|examples)\/.*/, '')} ${name}`;

export function read(root, paths) {
  const options = { cwd: root, input: paths.join('\n'), encoding: 'utf8', maxBuffer: 1 << 28 };
  const rows = execFileSync('cargo', ['run', '--quiet', '--manifest-path', MANIFEST], options)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'))
    .map(([kind, path, owner, name]) => ({ kind, path, owner, name }));
  const ofKind = (wanted) => rows.filter(({ kind }) => kind === wanted);
  const types = new Set(ofKind('type').map(({ path, name }) => inPackage(path, name)));
  const aliases = new Map(ofKind('alias').map(({ path, name, owner }) => [inPackage(path, name), owner]));

  const entries = rows.flatMap(({ kind, path, owner, name }) => {
    if (kind === 'unreadable') return [];
    if (kind !== 'impl') return { path, name, owner: kind === 'member' ? owner : undefined };
    if (types.has(inPackage(path, owner))) return { path, name, owner };
    const behind = aliases.get(inPackage(path, owner));
    if (behind === undefined) return [];
    return { path, name, owner: types.has(inPackage(path, behind)) ? behind : owner };
  });
  return { entries, unreadable: ofKind('unreadable').map(({ path }) => path) };
}
