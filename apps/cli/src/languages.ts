import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type AbsentLanguage, findPackage } from '@adaptive-tests/core/internal';

// The extensions are here only to tell a user which package is missing.
const EXTENSIONS: Record<string, string[]> = {
  javascript: ['.js', '.jsx', '.mjs', '.cjs'],
  typescript: ['.ts', '.tsx', '.mts', '.cts'],
  python: ['.py'],
  java: ['.java'],
  go: ['.go'],
  php: ['.php'],
  ruby: ['.rb'],
  rust: ['.rs'],
  wolfram: ['.wl', '.wls'],
};

/** Our language packages: those installed beside the command or in the project, and those that are not. */
export function languagePackages(project: string): { packages: Map<string, string>; absent: AbsentLanguage[] } {
  const places = [dirname(fileURLToPath(import.meta.url)), project];
  const packages = new Map<string, string>();
  const absent = [];
  for (const [name, extensions] of Object.entries(EXTENSIONS)) {
    const packageName = `@adaptive-tests/${name}`;
    const folder = findPackage(packageName, places);
    if (folder) packages.set(packageName, folder);
    else absent.push({ name, package: packageName, extensions });
  }
  return { packages, absent };
}
