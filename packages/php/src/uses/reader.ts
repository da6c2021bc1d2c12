import type { BodyReader, Call, MemberUse, Uses, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { Source } from '../syntax/source.ts';
import { branchesOf, calleeOf, child, children, type Node, nameOf, spanOf, treeOf } from '../syntax/tree.ts';
import { Context } from './context.ts';
import { nameSpan, readClass, readFunction } from './declarations.ts';
import { readArguments, readDouble } from './named-in-strings.ts';
import { docOf, tagsIn } from './types.ts';

const LOOKUPS = wordSet('propertylookup nullsafepropertylookup staticlookup');
const FUNCTIONS = wordSet('function closure arrowfunc propertyhook');
const CLASSES = wordSet('class interface trait enum');
const LITERALS = wordSet('string number boolean nowdoc encapsed magic cast unary bin');
const BRANCHES = wordSet('if switch while do for foreach try retif match bin');
/** In the order in which they run, which is not always that of the parser's fields. */
const FIRST_FIELDS = ['init', 'test', 'cond', 'left', 'body'];
const LONGEST_TUPLE = 8;

/** Reads the statements and expressions of one file. */
class Walker {
  readonly context: Context;

  constructor(source: Source) {
    this.context = new Context(source, (node) => this.read(node));
  }

  /** `next` is the method that is called on the node's value. */
  read(node: Node, next = ''): ValueId {
    const { frame } = this.context;
    const { isInBranch } = frame;
    frame.isInBranch ||= BRANCHES.has(node.kind);
    const tags = node.leadingComments ? tagsIn(docOf(node), 'var') : [];
    const state = (): void => {
      for (const { type, variable = nameOf(child(child(node, 'expression'), 'left')) } of tags) {
        const value = this.context.typed(node, type);
        if (value !== undefined) this.context.uses.declareFromHere(variable, value, true);
      }
    };
    // A `@var` comment holds for a loop's body, and for what follows an assignment.
    const isAssignment = child(node, 'expression').kind === 'assign';
    if (!isAssignment) state();
    const value = this.valueOf(node, next);
    if (isAssignment) state();
    frame.isInBranch = isInBranch;
    return value;
  }

  private valueOf(node: Node, next: string): ValueId {
    const { context } = this;
    const { uses, frame } = context;
    const field = (name: string): ValueId => this.read(child(node, name));
    if (LOOKUPS.has(node.kind)) return this.member(node, this.receiverOf(node));
    if (FUNCTIONS.has(node.kind)) return readFunction(context, node);
    if (CLASSES.has(node.kind)) return readClass(context, node);
    switch (node.kind) {
      case 'variable':
        if (!nameOf(node)) break;
        return nameOf(node) === 'this' ? context.owner.instance : uses.lookUp(nameOf(node));
      case 'nullkeyword':
        return uses.nothing;
      case 'call':
        return this.call(node, next);
      case 'new':
        return this.construction(node);
      case 'assign':
      case 'assignref': {
        const value = field('right');
        const isPlain = node.operator === undefined || node.operator === '=' || node.operator === '??=';
        const left = child(node, 'left');
        if (!isPlain) field('left');
        else this.assign(left, node.operator === '??=' ? uses.oneOf(this.probe(left), value) : value);
        return isPlain ? value : uses.foreign;
      }
      case 'array':
        return this.array(node);
      case 'offsetlookup': {
        const [of] = [field('what'), field('offset')];
        return uses.value({ kind: 'part', of, name: 'item' });
      }
      case 'clone':
        field('properties');
        return field('what');
      case 'silent':
        return field('expr');
      case 'namedargument':
        return field('value');
      case 'retif': {
        const test = field('test');
        return uses.oneOf(node.trueExpr ? field('trueExpr') : test, field('falseExpr'));
      }
      case 'bin':
        if (node.type === '??') return uses.oneOf(this.probe(child(node, 'left')), field('right'));
        if (node.type !== 'instanceof') break;
        field('left');
        context.narrow(child(node, 'left'), context.instance(context.classAt(child(node, 'right'))), false);
        return uses.foreign;
      case 'isset':
      case 'unset':
      case 'empty':
        for (const one of [...children(node, 'variables'), ...children(node, 'expression')]) this.probe(one);
        return uses.foreign;
      case 'return': {
        const value = node.expr ? field('expr') : uses.nothing;
        const isThis = context.hint(child(node, 'expr'), value) === context.owner.instance && !frame.isInBranch;
        frame.returned.push(isThis ? context.owner.instance : value);
        return uses.unknown;
      }
      case 'yield':
      case 'yieldfrom': {
        const [, item] = [field('key'), field('value')];
        frame.returned.push(node.kind === 'yield' ? uses.value({ kind: 'container', parts: { item } }) : item);
        return uses.unknown;
      }
      case 'foreach':
        this.assign(child(node, 'value'), uses.value({ kind: 'part', of: field('source'), name: 'item' }));
        this.assign(child(node, 'key'), uses.unknown);
        return field('body');
      case 'catch': {
        const caught = children(node, 'what').map((name) => context.instance(context.classAt(name)));
        const name = nameOf(child(node, 'variable'));
        uses.declareFromHere(name, uses.oneOf(...caught));
        return field('body');
      }
      case 'global':
      case 'staticvariable':
        for (const one of [...children(node, 'items'), child(node, 'variable')]) this.assign(one, uses.unknown);
    }
    for (const name of new Set([...FIRST_FIELDS, ...branchesOf(node)]))
      for (const inner of children(node, name)) this.read(inner);
    return LITERALS.has(node.kind) && node.type !== '|>' && node.type !== 'object' ? uses.foreign : uses.unknown;
  }

  private receiverOf(lookup: Node, next = ''): ValueId {
    const what = child(lookup, 'what');
    return lookup.kind === 'staticlookup' ? this.context.classAt(what) : this.read(what, next);
  }

  /** `A::$b` names a property, while `A::$b()` and `$a->$b` name whatever `$b` holds. */
  private member(lookup: Node, receiver: ValueId, effect?: MemberUse['effect'], isCalled = false): ValueId {
    const { uses } = this.context;
    const offset = child(lookup, 'offset');
    const isNamed = offset.kind === 'identifier' || (lookup.kind === 'staticlookup' && !isCalled);
    const [name, span] = [nameOf(offset), nameSpan(offset)];
    if (isNamed && name && this.context.source.text.startsWith(name, span.start))
      return uses.member(receiver, name, span, effect && { effect });
    this.read(offset);
    return uses.unknown;
  }

  private probe(node: Node): ValueId {
    const isProperty = LOOKUPS.has(node.kind) && node.kind !== 'staticlookup';
    return isProperty ? this.member(node, this.receiverOf(node), 'probes') : this.read(node);
  }

  private assign(target: Node, value: ValueId): void {
    const { context } = this;
    const { uses, owner } = context;
    if (target.kind === 'variable') context.bind(nameOf(target), value);
    else if (target.kind === 'list' || target.kind === 'array') {
      for (const [index, item] of children(target, 'items').entries()) {
        const name = item.key ? String(child(item, 'key').value) : String(index);
        this.assign(child(item, 'value'), uses.value({ kind: 'part', of: value, name }));
      }
    } else if (target.kind === 'offsetlookup') {
      const list = child(target, 'what');
      const [held] = [this.read(list), this.read(child(target, 'offset'))];
      const added = uses.value({ kind: 'container', parts: { item: value } });
      if (list.kind !== 'variable') this.addSlot(list, added);
      else if (uses.isDeclared(nameOf(list))) uses.assign(nameOf(list), added);
      else context.bind(nameOf(list), uses.oneOf(held, added));
    } else if (LOOKUPS.has(target.kind)) {
      const receiver = this.receiverOf(target);
      const mayAdd =
        target.kind !== 'staticlookup' &&
        !(receiver === owner.instance && owner.typed.has(nameOf(child(target, 'offset'))));
      this.member(target, receiver, mayAdd ? 'adds' : undefined);
      this.addSlot(target, value);
    }
  }

  /** Where the target is a property of the class itself, and has no stated type. */
  private addSlot(target: Node, value: ValueId): void {
    const { uses, owner } = this.context;
    const [on, offset] = [child(target, 'what'), child(target, 'offset')];
    const isOwn =
      target.kind === 'staticlookup'
        ? /^(self|static)reference$/.test(on.kind)
        : nameOf(on) === 'this' && offset.kind === 'identifier';
    if (isOwn && value !== uses.nothing && !owner.typed.has(nameOf(offset)))
      owner.type.slots.push(uses.slot(nameOf(offset), nameSpan(offset), value));
  }

  private array(node: Node): ValueId {
    const { uses } = this.context;
    const entries = children(node, 'items').map((item, index): [string, ValueId] => {
      const [, value] = [this.read(child(item, 'key')), this.read(child(item, 'value'))];
      return [item.key ? String(child(item, 'key').value) : String(index), item.unpack ? uses.unknown : value];
    });
    if (entries.length === 0) return uses.nothing;
    const isTuple = entries.length <= LONGEST_TUPLE && !children(node, 'items').some(({ unpack }) => unpack);
    const item = uses.oneOf(...entries.map(([, value]) => value));
    return uses.value({ kind: 'container', parts: { ...(isTuple && Object.fromEntries(entries)), item } });
  }

  /** Reads the arguments of a call or of `new`, and puts what they are in `values`. */
  private argumentsOf(node: Node, values: ValueId[] = []): Pick<Call, 'positional' | 'named'> {
    const all = children(node, 'arguments');
    for (const one of all) values.push(this.read(one));
    readArguments(this.context, node, values);
    const named = all
      .filter(({ kind }) => kind === 'namedargument')
      .map((one) => {
        const [name, { start }] = [nameOf(one), spanOf(one)];
        return { name, span: { start, end: start + name.length } };
      });
    const spreads = all.some(({ kind }) => kind.startsWith('variadic'));
    return { ...(!spreads && { positional: all.length - named.length }), ...(named.length > 0 && { named }) };
  }

  private call(node: Node, next: string): ValueId {
    const { context } = this;
    const { uses } = context;
    const what = child(node, 'what');
    const isMethod = LOOKUPS.has(what.kind);
    const receiver = isMethod ? this.receiverOf(what, calleeOf(node)) : uses.unknown;
    const given = this.argumentsOf(node);
    const double = readDouble(context, { node, receiver, next });
    if (double !== undefined) return double;
    const plain = (): ValueId => (what.kind === 'name' ? context.functionNamed(what) : this.read(what));
    const callee = isMethod ? this.member(what, receiver, undefined, true) : plain();
    if (children(node, 'arguments')[0]?.kind === 'variadicplaceholder') return callee;
    return uses.call(callee, spanOf(isMethod ? child(what, 'offset') : what).start, given);
  }

  private construction(node: Node): ValueId {
    const { context } = this;
    const { uses, owner } = context;
    const what = child(node, 'what');
    const type = what.kind === 'staticreference' ? owner.id : context.classAt(what);
    const values: ValueId[] = [];
    const made = uses.call(type, spanOf(node).start, this.argumentsOf(node, values));
    if (/^\\?Reflection(Class|Object)$/.test(nameOf(what))) {
      const reflection = uses.oneOf(uses.foreign);
      const named = context.instanceNamedBy(children(node, 'arguments')[0]);
      context.reflections.set(reflection, named ?? values[0] ?? uses.unknown);
      return reflection;
    }
    if (made !== uses.unknown) context.made.add(made);
    return what.kind === 'staticreference' ? owner.instance : made;
  }
}

function read(text: string): Uses {
  const source = new Source(text);
  const { root, problem } = treeOf(source);
  const walker = new Walker(source);
  try {
    walker.read(root);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { values: [], globals: [], members: [], calls: [], problem: 'the code nests too deeply to be read' };
  }
  return walker.context.uses.finish(problem);
}

export const bodyReader: BodyReader = { read };
