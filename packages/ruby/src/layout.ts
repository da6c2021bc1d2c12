import type { Layout } from '@adaptive-tests/core';

const GEMFILES = ['Gemfile', 'gems.rb'];
// The first of these on a path decides: `lib/rack/test/` is source, and `spec/lib/` holds tests.
const TELLING_FOLDER = /(?:^|\/)(?:(lib|app)|specs?|tests?|features\/(?:step_definitions|steps|support))\//;
const MODEL = /^(?!(?:.*\/)?(?:spec|test)s?\/)(?:.*\/)?app\/models\//;
const PATH_OPTION = /^[^#\n]*(?:\bpath:|:path\s*=>)\s*["']([^"'\n]+)["']/gm;
const PATH_BLOCK = /^[ \t]*path[ (]+["']([^"'\n]+)["']/gm;

export function isManifest(name: string): boolean {
  return GEMFILES.includes(name) || name.endsWith('.gemspec');
}

function isTest(path: string): boolean {
  // A model may well be an `AbTest` or a `ProductSpec`.
  if (/_(spec|test)\.rb$/.test(path) && !MODEL.test(path)) return true;
  const folder = TELLING_FOLDER.exec(path);
  return folder ? folder[1] === undefined : /(^|\/)(test_[^/]+|spec_helper|rails_helper)\.rb$/.test(path);
}

function isForeign(folder: string, inside: readonly string[], beside: readonly string[]): boolean {
  if (inside.includes('gems') && inside.includes('specifications')) return true;
  if (/(^|\/)(vendor\/bundle|\.bundle)$/.test(folder)) return inside.some((name) => /^(j|truffle)?ruby$/.test(name));
  return /(^|\/)vendor$/.test(folder) && beside.some(isManifest);
}

function members(read: (name: string) => string | undefined): string[] | undefined {
  const gemfile = GEMFILES.map(read).join('\n');
  const folders = [
    ...[...gemfile.matchAll(PATH_OPTION)].map(([, folder = '']) => folder),
    ...[...gemfile.matchAll(PATH_BLOCK)].flatMap(([, folder = '']) => [folder, `${folder}/*`]),
  ];
  return folders.length > 0 ? folders : undefined;
}

export const layout: Layout = { manifests: [...GEMFILES, '*.gemspec'], members, isTest, isForeign };
