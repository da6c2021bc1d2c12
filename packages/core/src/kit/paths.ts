import { posix } from 'node:path';

// Paths here are from the root, with `/`, and the root folder is ''.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case, with the dot. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}

/** The base name without its last extension. */
export function stemOf(path: string): string {
  const name = baseNameOf(path);
  return name.slice(0, name.length - extensionOf(name).length);
}

const NEEDS_NORMALIZING = /(^|\/)\.{0,2}(\/|$)/;

export function joinPath(...parts: string[]): string {
  const plain = parts.filter(Boolean).join('/');
  if (!NEEDS_NORMALIZING.test(plain)) return plain;
  const joined = posix.join('.', ...parts).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

/** The way from a folder to a path: `../src/cart.js`, or `cart.js` in the same folder. */
export function relativePath(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`);
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The folders around a path, from the nearest to the root. */
export function foldersAround(path: string): string[] {
  const folders = [];
  for (let folder = path; folder !== ''; ) {
    folder = folderOf(folder);
    folders.push(folder);
  }
  return folders;
}
