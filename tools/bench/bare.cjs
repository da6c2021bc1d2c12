// What any tool must pay: `node bare.cjs read|stat FOLDER` walks a tree and reads, or takes the stat of, every file.
const { readdirSync, readFileSync, statSync } = require('node:fs');

const touch = process.argv[2] === 'read' ? readFileSync : statSync;

function visit(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) continue;
    if (entry.isDirectory()) visit(`${folder}/${entry.name}`);
    else touch(`${folder}/${entry.name}`);
  }
}

visit(process.argv[3]);
