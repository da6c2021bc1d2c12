import type { MemberUse, Span, TypeValue, ValueId } from '@adaptive-tests/core';
import { UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { type Nesting, withNesting } from '../syntax/names.ts';
import { literalOf } from '../syntax/nodes.ts';
import type { Group } from './groups.ts';

/** The class or module whose body is being read. */
export interface Owner {
  type: TypeValue;
  /** `self` in its methods. */
  instance: ValueId;
  /** `self` in its body and its singleton methods. */
  id: ValueId;
}

/** What surrounds the code that is being read. */
export interface Place {
  nesting: Nesting;
  /** Nothing at the top level, and where a block is known to run on another object. */
  owner: Owner | undefined;
  isSingleton: boolean;
  group: Group | undefined;
  /** In one example, rather than in code that the examples of a group share. */
  isExample: boolean;
  /** Whether the code may not run: it is in a branch, a loop or a plain block. */
  isInBranch: boolean;
  /** In a block that a library may run on an object of its own. */
  mayBeRebound?: boolean;
  /** The variables that the innermost block declared. */
  locals: Set<string>;
  /** The result of the method around. */
  returned: ValueId | undefined;
  /** The code expects a method to be missing. */
  isProbing: boolean;
}

const OBJECT_METHODS =
  wordSet(`new initialize class singleton_class dup clone freeze frozen? tap then yield_self itself nil?
  is_a? kind_of? instance_of? respond_to? equal? eql? hash to_s to_enum enum_for object_id __id__ send __send__
  public_send method methods public_methods private_methods singleton_methods extend instance_eval instance_exec
  instance_variables instance_variable_get instance_variable_set instance_variable_defined? define_singleton_method`);

/** Where the reader is in a file, and what names mean there. */
export class Context {
  readonly uses: UsesBuilder;
  place: Place = {
    nesting: [],
    owner: undefined,
    isSingleton: false,
    group: undefined,
    isExample: false,
    isInBranch: false,
    locals: new Set(),
    returned: undefined,
    isProbing: false,
  };
  /** The full names of the classes and modules that the file has opened so far. */
  readonly opened: Set<string> = new Set();
  /** To be run at the end, since a `let` may come after its use. */
  readonly deferred: (() => void)[] = [];

  constructor(
    readonly text: string,
    /** Reads any node, and gives its value. `target` is what the node is asked of, if it is a matcher. */
    readonly read: (node: Node | null | undefined, target?: ValueId) => ValueId,
  ) {
    this.uses = new UsesBuilder(text, OBJECT_METHODS);
  }

  within<T>(changes: Partial<Place>, read: () => T): T {
    const { place } = this;
    this.place = { ...place, ...changes };
    const result = read();
    this.place = place;
    return result;
  }

  get self(): ValueId {
    const { owner, isSingleton } = this.place;
    return (isSingleton ? owner?.id : owner?.instance) ?? this.uses.unknown;
  }

  constant(written: string, nesting: Nesting = this.place.nesting): ValueId {
    return this.uses.value({ kind: 'name', name: withNesting(written, nesting) });
  }

  instance(of: ValueId): ValueId {
    return this.uses.value({ kind: 'instance', of });
  }

  itemOf(of: ValueId): ValueId {
    return this.uses.value({ kind: 'part', of, name: 'item' });
  }

  /** Notes the use of a method, and gives the method. */
  method(of: ValueId, name: string, span: Span, effect?: MemberUse['effect']): ValueId {
    const how = effect ?? (this.place.isProbing ? 'probes' : undefined);
    // The tree may be that of a respelled copy.
    const written = this.text.slice(span.start, span.end) + name.slice(span.end - span.start);
    return this.uses.member(of, written, span, how && { effect: how });
  }

  /** Notes the method that a symbol, a string or a pair's key names, and gives what it returns. */
  named(of: ValueId, given: Node | undefined, effect?: MemberUse['effect']): ValueId {
    const node = given?.type === 'pair' ? given.childForFieldName('key') : given;
    const name = literalOf(node);
    if (!node || !name || !/^[\p{L}\w]+[?!=]?$/u.test(name)) return this.uses.unknown;
    return this.uses.value({ kind: 'call', of: this.method(of, name, literalSpan(node, name), effect) });
  }

  /** What the groups around give a name, or else `otherwise`. */
  fromGroups(name: string, otherwise: ValueId): ValueId {
    const { uses } = this;
    const { group, isExample } = this.place;
    if (!group) return otherwise;
    const id = uses.oneOf();
    this.deferred.push(() => {
      for (const value of group.valuesOf(name, !isExample, uses, otherwise)) uses.alsoHolds(id, value);
    });
    return id;
  }

  /** The `subject`, which by default is an instance of the class that is described. */
  subject(): ValueId {
    const { uses } = this;
    const of = this.place.group?.described ?? uses.unknown;
    return uses.lookUp('subject', this.fromGroups('subject', uses.value({ kind: 'instance', of, made: true })));
  }

  /** An assignment that surely runs replaces what a variable held. Any other adds to it. */
  bind(name: string, value: ValueId): void {
    const { uses } = this;
    const { isInBranch, locals } = this.place;
    if (uses.isDeclared(name) && (isInBranch || !locals.has(name))) uses.assign(name, value);
    else {
      uses.declareFromHere(name, value);
      locals.add(name);
    }
  }

  field(name: string): ValueId {
    const { uses } = this;
    return uses.lookUp(name, this.fromGroups(name, uses.value({ kind: 'member', of: this.self, name })));
  }

  setField(node: Node, value: ValueId): void {
    const { uses } = this;
    const { group, owner, isExample, isInBranch } = this.place;
    if (!isInBranch) uses.declareFromHere(node.text, value);
    else uses.assign(node.text, value);
    if (value === uses.nothing || (isExample && !isInBranch)) return;
    if (group) group.define(node.text, value);
    else owner?.type.slots.push(uses.slot(node.text, spanOf(node), value));
  }

  /** Gives the group, the class or the file a method. */
  define(name: string, span: Span, returns: ValueId): void {
    const { uses } = this;
    const { group, owner } = this.place;
    const value = uses.value({ kind: 'function', returns });
    if (group) group.define(name, returns);
    else if (owner) owner.type.slots.push(uses.slot(name, span, value));
    else uses.global(name, span, value);
  }
}

/** Of the name in a symbol or a string. As where it is called, a setter's is without the `=`. */
export function literalSpan(node: Node, name: string): Span {
  const start = node.startIndex + node.text.lastIndexOf(name);
  return { start, end: start + name.replace(/=$/, '').length };
}
