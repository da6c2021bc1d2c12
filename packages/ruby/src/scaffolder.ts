import type { Scaffolder, ScaffoldRequest, TestFile } from '@adaptive-tests/core';
import { runCommand } from './scaffold/command.ts';
import { minitestText } from './scaffold/minitest.ts';
import { frameworkOf, testPathFor } from './scaffold/place.ts';
import { requiresFor } from './scaffold/requires.ts';
import { rspecText } from './scaffold/rspec.ts';
import { suitesOf } from './scaffold/suites.ts';

async function scaffold(request: ScaffoldRequest): Promise<TestFile[]> {
  const suites = request.path.endsWith('.rb') ? await suitesOf(request) : [];
  if (suites.length === 0) return [];
  const framework = frameworkOf(request);
  const path = await testPathFor(request, framework);
  const requires = await requiresFor(request, suites, path, framework);
  const body = framework === 'rspec' ? suites.map(rspecText) : suites.map(minitestText);
  const text = `${['# frozen_string_literal: true', requires.join('\n'), ...body].filter(Boolean).join('\n\n')}\n`;
  return [{ path, text, framework, run: runCommand(request, path, framework) }];
}

export const scaffolder: Scaffolder = { frameworks: ['rspec', 'minitest'], scaffold };
