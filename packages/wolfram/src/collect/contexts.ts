import { stemOf } from '@adaptive-tests/core/kit';
import { contextIn, contextOf, qualify } from '../syntax/names.ts';
import type { Call, Source } from '../syntax/source.ts';

export interface Package {
  context: string;
  /** The index of its name. */
  index: number;
  /** It is declared with `Package[]`, which makes one package of all the files in a folder. */
  isShared: boolean;
}

/** Follows `BeginPackage`, `Begin` and `Package` through a file, to tell which context a name belongs to. */
export class Contexts {
  readonly packages: Package[] = [];
  private readonly stack: string[] = [];
  /** The context in which each name was made, of those that are still visible. */
  private readonly made = new Map<string, string>();

  constructor(
    private readonly source: Source,
    private readonly path: string,
  ) {}

  get current(): string {
    return this.stack.at(-1) ?? '';
  }

  /** Whether the call is one that changes the context. */
  follow({ head, args: [first] }: Call): boolean {
    if (head === 'End' || head === 'EndPackage') {
      const left = this.stack.pop();
      for (const [name, context] of this.made) if (head === 'End' && context === left) this.made.delete(name);
      return true;
    }
    if (head !== 'Begin' && head !== 'BeginPackage' && head !== 'Package') return false;
    const written = this.source.string(first) ?? '';
    const context = contextIn(written.startsWith('`') ? (this.current || 'Global') + written : written);
    if (!context || !first) {
      this.stack.push(this.current);
      return true;
    }
    if (head !== 'Begin') {
      const isReopened = this.packages.some((known) => known.context === context);
      if (!isReopened) this.packages.push({ context, index: first[0], isShared: head === 'Package' });
      for (const [name, home] of this.made) if (home === '') this.made.delete(name);
    }
    this.stack.push(head === 'Package' ? `${context}\`${stemOf(this.path)}\`PackagePrivate` : context);
    return true;
  }

  /** A symbol is made where it is first read, whatever is done with it there. */
  meet(name: string, context: string = this.current): void {
    if (!this.made.has(name)) this.made.set(name, context);
  }

  /** `PackageExport` and `PackageScope` count wherever in the file they stand. */
  place(name: string, context: string): void {
    this.made.set(name, context);
  }

  homeOf(written: string): string {
    if (!written.includes('`')) return this.made.get(written) ?? this.current;
    const context = contextOf(written.startsWith('`') ? qualify(this.current, written.slice(1)) : written);
    return context === 'Global' ? '' : context;
  }
}
