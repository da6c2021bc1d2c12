// Compares `find` with a language's own parser:  node tools/oracle/compare.mjs LANGUAGE FOLDER
//
// `tools/oracle/LANGUAGE/oracle.mjs` exports:
//   read(root, paths)  gives { entries: { path, name, owner? }[], unreadable: string[] }. A method has an `owner`.
//   unitOf(path)       optional: the place within which parts are one declaration. Default: the file.
import { fileURLToPath } from 'node:url';
import { Engine, find } from '../../packages/core/dist/internal.cjs';

const NOT_COMPARED = new Set(['variable', 'object']);

export async function compare(language, root) {
  const { read, unitOf = (path) => path } = await import(`./${language}/oracle.mjs`);
  const packages = new Map([[language, fileURLToPath(new URL(`../../packages/${language}`, import.meta.url))]]);
  const engine = await Engine.open({ root, cwd: root, packages });
  const { declarations, paths, warnings } = await engine.run(async (context) => {
    const { project } = context;
    const linker = await project.languages[0].linker?.();
    const paths = [];
    for (const path of project.files(language)) {
      if (project.role(path) === 'source' && !(await linker?.describeFile?.(path, project))?.testOnly) paths.push(path);
    }
    return { ...(await find(context, {})), paths };
  });
  engine.clearCache();

  const { entries, unreadable } = await read(engine.root, paths);
  const keysOf = (list) =>
    new Set(
      list
        .filter(({ path }) => !unreadable.includes(path))
        .map(({ path, owner, name }) => `${unitOf(path)} ${owner ? `${owner}#` : ''}${name}`),
    );
  const theirs = keysOf(entries);
  const ours = keysOf(
    declarations
      .filter(({ type }) => !NOT_COMPARED.has(type))
      .flatMap(({ path, name, members }) => [
        { path, name },
        ...members.filter(({ kind }) => kind === 'method').map((member) => ({ path, ...member, owner: name })),
      ]),
  );
  const missed = [...theirs].filter((key) => !ours.has(key));
  const invented = [...ours].filter((key) => !theirs.has(key));
  return { files: paths.length - unreadable.length, names: theirs.size, missed, invented, warnings, unreadable };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [language, root] = process.argv.slice(2);
  if (!language || !root) {
    console.error('Usage: node tools/oracle/compare.mjs LANGUAGE FOLDER');
    process.exit(2);
  }
  const { files, names, missed, invented, warnings, unreadable } = await compare(language, root);
  for (const key of missed) console.log(`missed      ${key}`);
  for (const key of invented) console.log(`invented    ${key}`);
  for (const { path, message } of warnings) console.log(`warning     ${path}: ${message}`);
  for (const path of unreadable) console.log(`no oracle   ${path}`);
  const agreement = (100 * (names - missed.length)) / names;
  console.log(`${files} files, ${names} names, ${agreement.toFixed(3)}% found, ${invented.length} invented`);
  process.exitCode = agreement >= 99.9 && invented.length === 0 ? 0 : 1;
}
