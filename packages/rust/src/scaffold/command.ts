import { folderOf, joinPath, pathWord, shellCommand, shellQuote, stemOf } from '@adaptive-tests/core/kit';
import type { Crate, Package } from '../link/cargo.ts';
import type { Module } from '../link/modules.ts';
import { pathText } from '../syntax/names.ts';

/** The features that turn on code under these `cfg` predicates. One that stands in a `not` is left off. */
function featuresFor(conditions: readonly string[]): string[] {
  const wanted = conditions.flatMap((condition) => {
    const positive = condition.replace(/\bnot\s*\((?:[^()]|\([^()]*\))*\)/g, '');
    const named = [...positive.matchAll(/\bfeature\s*=\s*"([^"]+)"/g)].map((match) => match[1] ?? '');
    return positive.startsWith('any') ? named.slice(0, 1) : named;
  });
  return [...new Set(wanted)].sort();
}

function cargo(verb: string, home: Package, target: readonly string[], conditions: readonly string[]): string {
  const features = featuresFor(conditions).filter((name) => home.features.includes(name));
  return shellCommand([
    'cargo',
    verb,
    ...(home.folder === '' ? [] : ['--manifest-path', pathWord(`${home.manifest}`)]),
    ...(features.length > 0 ? ['--features', features.join(',')] : []),
    ...target,
  ]);
}

function withoutCargo(
  root: string,
  edition: string,
  program: string,
  flags: readonly string[],
  filter: string[],
): string {
  const compile = shellCommand(['rustc', '--edition', edition, '--test', `./${root}`, ...flags, '-o', program]);
  return `mkdir -p ${shellQuote(folderOf(program))} && ${compile} && ${shellCommand([program, ...filter])}`;
}

export function runModule({ crate, names }: Module, home: Package, conditions: readonly string[]): string {
  const filter = `${pathText(names)}::`;
  if (!home.manifest) return withoutCargo(crate.root, home.edition, `target/${stemOf(crate.root)}`, [], [filter]);
  return cargo(
    'test',
    home,
    [...(crate.kind === 'lib' ? ['--lib'] : [`--${crate.kind}`, crate.target]), filter],
    conditions,
  );
}

/** Cargo finds tests only in `tests/`. One that is elsewhere is compiled against the built library. */
export function runFile(path: string, library: Crate, home: Package, conditions: readonly string[]): string {
  if (folderOf(path) === joinPath(home.folder, 'tests') && home.findsTests)
    return cargo('test', home, ['--test', stemOf(path)], conditions);
  const flags = ['--extern', `${library.name}=target/debug/lib${library.name}.rlib`, '-L', 'target/debug/deps'];
  const features = featuresFor(conditions).flatMap((name) => ['--cfg', `feature="${name}"`]);
  const build = cargo('build', home, ['--lib', '--target-dir', 'target'], conditions);
  return `${build} && ${withoutCargo(path, home.edition, `target/debug/test-${stemOf(path)}`, [...flags, ...features], [])}`;
}
