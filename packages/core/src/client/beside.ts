const { dirname, join } = process.getBuiltinModule('node:path');
const { fileURLToPath } = process.getBuiltinModule('node:url');

/** A built file beside this one. Vite would take `new URL(name, import.meta.url)` for an asset, and rewrite it. */
export function beside(name: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), name);
}
