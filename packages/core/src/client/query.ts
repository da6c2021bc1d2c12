import type { Declaration, DeclarationType, Member, Signature } from '../contracts/index.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { namesMatch } from '../graph/names.ts';

/** A predicate. Its result is awaited, and then taken as true or false. */
type Test<Item> = (item: Item) => unknown;

/** A question about the project's declarations. Each call gives a narrower query, and leaves this one as it is. */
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
  where(test: Test<Declaration>): Query<Value>;
  /** Turns this into a query over the declarations' own methods. */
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
  where(test: Test<OwnedMember>): MemberQuery;
  get(): Promise<OwnedMember[]>;
}

export interface Rule<Value> {
  match: Signature | string | Test<Declaration>;
  action(declaration: Declaration, tools: { load<T = Value>(): Promise<T> }): unknown;
}

/** How a query reaches the engine. */
export interface Source {
  declarations(signature: Signature, within: readonly (readonly string[])[]): Promise<Declaration[]>;
  values(declarations: readonly Declaration[], signature: Signature): Promise<unknown[]>;
}

interface Steps {
  signature: Signature;
  /**
   * A signature holds only one name, type and language. A second condition on any of these needs a signature of its
   * own.
   */
  further: readonly Signature[];
  within: readonly (readonly string[])[];
  tests: readonly Test<Declaration>[];
}

function insist(holds: boolean, problem: string, example: string): void {
  if (!holds) throw new AdaptiveTestsError('INVALID_ARGUMENT', problem, `Write, for example, ${example}.`);
}

function checkedTest<Item>(test: Test<Item>): Test<Item> {
  insist(typeof test === 'function', 'where() takes a function.', 'where(({ name }) => name.length > 3)');
  return test;
}

// A missing name would otherwise narrow nothing, and the query would give everything.
function checkedName<Name>(name: Name): Name {
  insist(Boolean(name), `A step of a query needs a name, but was given ${JSON.stringify(name)}.`, "named('Cart')");
  return name;
}

async function passing<Item>(items: readonly Item[], tests: readonly Test<Item>[]): Promise<Item[]> {
  let kept = [...items];
  for (const test of tests) {
    const answers = await Promise.all(kept.map((item) => test(item)));
    kept = kept.filter((_, index) => answers[index]);
  }
  return kept;
}

function memberQuery(all: () => Promise<OwnedMember[]>, tests: readonly Test<OwnedMember>[] = []): MemberQuery {
  const where: MemberQuery['where'] = (test) => memberQuery(all, [...tests, checkedTest(test)]);
  return Object.freeze({
    get: async () => passing(await all(), tests),
    where,
    named(wanted: string | RegExp) {
      checkedName(wanted);
      return where(({ name }) => (typeof wanted === 'string' ? name === wanted : name.search(wanted) >= 0));
    },
    withAttribute(written: string) {
      const wanted = checkedName(written).replace(/^(@|#\[)|\]$/g, '');
      return where(({ attributes = [] }) => attributes.some(({ name }) => namesMatch(wanted, name)));
    },
  });
}

const keyOf = ({ path, line, qualifiedName }: Declaration): string => `${path}:${line}:${qualifiedName}`;

async function answer(source: Source, { signature, further, within, tests }: Steps): Promise<Declaration[]> {
  let declarations = await source.declarations(signature, within);
  for (const other of further) {
    const keys = new Set((await source.declarations(other, within)).map(keyOf));
    declarations = declarations.filter((declaration) => keys.has(keyOf(declaration)));
  }
  return passing(declarations, tests);
}

export function createQuery<Value>(
  source: Source,
  steps: Steps = { signature: {}, further: [], within: [], tests: [] },
): Query<Value> {
  const { signature, further, within, tests } = steps;
  const next = (change: Partial<Steps>): Query<Value> => createQuery(source, { ...steps, ...change });
  const where: Query<Value>['where'] = (test) => next({ tests: [...tests, checkedTest(test)] });
  const having = (field: keyof Signature) => (value: string | RegExp) => {
    const step = { [field]: checkedName(value) };
    return next(field in signature ? { further: [...further, step] } : { signature: { ...signature, ...step } });
  };
  const also = (field: 'extends' | 'implements' | 'attributes' | 'methods' | 'properties') => (name: string) =>
    next({ signature: { ...signature, [field]: [signature[field] ?? [], checkedName(name)].flat() } });
  const get = (): Promise<Declaration[]> => answer(source, steps);
  const members = (kind: Member['kind']) => () =>
    memberQuery(async () =>
      (await get()).flatMap((owner) =>
        owner.members
          .filter((member) => member.kind === kind)
          .map((member) => ({ path: owner.path, ...member, owner })),
      ),
    );
  return Object.freeze({
    in(...places: string[]) {
      const areTexts = places.length > 0 && places.every((place) => typeof place === 'string');
      insist(areTexts, 'in() takes one or more strings.', "in('src', 'packages/*/src')");
      return next({ within: [...within, places] });
    },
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

/**
 * Rule by rule, and within one in the order of paths and lines. Each action ends before the next begins. All rules are
 * matched first, so a bad one leaves nothing half done.
 */
export async function runRules<Value>(source: Source, rules: readonly Rule<Value>[]): Promise<void> {
  insist(
    Array.isArray(rules) && rules.every((rule) => rule?.match && typeof rule.action === 'function'),
    'applyRules() takes a list of rules, each with a match and an action.',
    "applyRules([{ match: { extends: 'Job' }, action: (job) => console.log(job.name) }])",
  );
  const planned = [];
  for (const rule of rules) {
    const { match } = rule;
    const signature = typeof match === 'string' ? { name: match } : typeof match === 'function' ? {} : match;
    const matches = await passing(await source.declarations(signature, []), typeof match === 'function' ? [match] : []);
    planned.push({ rule, signature, matches });
  }
  for (const { rule, signature, matches } of planned) {
    for (const declaration of matches) {
      await rule.action(declaration, { load: async <T>() => (await source.values([declaration], signature))[0] as T });
    }
  }
}
