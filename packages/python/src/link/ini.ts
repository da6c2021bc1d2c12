/** The values of an INI file by `section.key`, each with its continuation lines. */
export function parseIni(text: string): Map<string, string> {
  const values = new Map<string, string>();
  let [section, key] = ['', ''];
  for (const line of text.split('\n')) {
    if (/^\s*([#;]|$)/.test(line)) continue;
    const header = /^\[(.+)\]/.exec(line)?.[1];
    const [, name, value = ''] = /^([^\s=:][^=:]*)[=:](.*)/.exec(line) ?? [];
    if (header) [section, key] = [header.trim(), ''];
    else if (name) {
      key = `${section}.${name.trim()}`;
      values.set(key, value.trim());
    } else if (key) values.set(key, `${values.get(key)}\n${line.trim()}`);
  }
  return values;
}
