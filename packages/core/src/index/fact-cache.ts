import type { Store } from './store.ts';

const SHARDS = 32;

interface Entry {
  key: string;
  json: string;
}

function shardOf(part: string, path: string): string {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (Math.imul(hash, 31) + path.charCodeAt(at)) >>> 0;
  return `${part}-${hash % SHARDS}`;
}

/**
 * What the readers gave, by path and by a checksum of the text, so that an entry cannot be stale. It is kept in
 * shards of lines, so that a lookup decodes only the few entries that it needs.
 */
export class FactCache {
  private readonly shards = new Map<string, Map<string, Entry>>();
  private readonly changed = new Set<string>();

  constructor(private readonly store: Store) {}

  private shard(name: string): Map<string, Entry> {
    let shard = this.shards.get(name);
    if (!shard) {
      shard = new Map();
      for (const line of this.store.read(name)?.toString().split('\n') ?? []) {
        const [path, key, json] = line.split('\t');
        if (path && key && json) shard.set(JSON.parse(path), { key, json });
      }
      this.shards.set(name, shard);
    }
    return shard;
  }

  get(part: string, path: string, key: string): string | undefined {
    const entry = this.shard(shardOf(part, path)).get(path);
    return entry?.key === key ? entry.json : undefined;
  }

  set(part: string, path: string, key: string, json: string): void {
    const name = shardOf(part, path);
    this.shard(name).set(path, { key, json });
    this.changed.add(name);
  }

  save(exists: (path: string) => boolean): void {
    for (const name of this.changed) {
      const kept = [...this.shard(name)].filter(([path]) => exists(path));
      const lines = kept.map(([path, { key, json }]) => `${JSON.stringify(path)}\t${key}\t${json}`);
      this.store.write(name, Buffer.from(lines.join('\n')));
    }
    this.changed.clear();
  }
}
