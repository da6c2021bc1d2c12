import { isRunning } from '../project/disk.ts';

// A thread of each pool worker. A parser that is stuck never sees its parent go, and a limit on the heap does not
// reach what native code and WebAssembly take.

const CHECK_MS = 100;
const parent = Number(process.env.POOL_OWNER);
const mostBytes = Number(process.env.POOL_LIMIT_MB) * 2 ** 20;

setInterval(() => {
  const isOrphan = process.ppid !== parent || !isRunning(parent);
  if (isOrphan || process.memoryUsage.rss() > mostBytes) process.kill(process.pid, 'SIGKILL');
}, CHECK_MS);
