import type { Layout } from '@adaptive-tests/core';

const TEST_FOLDER = /(^|\/)(__tests?__|__specs?__|tests?|e2e|cypress)\//i;
/** Inside the source, a `spec` folder is as likely to hold specifications. */
const SPEC_FOLDER = /^(?!(?:.*\/)?(?:src|lib)\/)(?:.*\/)?specs?\//i;
const TEST_FILE = /([._-](test|spec)|\.(tests|test-d|spec-d|cy|e2e))\.[^./]+$/i;
const SETUP_FILE = /(^|\/)(setupTests|(jest|vitest)[.-]setup)\.[^./]+$/;
/** Beside a manifest this is the package's test, while `src/commands/test.js` is source. */
const LONE_TEST = /^((packages|apps|libs)\/[^/]+\/)?tests?(-[^/]+)?\.[^./]+$/i;
/** Elsewhere it is a test if it holds test cases: some projects keep a `test.ts` beside each `index.ts`. */
export const isNamedTest = (path: string): boolean => /(^|\/)(tests?|spec)\.[^./]+$/i.test(path);
const INSTALLED = /(^|\/)(node_modules|bower_components|jspm_packages|\.yarn|\.pnpm-store)$/;
const TOOL_OUTPUT =
  /(^|\/)\.(next|nuxt|svelte-kit|output|turbo|parcel-cache|angular|docusaurus|astro|vercel|netlify|serverless|wrangler|stryker-tmp|history)$/;
const VENDORED = /(^|\/)(vendor|third[_-]party)$/;

function parseObject(text: string | undefined): Record<string, unknown> | undefined {
  try {
    return text === undefined ? undefined : { ...JSON.parse(text) };
  } catch {
    // A manifest that does not parse is named in a warning where an import needs it.
    return undefined;
  }
}

function globsIn(value: unknown): string[] | undefined {
  if (Array.isArray(value)) return value.filter((glob) => typeof glob === 'string');
  return value && typeof value === 'object' && 'packages' in value ? globsIn(value.packages) : undefined;
}

function pnpmGlobs(yaml: string | undefined): string[] | undefined {
  const bare = yaml?.replace(/\r/g, '').replace(/(^|[ \t])#.*/gm, '');
  const [, inline, block] =
    bare?.match(/^["']?packages["']?:(?:\s*\[([^\]]*)\]|((?:[ \t]*(?:-.*)?\n|[ \t]*-.*)*))/m) ?? [];
  const entries = inline?.match(/'[^']*'|"[^"]*"|[^,\s]+/g) ?? block?.split(/^\s*-/m);
  return entries?.map((entry) => entry.trim().replace(/^["']|["']$/g, '')).filter(Boolean);
}

export const layout: Layout = {
  manifests: ['package.json'],
  folderFile: 'index',
  onlyDescribes: (path) => /\.d\.[cm]?ts$/.test(path),
  members(read) {
    const lerna = parseObject(read('lerna.json'));
    const listed = [pnpmGlobs(read('pnpm-workspace.yaml')), globsIn(parseObject(read('package.json'))?.workspaces)];
    const globs = [...listed, globsIn(lerna)].filter((list) => list !== undefined);
    return globs.length > 0 ? [...new Set(globs.flat())] : lerna && ['packages/*'];
  },
  isTest: (path) => [TEST_FOLDER, SPEC_FOLDER, TEST_FILE, SETUP_FILE, LONE_TEST].some((pattern) => pattern.test(path)),
  mayBeTest: isNamedTest,
  isForeign: (folder, inside, beside) =>
    INSTALLED.test(folder) ||
    ((TOOL_OUTPUT.test(folder) || VENDORED.test(folder)) && beside.includes('package.json')) ||
    (inside.includes('block-navigation.js') && inside.includes('sorter.js')),
  inlineTests: 'import.meta.vitest',
  unsupported: { '.vue': 'Vue', '.svelte': 'Svelte' },
};
