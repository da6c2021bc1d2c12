// Prints the median times of a repeated lookup and a repeated query, in the project that is the working folder.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { median } from './measure.mjs';

const { discover, query } = createRequire(join(process.cwd(), 'package.json'))('@adaptive-tests/javascript');

async function repeat(work) {
  const times = [];
  for (let round = 0; round < 500; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

const chores = query().in('src/chores').ofType('class');
const lookup = await repeat(() => discover({ name: 'Ledger0100Book', type: 'class' }));
console.log(JSON.stringify({ lookup, query: await repeat(() => chores.get()), classes: (await chores.get()).length }));
