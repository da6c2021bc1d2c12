import type { Layout } from '@adaptive-tests/core';

// This runs at every start, so it reads the two lists of `[workspace]` without loading a TOML parser.
function members(read: (name: string) => string | undefined): string[] | undefined {
  const manifest = read('Cargo.toml')?.replace(/("[^"\n]*"|'[^'\n]*')|#.*/g, '$1') ?? '';
  if (!/^[ \t]*\[?[ \t]*workspace[ \t]*[.\]]/m.test(manifest)) return undefined;
  const table = manifest.split(/^[ \t]*\[[ \t]*workspace[ \t]*\]/m)[1]?.split(/^[ \t]*\[/m)[0] ?? '';
  const listed = (key: string): string[] => {
    const list = new RegExp(`^[ \\t]*${key}\\s*=\\s*\\[((?:"[^"]*"|'[^']*'|[^\\]"'])*)\\]`, 'm').exec(table)?.[1] ?? '';
    return [...list.matchAll(/"([^"]*)"|'([^']*)'/g)].map((match) => match[1] ?? match[2] ?? '');
  };
  // A path dependency inside a workspace is a member without being listed.
  const dependencies = [...manifest.matchAll(/\bpath\s*=\s*["']([^"'\n]+)["']/g)].map((match) => match[1] ?? '');
  return [...listed('members'), ...dependencies, ...listed('exclude').map((folder) => `!${folder}`)];
}

function isForeign(folder: string, inside: readonly string[], beside: readonly string[]): boolean {
  if (inside.includes('.cargo-checksum.json') || inside.includes('.rustc_info.json')) return true;
  return beside.includes('Cargo.toml') && /(^|\/)(target|vendor)$/.test(folder) && !inside.includes('Cargo.toml');
}

export const layout: Layout = {
  manifests: ['Cargo.toml'],
  folderFile: 'mod',
  members,
  // Inside `src`, a name such as `test.rs` proves nothing: there the linker goes by `#[cfg(test)]`.
  isTest: (path) => /(^|\/)tests(\/|\.rs$)/.test(path) || /(^|\/)benches\//.test(path.replace(/(^|\/)src\/.*/, '')),
  isForeign,
  // The one word that `#[test]`, `#[tokio::test]` and `#[cfg(all(test, unix))]` share.
  inlineTests: 'test',
  docTests: ['```', '~~~'],
};
