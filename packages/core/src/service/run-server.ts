import { chmodSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { dirname } from 'node:path';
import { makeCacheFolder } from '../index/folder.ts';
import { isRunning } from '../project/disk.ts';
import { serve } from './service.ts';

// The engine for all the workers of one test run. It lives no longer than the runner. Whenever it fails or ends, each
// worker goes on with an engine of its own, so it has no errors to report.

const OWNER_CHECK_MS = 100;
const IDLE_MS = 120_000;
const SIGN_OF_LIFE_MS = 500;

const [socketPath = '', owner] = process.argv.slice(2);

let lastUsedAt = Date.now();
const server = createServer({ allowHalfOpen: true }, (socket) => {
  lastUsedAt = Date.now();
  let request = '';
  socket
    .setEncoding('utf8')
    .on('data', (chunk) => {
      request += chunk;
    })
    .on('end', async () => {
      const signs = setInterval(() => socket.writable && socket.write(' '), SIGN_OF_LIFE_MS);
      const answer = request && `${await serve(request)}\n`;
      clearInterval(signs);
      socket.end(answer);
    })
    .on('error', () => socket.destroy());
});

server.on('listening', () => {
  chmodSync(socketPath, 0o600);
  process.stdout.write('\n');
  setInterval(() => {
    if (isRunning(Number(owner)) && Date.now() - lastUsedAt < IDLE_MS) return;
    server.close();
    process.exit(0);
  }, OWNER_CHECK_MS);
});

// Either another worker's server was quicker, or a killed one has left its socket behind.
server.once('error', () => {
  connect(socketPath, () => process.exit(0)).on('error', () => {
    rmSync(socketPath, { force: true });
    server.listen(socketPath);
  });
});

// The worker that started it stops listening, and a plugin may log.
process.stdout.on('error', () => process.stdout.destroy());
makeCacheFolder(dirname(socketPath));
server.listen(socketPath);
