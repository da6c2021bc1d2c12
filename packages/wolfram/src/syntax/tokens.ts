import { endOfMatch, lineEndAt, type PairedToken } from '@adaptive-tests/core/kit';

export interface Token extends PairedToken {
  /** A `file` is the unquoted name after `<<`. A `blank` is `_`, `__` or `___`, with its head. */
  kind: 'symbol' | 'string' | 'file' | 'blank' | 'value' | 'mark';
  text: string;
  startsLine: boolean;
}

// Most named characters that are no letters are operators.
const NAMED_LETTER = String.raw`\\\[(?:(?:Capital|Curly|Script|Gothic|DoubleStruck|Formal)[A-Z]\w*|Alpha|Beta|Gamma|Delta|Epsilon|Zeta|Eta|Theta|Iota|Kappa|Lambda|Mu|Nu|Xi|Omicron|Pi|Rho|Sigma|Tau|Upsilon|Phi|Chi|Psi|Omega|[A-Z](?:Acute|Grave|Hat|Tilde|DoubleDot|Ring|Cedilla|Hacek|Slash)|Infinity|Degree|Ellipsis|Placeholder|ImaginaryI|ExponentialE|HBar|LetterSpace)\]`;
const LETTER = String.raw`[\p{L}$∞°]|${NAMED_LETTER}|\\:[\da-fA-F]{4}`;
const PART = String.raw`(?:${LETTER})(?:[\p{L}\p{M}\d$]+|${LETTER}){0,200}`;
const NAME = `\`?${PART}(?:\`${PART}){0,50}`;
const PATTERNS: readonly [Token['kind'], RegExp][] = [
  ['symbol', new RegExp(NAME, 'uy')],
  ['blank', new RegExp(String.raw`_\.(?!\.)|_{1,3}(?:${NAME})?`, 'uy')],
  ['value', /(?:\d+\^\^[\w.]+|\d+(?:\.(?!\.)\d*)?|\.\d+)(?:`{1,2}[\d.]*)?(?:\*\^[-+]?\d+)?|#+[\p{L}\d$]*|%+\d*/uy],
];
const OPERATOR =
  /\\\[\w+\]|\\[()]|\|->|\/\/[.@=]?|={3}|=!=|=\.(?!\d)|\^:?=|\.{2,3}|@{2,3}|>{2,3}|<->|[-+*/<>=!:]=|<[|<>]|\|[>|]|[-:]>|\/[.;:@*]|@\*|;;|::|&&|\+\+|--|~~|[\s\S]/uy;
const FILE_NAME = /[\w`$./\\:~!*?\u0080-\uffff-]+/y;
const SPELLINGS: Record<string, string> = {
  '\\[Rule]': '->',
  '\\[RuleDelayed]': ':>',
  '→': '->',
  '\uf522': '->',
  '\\[LeftAssociation]': '<|',
  '\\[RightAssociation]': '|>',
  '\\[Function]': '|->',
};

function commentEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const change = text.startsWith('(*', at) ? 1 : text.startsWith('*)', at) ? -1 : 0;
    if (change === 0) continue;
    at++;
    depth += change;
    if (depth === 0) return at + 1;
  }
  return -1;
}

function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at + 1;
  }
  return -1;
}

function scan(text: string, start: number, before: Token | undefined): [Token['kind'], number] {
  const letter = text.charAt(start);
  if ('[]{},()'.includes(letter)) return ['mark', start + 1];
  if (letter === '"') return ['string', stringEnd(text, start)];
  const file = (before?.text === '<<' || before?.text.startsWith('>>')) && endOfMatch(FILE_NAME, text, start);
  if (file) return ['file', file];
  for (const [kind, pattern] of PATTERNS) {
    const end = endOfMatch(pattern, text, start);
    if (end) return [kind, end];
  }
  return ['mark', endOfMatch(OPERATOR, text, start) ?? -1];
}

/** `failedAt` is where a string or comment begins that never ends. */
export function tokenize(text: string): { tokens: Token[]; failedAt?: number } {
  const tokens: Token[] = [];
  let startsLine = true;
  for (let start = text.startsWith('#!') ? lineEndAt(text, 0) : 0; start < text.length; ) {
    const code = text.charCodeAt(start);
    if (code <= 32 || code === 160 || text.startsWith('\\\n', start)) {
      startsLine ||= code === 10;
      start += code === 92 ? 2 : 1;
      continue;
    }
    const isComment = text.startsWith('(*', start);
    const [kind, end] = isComment ? [undefined, commentEnd(text, start)] : scan(text, start, tokens.at(-1));
    if (end === -1) return { tokens, failedAt: start };
    if (kind) {
      const written = text.slice(start, end);
      const spelled = kind === 'mark' ? (SPELLINGS[written] ?? written) : written;
      tokens.push({ kind, text: spelled, start, end, startsLine, partner: -1 });
      startsLine = false;
    }
    start = end;
  }
  return { tokens };
}
