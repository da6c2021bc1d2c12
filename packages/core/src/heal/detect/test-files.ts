import { Graph } from '../../graph/graph.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { isTestData } from '../../project/roles.ts';

/** The files that hold test code, and for each whether it holds nothing else. */
export async function testFiles(project: Snapshot): Promise<Map<string, boolean>> {
  const files = new Map<string, boolean>();
  for (const { name, layout } of project.languages) {
    const sources = [];
    for (const path of project.files(name)) {
      if (project.role(path) === 'source') sources.push(path);
      else if (!isTestData(path)) files.set(path, true);
    }
    const marked = new Set(layout.inlineTests ? await project.mentioning(layout.inlineTests, name) : []);
    // Only a file with the mark can make another one test code.
    for (const path of marked.size > 0 ? sources : sources.filter((source) => layout.mayBeTest?.(source))) {
      const { testOnly = false } = await Graph.of(project).fileInfo(path);
      if (testOnly || marked.has(path)) files.set(path, testOnly);
    }
  }
  return files;
}

/** The same, and the source files whose doc tests refer to any code. */
export async function filesToHeal(project: Snapshot): Promise<Map<string, boolean>> {
  const files = await testFiles(project);
  const marked = new Set<string>();
  for (const { name, layout } of project.languages)
    for (const mark of layout.docTests ?? [])
      for (const path of await project.mentioning(mark, name))
        if (!files.has(path) && project.role(path) === 'source') marked.add(path);
  await project.preload('usage', [...marked]);
  for (const path of marked)
    if ((await project.usage(path)).references.some(({ inDocTest }) => inDocTest)) files.set(path, false);
  return files;
}
