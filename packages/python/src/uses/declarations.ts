import type { Slot, TypeValue, ValueId } from '@adaptive-tests/core';
import { groupBy } from '@adaptive-tests/core/kit';
import { descendantsOf, fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { basesOf, isEnumBase } from '../collect/definitions.ts';
import { attributesOf, fixtureName, hasDecorator, isAsync, parametersOf } from '../collect/functions.ts';
import { makesMembers, PROPERTY } from '../collect/members.ts';
import { shortName } from '../syntax/names.ts';
import { argumentsOf, field, partsOf } from '../syntax/nodes.ts';
import { statementsOf } from '../syntax/statements.ts';
import { awaitableOf, listOf, managerOf } from './annotations.ts';
import { type Decorator, suppliedTo } from './fixtures.ts';
import type { Walker } from './walker.ts';

/** The class whose body or method is being read. */
export interface Owner {
  /** Its dotted name in the file. None for a class inside a function. */
  scope: string | undefined;
  type: ValueId;
  /** What `self` and `super()` are. */
  self: ValueId;
  parent: ValueId;
  isEnum: boolean;
  decorators: Decorator[];
  /** The methods that are fixtures, by the name that a test asks for. */
  fixtures: Map<string | undefined, string>;
  slots: (Slot & { isTyped: boolean })[];
  /** Its methods' bodies. They wait until the class's own block is closed, since they do not see its names. */
  bodies: (() => void)[];
}

/** Any other decorator may put something else in the function's place. */
const KEEPS_RESULT =
  /^((static|class|abstract\w*)method|overload|override|final|(lru_)?cache|wraps|deprecated|(async)?contextmanager)$/;

function declareTypeParameters({ uses }: Walker, node: Node): void {
  for (const { text } of partsOf(field(node, 'type_parameters'))) uses.declare(text.replace(/:.*/s, ''), uses.unknown);
}

function readClassBody(walker: Walker, node: Node, decorators: Decorator[], bodies: Owner['bodies']): ValueId {
  const { uses, frame } = walker;
  const [name, bases, list] = [fieldText(node, 'name') ?? '', basesOf(node), field(node, 'superclasses')];
  const statements = statementsOf(field(node, 'body'));
  const outer = frame.kind === 'class' ? frame.owner?.scope : undefined;
  // In `class Cart(Cart)`, the linker takes the name for the base.
  const isInFacts = (frame.kind === 'module' || outer !== undefined) && !bases.includes(name);
  const scope = isInFacts ? [outer, name].filter(Boolean).join('.') : undefined;
  walker.read(list);
  const parents = bases.filter((base) => !/^(object|ABC|Generic|Protocol)$/.test(shortName(base))).map(walker.named);
  if (argumentsOf(list).positional.length > bases.length) parents.push(uses.unknown);
  const value: TypeValue = { kind: 'type', name, parents, slots: [], open: makesMembers(node, node.text) };
  if (scope) value.declared = uses.value({ kind: 'name', name: scope });
  const type = uses.type(value);
  const parent = (parents.length > 1 ? uses.type({ kind: 'type', parents, slots: [] }) : parents[0]) ?? uses.unknown;
  const owner: Owner = {
    scope,
    type,
    self: uses.value({ kind: 'instance', of: type, self: true }),
    parent: uses.value({ kind: 'instance', of: parent, self: true }),
    isEnum: bases.some(isEnumBase),
    decorators,
    fixtures: new Map(
      statements.map(({ node, decorators }) => {
        const method = fieldText(node, 'name') ?? '';
        return [fixtureName(method, attributesOf(decorators)), method];
      }),
    ),
    slots: [],
    bodies,
  };
  walker.inFrame({ kind: 'class', owner }, () => walker.read(field(node, 'body')));
  if (owner.slots.some((slot) => slot.name === '__get__')) walker.descriptors.add(name);
  bodies.push(() => {
    for (const slots of groupBy(owner.slots, (slot) => slot.name).values()) {
      const deciding = slots.some(({ isTyped }) => isTyped) ? slots.filter(({ isTyped }) => isTyped) : slots;
      const held = uses.oneOf(...deciding.map((slot) => slot.value));
      for (const { isTyped: _, ...slot } of slots) value.slots.push({ ...slot, value: held });
      if (slots[0]?.name === '__call__') value.slots.push({ name: '()', line: slots[0].line, value: held });
    }
  });
  return type;
}

export function readClass(walker: Walker, node: Node, decorators: Decorator[]): void {
  const { frame, uses } = walker;
  const waiting = frame.kind === 'class' ? frame.owner?.bodies : undefined;
  const type = uses.inBlock(() => {
    declareTypeParameters(walker, node);
    const bodies = waiting ?? [];
    const type = readClassBody(walker, node, decorators, bodies);
    for (const read of waiting ? [] : bodies) read();
    return type;
  });
  walker.bind(field(node, 'name'), type);
}

/** Reads a function or a lambda, and gives what its name stands for. */
export function readFunction(walker: Walker, node: Node, decorators: Decorator[] = []): ValueId {
  const { uses, frame } = walker;
  const [name, body, isLambda] = [fieldText(node, 'name') ?? '', field(node, 'body'), node.type === 'lambda'];
  const attributes = attributesOf(decorators.map((decorator) => decorator.node));
  const parameters = parametersOf(node);
  const owner = frame.kind === 'class' ? frame.owner : undefined;
  const isStatic = isLambda || hasDecorator(attributes, /staticmethod$/) || parameters[0]?.variadic;
  const receiver = owner && !isStatic ? parameters.shift() : undefined;
  const isOfClass = hasDecorator(attributes, /class(method|property)$/) || /^__(new|init_subclass)__$/.test(name);
  const [isFixture, returnType] = [fixtureName(name, attributes) !== undefined, fieldText(node, 'return_type')];
  const [returns, yields] = [uses.oneOf(), uses.oneOf()];
  const inner = body ? descendantsOf(body, ['function_definition', 'lambda', 'yield']) : [];
  const closures = inner.filter(({ type }) => type !== 'yield');
  const isGenerator = inner.some(
    ({ type, startIndex: at }) =>
      type === 'yield' && !closures.some((one) => one.startIndex <= at && at < one.endIndex),
  );
  const supplied = isFixture || name.startsWith('test') ? suppliedTo(walker, name, parameters, decorators) : undefined;
  if (owner && hasDecorator(attributes, /^override$/))
    uses.member(owner.parent, name, spanOf(field(node, 'name') ?? node));
  walker.read(field(node, 'parameters'));
  walker.read(field(node, 'return_type'));

  const declared = uses.oneOf();
  const readBody = (): void => {
    declareTypeParameters(walker, node);
    // `def copy(self: T) -> T` is the older spelling of `Self`.
    const selfType = receiver?.type?.replace(/^[\w.]*[tT]ype\[|\]$|["']/g, '');
    if (owner) uses.declare('Self', owner.self);
    if (owner && selfType && /^\w*(Self|T)\w*$|^.$/.test(selfType)) uses.declare(selfType, owner.self);
    if (returnType) uses.alsoHolds(declared, walker.annotated(returnType));
    const values = parameters.map(({ name, type, variadic }) => {
      if (variadic) return uses.foreign;
      return type ? walker.annotated(type) : (supplied?.get(name) ?? uses.unknown);
    });
    const captured = new Set(closures.flatMap(({ text }) => text.match(/\p{ID_Continue}+/gu) ?? []));
    const self = owner ? receiver?.name : parameters.some(({ name }) => name === frame.self) ? undefined : frame.self;
    walker.inFrame({ kind: 'function', owner: frame.owner, self, returns, yields, captured }, () => {
      if (owner && receiver) walker.declare(receiver.name, isOfClass ? owner.type : owner.self);
      for (const [index, { name }] of parameters.entries()) walker.declare(name, values[index] ?? uses.unknown);
      if (isLambda) uses.alsoHolds(returns, walker.read(body));
      else walker.readStraight(body);
    });
  };
  if (owner) owner.bodies.push(() => uses.inBlock(readBody));
  else uses.inBlock(readBody);

  let result = returnType ? declared : isGenerator ? listOf(uses, yields) : returns;
  if (isFixture) return uses.value({ kind: 'function', returns: isGenerator ? walker.part(result, 'item') : result });
  if (hasDecorator(attributes, /contextmanager$/)) result = managerOf(uses, walker.part(result, 'item'));
  else if (isAsync(node) && !isGenerator) result = awaitableOf(uses, result);
  if (hasDecorator(attributes, /^(setter|deleter)$/)) return uses.nothing;
  if (hasDecorator(attributes, PROPERTY)) return result;
  const isKept = attributes.every(({ name }) => KEEPS_RESULT.test(shortName(name)));
  return uses.value({ kind: 'function', returns: isKept ? result : uses.unknown });
}
