import { pathTest } from '../context/arguments.ts';
import type { Context } from '../context/context.ts';
import type { TestCase } from '../contracts/index.ts';
import { Graph } from '../graph/graph.ts';
import { testFiles } from '../heal/detect/test-files.ts';

/** The test cases that the source shows, without running any. */
export async function listTests(
  context: Context,
  paths: readonly string[],
): Promise<{ tests: (TestCase & { path: string })[] }> {
  const { project } = context;
  const files = [...(await testFiles(project)).keys()].filter(pathTest(context, paths)).sort();
  await context.timings.measure('read and parse', () => project.preload('usage', files));
  const tests = [];
  for (const path of files) {
    const implied = await Graph.of(project).ask(path, (linker) => linker.frameworkOf?.(path, project));
    const linked = await Graph.of(project).ask(path, (linker) => linker.testsIn?.(path, project));
    for (const test of linked ?? (await project.usage(path)).tests)
      tests.push({ path, ...test, framework: test.framework || (implied ?? 'unknown') });
  }
  return { tests };
}
