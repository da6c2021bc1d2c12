import type { Git } from '../project/git.ts';

/** The contents of files in git, each fetched once. */
export class Blobs {
  private readonly contents = new Map<string, Buffer | undefined>();

  constructor(private readonly git: Git) {}

  has(id: string): boolean {
    return this.contents.has(id);
  }

  fetch(ids: readonly string[]): void {
    const wanted = [...new Set(ids)].filter((id) => !this.contents.has(id));
    if (wanted.length === 0) return;
    const output = this.git(['cat-file', '--batch'], `${wanted.join('\n')}\n`) ?? Buffer.alloc(0);
    let at = 0;
    for (const id of wanted) {
      const headerEnd = output.indexOf('\n', at);
      // A partial clone lacks some blobs, and says "missing" where the size would be.
      const size = Number(output.toString('latin1', at, headerEnd).split(' ')[2]);
      const isThere = headerEnd >= 0 && !Number.isNaN(size);
      this.contents.set(id, isThere ? output.subarray(headerEnd + 1, headerEnd + 1 + size) : undefined);
      at = isThere ? headerEnd + size + 2 : headerEnd + 1;
    }
  }

  get(id: string): Buffer | undefined {
    this.fetch([id]);
    return this.contents.get(id);
  }
}
