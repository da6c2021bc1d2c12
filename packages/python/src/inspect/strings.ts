import { addTo } from '@adaptive-tests/core/kit';
import { childrenOf, descendantsOf, fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { isCommonPackage } from '../link/dependencies.ts';
import { isStandard } from '../link/standard-library.ts';
import { argumentsOf, dottedName, field, literalOf, partsOf } from '../syntax/nodes.ts';
import { contentOf, type Word } from './uses.ts';

/** A dotted path in a string that a tool imports. */
export interface PathString extends Word {
  /** How many of its parts look like the module's. Only the project can tell for sure. */
  moduleLength: number;
  /** It replaces a name of the module itself, so it works only in the module where that name is looked up. */
  replacesName: boolean;
  isMock: boolean;
  /** The name need not exist: `create=True`. */
  mayCreate: boolean;
  /** It is a key of `sys.modules`, so the module need not exist. */
  isStub?: boolean;
}

/** What the string stands for: a name to replace, something to change in place, or a module. */
type Purpose = 'replace' | 'change' | 'module';

const PURPOSES: readonly [RegExp, Purpose][] = [
  [/(^|\.)(mock_)?patch$|\.(set|del)attr$/, 'replace'],
  [/(^|\.)patch\.dict$/, 'change'],
  [/(^|\.)(patch\.multiple|import_module|importorskip|__import__|run_module)$/, 'module'],
];
const DOTTED = /^[\p{ID_Start}_][\p{ID_Continue}]*(\.[\p{ID_Start}_][\p{ID_Continue}]*)*$/u;

export const looksLikeClass = (name: string): boolean => /^_*\p{Lu}/u.test(name);

/** A string's text, which may be in several pieces. Its span then runs from the first to the last. */
function joinedContent(node: Node | undefined): Word | undefined {
  if (node?.type !== 'concatenated_string') return contentOf(node);
  const strings = childrenOf(node);
  const words = strings.flatMap((string) => (string.text[0] === node.text[0] && contentOf(string)) || []);
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || words.length < strings.length) return undefined;
  return { start: first.start, end: last.end, text: words.map(({ text }) => text).join('') };
}

function pathIn(node: Node | undefined, purpose: Purpose, isMock: boolean, mayCreate = false): PathString[] {
  const content = joinedContent(node);
  if (!content || !DOTTED.test(content.text)) return [];
  const parts = content.text.split('.');
  // In `shop.orders.requests.get`, the module is `shop.orders`.
  const isName = (part: string, index: number): boolean =>
    (index > 0 && isMock && looksLikeClass(part)) ||
    (index > 1 && purpose !== 'module' && (isStandard(part) || isCommonPackage(part)));
  const firstName = parts.findIndex(isName);
  const moduleLength = firstName === -1 ? parts.length - Number(purpose !== 'module') : firstName;
  const replacesName =
    purpose === 'replace' && !(moduleLength < parts.length - 1 && looksLikeClass(parts[moduleLength] ?? ''));
  return moduleLength > 0 ? [{ ...content, moduleLength, replacesName, isMock, mayCreate }] : [];
}

/** The name that starts `f"{MODULE}.send"` or `MODULE + ".send"`. */
function prefixName(node: Node): string | undefined {
  return /^(?:f["']\{(\w+)\}|(\w+) *\+ *f?["'])\./.exec(node.text)?.slice(1).join('');
}

/** The keys under which a call or a subscript puts a double into `sys.modules`, or takes a module out. */
function stubbedModules(node: Node): (Node | undefined)[] {
  if (node.type === 'subscript') return fieldText(node, 'value') === 'sys.modules' ? [field(node, 'subscript')] : [];
  const callee = fieldText(node, 'function') ?? '';
  const [first, second] = argumentsOf(field(node, 'arguments')).positional;
  if (/^sys\.modules\.(setdefault|pop|get)$/.test(callee)) return [first];
  if (!/(patch\.dict|(set|del)item)$/.test(callee) || !/^["']?sys\.modules["']?$/.test(first?.text ?? '')) return [];
  return second?.type === 'dictionary' ? partsOf(second).map((pair) => field(pair, 'key')) : [second];
}

function pathsInCall(call: Node, constants: ReadonlyMap<string, Node[]>, alias?: string): PathString[] {
  const written = dottedName(field(call, 'function')) ?? '';
  const callee = written.replace(/^[^.]+/, (head) => (head === alias ? 'patch' : head));
  const purpose = PURPOSES.find(([pattern]) => pattern.test(callee))?.[1];
  if (!purpose) return [];
  const { positional, named } = argumentsOf(field(call, 'arguments'));
  const target = positional[0] ?? named.get('target') ?? named.get('name');
  if (!target) return [];
  const isMock = /patch|attr$/.test(callee);
  const prefix = prefixName(target);
  if (prefix) return (constants.get(prefix) ?? []).flatMap((node) => pathIn(node, 'module', isMock));
  const mayCreate = literalOf(named.get('create')) === true || literalOf(named.get('raising')) === false;
  const values = constants.get(target.text.replace(/^(self|cls)\./, '')) ?? [target];
  return values.flatMap((node) => pathIn(node, purpose, isMock, mayCreate));
}

export function pathStringsOf(root: Node, text: string): PathString[] {
  if (!/patch|attr\(|import_module|__import__|importorskip|run_module|pytest_plugins|sys\.modules/.test(text))
    return [];
  const constants = new Map<string, Node[]>();
  for (const assignment of descendantsOf(root, 'assignment')) {
    const [name, value] = [fieldText(assignment, 'left')?.replace(/^(self|cls)\./, ''), field(assignment, 'right')];
    if (name && value) addTo(constants, name, value);
  }
  const [plugins] = constants.get('pytest_plugins') ?? [];
  const alias = /\bpatch as (\w+)/.exec(text)?.[1];
  const stubs = text.includes('sys.modules') ? descendantsOf(root, ['call', 'subscript']).flatMap(stubbedModules) : [];
  const paths = [
    ...stubs.flatMap((key) => pathIn(key, 'module', true).map((path) => ({ ...path, isStub: true }))),
    ...(plugins?.type === 'string' ? [plugins] : partsOf(plugins)).flatMap((node) => pathIn(node, 'module', false)),
    ...descendantsOf(root, 'call').flatMap((call) => pathsInCall(call, constants, alias)),
  ];
  return [...new Map(paths.map((path) => [path.start, path])).values()];
}
