import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { collect } from './collect/collect.ts';
import { outlineOf } from './inspect/outline.ts';
import { referencesOf } from './inspect/references.ts';
import { testCasesOf } from './inspect/test-cases.ts';
import { loadParser } from './syntax/parser.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadParser();
  return {
    collect: (text, path) => collect(parse, text, path),
    inspect(text, path) {
      const outline = outlineOf(parse, text);
      const { bindings, problem } = outline;
      return { references: referencesOf(outline, text), tests: testCasesOf(bindings, path), problem, notes: bindings };
    },
    isHazardous: (text) => nestsDeeperThan(text, 1000) || /^.{20000}/m.test(text),
  };
}
