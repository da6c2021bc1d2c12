import { identifierFor } from '../syntax/names.ts';
import { genericsOf, headerOf, predicatesOf, signatureOf, splitAt } from '../syntax/signatures.ts';
import { type Token, tokenize } from '../syntax/tokens.ts';
import type { Callable, Placed } from './subjects.ts';
import type { Translator } from './translator.ts';

/**
 * A statement that compiles only while something exists. Where that is generic, it stands in a function with the same
 * parameters and bounds, so that no type has to be made up.
 */
export interface Check {
  statement: string;
  /** The function's signature after its name: `<T: Ord>(_: &Heap<T>)`. */
  within: string | undefined;
}

const SELF = 'Subject';
const ELIDED = "'elided";

const isLifetime = (name: string): boolean => name.startsWith("'");
const angled = (names: readonly string[]): string => (names.length > 0 ? `<${names.join(', ')}>` : '');

class CheckWriter {
  private readonly terms = new Map<string, string>();
  private readonly generics: string[] = [];
  private readonly predicates: string[] = [];
  private readonly parameters: string[] = [];
  private isReachable = true;

  constructor(
    private readonly placed: Placed,
    private readonly translator: Translator,
  ) {}

  async spell(tokens: readonly Token[], self?: string): Promise<string> {
    if (self) this.terms.set('Self', self);
    const text = await this.translator.translate(tokens, this.placed.module, this.terms);
    this.isReachable &&= text !== undefined;
    return text ?? '';
  }

  /** Gives the names of an item's generic parameters. */
  declare(item: Placed['item']): string[] {
    const names = genericsOf(item, this.placed.source).map(({ name }) => name);
    for (const name of names) this.terms.set(name, name);
    return names;
  }

  async bound(item: Placed['item']): Promise<void> {
    for (const { tokens } of genericsOf(item, this.placed.source)) this.generics.push(await this.spell(tokens));
    for (const tokens of predicatesOf(item, this.placed.source)) this.predicates.push(await this.spell(tokens));
  }

  /** Makes `Self` any type that has a trait. */
  anyImplementor(trait: string): string {
    const name = this.terms.has(SELF) || trait.includes(SELF) ? `Any${SELF}` : SELF;
    this.terms.set('Self', name);
    this.generics.push(`${name}: ${trait}`);
    return name;
  }

  /** Makes `Self` a type. A reference to it among the parameters brings the bounds that the type implies. */
  implementor(type: string): string {
    const named = type.replaceAll("'_", ELIDED).replace(/^&(?!')/, `&${ELIDED} `);
    if (named !== type) this.generics.push(ELIDED);
    this.terms.set('Self', named);
    this.parameters.push(`_: &${/^dyn .*\+/.test(named) ? `(${named})` : named}`);
    return named;
  }

  /** An `impl` of `Eq<&'a T>` may assume that `T` outlives `'a`. A function may do so for its parameters. */
  async assume(trait: readonly Token[]): Promise<void> {
    const open = trait.findIndex(({ text }) => text === '<');
    for (const type of open === -1 ? [] : splitAt(trait.slice(open + 1, -1), ','))
      if (type.slice(1).some(({ kind }) => kind === 'lifetime')) this.parameters.push(`_: &${await this.spell(type)}`);
  }

  /** An `impl Trait` parameter cannot be named, so the function is called with one of the same kind. */
  async call(callee: string): Promise<string> {
    const { receiver, parameters, isUnsafe } = signatureOf(this.placed.item, this.placed.source);
    const self = receiver?.replace(/^(mut )?self ?: ?|^mut /, '').replace(/\bself$/, 'Self');
    const types = self ? [await this.spell(tokenize(self).tokens)] : [];
    for (const { type } of parameters) types.push(await this.spell(type));
    const names = types.map((_, at) => `arg${at}`);
    this.parameters.push(...types.map((type, at) => `${names[at]}: ${type}`));
    const call = `${callee}(${names.join(', ')})`;
    return isUnsafe ? `unsafe { ${call} }` : call;
  }

  finish(statement: string, isGeneric: boolean): Check | undefined {
    const generics = this.generics.toSorted((a, b) => Number(isLifetime(b)) - Number(isLifetime(a)));
    const where =
      this.predicates.length > 0 ? `\nwhere\n${this.predicates.map((bound) => `    ${bound},\n`).join('')}` : ' ';
    const within = `${angled(generics)}(${this.parameters.join(', ')})${where}`;
    return this.isReachable ? { statement, within: isGeneric ? within : undefined } : undefined;
  }
}

/** What stands before a method's name: `Cart`, `<Heap<T>>` or `<Cart as Display>`. */
async function qualifier(
  { owner, source }: Callable,
  subject: string,
  names: string[],
  isGeneric: boolean,
  writer: CheckWriter,
): Promise<string> {
  const header = owner?.kind === 'impl' ? headerOf(owner, source) : undefined;
  if (!header) {
    const trait = subject + angled(names);
    return `<${writer.anyImplementor(trait)} as ${trait}>`;
  }
  const written = await writer.spell(header.type);
  const type = isGeneric ? writer.implementor(written) : written;
  await writer.assume(header.trait ?? []);
  if (header.trait) return `<${type} as ${await writer.spell(header.trait, type)}>`;
  return /^[\p{XID_Continue}#:]+$/u.test(type) ? type : `<${type}>`;
}

/** `subject` is the path by which the test knows the function, or the type or trait that has it. */
export async function checkOf(callable: Callable, subject: string, translator: Translator): Promise<Check | undefined> {
  const { item, owner, source } = callable;
  const writer = new CheckWriter(callable, translator);
  const outer = owner ? writer.declare(owner) : [];
  const own = writer.declare(item).filter((name) => !isLifetime(name));
  const takesImpl = signatureOf(item, source).parameters.some(({ type }) => type.some(({ text }) => text === 'impl'));
  const isGeneric = owner?.kind === 'trait' || outer.length > 0 || own.length > 0 || takesImpl;
  const path = owner
    ? `${await qualifier(callable, subject, outer, isGeneric, writer)}::${identifierFor(item.name)}`
    : subject;
  for (const bounded of isGeneric ? [owner ?? [], item].flat() : []) await writer.bound(bounded);
  const callee = own.length > 0 ? `${path}::${angled(own)}` : path;
  return writer.finish(`let _ = ${takesImpl ? await writer.call(callee) : callee};`, isGeneric);
}

/** For a type or a trait without methods. */
export async function existenceOf(placed: Placed, subject: string, translator: Translator): Promise<Check | undefined> {
  const writer = new CheckWriter(placed, translator);
  const names = writer.declare(placed.item);
  const isTrait = placed.item.kind === 'trait';
  const type = isTrait ? writer.anyImplementor(subject + angled(names)) : writer.implementor(subject + angled(names));
  await writer.bound(placed.item);
  return writer.finish(`let _: Option<&${type}> = None;`, isTrait || names.length > 0);
}
