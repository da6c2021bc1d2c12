import { escapeRegExp } from '@adaptive-tests/core/kit';

// A key that we add has a comment above it. So `removeSetting` can tell it from the user's own, with no record kept.

const MARK = '# For `adaptive-tests enable-invisible`. It takes pytest 8.4 or later.';
const TOML_HEADERS = [/^\[\s*tool\.pytest\.ini_options\s*\].*/m, /^\[\s*(tool\.)?pytest\s*\].*/m];
const INI_HEADERS = [/^\[pytest\].*/m, /^\[tool:pytest\].*/m];

export interface Setting {
  key: string;
  words: readonly string[];
}

const listed = (words: readonly string[]): string => words.map((word) => `"${word}"`).join(', ');

const lineOf = ({ key, words }: Setting, isToml: boolean): string =>
  `${key} = ${isToml ? `[${listed(words)}]` : words.join(' ')}`;

/** Where in a value our words go, and how they are written there. */
function addition(value: string, words: readonly string[], isToml: boolean): [number, string] | undefined {
  const spaced = words.join(' ');
  if (!isToml) return [0, /^(\s|$)/.test(value) ? ` ${spaced}` : `${spaced} `];
  const [opening] = /^[ \t]*(\[|"""\\?\n?|'''\n?|["'])/.exec(value) ?? [];
  if (!opening) return undefined;
  if (!opening.endsWith('[')) return [opening.length, `${spaced} `];
  const [, rest, indent] = /^([ \t]*(?:#.*)?)\n([ \t]*)/.exec(value.slice(opening.length)) ?? [];
  if (rest === undefined) return [opening.length, `${listed(words)}, `];
  return [opening.length + rest.length, `\n${indent}${listed(words)},`];
}

/** The text with the words added to a key of pytest's section. Nothing where it cannot be seen how. */
export function addSetting(text: string, setting: Setting, isToml: boolean): string | undefined {
  const header = (isToml ? TOML_HEADERS : INI_HEADERS).map((pattern) => pattern.exec(text)).find(Boolean);
  if (!header) return undefined;
  const start = header.index + header[0].length;
  const [section = ''] = text.slice(start).split(/^\[[^,\n]*\][ \t]*(?:#.*)?$/m);
  const key = new RegExp(isToml ? `^[ \\t]*["']?${setting.key}["']?[ \\t]*=` : `^${setting.key}[ \\t]*[=:]`, 'm').exec(
    section,
  );
  if (!key) return `${text.slice(0, start)}\n${MARK}\n${lineOf(setting, isToml)}${text.slice(start)}`;
  const from = start + key.index + key[0].length;
  const added = addition(text.slice(from), setting.words, isToml);
  return added && text.slice(0, from + added[0]) + added[1] + text.slice(from + added[0]);
}

export function removeSetting(text: string, setting: Setting, isToml: boolean): string {
  const { key, words } = setting;
  const mark = `\\n${escapeRegExp(MARK)}`;
  const spaced = escapeRegExp(words.join(' '));
  const items = words.map((word) => `["']${escapeRegExp(word)}["']`).join(',\\s*');
  const ownKey = new RegExp(
    `${mark}\\n${escapeRegExp(lineOf(setting, isToml))}$${isToml ? '' : '(?!\\n[ \\t]+\\S)'}`,
    'm',
  );
  if (ownKey.test(text)) return text.replace(ownKey, '');
  const forms = isToml
    ? [`\\n[ \\t]*${items},$`, `${items}, ?`, `(, ?)?${items}`, `${spaced} `, ` ?${spaced}`]
    : [`(?<=[=:])${spaced} `, `\\n[ \\t]+${spaced}$`, ` ?${spaced}`];
  const form = forms.map((source) => new RegExp(source, 'm')).find((pattern) => pattern.test(text));
  return (form ? text.replace(form, '') : text).replace(new RegExp(`${mark}(?=\\n${key}\\b)`), '');
}
