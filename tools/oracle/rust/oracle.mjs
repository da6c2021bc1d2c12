// What `syn` finds. It resolves no names, so the type of an `impl` is told from the file's own items and imports, and
// counts where the crate that its path begins with declares a type of that name.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MANIFEST = fileURLToPath(new URL('./Cargo.toml', import.meta.url));

const packageOf = (path) => path.replace(/(^|\/)(src|examples)\/.*/, '');

function rowsOf(root, paths) {
  const options = { cwd: root, input: paths.join('\n'), encoding: 'utf8', maxBuffer: 1 << 28 };
  return execFileSync('cargo', ['run', '--quiet', '--jobs', '1', '--manifest-path', MANIFEST], options)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'))
    .map(([kind, path, owner, name]) => ({ kind, path, owner, name }));
}

/** Gives a function from a type's path in a file to the name of its declaration, if that is in the project. */
function typeFinder(root, rows) {
  const manifest = join(root, 'Cargo.toml');
  const isWorkspace = existsSync(manifest) && readFileSync(manifest, 'utf8').includes('[workspace]');
  const members = new Set(isWorkspace ? rows.map(({ path }) => packageOf(path).replaceAll('-', '_')) : []);
  const types = rows.filter(({ kind }) => kind === 'type' || kind === 'alias');
  const imports = new Map(
    rows.filter(({ kind }) => kind === 'use').map((row) => [`${row.path} ${row.name}`, row.owner]),
  );
  const modules = new Set(rows.flatMap(({ kind, path, name }) => (kind === 'module' ? name : path.split(/[/.]/))));

  return function find(path, written, depth = 0) {
    const [first, ...rest] = written.split('::');
    const own = rest.length === 0 && types.find((type) => type.path === path && type.name === first);
    const full = [...(imports.get(`${path} ${first}`) ?? first).split('::'), ...rest];
    const isInCrate =
      full.length > 1
        ? /^(crate|self|super)$/.test(full[0]) || (modules.has(full[0]) && !/^(std|core|alloc)$/.test(full[0]))
        : imports.has(`${path} *`);
    const isVisible = (type) => members.has(full[0]) || (isInCrate && packageOf(type.path) === packageOf(path));
    const named = types.filter((type) => type.name === full.at(-1) && isVisible(type));
    const type = own || (named.find(({ kind }) => kind === 'type') ?? named[0]);
    return (type?.owner && depth < 8 && find(type.path, type.owner, depth + 1)) || type?.name;
  };
}

export function read(root, paths) {
  const rows = rowsOf(root, paths);
  const find = typeFinder(root, rows);
  const entries = rows.flatMap(({ kind, path, owner, name }) => {
    if (kind === 'unreadable' || kind === 'use') return [];
    if (kind !== 'impl') return { path, name, owner: kind === 'member' ? owner : undefined };
    const type = find(path, owner);
    return type ? { path, name, owner: type } : [];
  });
  return { entries, unreadable: rows.filter(({ kind }) => kind === 'unreadable').map(({ path }) => path) };
}
