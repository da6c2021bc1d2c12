import type { Language, Role } from '../contracts/index.ts';
import { extensionOf } from '../kit/paths.ts';

const DOUBLE_FOLDER = /(^|\/)(__)?(mocks|fakes|stubs|fixtures|testdata)(__)?\//i;
const DOUBLE_FILE = /\.(mock|fake|stub|fixture)s?\.[^./]+$/i;
const TEST_WORD = /tests?(data)?|specs?|mocks?|fakes?|stubs?|fixtures?|e2e|features|cypress|bench(es)?/gi;

export function roleByPath(path: string, language: Language | undefined): Role {
  if (DOUBLE_FOLDER.test(path) || DOUBLE_FILE.test(path)) return 'double';
  return language?.layout.isTest(path.replace(/\.\w+$/, extensionOf(path))) ? 'test' : 'source';
}

/** Test data may be broken on purpose, so it is healed only where a test imports it. */
export function isTestData(path: string): boolean {
  return /(^|\/)(__)?(fixtures|testdata)(__)?\/|\.fixtures?\.[^./]+$/i.test(path);
}

/** A tool's settings, written as code. Nobody writes a test for them. */
export function isToolSettings(path: string): boolean {
  return /(^|\/)(\.[^/]+rc|[^/]+\.(config|conf))\.[^./]+$/.test(path) && !/(^|\/)(src|lib|app)\//.test(path);
}

/** The path without the words that make it a test's or a double's. A `filePath` that needs them asks for such files. */
export function withoutTestWords(path: string): string {
  return path.replace(TEST_WORD, '~');
}

export function holdsManifest(names: readonly string[], languages: readonly Language[]): boolean {
  return languages.some(({ layout }) =>
    layout.manifests.some((manifest) =>
      manifest.startsWith('*') ? names.some((name) => name.endsWith(manifest.slice(1))) : names.includes(manifest),
    ),
  );
}
