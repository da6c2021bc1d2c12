import type { Definition } from '@adaptive-tests/core';
import { childrenOf, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { DEEPEST_NESTING, scopeOf, shortName, withNesting } from '../syntax/names.ts';
import { type Call, callOf, constantOf, literalsOf } from '../syntax/nodes.ts';
import { addAncestor, addMember, define, type Frame, frameFor, nameIn } from './frame.ts';
import { addAttribute } from './methods.ts';

/** The statements of a class, a module or a block, still to be read. */
export interface Contents {
  node: Node | null;
  frame: Frame;
}

const MAKERS = new Set(['Class.new', 'Module.new', 'Struct.new', 'Data.define']);
const isTypeName = (written: string): boolean => /\p{Ll}/u.test(shortName(written));

/** `Struct.new(:a)` and its like, which make a class or a module without the keyword. */
function makerOf(node: Node | null | undefined, frame: Frame): (Call & { maker: string }) | undefined {
  const call = node?.type === 'call' ? callOf(node) : undefined;
  const maker = constantOf(call?.receiver, frame.file.text)?.replace(/^::/, '');
  return call && maker && MAKERS.has(`${maker}.${call.name}`) ? { ...call, maker } : undefined;
}

/** Gives a class what it has from a superclass, or from the call that made it. */
function inherit(definition: Definition, parent: Node | null | undefined, frame: Frame): Contents[] {
  const made = makerOf(parent, frame);
  if (!made) {
    // `Migration[7.1]` and `Sequel::Model(:users)` give a subclass of the class that they name.
    const named = parent?.text.match(/^[\w:]+(?=[[(])/)?.[0] ?? constantOf(parent, frame.file.text);
    if (named && !/^[a-z]/.test(named)) addAncestor(definition, 'extends', named, frame.nesting);
    if (parent && !constantOf(parent, frame.file.text)) definition.open = true;
    return [];
  }
  const inside = frameFor(frame, definition);
  if (made.maker === 'Class') inherit(definition, made.arguments[0], frame);
  else if (made.maker !== 'Module') {
    definition.alsoTypes = ['struct'];
    addAncestor(definition, 'extends', `::${made.maker}`, []);
    // A leading string is the struct's own name.
    const fields = made.arguments.filter((node, index) => index > 0 || node.type !== 'string');
    const access = { reads: true, writes: made.maker === 'Struct' };
    for (const field of fields) {
      if (field.type !== 'pair' && literalsOf([field]).length === 0) definition.open = true;
      for (const name of literalsOf([field])) addAttribute(inside, name, lineOf(field), access);
    }
  }
  return [{ node: made.block, frame: inside }];
}

/** Opens `class NAME < PARENT` or `module NAME`, and gives the frame of its body. */
export function openType(
  type: 'class' | 'module',
  nodes: { whole: Node; name: Node | null | undefined; superclass: Node | null | undefined },
  frame: Frame,
): { inside: Frame; inherited: Contents[] } {
  const written = constantOf(nodes.name, frame.file.text);
  if (!written || frame.nesting.length >= DEEPEST_NESTING) return { inside: frameFor(frame, undefined), inherited: [] };
  const qualifiedName = nameIn(frame, written);
  const definition = define(frame, qualifiedName, type, nodes.whole);
  const inherited = inherit(definition, childrenOf(nodes.superclass)[0], frame);
  return { inside: { ...frameFor(frame, definition), nesting: [qualifiedName, ...frame.nesting] }, inherited };
}

function assign(target: Node, value: Node | null, statement: Node, frame: Frame): Contents[] {
  const { file } = frame;
  if (target.type === 'global_variable' && frame.owner === 'top' && /^\$[a-z]\w+$/.test(target.text)) {
    if (!/^\$std(in|out|err)$/.test(target.text)) define(frame, target.text, 'variable', statement);
  }
  const written = constantOf(target, file.text);
  if (!written) return [];
  const qualifiedName = nameIn(frame, written);
  const made = makerOf(value, frame);
  if (made)
    return inherit(define(frame, qualifiedName, made.maker === 'Module' ? 'module' : 'class', statement), value, frame);
  const original = constantOf(value, file.text);
  if (original && isTypeName(original) && isTypeName(written)) {
    file.aliases[qualifiedName] = withNesting(original, frame.nesting);
    return [];
  }
  const { name, line } = define(frame, qualifiedName, 'variable', statement);
  const owner = file.definitions.get(scopeOf(qualifiedName));
  if (owner) addMember(owner, { name, kind: 'property', line, visibility: 'public', static: true });
  return [];
}

export function readAssignment(node: Node, frame: Frame): Contents[] {
  const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
  if (!left) return [];
  if (left.type === 'left_assignment_list') return childrenOf(left).flatMap((one) => assign(one, null, node, frame));
  const contents = assign(left, right, node, frame);
  return contents.length > 0 ? contents : [{ node: right, frame }];
}
