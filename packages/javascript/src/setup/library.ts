import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from '@adaptive-tests/core';
import { declares, type Package } from './packages.ts';

/** A pattern for how a project names our library: by its own package, or inside the one that comes from git. */
export const LIBRARY = '@?adaptive-tests/(?:java|type)script';

export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;

/** A package's manifest, where Node would find it from an absolute folder. That may be above the root. */
export function installedManifest(name: string, folder: string): string | undefined {
  const file = join(folder, 'node_modules', name, 'package.json');
  if (existsSync(file)) return readFileSync(file, 'utf8');
  return dirname(folder) === folder ? undefined : installedManifest(name, dirname(folder));
}

/** On the npm registry, our names belong to another project, whose versions are below 1. */
export function stateOf(library: string, folder: string, project: Project): 'ours' | 'namesake' | 'absent' {
  const manifest = installedManifest(packageOf(library), join(project.root, folder));
  if (manifest === undefined) return 'absent';
  return /"version"\s*:\s*"0\./.test(manifest) ? 'namesake' : 'ours';
}

/** The names under which a package may import the library, the best first: those declared, then those installed. */
export function librariesOf(
  language: 'javascript' | 'typescript',
  packages: readonly [Package, ...Package[]],
  project: Project,
): string[] {
  const other = language === 'javascript' ? 'typescript' : 'javascript';
  const names = [`@adaptive-tests/${language}`, `@adaptive-tests/${other}`, `adaptive-tests/${language}`];
  const state = (name: string): string => stateOf(name, packages[0].folder, project);
  const installed = names.filter((name) => state(name) === 'ours');
  const declared = names.filter((name) => packages.some((each) => declares(each, packageOf(name))));
  const both = declared.filter((name) => installed.includes(name));
  return [...new Set([...both, ...installed, ...declared.filter((name) => state(name) === 'absent')])];
}
