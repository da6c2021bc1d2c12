// The benchmark: `pnpm bench` for every row, or `pnpm bench ROW [ARGUMENTS]` for one. It prints a Markdown table.
import { availableParallelism, cpus } from 'node:os';
import { ROWS } from './rows.mjs';

const [only, ...rest] = process.argv.slice(2);
if (only && !Object.hasOwn(ROWS, only)) {
  console.error(`There is no row "${only}". The rows are: ${Object.keys(ROWS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log('| work | measured | target | |\n|---|---|---|---|');
for (const row of only ? [ROWS[only]] : Object.values(ROWS)) row(...rest);
