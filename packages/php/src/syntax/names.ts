/** PHP keeps these three apart: a class and a function may have one name. */
export type SymbolKind = 'class' | 'function' | 'const';

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

export function qualify(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('\\');
}

/** Without a backslash at either end. */
export function bareName(name: string): string {
  return name.replace(/^\\|\\$/g, '');
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** What follows a namespace in a name, where the name is inside it. */
export function nameWithin(namespace: string, name: string): string | undefined {
  if (namespace === '') return name;
  return sameName(name.slice(0, namespace.length + 1), `${namespace}\\`) ? name.slice(namespace.length + 1) : undefined;
}

/** Equal for two spellings of one symbol. Only a constant's own name is sensitive to case. */
export function symbolKey(kind: SymbolKind, name: string): string {
  const spelled = kind === 'const' ? qualify(namespaceOf(name).toLowerCase(), shortName(name)) : name.toLowerCase();
  return `${kind} ${spelled}`;
}
