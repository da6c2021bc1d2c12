// Packs every public package, as built, into one folder: `node tools/pack.mjs [folder]`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packages, root } from './packages.mjs';

const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));

function fail(message) {
  console.error(message);
  process.exit(1);
}

const unbuilt = packages.find(({ folder }) => !existsSync(join(folder, 'dist')));
if (unbuilt) fail(`${unbuilt.name} is not built. Run \`npm run pack:all\`, which builds first.`);

mkdirSync(destination, { recursive: true });
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
const filters = packages.map(({ name }) => `--filter=${name}`);
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [pnpm, '--recursive', ...filters, 'pack', '--pack-destination', destination],
  { cwd: root, encoding: 'utf8' },
);
if (status !== 0) fail(`${stdout}${stderr}\nPacking failed.`);

for (const { name, version } of packages) {
  console.log(join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`));
}
