import type { BodyReader, Uses, ValueId } from '@adaptive-tests/core';
import { UsesBuilder, withDocTestUses, wordSet } from '@adaptive-tests/core/kit';
import { type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { looksLikeClass } from '../inspect/strings.ts';
import { docTestsIn } from '../syntax/doc-tests.ts';
import { importOf, localName } from '../syntax/imports.ts';
import { argumentsOf, dottedName, field, partsOf } from '../syntax/nodes.ts';
import { isHazardous, loadParser } from '../syntax/parser.ts';
import { readWhole } from '../syntax/pieces.ts';
import { assignmentOf } from '../syntax/statements.ts';
import { listOf, mappingOf, tupleOf } from './annotations.ts';
import { readCall } from './calls.ts';
import { readClass, readFunction } from './declarations.ts';
import { type Decorator, parametrizedAnywhere } from './fixtures.ts';
import { Walker } from './walker.ts';

const UNIVERSAL = wordSet(`__annotations__ __bases__ __class__ __delattr__ __dict__ __dir__ __doc__ __eq__ __format__
__getattribute__ __hash__ __init__ __init_subclass__ __module__ __mro__ __name__ __ne__ __new__ __qualname__ __reduce__
__repr__ __setattr__ __slots__ __str__ __subclasses__`);
const LITERAL = /^(string|concatenated_string|integer|float|true|false|comparison_operator|not_operator)$/;

function readImport(walker: Walker, node: Node): void {
  const { from, items } = importOf(node);
  for (const item of items) {
    const local = localName(item);
    const source = from ? { from: from.module, name: item.name } : { from: item.alias ? item.name : local };
    walker.declare(local, walker.uses.value({ kind: 'import', ...source }));
    if (from || item.alias || local === item.name) continue;
    walker.modules.add(item.name);
    walker.declare(item.name, walker.uses.value({ kind: 'import', from: item.name }));
  }
}

function readAttribute(walker: Walker, node: Node): ValueId | undefined {
  const [object, name] = [field(node, 'object'), field(node, 'attribute')];
  const of = walker.read(object);
  if (!name?.text) return undefined;
  const { text } = node;
  const member = walker.member(of, name.text, spanOf(name), walker.probed.has(text) ? 'probes' : undefined);
  // A doc test has the modules that its file imports, and only the linker knows them.
  const mayBeModule = walker.isDocTest && object?.type === 'identifier' && !walker.uses.isDeclared(object.text);
  if (mayBeModule && !looksLikeClass(object.text) && looksLikeClass(name.text))
    return walker.uses.value({ kind: 'name', name: `${object.text}.${name.text}` });
  return walker.modules.has(text) ? walker.uses.lookUp(text, member) : member;
}

function readAssignment(walker: Walker, node: Node): void {
  const { uses, frame } = walker;
  const replaces = walker.straight === node.id;
  const { targets, annotation, value } = assignmentOf(node);
  walker.read(field(node, 'type'));
  let held = walker.read(value);
  const isTyped = annotation !== undefined && !/(Final|TypeAlias|ClassVar)$/.test(annotation);
  const maker = /^\w*/.exec(annotation ?? value?.text ?? '')?.[0] ?? '';
  if (frame.kind === 'class' && walker.descriptors.has(maker)) held = uses.unknown;
  else if (isTyped) held = walker.annotated(annotation);
  else if (frame.kind === 'class' && frame.owner?.isEnum) held = uses.value({ kind: 'instance', of: frame.owner.type });
  for (const target of targets) walker.bind(target, held, { isTyped, replaces });
}

function readWith(walker: Walker, node: Node): void {
  const { uses } = walker;
  const [clause] = partsOf(node);
  const [replaces, isAsync] = [walker.straight === node.id, node.firstChild?.type === 'async'];
  for (const item of partsOf(clause)) {
    const value = field(item, 'value');
    const inner = value?.type === 'parenthesized_expression' ? partsOf(value)[0] : value;
    const alias = field(inner, 'alias');
    const of = walker.read(alias ? partsOf(inner)[0] : inner);
    const enter = uses.value({ kind: 'member', of, name: isAsync ? '__aenter__' : '__enter__' });
    const entered = uses.value({ kind: 'call', of: enter });
    walker.bind(alias, isAsync ? walker.part(entered, 'awaited') : entered, { replaces });
  }
  const [head, body] = [clause?.text ?? '', field(node, 'body')];
  if (replaces && !/raises|suppress|AttributeError/i.test(head)) walker.readStraight(body);
  else walker.probing(/\bAttributeError\b/.test(head), () => walker.read(body));
}

function readComprehension(walker: Walker, node: Node): ValueId {
  const [body, ...clauses] = partsOf(node);
  return walker.inFrame({ ...walker.frame, kind: 'function' }, () => {
    for (const clause of clauses) walker.read(clause);
    return listOf(walker.uses, walker.read(body));
  });
}

function readDecorator(walker: Walker, node: Node): Decorator {
  // In `@total.setter`, the name stands for the property and not for its value.
  const [call] = /\.[gs]etter$|\.deleter$/.test(node.text) ? [] : partsOf(node);
  const [, rows] = argumentsOf(field(call, 'arguments')).positional;
  const hasRows = rows && dottedName(field(call, 'function'))?.endsWith('parametrize');
  const values = (hasRows ? partsOf(field(call, 'arguments')) : [call]).map((part) => walker.read(part));
  return { node, value: (hasRows ? values[1] : undefined) ?? walker.uses.unknown };
}

function readDefinition(walker: Walker, node: Node): void {
  const definition = field(node, 'definition') ?? node;
  const decorators = partsOf(node).flatMap((part) => (part.type === 'decorator' ? readDecorator(walker, part) : []));
  if (definition.type === 'class_definition') readClass(walker, definition, decorators);
  else {
    const isTyped = walker.frame.kind === 'class' && decorators.length > 0;
    walker.bind(field(definition, 'name'), readFunction(walker, definition, decorators), { isTyped });
  }
}

/** A dotted name in a `case`: a constant, or the class of a pattern. */
function readDotted(walker: Walker, node: Node | undefined): ValueId {
  const [head, ...names] = partsOf(node);
  return names.reduce((of, name) => walker.member(of, name.text, spanOf(name)), walker.read(head));
}

function readClassPattern(walker: Walker, node: Node): void {
  const [type, ...patterns] = partsOf(node);
  const instance = walker.uses.value({ kind: 'instance', of: readDotted(walker, type) });
  for (const pattern of patterns) {
    const [inner] = partsOf(pattern);
    const [key] = inner?.type === 'keyword_pattern' ? partsOf(inner) : [];
    if (key) walker.member(instance, key.text, spanOf(key));
    walker.read(pattern);
  }
}

function visit(walker: Walker, node: Node): ValueId | undefined {
  const { uses, frame } = walker;
  const { type } = node;
  const read = (name: string): ValueId => walker.read(field(node, name));
  const readAll = (): ValueId[] => partsOf(node).map((part) => walker.read(part));
  switch (type) {
    case 'identifier':
      return walker.named(node.text);
    case 'none':
      return uses.nothing;
    case 'attribute':
      return readAttribute(walker, node);
    case 'call':
      return readCall(walker, node);
    case 'lambda':
      return readFunction(walker, node);
    case 'await':
      return walker.part(readAll()[0] ?? uses.unknown, 'awaited');
    case 'parenthesized_expression':
      return readAll()[0];
    case 'boolean_operator':
      return uses.oneOf(...readAll());
    case 'conditional_expression':
      return uses.oneOf(...readAll().filter((_, index) => index !== 1));
    case 'subscript': {
      const [of = uses.unknown] = readAll();
      return field(node, 'subscript')?.type === 'slice' ? undefined : walker.part(of, 'indexed');
    }
    case 'list':
    case 'set':
    case 'tuple':
    case 'expression_list':
      return partsOf(node).some((part) => part.type === 'list_splat') ? void readAll() : tupleOf(uses, readAll());
    case 'pair':
      return readAll()[1];
    case 'dictionary':
      return mappingOf(uses, uses.unknown, uses.oneOf(...readAll()));
    case 'list_comprehension':
    case 'set_comprehension':
    case 'generator_expression':
      return readComprehension(walker, node);
    case 'dictionary_comprehension':
      readComprehension(walker, node);
      return uses.foreign;
    case 'named_expression': {
      const value = read('value');
      walker.bind(field(node, 'name'), value);
      return value;
    }
    case 'assignment':
      return void readAssignment(walker, node);
    case 'for_statement':
    case 'for_in_clause':
      walker.bind(field(node, 'left'), walker.part(read('right'), 'item'));
      read('body');
      return void read('alternative');
    case 'with_statement':
      return void readWith(walker, node);
    case 'try_statement': {
      const [body, ...clauses] = partsOf(node);
      const isCaught = clauses.some(({ text }) => /^except[^:]*\bAttributeError\b/.test(text));
      walker.probing(isCaught, () => walker.read(body));
      for (const clause of clauses) walker.read(clause);
      return undefined;
    }
    case 'as_pattern': {
      const [subject, alias] = partsOf(node);
      const of = walker.read(subject);
      return void walker.bind(alias, uses.value({ kind: 'instance', of }));
    }
    case 'class_pattern':
      return void readClassPattern(walker, node);
    case 'dotted_name':
    case 'splat_pattern':
      return node.namedChildCount > 1 ? readDotted(walker, node) : void walker.bind(partsOf(node)[0], uses.unknown);
    case 'return_statement':
    case 'yield': {
      const [value = uses.nothing] = readAll();
      const result = type === 'yield' ? frame.yields : frame.returns;
      const isDelegated = node.child(1)?.type === 'from';
      return void uses.alsoHolds(result ?? uses.unknown, isDelegated ? walker.part(value, 'item') : value);
    }
    case 'global_statement':
    case 'nonlocal_statement':
      for (const { text } of partsOf(node)) walker.bound.set(text, false);
      return undefined;
    case 'type_alias_statement': {
      const [name, meant] = partsOf(node);
      readAll();
      return void (name?.text.match(/^\w+$/) && walker.bind(partsOf(name)[0], walker.annotated(meant?.text ?? '')));
    }
    case 'import_statement':
    case 'import_from_statement':
      return void readImport(walker, node);
    case 'decorated_definition':
    case 'class_definition':
    case 'function_definition':
      return void readDefinition(walker, node);
    case 'future_import_statement':
      return undefined;
    default:
      readAll();
      return LITERAL.test(type) ? uses.foreign : undefined;
  }
}

export async function loadBodyReader(): Promise<BodyReader> {
  const parse = await loadParser();
  const read = (text: string, isDocTest: boolean): Uses =>
    readWhole(parse, text, ({ root }, problem) => {
      const walker = new Walker(new UsesBuilder(text, UNIVERSAL), parametrizedAnywhere(root), visit);
      walker.isDocTest = isDocTest;
      // What a doc test declares is its own, as in a function, and its statements run one after the other.
      if (isDocTest) walker.inFrame({ kind: 'function' }, () => walker.readStraight(root));
      else walker.read(root);
      const uses = walker.uses.finish(problem ?? (walker.isTooDeep ? 'nested too deeply' : undefined));
      uses.members.sort((a, b) => a.span.start - b.span.start);
      return uses;
    });
  return {
    read: (text) => withDocTestUses(read(text, false), text, docTestsIn(parse, text), (code) => read(code, true)),
    isHazardous,
  };
}
