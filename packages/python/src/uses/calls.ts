import type { MemberUse, ValueId } from '@adaptive-tests/core';
import { type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { contentOf } from '../inspect/uses.ts';
import { PATH } from '../link/encoded-names.ts';
import { isIdentifier, isImportable, shortName } from '../syntax/names.ts';
import { argumentsOf, dottedName, field, literalOf, partsOf } from '../syntax/nodes.ts';
import { listOf, tupleOf } from './annotations.ts';
import type { Walker } from './walker.ts';

const NAMES_A_MEMBER = /(^|\.)(patch\.object|(get|has|set|del)attr)$|\.(spy|assert(Not)?HasAttr)$/;
const NAMES_A_PATH = /(^|\.)(mock_)?patch$|\.(set|del)attr$/;

interface ReadCall {
  node: Node;
  callee: string;
  positional: Node[];
  named: Map<string, Node | undefined>;
  given(argument: Node | undefined): ValueId;
}

function effectOf({ callee, positional, named }: ReadCall): MemberUse['effect'] {
  if (callee === 'setattr' || literalOf(named.get('create')) === true) return 'adds';
  if (literalOf(named.get('raising')) === false) return callee.endsWith('setattr') ? 'adds' : 'probes';
  return /hasattr$/i.test(callee) || (callee === 'getattr' && positional.length > 2) ? 'probes' : undefined;
}

/** Notes the members that a call names in a string or a keyword. Gives the member that it names in a string. */
function notePatched(walker: Walker, call: ReadCall): ValueId | undefined {
  const { callee, positional, named, given } = call;
  const [target, second] = [positional[0] ?? named.get('target'), positional[1] ?? named.get('attribute')];
  const [path, word] = [contentOf(target), contentOf(second)];
  const atPath = (dotted: string): ValueId => walker.uses.value({ kind: 'name', name: PATH + dotted });
  if (path && NAMES_A_PATH.test(callee) && path.text.includes('.') && isImportable(path.text)) {
    const name = shortName(path.text);
    const owner = atPath(path.text.slice(0, -name.length - 1));
    return walker.member(owner, name, { start: path.end - name.length, end: path.end }, effectOf(call));
  }
  const owner = path ? atPath(path.text) : given(target);
  for (const [name, value] of callee.endsWith('patch.multiple') ? named : []) {
    const key = field(value?.parent, 'name');
    if (key && !/^(target|spec|spec_set|create|autospec|new_callable)$/.test(name))
      walker.member(owner, name, spanOf(key), effectOf(call));
  }
  if (!word || !isIdentifier(word.text) || !NAMES_A_MEMBER.test(callee)) return undefined;
  if (callee === 'hasattr' && call.node.parent?.type !== 'assert_statement')
    walker.probed.add(`${target?.text}.${word.text}`);
  return walker.member(owner, word.text, word, effectOf(call));
}

/** What the functions of the language, of `unittest.mock` and of pytest give. */
function knownResult(walker: Walker, { callee, positional, named, given }: ReadCall): ValueId | undefined {
  const { uses } = walker;
  const [first, second] = positional;
  const item = (): ValueId => walker.part(given(first), 'item');
  if (callee === 'super') return walker.frame.owner?.parent ?? uses.unknown;
  if (/^(str|bytes|int|float|bool|len|repr|open|dict)$/.test(callee)) return uses.foreign;
  if (/^(list|tuple|set|sorted|reversed|iter)$/.test(callee)) return listOf(uses, item());
  if (callee === 'enumerate') return listOf(uses, tupleOf(uses, [uses.foreign, item()]));
  if (callee === 'next' && !second) return item();
  if (/^(copy\.)?(deep)?copy$/.test(callee)) return given(first);
  if (/^(t\.|typing\.)?cast$/.test(callee) && first) return walker.annotated(first.text);
  if (callee === 'pytest.param') return second ? tupleOf(uses, positional.map(given)) : given(first);
  if (!/^(create_autospec|(NonCallable)?(Magic|Async)?Mock)$/.test(shortName(callee))) return undefined;
  const spec = named.get('spec') ?? first ?? named.get('spec_set');
  return spec && dottedName(spec) ? uses.value({ kind: 'instance', of: given(spec) }) : undefined;
}

export function readCall(walker: Walker, node: Node): ValueId {
  const [calleeNode, list] = [field(node, 'function'), field(node, 'arguments')];
  const target = walker.read(calleeNode);
  const parts = list?.type === 'generator_expression' ? [list] : partsOf(list);
  const values = new Map<number | undefined, ValueId>();
  const keys = [];
  for (const part of parts) {
    const key = part.type === 'keyword_argument' ? field(part, 'name') : undefined;
    const value = key ? field(part, 'value') : part;
    if (key) keys.push({ name: key.text, span: spanOf(key) });
    // As in `assertRaises(AttributeError, lambda: cart.total)`.
    values.set(
      value?.id,
      walker.probing(parts[0]?.text === 'AttributeError', () => walker.read(value)),
    );
  }
  const { positional, named } = argumentsOf(list);
  const call: ReadCall = {
    node,
    callee: dottedName(calleeNode) ?? '',
    positional: list?.type === 'generator_expression' ? parts : positional,
    named,
    given: (argument) => values.get(argument?.id) ?? walker.uses.unknown,
  };
  if (call.callee === 'isinstance' && node.parent?.type === 'assert_statement')
    walker.narrow(node.parent, positional[0], positional[1]);
  if (call.callee === 'self.assertIsInstance') walker.narrow(node, positional[0], positional[1]);
  const member = notePatched(walker, call);
  const result = walker.uses.call(target, node.startIndex, {
    ...(!parts.some(({ type }) => type.endsWith('_splat')) && { positional: call.positional.length }),
    ...(keys.length > 0 && { named: keys }),
  });
  return (call.callee === 'getattr' && positional.length === 2 ? member : knownResult(walker, call)) ?? result;
}
