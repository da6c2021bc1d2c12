import type { Call, MemberUse, Slot, Span, TypeValue, Uses, Value, ValueId } from '../contracts/index.ts';
import { addTo } from './collections.ts';
import { lineFinder } from './text.ts';

type Variable = Extract<Value, { kind: 'variable' }>;

interface Declared {
  id: ValueId;
  variable: Variable;
  /** Its declared type decides what it is, whatever is assigned to it. */
  isTyped: boolean;
}

interface Scope {
  names: Map<string, Declared>;
  outer: Scope | undefined;
}

/** A name that is settled once the whole file has been read, since a declaration may come after its use. */
interface Mention {
  name: string;
  scope: Scope;
  settle(declared: Declared | undefined): void;
}

function find(name: string, from: Scope): Declared | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    const declared = scope.names.get(name);
    if (declared) return declared;
  }
  return undefined;
}

export function renumbered(value: Value, to: (id: ValueId) => ValueId): Value {
  switch (value.kind) {
    case 'variable':
      return { ...value, values: [...new Set(value.values.map(to))] };
    case 'function':
      return { ...value, returns: to(value.returns) };
    case 'container':
      return { ...value, parts: Object.fromEntries(Object.entries(value.parts).map(([name, id]) => [name, to(id)])) };
    case 'type':
      return {
        ...value,
        ...(value.declared !== undefined && { declared: to(value.declared) }),
        parents: value.parents.map(to),
        slots: value.slots.map((slot) => ({ ...slot, value: to(slot.value) })),
      };
    default:
      return 'of' in value ? { ...value, of: to(value.of) } : value;
  }
}

/** Gathers a file's `Uses` while a reader walks its syntax tree, and keeps the scopes for it. */
export class UsesBuilder {
  private readonly values: Value[] = [];
  private readonly interned = new Map<string, ValueId>();
  private readonly globals: Slot[] = [];
  private readonly members: MemberUse[] = [];
  /** The uses that gave each member's value, so that a call can mark the last. */
  private readonly usesOfValue = new Map<ValueId, MemberUse[]>();
  private readonly calls: Call[] = [];
  private readonly mentions: Mention[] = [];
  private readonly lineAt: (offset: number) => number;
  private scope: Scope = { names: new Map(), outer: undefined };
  /** The innermost block. `declareFromHere` opens scopes inside it. */
  private block = this.scope;

  readonly unknown: ValueId = this.value({ kind: 'unknown' });
  readonly foreign: ValueId = this.value({ kind: 'foreign' });
  /** `null`, `nil`, `None`: assigning or returning it says nothing of what a variable otherwise holds. */
  readonly nothing: ValueId = this.values.push({ kind: 'foreign' }) - 1;
  /** Set it while test code inside a source file is read. */
  isTestOnly = false;

  /** `universal` names the members that every value has. A use of one is left out. */
  constructor(
    text: string,
    private readonly universal: ReadonlySet<string> = new Set(),
  ) {
    this.lineAt = lineFinder(text);
  }

  value(value: Exclude<Value, Variable | TypeValue>): ValueId {
    const key = JSON.stringify(value);
    const id = this.interned.get(key) ?? this.values.push(value) - 1;
    this.interned.set(key, id);
    return id;
  }

  /** A value that is any of these, and of those that `alsoHolds` adds later: two branches, a function's returns. */
  oneOf(...values: ValueId[]): ValueId {
    return this.values.push({ kind: 'variable', values: values.filter((id) => id !== this.nothing) }) - 1;
  }

  alsoHolds(oneOf: ValueId, value: ValueId): void {
    const variable = this.values[oneOf];
    if (variable?.kind === 'variable' && value !== this.nothing) variable.values.push(value);
  }

  /** The type stays the caller's to fill, so that its methods can refer to it. */
  type(type: TypeValue): ValueId {
    return this.values.push(type) - 1;
  }

  slot(name: string, { start, end }: Span, value: ValueId): Slot {
    return { name, line: this.lineAt(start), span: { start, end }, value };
  }

  global(name: string, span: Span, value: ValueId): void {
    this.globals.push(this.slot(name, span, value));
  }

  /** Notes the use of a member, and gives its value. */
  member(of: ValueId, name: string, { start, end }: Span, how?: Pick<MemberUse, 'effect' | 'shorthand'>): ValueId {
    const place = { line: this.lineAt(start), span: { start, end }, ...(this.isTestOnly && { testOnly: true }) };
    const use = { receiver: of, name, ...place, ...how };
    if (of !== this.foreign && !this.universal.has(name)) this.members.push(use);
    if (of === this.foreign || of === this.unknown) return this.unknown;
    const id = this.value({ kind: 'member', of, name });
    addTo(this.usesOfValue, id, use);
    return id;
  }

  /** Notes a call that starts at an offset, and gives its result. */
  call(callee: ValueId, at: number, given: Pick<Call, 'positional' | 'named'> = {}): ValueId {
    if (callee === this.foreign || callee === this.unknown) return this.unknown;
    const use = this.usesOfValue.get(callee)?.pop();
    if (use) use.isCalled = true;
    this.calls.push({ callee, line: this.lineAt(at), ...given, ...(this.isTestOnly && { testOnly: true }) });
    return this.value({ kind: 'call', of: callee });
  }

  inBlock<T>(read: () => T): T {
    const { scope, block } = this;
    this.block = this.scope = { names: new Map(), outer: scope };
    try {
      return read();
    } finally {
      [this.scope, this.block] = [scope, block];
    }
  }

  /** Declares a name for the whole of the block, its earlier lines too. A second declaration adds to the first. */
  declare(name: string, value: ValueId, isTyped = false): ValueId {
    return this.declareIn(this.block, name, value, isTyped);
  }

  /** Declares a name for the rest of the block, where it hides an earlier one. */
  declareFromHere(name: string, value: ValueId, isTyped = false): ValueId {
    this.scope = { names: new Map(), outer: this.scope };
    return this.declareIn(this.scope, name, value, isTyped);
  }

  private declareIn({ names }: Scope, name: string, value: ValueId, isTyped: boolean): ValueId {
    const variable: Variable = { kind: 'variable', values: [] };
    const declared = names.get(name) ?? { id: this.values.push(variable) - 1, variable, isTyped: false };
    names.set(name, declared);
    if (isTyped && !declared.isTyped) declared.variable.values = [];
    if (isTyped || !declared.isTyped) this.alsoHolds(declared.id, value);
    declared.isTyped ||= isTyped;
    return declared.id;
  }

  /** Whether a name has been declared so far, in any scope around. */
  isDeclared(name: string): boolean {
    return find(name, this.scope) !== undefined;
  }

  /** What a name means here. `otherwise` stands for it where no scope around declares it. */
  lookUp(name: string, otherwise: ValueId = this.unknown): ValueId {
    const id = this.oneOf();
    this.mentions.push({ name, scope: this.scope, settle: (found) => this.alsoHolds(id, found?.id ?? otherwise) });
    return id;
  }

  /** Assigns to a name that a scope around declares. `otherwise` is called where none does. */
  assign(name: string, value: ValueId, otherwise?: () => void): void {
    const settle = (found: Declared | undefined): void => {
      if (!found) otherwise?.();
      else if (!found.isTyped) this.alsoHolds(found.id, value);
    };
    this.mentions.push({ name, scope: this.scope, settle });
  }

  /** Through variables that hold one value, so that each use of a name is the same value. */
  private direct(start: ValueId): ValueId {
    const passed = new Set<ValueId>();
    for (let id = start; !passed.has(id); ) {
      passed.add(id);
      const value = this.values[id];
      if (value?.kind !== 'variable' || value.values.length > 1) return id;
      id = value.values[0] ?? this.unknown;
    }
    return this.unknown;
  }

  /** Settles the names, and keeps only the values that something leads to. */
  finish(problem?: string): Uses {
    for (const { name, scope, settle } of this.mentions) settle(find(name, scope));
    const numbers = new Map<ValueId, ValueId>();
    const to = (id: ValueId): ValueId => {
      const direct = this.direct(id);
      if (!numbers.has(direct)) numbers.set(direct, numbers.size);
      return numbers.get(direct) ?? 0;
    };
    for (const [id, { kind }] of this.values.entries()) if (kind === 'type') to(id);
    const globals = this.globals.map((slot) => ({ ...slot, value: to(slot.value) }));
    const members = this.members.map((use) => ({ ...use, receiver: to(use.receiver) }));
    const calls = this.calls.map((call) => ({ ...call, callee: to(call.callee) }));
    const values = [];
    // The map grows while it is read, by what each value leads to.
    for (const id of numbers.keys()) values.push(renumbered(this.values[id] ?? { kind: 'unknown' }, to));
    return { values, globals, members, calls, ...(problem && { problem }) };
  }
}
