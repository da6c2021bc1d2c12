import type { Language, Layout } from '../contracts/index.ts';

// Languages that share a layout are kin, so each layout gets one copy.
const layouts = new WeakMap<Layout, Layout>();

/**
 * The first contract had no `mainExport` or `folderFile`, and took `default` and `index` for them. A language written
 * against it, which has no `bodyReader` either, keeps that.
 */
export function withOlderDefaults(language: Language): Language {
  const { bodyReader, mainExport, layout } = language;
  if (bodyReader || mainExport !== undefined || layout.folderFile !== undefined) return language;
  const copy: Layout = layouts.get(layout) ?? Object.create(layout, { folderFile: { value: 'index' } });
  layouts.set(layout, copy);
  return Object.create(language, { mainExport: { value: 'default' }, layout: { value: copy } });
}
