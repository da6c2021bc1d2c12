import { lineFinder } from '@adaptive-tests/core/kit';

const TYPES = new Map([
  ['message', 'struct'],
  ['service', 'interface'],
  ['enum', 'enum'],
]);
const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\w.]+|[{};=]/g;

/** Each statement as its words, and the mark that ends it: `{`, `}` or `;`. */
function* statementsOf(text) {
  let words = [];
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    if (word.startsWith('/')) continue;
    if (!/^[{};]$/.test(word)) {
      words.push({ word, index });
      continue;
    }
    yield { words, mark: word, index };
    words = [];
  }
}

function memberOf(words, lineAt) {
  const isMethod = words[0]?.word === 'rpc';
  const name = words[isMethod ? 1 : words.findIndex(({ word }) => word === '=') - 1];
  if (!name || words[0].word === 'option') return undefined;
  return { name: name.word, kind: isMethod ? 'method' : 'property', line: lineAt(name.index), visibility: 'public' };
}

/** @type {import('@adaptive-tests/core').Reader['collect']} */
export function collect(text) {
  const lineAt = lineFinder(text);
  const definitions = [];
  // For each open brace, the definition that takes its members: a `oneof` gives them to its message.
  const open = [];
  let packageName;
  for (const { words, mark, index } of statementsOf(text)) {
    const [keyword, name] = words;
    const owner = open.at(-1);
    if (mark === '}') {
      if (open.length === 0) return { definitions, problem: `stray } on line ${lineAt(index)}` };
      const closed = open.pop();
      if (closed) closed.endLine = lineAt(index);
    } else if (mark === '{' && TYPES.has(keyword?.word) && words.length === 2) {
      const scope = owner ? [owner.scope, owner.name].filter(Boolean).join('.') : packageName;
      const line = lineAt(name.index);
      open.push({
        name: name.word,
        type: TYPES.get(keyword.word),
        scope,
        line,
        endLine: line,
        exported: true,
        members: [],
      });
      definitions.push(open.at(-1));
    } else {
      if (keyword?.word === 'package' && !owner) packageName = name?.word;
      const member = memberOf(words, lineAt);
      if (member) owner?.members.push(member);
      if (mark === '{') open.push(keyword?.word === 'oneof' ? owner : undefined);
    }
  }
  return open.length > 0 ? { definitions, problem: 'a { is never closed' } : { definitions };
}

/** A schema holds no tests, and no references for `heal` to repair. */
export function inspect() {
  return { references: [], tests: [] };
}
