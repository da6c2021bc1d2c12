#!/usr/bin/env node
// No installer adds core unasked, and Node's own message would send the user to the registry, where it is not ours.
const LACKS = {
  '@adaptive-tests/core/internal':
    '@adaptive-tests/core is not installed. Install it from its tarball, never by name: npm install -D ./tarballs/adaptive-tests-core-*.tgz',
  '../dist/main.cjs': 'The command is not built. In the checkout, run: node tools/setup.mjs',
};

try {
  require('../dist/main.cjs')
    .main(process.argv.slice(2))
    .then((exitCode) => {
      process.exitCode = exitCode;
    });
} catch (error) {
  const lack = error.code === 'MODULE_NOT_FOUND' && LACKS[error.message.split("'")[1]];
  if (!lack) throw error;
  const [message, hint] = lack.split(/(?<=\.) /);
  if (process.argv.includes('--json'))
    console.log(JSON.stringify({ error: { code: 'MISSING_PACKAGE', message, hint } }));
  else console.error(`${message}\n\n${hint}`);
  process.exitCode = 2;
}
