/** Values that are worked out once, by key. */
export class Memos {
  private readonly values = new Map<string, unknown>();

  get<T>(key: string, compute: () => T): T {
    const known = this.values.get(key);
    if (known !== undefined || this.values.has(key)) return known as T;
    const value = compute();
    this.values.set(key, value);
    return value;
  }
}
