import type { DiscoveryEngine, Library, Signature } from '@adaptive-tests/core';

declare global {
  // Global, so that one declaration file serves both packages, through `import` and `require` alike.
  namespace AdaptiveTests {
    /** The type of each name's value. `adaptive-tests types` fills it in. */
    interface Values {}
    /** The names that a second declaration answers to, each with the `type` of the one that wins. */
    interface Contested {}
  }
}

/** A value that the compiler knows nothing about and lets a test use freely, like one parsed from JSON. */
export type Untyped = ReturnType<JSON['parse']>;

type Name = keyof AdaptiveTests.Values;

/** Only those further fields that cannot select another declaration than the name alone does. */
type Narrowing<N> = N extends keyof AdaptiveTests.Contested
  ? { type?: AdaptiveTests.Contested[N] } & { [Field in Exclude<keyof Signature, 'name' | 'type'>]?: never }
  : Omit<Signature, 'name' | 'type'> & {
      type?: Exclude<Signature['type'], 'module'>;
      exports?: never;
      filePath?: never;
    };

// An untyped signature would otherwise pass for every name, or for none.
type ValueOf<N extends Name> = [N] extends [never] ? Untyped : string extends N ? Untyped : AdaptiveTests.Values[N];

type ByName = <N extends Name>(signature: N | ({ name: N } & NoInference<Narrowing<N>>)) => Promise<ValueOf<N>>;

// The built-in `NoInfer` needs TypeScript 5.4.
type NoInference<T> = [T][T extends unknown ? 0 : never];

/** The library, where `discover` gives the live value. */
export interface LiveLibrary extends Library<Untyped> {
  discover: ByName & Library<Untyped>['discover'];
  getDiscoveryEngine: (() => { discoverTarget: ByName } & DiscoveryEngine<Untyped>) &
    Library<Untyped>['getDiscoveryEngine'];
}
