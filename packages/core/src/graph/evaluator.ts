import type { Located, MemberUse, Reference, Target, Usage, Uses, Value, ValueId } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { Graph } from './graph.ts';
import { eitherOf, FOREIGN, isTyped, type Meaning, onReceiver, type Type, UNKNOWN, unknownFrom } from './meaning.ts';
import { type Family, type PlacedValue, presenceOf, valuesOfMember } from './members.ts';
import { lastSegment } from './names.ts';
import { offeredBy, resolveIn, targetOf } from './references.ts';

export interface EvaluatorOptions {
  /** A file whose text is another than the project has: today's test, in an old commit. */
  standIn?: { path: string; uses: Uses; usage: Usage };
  /** The new names of members that a file still uses by their old ones, by the key of a type and that name. */
  renamed?: ReadonlyMap<string, string>;
  /** Where a file's broken reference is taken to lead. `from` is its text, and without `name` it is the module. */
  assumed?: (
    path: string,
    from: string | undefined,
    name: string | undefined,
  ) => Target | { module: string } | undefined;
}

export const memberKey = (typeKey: string, name: string): string => `${typeKey}\0${name}`;

const HOLDS_A_VALUE = new Set(['function', 'variable', 'type']);

/** Says what the values of `Uses` are, across files. Ask it one question at a time: that is how it sees a cycle. */
export class Evaluator {
  readonly graph: Graph;
  /** By the key of a type. */
  readonly families: Map<string, Family> = new Map();
  private readonly known = new Map<string, Meaning>();

  constructor(
    readonly project: Snapshot,
    private readonly options: EvaluatorOptions = {},
  ) {
    this.graph = Graph.of(project);
  }

  async uses(path: string): Promise<Uses> {
    const { standIn } = this.options;
    return standIn?.path === path ? standIn.uses : this.project.uses(path);
  }

  /** `isCalled` chooses between a method and a field of one name. */
  async meaningOf(path: string, id: ValueId, isCalled = false): Promise<Meaning> {
    const value = (await this.uses(path)).values[id] ?? { kind: 'unknown' };
    const key = `${id}:${isCalled && value.kind === 'member'}:${path}`;
    const known = this.known.get(key);
    if (known) return known;
    this.known.set(key, UNKNOWN);
    const meaning = await this.work(path, value, key, isCalled);
    this.known.set(key, meaning);
    return meaning;
  }

  private async work(path: string, value: Value, key: string, isCalled: boolean): Promise<Meaning> {
    switch (value.kind) {
      case 'name':
        return this.named(path, value.name, value.scope);
      case 'import':
        return this.imported(path, value.from, value.name);
      case 'type': {
        const declared = value.declared === undefined ? UNKNOWN : await this.meaningOf(path, value.declared);
        return { kind: 'type', type: isTyped(declared) ? declared.type : { key, path, local: value } };
      }
      case 'variable':
        return this.agreed(
          value.values.map((id) => ({ path, id })),
          key,
        );
      case 'instance': {
        const of = await this.asValue(await this.meaningOf(path, value.of));
        if (isTyped(of))
          return { kind: 'instance', type: of.type, isExact: !!value.made, isSelf: !!(value.self || of.isSelf) };
        // An alias may stand for a container.
        return of.kind === 'foreign' || of.kind === 'container' ? of : UNKNOWN;
      }
      case 'member':
        return this.memberOf(await this.meaningOf(path, value.of), value.name, isCalled);
      case 'call': {
        const callee = await this.asValue(await this.meaningOf(path, value.of, true));
        if (callee.kind === 'type') return { ...callee, kind: 'instance', isExact: !callee.isSelf };
        const called = callee.kind === 'instance' ? await this.memberOf(callee, '()', true) : callee;
        return called.kind === 'function' ? called.result() : unknownFrom(callee);
      }
      case 'function':
        return { kind: 'function', result: () => this.meaningOf(path, value.returns) };
      case 'container': {
        const parts = new Map(Object.entries(value.parts));
        return { kind: 'container', part: (name) => this.meaningOf(path, parts.get(name) ?? -1) };
      }
      case 'part': {
        const of = await this.meaningOf(path, value.of);
        if (of.kind === 'container') return of.part(value.name);
        if (!value.orItself || !isTyped(of)) return unknownFrom(of);
        // An instance with a method of the part's name unwraps itself, to something else: one that can be awaited.
        const own = of.kind === 'instance' ? await presenceOf(this, of.type, value.name) : undefined;
        return own?.status === 'has' && own.member?.kind !== 'property' ? UNKNOWN : of;
      }
      default:
        return value.kind === 'foreign' ? FOREIGN : UNKNOWN;
    }
  }

  /** What is agreed so far stands under `key`, so that `cart = cart.with(item)` can be followed. */
  private async agreed(values: readonly PlacedValue[], key?: string): Promise<Meaning> {
    let agreed: Meaning | undefined;
    for (const { path, id } of values) {
      const meaning = await this.meaningOf(path, id);
      agreed = agreed ? eitherOf(agreed, meaning) : meaning;
      if (agreed.kind === 'unknown') break;
      if (key) this.known.set(key, agreed);
    }
    return agreed ?? UNKNOWN;
  }

  private async named(path: string, name: string, scope: string | undefined): Promise<Meaning> {
    const found = await this.graph.ask(path, (linker) => linker.lookup(name, { path, scope }, this.project));
    if (found && !('external' in found)) return this.defined(found);
    return (await this.assumedFor(path, name)) ?? (found ? FOREIGN : UNKNOWN);
  }

  /** What a name that leads nowhere is taken to mean. */
  async assumedFor(path: string, name: string): Promise<Meaning | undefined> {
    const assumed = this.options.assumed?.(path, undefined, lastSegment(name));
    const { path: place, definition } = assumed && 'path' in assumed ? assumed : { path, definition: undefined };
    return definition && this.defined({ path: place, definition });
  }

  private async imported(path: string, from: string, name: string | undefined): Promise<Meaning> {
    const assumed = this.options.assumed?.(path, from, name);
    if (assumed && 'path' in assumed) return this.reached(assumed, [assumed.path]);
    if (assumed) {
      const heir: Meaning = { kind: 'module', files: [assumed.module] };
      return name === undefined ? heir : this.memberOf(heir, name, false);
    }
    const { standIn } = this.options;
    const { references } = standIn?.path === path ? standIn.usage : await this.project.usage(path);
    const isFrom = ({ text, mock }: Reference): boolean => text === from && !mock;
    const reference =
      references.find((one) => isFrom(one) && one.names.includes(name ?? '')) ??
      references.find(isFrom) ??
      references.find(({ text }) => text === from);
    const resolution = reference && (await resolveIn(this.project, reference, path));
    if (resolution?.status !== 'found') return resolution?.status === 'external' ? FOREIGN : UNKNOWN;
    const module: Meaning = { kind: 'module', files: resolution.files };
    if (name === undefined) return module;
    const target = targetOf(resolution, name);
    return target ? this.reached(target, resolution.files) : this.memberOf(module, name, false);
  }

  /** A target without a definition is a module, unless it is a name that one of `holders` does not show. */
  private async reached({ path, definition }: Target, holders: readonly string[]): Promise<Meaning> {
    if (definition) return this.defined({ path, definition });
    return holders.includes(path) ? UNKNOWN : { kind: 'module', files: [path] };
  }

  async defined(located: Located): Promise<Meaning> {
    const { path, definition } = located;
    if (definition.wholeFile) return { kind: 'module', files: [path] };
    if (HOLDS_A_VALUE.has(definition.type)) {
      const { globals } = await this.uses(path);
      const named = globals.filter(({ name }) => definition.anonymous || name === definition.name);
      const within = named.filter(({ line }) => line >= definition.line && line <= definition.endLine);
      const slots = within.length > 0 || definition.anonymous ? within : named;
      const meaning = await this.agreed(slots.map(({ value }) => ({ path, id: value })));
      if (definition.type === 'function')
        return {
          kind: 'function',
          located,
          result: meaning.kind === 'function' ? meaning.result : async () => UNKNOWN,
        };
      if (slots.length > 0 || definition.type === 'variable') return meaning;
    }
    return { kind: definition.type === 'object' ? 'instance' : 'type', type: await this.graph.entity(located) };
  }

  /** A module that is called, or is made an instance of, stands for its main export. */
  async asValue(meaning: Meaning): Promise<Meaning> {
    if (meaning.kind !== 'module') return meaning;
    const [path = ''] = meaning.files;
    const name = this.project.language(path)?.mainExport;
    const main = name === undefined ? undefined : await offeredBy(this.project, path, name);
    return main?.definition ? this.defined({ path: main.path, definition: main.definition }) : meaning;
  }

  currentName({ key }: Type, name: string): string {
    return this.options.renamed?.get(memberKey(key, name)) ?? name;
  }

  /** What a member is used on. A module stands for its main export only where it does not offer the name itself. */
  async receiverOf(path: string, { receiver, name }: Pick<MemberUse, 'receiver' | 'name'>): Promise<Meaning> {
    const meaning = await this.meaningOf(path, receiver);
    for (const file of meaning.kind === 'module' ? meaning.files : [])
      if (await offeredBy(this.project, file, name)) return meaning;
    return this.asValue(meaning);
  }

  private async memberOf(receiver: Meaning, name: string, isCalled: boolean): Promise<Meaning> {
    for (const path of receiver.kind === 'module' ? receiver.files : []) {
      const target = await offeredBy(this.project, path, name);
      if (target) return this.reached(target, [path]);
    }
    if (receiver.kind === 'container') return receiver.part(`.${name}`);
    const owner = await this.asValue(receiver);
    if (!isTyped(owner)) return unknownFrom(owner);
    const found = await valuesOfMember(this, owner.type, this.currentName(owner.type, name), isCalled);
    if ('nested' in found) return this.defined(found.nested);
    return onReceiver(await this.agreed(found.values), owner);
  }
}
