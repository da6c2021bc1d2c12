import { descendantsOf, type Node } from '@adaptive-tests/tree-sitter';
import { type Call, callOf, literalsOf } from '../syntax/nodes.ts';
import { bodyOf, type Frame } from './frame.ts';

const DEFINERS = 'define_(?:singleton_)?method|alias_method|attr_(?:reader|writer|accessor)|def_delegators?|delegate';
const MAY_DEFINE = new RegExp(String.raw`\b(?:${DEFINERS}|(?:class|module)_(?:eval|exec))\b`);
const DEFINER = new RegExp(`^(?:${DEFINERS})$`);

/** Whether a call makes methods that the file's declarations will not show. */
function hidesMethods(call: Call, isRead: boolean): boolean {
  const given = call.arguments.filter(({ type }) => type !== 'pair' && type !== 'block_argument');
  if (/^(class|module)_(eval|exec)$/.test(call.name)) return !isRead || !call.block;
  if (!DEFINER.test(call.name) || call.arguments.length === 0) return false;
  const names = call.name.startsWith('def_')
    ? given.slice(1)
    : call.name.endsWith('method')
      ? given.slice(0, 1)
      : given;
  return !isRead || names.length === 0 || names.some((node) => literalsOf([node]).length === 0);
}

/** Marks a class as open where one of its methods, or a call in its body, defines methods at run time. */
export function noteComputedMethods(node: Node, frame: Frame): void {
  const owner = frame.file.definitions.get(frame.nesting[0] ?? '');
  if (!owner || owner.open || !MAY_DEFINE.test(frame.file.text.slice(node.startIndex, node.endIndex))) return;
  // The calls inside a call's block come here one by one.
  const isCall = node.type === 'call';
  const calls = isCall ? [node] : descendantsOf(node, 'call');
  if (calls.some((call) => hidesMethods(callOf(call), isCall && bodyOf(frame) !== undefined))) owner.open = true;
}
