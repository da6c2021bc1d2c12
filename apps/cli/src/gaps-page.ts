import { readFileSync } from 'node:fs';
import type { Located } from '@adaptive-tests/core';
import { pathWord, shellQuote } from '@adaptive-tests/core/kit';

type Gap = [name: string, type: string, line: number];

interface PageFile {
  path: string;
  tested: number;
  gaps: Gap[];
  command: string;
}

const asset = (name: string): string => readFileSync(new URL(`../assets/${name}`, import.meta.url), 'utf8');

/** One page that needs no other file. Every name reaches it as JSON, and its script only ever sets them as text. */
export function gapsPage(project: string, tested: readonly Located[], untested: readonly Located[]): string {
  const files = new Map<string, PageFile>();
  const fileAt = (path: string): PageFile => {
    const command = `adaptive-tests scaffold ${shellQuote(pathWord(path))}`;
    const file = files.get(path) ?? { path, tested: 0, gaps: [], command };
    files.set(path, file);
    return file;
  };
  for (const { path } of tested) fileAt(path).tested++;
  for (const { path, definition } of untested)
    fileAt(path).gaps.push([definition.name, definition.type, definition.line]);

  const parts: Record<string, string> = {
    style: `<style>${asset('gaps.css')}</style>`,
    data: `<script id="data" type="application/json">${JSON.stringify({ project, files: [...files.values()] }).replaceAll('<', '\\u003c')}</script>`,
    script: `<script type="module">${asset('treemap.js')}${asset('gaps.js').replace(/^import .*/, '')}</script>`,
  };
  return asset('gaps.html').replace(/<!-- (\w+) -->/g, (_, name) => parts[name] ?? '');
}
