import type { Declaration, DeclarationType, Member, Signature } from '../contracts/index.ts';
import { namesMatch } from '../link/names.ts';

/** A question about the project's declarations. Each call gives a new query, and leaves this one as it is. */
export interface Query<Value> {
  /** In any of these folders, globs, or sets that the configuration names under `scopes`. */
  in(...places: string[]): Query<Value>;
  named(name: string | RegExp): Query<Value>;
  ofType(type: DeclarationType): Query<Value>;
  inLanguage(language: string): Query<Value>;
  extending(name: string): Query<Value>;
  implementing(name: string): Query<Value>;
  withAttribute(name: string): Query<Value>;
  withMethod(name: string): Query<Value>;
  withProperty(name: string): Query<Value>;
  exported(): Query<Value>;
  /** Classes and structs that are not abstract. */
  instantiable(): Query<Value>;
  where(test: (declaration: Declaration) => boolean): Query<Value>;
  /** The declarations' own methods, in their place. */
  methods(): MemberQuery;
  properties(): MemberQuery;
  /** In the order of paths and lines. */
  get(): Promise<Declaration[]>;
  /** What `discover` would give for each. */
  load<T = Value>(): Promise<T[]>;
}

export interface OwnedMember extends Member {
  path: string;
  owner: Declaration;
}

export interface MemberQuery {
  named(name: string | RegExp): MemberQuery;
  withAttribute(name: string): MemberQuery;
  where(test: (member: OwnedMember) => boolean): MemberQuery;
  get(): Promise<OwnedMember[]>;
}

export interface Rule<Value> {
  match: Signature | ((declaration: Declaration) => boolean);
  action(declaration: Declaration, tools: { load<T = Value>(): Promise<T> }): unknown;
}

/** How a query reaches the engine. */
export interface Source {
  declarations(signature: Signature, within: readonly (readonly string[])[]): Promise<Declaration[]>;
  values(declarations: readonly Declaration[], signature: Signature): Promise<unknown[]>;
}

interface Steps {
  signature: Signature;
  within: readonly (readonly string[])[];
  tests: readonly ((declaration: Declaration) => boolean)[];
}

function memberQuery(get: () => Promise<OwnedMember[]>): MemberQuery {
  const where: MemberQuery['where'] = (test) => memberQuery(async () => (await get()).filter((member) => test(member)));
  return {
    get,
    where,
    named: (wanted) => where(({ name }) => (typeof wanted === 'string' ? name === wanted : name.search(wanted) >= 0)),
    withAttribute: (wanted) => where(({ attributes = [] }) => attributes.some(({ name }) => namesMatch(wanted, name))),
  };
}

export function createQuery<Value>(
  source: Source,
  steps: Steps = { signature: {}, within: [], tests: [] },
): Query<Value> {
  const { signature, within, tests } = steps;
  const next = (change: Partial<Steps>): Query<Value> => createQuery(source, { ...steps, ...change });
  const where: Query<Value>['where'] = (test) => next({ tests: [...tests, test] });
  const having = (field: keyof Signature) => (value: string | RegExp) =>
    next({ signature: { ...signature, [field]: value } });
  const also = (field: 'extends' | 'implements' | 'attributes' | 'methods' | 'properties') => (name: string) =>
    next({ signature: { ...signature, [field]: [signature[field] ?? [], name].flat() } });
  const get = async (): Promise<Declaration[]> =>
    (await source.declarations(signature, within)).filter((declaration) => tests.every((test) => test(declaration)));
  const members = (kind: Member['kind']) => () =>
    memberQuery(async () =>
      (await get()).flatMap((owner) =>
        owner.members
          .filter((member) => member.kind === kind)
          .map((member) => ({ path: owner.path, ...member, owner })),
      ),
    );
  return Object.freeze({
    in: (...places: string[]) => next({ within: [...within, places] }),
    named: having('name'),
    ofType: having('type'),
    inLanguage: having('language'),
    extending: also('extends'),
    implementing: also('implements'),
    withAttribute: also('attributes'),
    withMethod: also('methods'),
    withProperty: also('properties'),
    exported: () => where(({ exported }) => exported),
    instantiable: () => where(({ type, abstract }) => (type === 'class' || type === 'struct') && !abstract),
    where,
    methods: members('method'),
    properties: members('property'),
    get,
    load: async <T>() => (await source.values(await get(), signature)) as T[],
  });
}

/** Rule by rule, and within one in the order of paths and lines. Each action ends before the next begins. */
export async function runRules<Value>(source: Source, rules: readonly Rule<Value>[]): Promise<void> {
  for (const { match, action } of rules) {
    const signature = typeof match === 'function' ? {} : match;
    for (const declaration of await source.declarations(signature, [])) {
      if (typeof match === 'function' && !match(declaration)) continue;
      await action(declaration, { load: async <T>() => (await source.values([declaration], signature))[0] as T });
    }
  }
}
