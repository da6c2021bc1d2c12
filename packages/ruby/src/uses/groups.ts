import type { ValueId } from '@adaptive-tests/core';
import { addTo, type UsesBuilder } from '@adaptive-tests/core/kit';

/** A `describe` or `context`, with what its `let`, `subject`, `def` and hooks define. */
export class Group {
  /** It takes in a shared context or a module, which may define any name. */
  includesOthers = false;
  private readonly own = new Map<string, ValueId[]>();
  /** What the groups inside it define. */
  private readonly below = new Map<string, ValueId[]>();

  /** `described` is what `described_class` gives. */
  constructor(
    readonly outer: Group | undefined,
    readonly described: ValueId | undefined,
  ) {}

  define(name: string, value: ValueId): void {
    addTo(this.own, name, value);
    for (let group = this.outer; group; group = group.outer) addTo(group.below, name, value);
  }

  /**
   * What a name may be, once the whole file has been read. Shared code, such as a hook or a `let`, also runs for the
   * examples of inner groups, where their definitions win.
   */
  valuesOf(name: string, isShared: boolean, uses: UsesBuilder, otherwise: ValueId): ValueId[] {
    const overrides = (isShared && this.below.get(name)) || [];
    for (let group: Group | undefined = this; group; group = group.outer) {
      const own = group.own.get(name);
      if (own) return [...own, ...overrides];
      if (group.includesOthers) return [uses.unknown];
    }
    return overrides.length > 0 && name !== 'subject' ? overrides : [otherwise, ...overrides];
  }
}
