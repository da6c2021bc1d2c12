import type { MemberUse, Span, ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import { fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { isBuiltin, shortName } from '../syntax/names.ts';
import { dottedName, field, partsOf } from '../syntax/nodes.ts';
import { annotated } from './annotations.ts';
import type { Owner } from './declarations.ts';

interface Frame {
  kind: 'module' | 'class' | 'function';
  owner?: Owner | undefined;
  /** The name of the method's receiver. */
  self?: string | undefined;
  returns?: ValueId;
  yields?: ValueId;
  /** The words in the functions inside this one, which may read a variable at any later time. */
  captured?: ReadonlySet<string>;
}

const DEEPEST = 300;
/** What a mock has besides the members of its `spec`. */
const OF_A_MOCK = /^(return_value|side_effect|call(ed|_count|_args\w*)|(mock|method)_calls|(reset|configure)_mock)$/;
const SEQUENCE = /^((pattern|expression)_list|(tuple|list)(_pattern)?)$/;

/** Walks a file, and keeps track of what its names are bound to. */
export class Walker {
  frame: Frame = { kind: 'module' };
  /** The names that the frame has bound so far, and whether each is its own and not `global` or `nonlocal`. */
  bound: Map<string, boolean> = new Map();
  /** The node that runs whenever its function gets this far: it is under no branch and in no loop. */
  straight: number | undefined;
  /** `cart.total`, once `hasattr(cart, "total")` has asked for it. */
  readonly probed: Set<string> = new Set();
  /** The dotted names that `import a.b` binds. */
  readonly modules: Set<string> = new Set();
  /** The file's classes with a `__get__`. An attribute that holds one gives something else. */
  readonly descriptors: Set<string> = new Set();
  isTooDeep = false;
  isDocTest = false;
  private depth = 0;
  private isProbing = false;

  constructor(
    readonly uses: UsesBuilder,
    readonly parametrized: ReadonlySet<string>,
    private readonly visit: (walker: Walker, node: Node) => ValueId | undefined,
  ) {}

  /** Notes all that a node uses, and gives its value. */
  read(node: Node | undefined): ValueId {
    this.isTooDeep ||= this.depth > DEEPEST;
    if (!node || this.depth > DEEPEST) return this.uses.unknown;
    this.depth++;
    const value = this.visit(this, node);
    this.depth--;
    return value ?? this.uses.unknown;
  }

  readStraight(block: Node | undefined): void {
    for (const statement of partsOf(block)) {
      this.straight = statement.type === 'expression_statement' ? statement.firstNamedChild?.id : statement.id;
      this.read(statement);
    }
  }

  inFrame<T>(frame: Frame, read: () => T): T {
    const outer = [this.frame, this.bound] as const;
    [this.frame, this.bound] = [frame, new Map()];
    const result = this.uses.inBlock(read);
    [this.frame, this.bound] = outer;
    return result;
  }

  /** Reads code that, if `isSo`, expects an `AttributeError`. */
  probing<T>(isSo: boolean, read: () => T): T {
    const outer = this.isProbing;
    this.isProbing ||= isSo;
    const result = read();
    this.isProbing = outer;
    return result;
  }

  member(of: ValueId, name: string, span: Span, stated?: MemberUse['effect']): ValueId {
    const effect = stated ?? (this.isProbing || OF_A_MOCK.test(name) ? 'probes' : undefined);
    return this.uses.member(of, name, span, effect && { effect });
  }

  part(of: ValueId, name: string): ValueId {
    return this.uses.value({ kind: 'part', of, name });
  }

  readonly named = (dotted: string): ValueId => {
    const { uses } = this;
    const name = shortName(dotted);
    if (name === dotted) return uses.lookUp(name, isBuiltin(name) ? uses.foreign : uses.value({ kind: 'name', name }));
    return uses.lookUp(dotted, uses.value({ kind: 'member', of: this.named(dotted.slice(0, -name.length - 1)), name }));
  };

  annotated(annotation: string): ValueId {
    return annotated(this.uses, annotation, this.named);
  }

  declare(name: string, value: ValueId, isTyped = false): ValueId {
    this.bound.set(name, true);
    return this.uses.declare(name, value, isTyped);
  }

  /** Binds an assignment's target. With `replaces`, the earlier value of a variable is surely gone from here on. */
  bind(target: Node | undefined, value: ValueId, how: { isTyped?: boolean; replaces?: boolean } = {}): void {
    if (!target) return;
    const { type } = target;
    if (type === 'identifier') this.bindName(target, value, how.isTyped, how.replaces);
    else if (type === 'attribute') this.bindAttribute(target, value, how.isTyped);
    else if (type === 'as_pattern_target') this.bind(partsOf(target)[0], value, how);
    else if (/splat|^parenthesized/.test(type)) this.bind(partsOf(target)[0], this.uses.unknown);
    else if (SEQUENCE.test(type)) {
      const parts = partsOf(target);
      const whole = parts.some((part) => part.type.includes('splat')) ? this.uses.unknown : value;
      for (const [index, part] of parts.entries()) this.bind(part, this.part(whole, String(index)), how);
    } else this.read(target);
  }

  /** After an assertion that a variable is of a class, it is taken for one. */
  narrow(assertion: Node | undefined, variable: Node | undefined, type: Node | undefined): void {
    const [name, dotted] = [variable?.text ?? '', dottedName(type)];
    if (dotted && assertion?.id === this.straight && this.mayReplace(name))
      this.uses.declareFromHere(name, this.annotated(dotted));
  }

  private mayReplace(name: string): boolean {
    return this.bound.get(name) === true && !this.frame.captured?.has(name);
  }

  private bindName(node: Node, value: ValueId, isTyped = false, replaces = false): void {
    const { uses, frame } = this;
    const name = node.text;
    if (frame.kind === 'module') uses.global(name, spanOf(node), uses.declare(name, value, isTyped));
    else if (!this.bound.has(name)) this.declare(name, value, isTyped);
    else if (replaces && this.mayReplace(name)) uses.declareFromHere(name, value, isTyped);
    else uses.assign(name, value);
    if (frame.kind === 'class') frame.owner?.slots.push({ ...uses.slot(name, spanOf(node), value), isTyped });
  }

  private bindAttribute(node: Node, value: ValueId, isTyped = false): void {
    const [of, name] = [this.read(field(node, 'object')), field(node, 'attribute')];
    if (!name) return;
    this.member(of, name.text, spanOf(name), 'adds');
    if (fieldText(node, 'object') === this.frame.self)
      this.frame.owner?.slots.push({ ...this.uses.slot(name.text, spanOf(name), value), isTyped });
  }
}
