import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { collect } from './collect/collect.ts';
import { outlineOf } from './inspect/outline.ts';
import { referencesOf } from './inspect/references.ts';
import { loadParser } from './parser.ts';

export async function loadReader(): Promise<Reader> {
  const parse = await loadParser();
  return {
    collect: (text, path) => collect(parse, text, path),
    inspect(text, path) {
      const outline = outlineOf(parse, text, path);
      return { references: referencesOf(outline, text), tests: outline.tests, problem: outline.problem };
    },
    isHazardous: (text) => nestsDeeperThan(text, 1000) || /^.{20000}/m.test(text),
  };
}
