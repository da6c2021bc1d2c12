import type { Project } from '@adaptive-tests/core';
import { foldersAround, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { isManifest } from '../layout.ts';
import { loosely } from '../syntax/names.ts';

/** What the project's manifests say. They are Ruby programs, so only their literal lines count. */
export interface Gems {
  /** The folders with a Gemfile or a gemspec. */
  packages: string[];
  /** The folders that the gemspecs put on the load path. */
  requirePaths: string[];
  own: Set<string>;
  dependencies: Set<string>;
  /** A compiled extension declares constants that no Ruby file shows. */
  hasExtension: boolean;
}

const DEPENDENCY = /^[^#\n]*?(?:\bgem|\.add_(?:runtime_|development_)?dependency)[ (]+(?:["']|%q<)([\w.-]+)/gm;
const REQUIRED_AS = /^[^#\n]*?\b(?:require:|require\s*=>)\s*["']([\w./-]+)/gm;
const LOCKED = /^ {4}([\w.-]+) \(/gm;
const RAILS = `actioncable actioncontroller actiondispatch actionmailer actiontext actionview activejob activemodel
  activerecord activestorage activesupport arel i18n rack`.split(/\s+/);

export const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap(([, first]) => first ?? []);

function allFolders(project: Project): Set<string> {
  return new Set(['', ...project.files('ruby').flatMap(foldersAround)]);
}

function readGems(project: Project): Gems {
  const hasExtension = project.named('extconf.rb').length > 0;
  const gems: Gems = { packages: [], requirePaths: [], own: new Set(), dependencies: new Set(), hasExtension };
  const depend = (names: string[]): void => {
    for (const name of names.includes('rails') ? [...names, ...RAILS] : names) gems.dependencies.add(name);
  };
  for (const folder of allFolders(project)) {
    const manifests = project.list(folder).files.filter(isManifest);
    if (manifests.length === 0 || project.role(joinPath(folder, manifests[0] ?? '')) !== 'source') continue;
    gems.packages.push(folder);
    depend(captures(project.read(joinPath(folder, 'Gemfile.lock')) ?? '', LOCKED));
    for (const name of manifests) {
      const text = project.read(joinPath(folder, name)) ?? '';
      depend([...captures(text, DEPENDENCY), ...captures(text, REQUIRED_AS)]);
      if (!name.endsWith('.gemspec')) continue;
      gems.own.add(captures(text, /\.name\s*=\s*["']([\w.-]+)/g)[0] ?? stemOf(name));
      const listed = captures(text, /\.require_paths?\s*(?:\+?=|<<)\s*(?:%w)?([^#\n]+)/g).join(' ');
      for (const path of listed.replaceAll('.freeze', '').match(/[\w./-]+/g) ?? [])
        gems.requirePaths.push(joinPath(folder, path));
    }
  }
  for (const name of gems.own) gems.dependencies.delete(name);
  return gems;
}

export function gemsOf(project: Project): Gems {
  return project.memo('ruby:gems', () => readGems(project));
}

/** How many leading parts of a constant or a path spell a dependency: two of `Rack::Test::Methods` for `rack-test`. */
export function dependencyDepth(parts: readonly string[], project: Project): number {
  const names = project.memo('ruby:dependencies', () => {
    const spellings = [...gemsOf(project).dependencies].flatMap((name) => [
      name,
      name.replace(/^ruby-|-(ruby|rb)$/, ''),
    ]);
    return new Set(spellings.map(loosely));
  });
  return parts.findLastIndex((_, index) => names.has(loosely(parts.slice(0, index + 1).join('')))) + 1;
}

/** Whether a dependency may put things under this root too, as `shop-admin` does under `Shop`. */
export function isSharedRoot(root: string, project: Project): boolean {
  return [...gemsOf(project).dependencies].some((name) => loosely(name.replace(/[-/].*/, '')) === loosely(root));
}
