import { type Outline, scopeAt } from '../collect/outline.ts';
import { KEYWORDS } from '../syntax/keywords.ts';
import { type SymbolKind, shortName } from '../syntax/names.ts';
import { expand } from '../syntax/scope.ts';
import { isPlainName, type Source } from '../syntax/source.ts';
import {
  branchesOf,
  calleeOf,
  child,
  children,
  isClassLabel,
  type Node,
  nameOf,
  spanOf,
  type Tree,
} from '../syntax/tree.ts';

/** A name or a quoted string in code, with what its place says of it. */
export interface WrittenName {
  kind: SymbolKind | 'string';
  /** A string's includes its quotes. */
  text: string;
  start: number;
  /** It is the `X` of `X::class`. */
  isLabel?: boolean;
  /** The function or method whose first argument it is. */
  passedTo?: string | undefined;
}

interface Place {
  node: Node;
  parent: Node;
  field: string;
  passedTo?: string | undefined;
}

/** By offset. A place that holds nothing is one that the tree shows to be no mention. */
type Found = Map<number, WrittenName | undefined>;

const DECLARES = /^(namespace|function|const|class|interface|trait|enum)$/;
const CLASS_FIELDS = new Set(['type', 'types', 'extends', 'implements', 'traits', 'trait', 'instead']);
const TAKE_CLASS = new Set(['new', 'staticlookup', 'catch']);

function kindAt({ node, parent, field }: Place): SymbolKind {
  if (node.kind === 'attribute' || CLASS_FIELDS.has(field)) return 'class';
  if (field === 'what' && parent.kind === 'call') return 'function';
  const isClass = field === 'what' ? TAKE_CLASS.has(parent.kind) : field === 'right' && parent.type === 'instanceof';
  return isClass ? 'class' : 'const';
}

function* placesIn(root: Node): Generator<Place> {
  // A stack of its own, since a long chain of calls nests deeper than the engine's.
  const pending: Place[] = [{ node: root, parent: root, field: '' }];
  for (let place = pending.pop(); place; place = pending.pop()) {
    yield place;
    const parent = place.node;
    for (const field of branchesOf(parent)) {
      for (const [index, node] of children(parent, field).entries()) {
        const passedTo = field === 'arguments' && index === 0 ? calleeOf(parent) : undefined;
        pending.push({ node, parent, field, passedTo: isClassLabel(parent) ? place.passedTo : passedTo });
      }
    }
  }
}

/** Past a syntax error the parser skips tokens and misreads others, so there a token's spelling has a say. */
function salvaged(found: Found, source: Source, outline: Outline): WrittenName[] {
  const imports = outline.scopes.flatMap(({ statements }) => statements);
  return source.tokens.flatMap((token, index): WrittenName | [] => {
    const { text, start } = token;
    const [before, after] = [source.word(index - 1), source.word(index + 1)];
    const known = found.get(start);
    if ((found.has(start) && !known) || imports.some((use) => use.start <= start && start < use.end)) return [];
    if (token.kind === 'string')
      return known ?? (before === '.' || after === '.' ? [] : { kind: 'string', text, start });
    const isDeclared = DECLARES.test(before) || after === '=' || (after === ':' && /^[(,]$/.test(before));
    if (!isPlainName(token) || isDeclared) return [];
    const isImported = after !== '(' && expand(text, 'class', scopeAt(outline, start)).via?.kind === 'class';
    const looksLikeClass =
      known?.kind === 'class' ? /^[A-Z]/.test(shortName(text)) : /^[A-Z].*[a-z]/.test(shortName(text));
    const isClass = looksLikeClass || before === 'new' || after === '::' || (isImported && !text.includes('\\'));
    const kind = isClass ? 'class' : after === '(' ? 'function' : 'const';
    return { ...known, kind, text, start, isLabel: after === '::' && source.at(index + 2).text === 'class' };
  });
}

/** In the order of the text, without those of `use` statements. */
export function writtenNames(source: Source, outline: Outline, { root, problem }: Tree): WrittenName[] {
  const found: Found = new Map();
  for (const place of placesIn(root)) {
    const { node, parent, passedTo } = place;
    const { start, end } = spanOf(node);
    if (node.kind === 'string' && parent.kind !== 'encapsedpart') {
      const isJoined = parent.kind === 'bin' && parent.type === '.';
      found.set(start, isJoined ? undefined : { kind: 'string', text: source.text.slice(start, end), start, passedTo });
    } else if (node.kind === 'enumcase') {
      found.set(spanOf(child(node, 'name')).end - nameOf(node).length, undefined);
    } else if (node.kind === 'name' || node.kind === 'attribute') {
      const text = nameOf(node);
      if (KEYWORDS.has(text.toLowerCase()) || !text || !source.text.startsWith(text, start)) continue;
      found.set(start, { kind: kindAt(place), text, start, isLabel: isClassLabel(parent), passedTo });
    }
  }
  if (problem) return salvaged(found, source, outline);
  return [...found.values()].filter((name) => name !== undefined).sort((a, b) => a.start - b.start);
}
