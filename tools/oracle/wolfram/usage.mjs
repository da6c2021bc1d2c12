// Checks `find` against the usage messages and exports of Wolfram packages:  node tools/oracle/wolfram/usage.mjs FOLDER
//
// No kernel reads the code here, so this sees only what begins a line. It cannot show that nothing is invented.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Engine, find } from '../../../packages/core/dist/internal.cjs';

const PUBLISHED = /^[ \t]*(?:[\w$`]*`)?([\w$]+)::usage\s*=|^PackageExport\["?([\w$]+)/gm;
const PIECES = /\\[\s\S]|"|\(\*|\*\)|[^\\"(*]+|[(*]/g;

function withoutComments(text) {
  let [kept, depth, isInString] = ['', 0, false];
  for (const [piece] of text.matchAll(PIECES)) {
    if (piece === '"' && depth === 0) isInString = !isInString;
    if (piece === '(*' && !isInString) depth++;
    if (depth === 0) kept += piece;
    if (piece === '*)' && depth > 0) depth--;
  }
  return kept;
}

export async function compareUsage(root) {
  const packages = new Map([['wolfram', fileURLToPath(new URL('../../../packages/wolfram', import.meta.url))]]);
  const engine = await Engine.open({ root, cwd: root, packages });
  const { declarations, paths, warnings } = await engine.run(async (context) => {
    const { project } = context;
    const paths = project.files('wolfram').filter((path) => project.role(path) === 'source');
    return { ...(await find(context, {})), paths };
  });
  engine.clearCache();

  const ours = new Set(declarations.filter(({ type }) => type !== 'module').map(({ name }) => name));
  const published = paths.flatMap((path) => {
    const text = withoutComments(readFileSync(join(engine.root, path), 'utf8'));
    return [...text.matchAll(PUBLISHED)].map(([, used, exported]) => ({ path, name: used ?? exported }));
  });
  const missed = published.filter(({ name }) => !ours.has(name));
  return { files: paths.length, names: published.length, missed, warnings };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!process.argv[2]) {
    console.error('Usage: node tools/oracle/wolfram/usage.mjs FOLDER');
    process.exit(2);
  }
  const { files, names, missed, warnings } = await compareUsage(process.argv[2]);
  for (const { path, name } of missed) console.log(`missed      ${path} ${name}`);
  for (const { path, message } of warnings) console.log(`warning     ${path}: ${message}`);
  console.log(`${files} files, ${names} usage messages and exports, ${missed.length} missed`);
  process.exitCode = missed.length === 0 ? 0 : 1;
}
