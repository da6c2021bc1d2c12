import type { BodyReader, Uses, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { childrenOf, descendantsOf, fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { callOf, constantOf } from '../syntax/nodes.ts';
import { isHazardous, loadParser, readSource, type Source } from '../syntax/source.ts';
import { readCall } from './calls.ts';
import { Context } from './context.ts';
import { readBody, readConstant, readMethod, readType } from './declarations.ts';

const LITERALS =
  wordSet(`string chained_string simple_symbol delimited_symbol integer float rational true false regex range hash
  heredoc_beginning string_array symbol_array character subshell`);
const SEQUENCES = wordSet('body_statement block_body begin parenthesized_statements then else');
const BRANCHES = wordSet('if unless elsif conditional case case_match when in_clause rescue_modifier');
const LOOPS = /^(while|until)(_modifier)?$/;
const LONGEST_ROW = 8;
/** Well within the stack, and far beyond real code. */
const DEEPEST = 400;

/** Reads the statements and expressions of one file. */
class Walker {
  readonly context: Context;
  isTooDeep = false;
  private depth = 0;

  constructor(text: string) {
    this.context = new Context(text, (node, target) => this.read(node, target));
  }

  read(node: Node | null | undefined, target?: ValueId): ValueId {
    const { uses } = this.context;
    if (!node) return uses.nothing;
    this.isTooDeep ||= this.depth >= DEEPEST;
    if (this.depth >= DEEPEST) return uses.unknown;
    this.depth++;
    const value = this.valueOf(node, target);
    this.depth--;
    return value;
  }

  private inBranch<T>(read: () => T): T {
    return this.context.within({ isInBranch: true }, read);
  }

  private valueOf(node: Node, target: ValueId | undefined): ValueId {
    const { context } = this;
    const { uses, place, text } = context;
    const { type } = node;
    const field = (name: string): Node | null => node.childForFieldName(name);
    if (SEQUENCES.has(type)) return this.sequence(node);
    if (BRANCHES.has(type)) return this.inBranch(() => this.branches(node));
    switch (type) {
      case 'identifier':
        if (uses.isDeclared(node.text)) return uses.lookUp(node.text);
        return readCall(context, { node, name: node.text, receiver: null, arguments: [], block: null }, target);
      case 'call':
        return readCall(context, callOf(node), target);
      case 'constant':
      case 'scope_resolution': {
        const [written, name] = [constantOf(node, text), field('name')];
        if (written) return context.constant(written);
        const scope = this.read(field('scope'));
        // A nested class may have a file of its own, and is then no member of its scope.
        return name && !/[a-z]/.test(name.text) ? context.method(scope, name.text, spanOf(name)) : uses.unknown;
      }
      case 'instance_variable':
        return context.field(node.text);
      case 'self':
        return context.self;
      case 'nil':
        return uses.nothing;
      case 'class':
      case 'module':
        return readType(context, node, constantOf(field('name'), text));
      case 'singleton_class': {
        const isOwn = field('value')?.type === 'self';
        return readBody(context, node, isOwn ? { isSingleton: true } : { owner: undefined, group: undefined });
      }
      case 'method':
      case 'singleton_method':
        readMethod(context, node);
        return uses.foreign;
      case 'alias':
      case 'undef':
        for (const name of type === 'alias' ? childrenOf(node).slice(0, 1) : [])
          context.define(name.text.replace(/^:/, ''), spanOf(name), uses.unknown);
        return uses.nothing;
      case 'lambda':
        readBody(context, node, { isInBranch: true, returned: uses.oneOf() });
        return uses.foreign;
      case 'assignment':
      case 'operator_assignment':
        return this.assignment(node);
      case 'array':
      case 'right_assignment_list':
        return this.list(childrenOf(node).filter((item) => item.type !== 'comment'));
      case 'return':
      case 'next': {
        const given = childrenOf(childrenOf(node)[0]);
        const value = given.length > 1 ? this.list(given) : this.read(given[0]);
        if (place.returned !== undefined) uses.alsoHolds(place.returned, value);
        return uses.nothing;
      }
      case 'if_modifier':
      case 'unless_modifier':
        this.read(field('condition'));
        return this.inBranch(() => this.read(field('body')));
      case 'binary': {
        const [left, operator] = [this.read(field('left'), target), fieldText(node, 'operator') ?? ''];
        if (operator === '<<') this.addItem(field('left'));
        const right = this.inBranch(() => this.read(field('right'), target));
        return /^(\|\||or)$/.test(operator) ? uses.oneOf(left, right) : uses.unknown;
      }
      case 'unary':
        context.within({ isProbing: place.isProbing || fieldText(node, 'operator') === 'defined?' }, () =>
          this.read(field('operand')),
        );
        return uses.unknown;
      case 'for':
        this.assign(field('pattern'), context.itemOf(this.read(childrenOf(field('value'))[0])));
        this.inBranch(() => this.read(field('body')));
        return uses.unknown;
      case 'rescue': {
        const caught = childrenOf(field('exceptions')).map((one) => context.instance(this.read(one)));
        this.assign(childrenOf(field('variable'))[0], uses.oneOf(...caught));
        return this.read(field('body'));
      }
      case 'match_pattern':
      case 'test_pattern':
        this.read(field('value'));
        this.bindPattern(field('pattern'));
        return uses.unknown;
    }
    context.within({ isInBranch: place.isInBranch || LOOPS.test(type) }, () => {
      for (const inner of childrenOf(node)) this.read(inner);
    });
    return LITERALS.has(type) ? uses.foreign : uses.unknown;
  }

  /** The last statement, or what a `rescue` gives in its place. */
  private sequence(node: Node): ValueId {
    const { uses } = this.context;
    const rescued: ValueId[] = [];
    let last = uses.nothing;
    for (const inner of childrenOf(node)) {
      if (inner.type === 'rescue') rescued.push(this.inBranch(() => this.read(inner)));
      else if (/^(ensure|comment|heredoc_body)$/.test(inner.type)) this.read(inner);
      else last = this.read(inner);
    }
    return rescued.length > 0 ? uses.oneOf(last, ...rescued) : last;
  }

  private branches(node: Node): ValueId {
    const tests = ['condition', 'value', 'pattern', 'guard'].flatMap((name) => node.childrenForFieldName(name));
    const results = childrenOf(node).flatMap((inner) => {
      if (inner.type !== 'comment' && !tests.some((test) => test?.id === inner.id)) return this.read(inner);
      if (node.type === 'in_clause' && !inner.type.endsWith('guard')) this.bindPattern(inner);
      else this.read(inner);
      return [];
    });
    return this.context.uses.oneOf(...results);
  }

  private bindPattern(pattern: Node | null): void {
    const { context } = this;
    for (const name of pattern ? descendantsOf(pattern, ['identifier', 'hash_key_symbol']) : [])
      context.bind(name.text, context.uses.unknown);
  }

  private list(nodes: readonly Node[]): ValueId {
    const { uses } = this.context;
    const items = nodes.map((item) => this.read(item));
    const isRow = items.length <= LONGEST_ROW && !nodes.some(({ type }) => type === 'splat_argument');
    return uses.value({
      kind: 'container',
      parts: { ...(isRow && Object.fromEntries(items.entries())), item: uses.oneOf(...items) },
    });
  }

  /** After `list << x`, a list's literal no longer says what is in it. */
  private addItem(list: Node | null): void {
    const { uses } = this.context;
    if (list?.type === 'identifier') uses.assign(list.text, uses.unknown);
  }

  private assignment(node: Node): ValueId {
    const { context } = this;
    const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
    if (left?.type === 'constant' || left?.type === 'scope_resolution') return readConstant(context, left, right);
    const operator = fieldText(node, 'operator') ?? '=';
    const given = this.read(right);
    const value = operator === '=' || operator === '||=' ? given : context.uses.unknown;
    if (operator === '=') this.assign(left, value);
    else this.inBranch(() => this.assign(left, value));
    return operator === '||=' && left?.type !== 'call'
      ? this.read(left)
      : operator === '='
        ? value
        : context.uses.unknown;
  }

  private assign(target: Node | null | undefined, value: ValueId): void {
    const { context } = this;
    const { uses } = context;
    const method = target?.childForFieldName('method');
    if (target?.type === 'identifier') context.bind(target.text, value);
    else if (target?.type === 'instance_variable') context.setField(target, value);
    else if (target && method)
      context.method(this.read(target.childForFieldName('receiver')), `${method.text}=`, spanOf(method));
    else if (/left_assignment|rest_assignment/.test(target?.type ?? '')) {
      const targets = childrenOf(target);
      const isExact = ![target, ...targets].some((one) => one?.type === 'rest_assignment');
      for (const [index, one] of targets.entries())
        this.assign(one, isExact ? uses.value({ kind: 'part', of: value, name: String(index) }) : uses.unknown);
    } else this.read(target);
  }
}

function usesOf({ root, text }: Source): Uses {
  const walker = new Walker(text);
  walker.read(root);
  for (const settle of walker.context.deferred) settle();
  return walker.context.uses.finish(walker.isTooDeep ? 'the code nests too deeply to be read' : undefined);
}

export async function loadBodyReader(): Promise<BodyReader> {
  const parse = await loadParser();
  return { read: (text) => readSource(parse, text, usesOf), isHazardous };
}
