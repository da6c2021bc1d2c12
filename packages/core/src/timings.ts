/** Where the time went, by stage and by plugin, in milliseconds. */
export class Timings {
  private readonly spent = new Map<string, number>();

  async measure<T>(label: string, work: () => T | Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await work();
    } finally {
      this.spent.set(label, (this.spent.get(label) ?? 0) + performance.now() - start);
    }
  }

  report(): { name: string; ms: number }[] {
    return [...this.spent].map(([name, ms]) => ({ name, ms: Math.round(ms * 10) / 10 }));
  }
}
