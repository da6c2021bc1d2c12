// npm runs this, and no other script, when it installs the repository from git. pnpm runs it after every install in a
// checkout, where it has nothing to do, and runs `prepack` for an install from git.
import { basename } from 'node:path';

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  await import('./setup.mjs');
  await import('./bundle.mjs');
}
