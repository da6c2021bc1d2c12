import type { DeclarationType, DiscoveryEngine, Library, Signature } from '@adaptive-tests/core';

declare global {
  // Global, so that one declaration file serves both packages, through `import` and `require` alike.
  namespace AdaptiveTests {
    /** `adaptive-tests types` adds a table for a folder, from each name to the types that it gives. */
    interface Projects {}
  }
}

/** A value that the compiler knows nothing about and lets a test use freely, like one parsed from JSON. */
export type Untyped = ReturnType<JSON['parse']>;

type Table = AdaptiveTests.Projects[keyof AdaptiveTests.Projects];

type KeysOf<T> = T extends unknown ? keyof T & string : never;

type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

// A signature of type `any` would otherwise pass for every name.
type Known<N, Value> = string extends N ? Untyped : Value;

/** Where one program holds several tables, a name that more than one knows gives any of their types. */
type Meaning<Entry, Key> = Entry extends { sole: infer Value } ? Value : Key extends keyof Entry ? Entry[Key] : Untyped;

type ValueOf<N, Key> = [N] extends [never] ? Untyped : Known<N, Meaning<At<Table, N>, Key>>;

type Without<Field extends keyof Signature> = { [Each in Field]?: never };

type Further = Exclude<keyof Signature, 'name' | 'type'>;

type ValueType = Exclude<DeclarationType, 'module'>;

interface ByName {
  <N extends KeysOf<Table>>(signature: N | ({ name: N } & Without<Further | 'type'>)): Promise<ValueOf<N, 'name'>>;
  <N extends KeysOf<Table>, T extends ValueType>(
    signature: { name: N; type: T } & Without<Further>,
  ): Promise<ValueOf<N, T>>;
  // These two fields can reach a test double, or another export of a file.
  <N extends KeysOf<Table>>(
    signature: { name: N; type?: ValueType } & Pick<Signature, Exclude<Further, 'exports' | 'filePath'>> &
      Without<'exports' | 'filePath'>,
  ): Promise<ValueOf<N, 'sole'>>;
}

/** The library, where `discover` gives the live value. A call that names a root may mean another project, so it is untyped. */
export interface LiveLibrary extends Library<Untyped> {
  discover: ByName & Library<Untyped>['discover'];
  getDiscoveryEngine: (() => { discoverTarget: ByName } & DiscoveryEngine<Untyped>) &
    Library<Untyped>['getDiscoveryEngine'];
}
