// WebAssembly reserves gigabytes of addresses that it never uses, which `ulimit -v` refuses. Node can do without them,
// at some cost in speed, but only if it is told as it starts.
const FLAG = '--disable-wasm-trap-handler';

export function isAddressLimit(message: string): boolean {
  const isTried = process.env.NODE_OPTIONS?.includes(FLAG) ?? false;
  return !isTried && /WebAssembly.*(could not allocate|Out of memory)/.test(message);
}

/** Runs the same command in a process that has the flag, and gives its exit code. */
export async function runWithinAddressLimit(): Promise<number> {
  const { spawnSync } = await import('node:child_process');
  const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${FLAG}` };
  return spawnSync(process.execPath, process.argv.slice(1), { env, stdio: 'inherit' }).status ?? 2;
}
