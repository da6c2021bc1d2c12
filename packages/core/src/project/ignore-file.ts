import { escapeRegExp } from '../kit/text.ts';

/** True where the file's rules ignore an entry, false where they keep it, and `undefined` where no rule matches it. */
export type IgnoreFile = (prefix: string, name: string, isFolder: boolean) => boolean | undefined;

interface Rule {
  ignores: boolean;
  isForFolders: boolean;
  /** The sources of regular expressions, for the whole path and for its last part. */
  path: string;
  name: string;
  compiled?: RegExp;
}

const NEVER = '(?!)';
const GLOB_TOKEN = /\\.|\*+|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|./gs;
const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
};

function characterClass(token: string): string {
  const isNegated = /^\[[!^]/.test(token);
  const literal = (character: string): string => character.replace(/[\\\]^[-]/, '\\$&');
  const members = token
    .slice(isNegated ? 2 : 1, -1)
    .replace(/\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs, (_, name?: string, from = '', to = '') => {
      if (name) return CLASSES[name] ?? '';
      return to > from ? `${literal(from)}-${literal(to)}` : literal(from);
    });
  return isNegated ? `[^/${members}]` : `[${members}]`;
}

function segmentSource(segment: string): string {
  return segment.replace(GLOB_TOKEN, (token) => {
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token === '[' || token === '\\') return NEVER;
    return token.startsWith('[') ? characterClass(token) : escapeRegExp(token.slice(-1));
  });
}

function ruleOf(line: string): Rule {
  const glob = line.replace(/^!|\/$/g, '');
  const segments = glob.replace(/^\//, '').split('/');
  const last = segments.pop() ?? '';
  const spansFolders = (segment: string): boolean => /^\*\*+$/.test(segment);
  const anyFolders = '(?:.*/)?';
  const folders = segments.map((segment) => (spansFolders(segment) ? anyFolders : `${segmentSource(segment)}/`));
  const name = segmentSource(last);
  const path = (glob.includes('/') ? folders.join('') : anyFolders) + (spansFolders(last) ? '.+' : name);
  return { ignores: !line.startsWith('!'), isForFolders: line.endsWith('/'), path, name };
}

/**
 * Reads an ignore file. It judges the entry alone and not its parents, since a deeper file may have let those back in.
 * One test of the base name settles nearly every entry, which is most of the cost of a walk.
 */
export function parseIgnoreFile(text: string): IgnoreFile {
  const rules = text
    .split('\n')
    .map((line) => line.replace(/(?<!\\) +$/, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(ruleOf)
    .reverse();
  const anyName = new RegExp(`^(?:${rules.map(({ name }) => name).join('|')})$`);
  return (prefix, name, isFolder) => {
    if (!anyName.test(name)) return undefined;
    return rules.find((rule) => {
      rule.compiled ??= new RegExp(`^${rule.path}$`, 's');
      return (isFolder || !rule.isForFolders) && rule.compiled.test(prefix + name);
    })?.ignores;
  };
}
