import type { TypeValue, ValueId } from '@adaptive-tests/core';
import { UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { type Outline, outlineOf, scopeAt } from '../collect/outline.ts';
import { bareName } from '../syntax/names.ts';
import { expand } from '../syntax/scope.ts';
import type { Source } from '../syntax/source.ts';
import { child, isClassLabel, type Node, nameOf, spanOf } from '../syntax/tree.ts';
import { tagsIn, typeText, valueOfType } from './types.ts';

/** The class whose body is being read. */
export interface Owner {
  type: TypeValue;
  /** What `self`, `$this` and `parent` stand for. */
  id: ValueId;
  instance: ValueId;
  parent: ValueId;
  /** The properties whose type is stated, so that what is assigned to them does not count. */
  typed: Set<string>;
}

/** The function whose body is being read. */
export interface Frame {
  returned: ValueId[];
  /** The variables that a closure shares with the function around it. */
  shared: ReadonlySet<string>;
  /** What each variable was last given. It is only a hint, since a branch may not have run. */
  latest: Map<string, ValueId>;
  isInBranch: boolean;
}

/** PHP's own, and the words with which Prophecy and Mockery go on after naming a method. */
const UNIVERSAL = wordSet(`class __construct __toString __invoke will willReturn willReturnArgument willThrow willYield
  willImplement willExtend shouldBeCalled shouldBeCalledOnce shouldBeCalledTimes shouldNotBeCalled shouldHaveBeenCalled
  shouldHaveBeenCalledOnce shouldHaveBeenCalledTimes shouldNotHaveBeenCalled addMethodProphecy andReturn andReturns andThrow`);

export function newFrame(shared: Iterable<string> = []): Frame {
  return { returned: [], shared: new Set(shared), latest: new Map(), isInBranch: false };
}

/** Where the reader is in a file, and what names and variables mean there. */
export class Context {
  readonly uses: UsesBuilder;
  /** The values that `new` gave. */
  readonly made: Set<ValueId> = new Set();
  /** From each of PHPUnit's mock builders to the double that it will make. */
  readonly mockBuilders: Map<ValueId, ValueId> = new Map();
  /** From each `ReflectionClass` to an instance of its class. */
  readonly reflections: Map<ValueId, ValueId> = new Map();
  owner: Owner;
  frame: Frame = newFrame();
  private readonly outline: Outline;
  private readonly templates: ReadonlySet<string>;

  constructor(
    readonly source: Source,
    /** Reads any node, and gives its value. */
    readonly read: (node: Node) => ValueId,
  ) {
    this.uses = new UsesBuilder(source.text, UNIVERSAL);
    this.outline = outlineOf(source);
    this.templates = new Set(tagsIn(source.text, '(?:template[\\w-]*|type|import-type)').map(({ type }) => type));
    // Pest's closures share a `$this` outside any class.
    this.owner = this.newOwner({ kind: 'type', parents: [], slots: [], open: true }, this.uses.unknown);
  }

  newOwner(type: TypeValue, parent: ValueId, isTrait = false): Owner {
    const own = this.uses.type(type);
    // A trait may use any member of the class that takes it in.
    const id = isTrait ? this.uses.type({ kind: 'type', parents: [own], slots: [], open: true }) : own;
    return { type, id, instance: this.uses.value({ kind: 'instance', of: id, self: true }), parent, typed: new Set() };
  }

  /** The class that a name means at the place of a node. */
  classNamed(written: string, at: Node): ValueId {
    const word = written.toLowerCase();
    if (word === 'self' || word === 'static' || word === '$this') return this.owner.id;
    if (word === 'parent') return this.owner.parent;
    const { name } = expand(written, 'class', scopeAt(this.outline, spanOf(at).start));
    return this.uses.value({ kind: 'name', name });
  }

  functionNamed(node: Node): ValueId {
    const [written, scope] = [nameOf(node), scopeAt(this.outline, spanOf(node).start)];
    const { name, via } = expand(written, 'function', scope);
    const isPlain = !via && !written.includes('\\');
    const place = isPlain ? { name: `${written}()`, scope: scope.namespace } : { name: `${name}()` };
    return this.uses.value({ kind: 'name', ...place });
  }

  /** What stands after `new` or before `::`. */
  classAt(node: Node): ValueId {
    if (node.kind === 'staticreference') return this.owner.instance;
    return node.kind === 'name' || node.kind.endsWith('reference')
      ? this.classNamed(typeText(node), node)
      : this.read(node);
  }

  /** An instance of the class that an argument names, as `X::class` or in a string. */
  instanceNamedBy(node: Node | undefined): ValueId | undefined {
    if (node && isClassLabel(node)) return this.instance(this.classAt(child(node, 'what')));
    const name = node?.kind === 'string' ? /^(?:alias:|overload:)?([\w\\]+)(?:\[.*)?$/.exec(String(node.value)) : null;
    return name?.[1] ? this.instance(this.uses.value({ kind: 'name', name: bareName(name[1]) })) : undefined;
  }

  instance(of: ValueId): ValueId {
    return this.uses.value({ kind: 'instance', of });
  }

  /** A value of the first of some types that says anything. */
  typed(at: Node, ...types: (string | undefined)[]): ValueId | undefined {
    const instanceOf = (written: string): ValueId => {
      if (this.templates.has(written)) return this.uses.unknown;
      return /^(static|\$this)$/.test(written) ? this.owner.instance : this.instance(this.classNamed(written, at));
    };
    const values = types.map((type) => valueOfType(type ?? '', { uses: this.uses, instanceOf }));
    const stated = values.filter((value) => value !== undefined);
    return stated.find((value) => value !== this.uses.unknown) ?? stated[0];
  }

  /** An assignment that surely runs replaces what a variable held. One in a branch adds to it. */
  bind(name: string, value: ValueId): void {
    const { uses, frame } = this;
    if ((frame.isInBranch || frame.shared.has(name)) && uses.isDeclared(name)) uses.assign(name, value);
    else uses.declareFromHere(name, value);
    frame.latest.set(name, value);
  }

  /** The value that a variable was last given, or else `value`, which is the node's own. */
  hint(node: Node, value: ValueId): ValueId {
    return (node.kind === 'variable' ? this.frame.latest.get(nameOf(node)) : undefined) ?? value;
  }

  /** A test has found a variable to be of a type. That adds nothing where it made the value itself. */
  narrow(node: Node | undefined, instance: ValueId, isCertain: boolean): void {
    const name = node?.kind === 'variable' ? nameOf(node) : '';
    if (!name || this.made.has(this.frame.latest.get(name) ?? -1)) return;
    const { uses, frame } = this;
    uses.declareFromHere(name, isCertain && !frame.isInBranch ? instance : uses.oneOf(uses.lookUp(name), instance));
  }
}
