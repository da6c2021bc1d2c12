import { isLoader } from './editor.ts';
import { Unsafe } from './settings-file.ts';

// Spacing marks a list that we made, as it does in JSON.

const KEY = /^(["']?require["']?:[ \t]*)([^#\n]*?)([ \t]*(?:(?<=[ \t])#.*)?)$/m;
const BLOCK_ITEMS = /^(?:\n[ \t]*(?:#.*|- .*)?(?=\n|$))*/;
const OURS = `["']@?adaptive-tests/\\w+/register["']`;

function addToBlock(text: string, from: number, item: string): string {
  const block = BLOCK_ITEMS.exec(text.slice(from))?.[0] ?? '';
  const items = [...block.matchAll(/\n([ \t]*- +)(.*)/g)];
  const [first] = items;
  if (!first) throw new Unsafe('its `require` is no plain list');
  const loader = items.findLast(([, , value]) => isLoader(value));
  const at = from + (loader ? loader.index + loader[0].length : 0);
  return `${text.slice(0, at)}\n${first[1]}${item}${text.slice(at)}`;
}

function addToValue(value: string, item: string): string {
  if (/^\[[^[\]{}]*\]$/.test(value)) {
    const items = [...value.matchAll(/[^[\],\s]+/g)];
    const loader = items.findLast(([name]) => isLoader(name));
    const at = loader ? loader.index + loader[0].length : (items[0]?.index ?? 1);
    return value.slice(0, at) + (loader ? `, ${item}` : `${item}, `) + value.slice(at);
  }
  if (!/^("[^"]*"|'[^']*'|[\w./][^,[\]{}]*)$/.test(value)) throw new Unsafe('its `require` is no plain name or list');
  return isLoader(value) ? `[${value},${item}]` : `[${item},${value}]`;
}

export function addToYaml(text: string, item: string): string {
  const found = KEY.exec(text);
  if (!found) {
    const isMapping = /^["'\w].*:/m.test(text) || !/^\s*[^#\s-]/m.test(text);
    if (!isMapping || /^(\{|\.\.\.|<<)/m.test(text)) throw new Unsafe('it is no plain YAML mapping');
    return text === '' || text.endsWith('\n') ? `${text}require: [${item}]\n` : `${text}\nrequire: [${item}]`;
  }
  const [line, key = '', value = ''] = found;
  if (value === '') return addToBlock(text, found.index + line.length, item);
  const at = found.index + key.length;
  return text.slice(0, at) + addToValue(value, item) + text.slice(at + value.length);
}

const REMOVALS: readonly [string, string][] = [
  [`^require: \\[${OURS}\\]\\n|\\nrequire: \\[${OURS}\\](?![^])`, ''],
  [`\\n[ \\t]*- +${OURS}$`, ''],
  [`\\[${OURS},([^\\s\\]][^\\]\\n]*)\\]`, '$1'],
  [`\\[([^,\\]\\n]+),${OURS}\\]`, '$1'],
  [`, ${OURS}|${OURS}, `, ''],
];

export function removeFromYaml(text: string): string {
  return REMOVALS.reduce((left, [pattern, kept]) => left.replace(new RegExp(pattern, 'm'), kept), text);
}
