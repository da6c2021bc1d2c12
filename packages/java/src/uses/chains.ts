import type { ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import { headOf, isCapitalized, isTypeStyle } from '../syntax/names.ts';
import { all, child, has, type Node, soleWord, startOf, type Word, word } from './cst.ts';
import { givesItsArgument, memberNameAt } from './libraries.ts';
import type { Scopes } from './scopes.ts';

/** Reads the parts of a chain that may hold any expression. */
export interface Operands {
  read(node: Node | undefined): ValueId;
}

const MOCKING_PACKAGE = /^org\.(mockito|easymock|powermock)/;

/** Reads a `primary`: a name, a literal or a `new`, and then the members, calls and indexes that follow it. */
export class Chains {
  private readonly uses: UsesBuilder;
  private readonly hasMocks: boolean;
  /** The names that give one of Mockito's `InOrder`. */
  private readonly inOrders = new Set(['inOrder']);
  /** The first parts of the names of packages that the file shows. */
  private readonly roots: Set<string>;

  constructor(
    private readonly scopes: Scopes,
    private readonly operands: Operands,
  ) {
    const packages = [scopes.unit.package, ...scopes.unit.imports.map(({ name }) => name)];
    const { cursor } = scopes;
    for (let at = 0; at < cursor.length; at++)
      if (cursor.word(at) === 'InOrder') this.inOrders.add(cursor.word(at + 1));
    this.uses = scopes.uses;
    this.hasMocks = packages.some((name) => MOCKING_PACKAGE.test(name));
    this.roots = new Set(['java', 'javax', 'org', 'com', ...packages.map(headOf)]);
  }

  read(node: Node): ValueId {
    const { uses, scopes } = this;
    const [prefix, suffixes] = [child(node, 'primaryPrefix'), all(node, 'primarySuffix')];
    const words = wordsOf(child(prefix, 'fqnOrRefType'));
    // An empty name stands for a start that is no name, so that `new Stubs().mock(a)` is not taken for `mock(a)`.
    const names = words.length > 0 ? words.map(({ name }) => name) : [''];
    let value = words.length > 0 ? this.dotted(words, suffixes[0]) : this.prefix(prefix);
    /** What the last member was taken from, and the first argument of the last call. */
    let [receiver, argument] = [value, uses.unknown];
    for (const suffix of suffixes) {
      const name = word(suffix) ?? word(child(suffix, 'methodReferenceSuffix'));
      const call = child(suffix, 'methodInvocationSuffix');
      if (name) {
        names.push(name.name);
        receiver = value;
        value = uses.member(value, name.name, name);
      } else if (call) {
        const nodes = all(child(call, 'argumentList'), 'expression');
        const values = nodes.map((one) => this.operands.read(one));
        const [method = '', before] = [names.at(-1), names.slice(0, -1)];
        const isShould = this.hasMocks && method === 'should' && before.at(-1) === 'then';
        const first = values[0] ?? uses.unknown;
        const isOwn = before.length === 0 && scopes.declaring(method) !== undefined;
        this.noteNameInString(memberNameAt(method, before.at(-1)), nodes, [receiver, first]);
        value = uses.call(value, startOf(suffix), { positional: nodes.length });
        const isInOrder = this.hasMocks && method === 'verify' && this.inOrders.has(before.at(-1) ?? '');
        if (isShould) value = argument;
        else if (isInOrder || (!isOwn && givesItsArgument(method, before, this.hasMocks)))
          value = this.instanceOrItself(first);
        argument = first;
      } else if (has(suffix, 'This')) value = scopes.self(names.at(-1));
      else if (has(suffix, 'classLiteralSuffix')) {
        const isPlain = words.length > 0 && !has(child(suffix, 'classLiteralSuffix'), 'LSquare');
        const instance = isPlain ? scopes.instance(names.join('.')) : uses.unknown;
        value = uses.value({ kind: 'container', parts: { instance } });
      } else if (has(suffix, 'methodReferenceSuffix')) {
        if (!has(child(prefix, 'fqnOrRefType'), 'dims')) uses.call(value, startOf(suffix));
        value = uses.unknown;
      } else {
        this.operands.read(suffix);
        value = has(suffix, 'arrayAccessSuffix')
          ? uses.value({ kind: 'part', of: value, name: 'element' })
          : uses.unknown;
      }
    }
    return value;
  }

  private instanceOrItself(of: ValueId): ValueId {
    return this.uses.value({ kind: 'part', of, name: 'instance', orItself: true });
  }

  /** `Cart.class.getMethod("total")`, `ReflectionTestUtils.setField(cart, "items", …)`. */
  private noteNameInString(at: 0 | 1 | undefined, nodes: Node[], owners: [ValueId, ValueId]): void {
    const text = at === undefined ? undefined : soleWord(nodes[at]);
    if (at === undefined || !text || !/^"[\w$]+"$/.test(text.name)) return;
    const owner = this.uses.value({ kind: 'part', of: owners[at], name: 'instance', orItself: at === 1 });
    this.uses.member(owner, text.name.slice(1, -1), { start: text.start + 1, end: text.end - 1 });
  }

  private prefix(node: Node | undefined): ValueId {
    if (has(node, 'This')) return this.scopes.self();
    if (has(node, 'literal')) return has(child(node, 'literal'), 'Null') ? this.uses.nothing : this.uses.foreign;
    return this.operands.read(node);
  }

  /** `a.b.C.d`, in which the parser does not tell packages, types and fields apart. */
  private dotted(words: Word[], next: Node | undefined): ValueId {
    const { uses, scopes } = this;
    const names = words.map(({ name }) => name);
    if (has(next, 'classLiteralSuffix') || has(next, 'This')) return uses.unknown;
    if (has(child(next, 'methodReferenceSuffix'), 'New')) return scopes.type(names.join('.'));
    const isCall = has(next, 'methodInvocationSuffix');
    const isContinued = next !== undefined && !isCall && !has(next, 'arrayAccessSuffix');
    let [value, taken] = this.head(words, isCall, isContinued);
    for (const [index, one] of words.entries()) {
      if (index < taken) continue;
      // A member type is a reference of the file's, and is healed as one.
      const isType = isTypeStyle(one.name) && index < words.length - (isContinued ? 0 : 1);
      value = isType ? uses.value({ kind: 'member', of: value, name: one.name }) : uses.member(value, one.name, one);
    }
    return value;
  }

  /** What the start of a dotted name means, and how many words that takes. */
  private head(words: Word[], isCall: boolean, isContinued: boolean): [ValueId, number] {
    const { uses, scopes } = this;
    const names = words.map(({ name }) => name);
    const [name = ''] = names;
    const parentAt = names.indexOf('super');
    if (parentAt !== -1) return [scopes.parent(names[parentAt - 1]), parentAt + 1];
    if (isCall && words.length === 1) {
      const own = scopes.declaring(name);
      if (own !== undefined) return [uses.value({ kind: 'member', of: own, name }), 1];
    } else if (uses.isDeclared(name)) return [uses.lookUp(name), 1];
    const owner = scopes.ownerOf(name, isCall && words.length === 1);
    if (words.length > 1 || isContinued) {
      const typeAt = names.findIndex(isCapitalized);
      const isType =
        owner === undefined || isTypeStyle(names[typeAt] ?? '') || this.roots.has(name) || scopes.isKnownType(name);
      if (typeAt !== -1 && isType) return [scopes.type(names.slice(0, typeAt + 1).join('.')), typeAt + 1];
    }
    return [owner ?? uses.unknown, 0];
  }
}

function wordsOf(node: Node | undefined): Word[] {
  return [...all(node, 'fqnOrRefTypePartFirst'), ...all(node, 'fqnOrRefTypePartRest')].flatMap((part) => {
    const common = child(part, 'fqnOrRefTypePartCommon');
    return word(common) ?? word(common, 'Super') ?? [];
  });
}
