import { join } from 'node:path';
import { typedPath } from '../context/arguments.ts';
import type { Context } from '../context/context.ts';
import type { Subject, TestFile } from '../contracts/index.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { declarationOf } from '../graph/declaration.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { entryAt } from '../index/folder.ts';
import { extensionOf } from '../kit/paths.ts';
import { guarded } from '../plugins/guard.ts';
import { resave } from '../project/resave.ts';
import { writeInRoot } from '../project/write.ts';
import { selectingSignature } from '../search/suggest.ts';
import { didYouMean } from '../spelling.ts';
import type { ScaffoldedFile, ScaffoldOptions, ScaffoldResult } from './result.ts';
import type { Selection } from './subjects.ts';

function pathClaimer(): (paths: readonly string[]) => string {
  // Two paths that differ only in case are one file on most desktops.
  const taken = new Set<string>();
  return (paths) => {
    const last = paths.at(-1) ?? '';
    const stemEnd = last.search(/([._-](test|spec)|Tests?)?\.[^./]+$/);
    let path = paths.find((candidate) => !taken.has(candidate.toLowerCase()));
    for (let number = 2; !path || taken.has(path.toLowerCase()); number++) {
      path = `${last.slice(0, stemEnd)}${number}${last.slice(stemEnd)}`;
    }
    taken.add(path.toLowerCase());
    return path;
  };
}

async function subjectsOf(graph: Graph, entities: readonly Entity[]): Promise<Subject[]> {
  const subjects = [];
  for (const entity of entities) {
    const signature: Subject['signature'] = () => selectingSignature(graph, entity, {});
    subjects.push({ declaration: await declarationOf(graph, entity), definition: entity.definition, signature });
  }
  return subjects;
}

/** The bytes to write, or nothing where the test is there already. */
function contentOf(
  { project }: Context,
  { path, text, append }: TestFile,
  force: boolean,
): string | Buffer | undefined {
  if (!append) return force || !entryAt(join(project.root, path)) ? text : undefined;
  const [bytes, existing = ''] = [project.bytes(path), project.read(path)];
  if (existing.includes(append.unlessPresent)) return undefined;
  const content = bytes && resave(bytes, existing + text);
  if (content) return content;
  throw new AdaptiveTestsError(
    'WRITE_FAILED',
    `Cannot add to ${path} in its encoding.`,
    'Save it as UTF-8, and run the command again.',
  );
}

/** Has each language write tests for its subjects. All is planned before anything is written. */
export async function scaffold(
  context: Context,
  selection: Selection,
  options: ScaffoldOptions,
): Promise<ScaffoldResult> {
  const { project } = context;
  const out = options.out === undefined ? undefined : typedPath(context, options.out);
  const asked = options.framework?.toLowerCase();
  const frameworks = new Set<string>();
  const claim = pathClaimer();
  const progress = project.readOptions.reading.track(selection.byFile.size);
  const planned: (TestFile & { language: string })[] = [];
  const skipped: ScaffoldResult['skipped'] = [];

  for (const [path, entities] of selection.byFile) {
    const language = project.language(path);
    const files = await guarded(`The ${language?.name} scaffolder, on ${path},`, async () => {
      const scaffolder = await language?.scaffolder?.();
      if (!scaffolder) return [];
      for (const framework of scaffolder.frameworks) frameworks.add(framework);
      // In a folder of several languages, the framework is for the one that has it.
      const framework = scaffolder.frameworks.find((name) => name === asked);
      const subjects = await subjectsOf(Graph.of(project), entities);
      return scaffolder.scaffold({ path, subjects, chosen: selection.isChosen, project, framework, out, claim });
    });
    planned.push(...files.map((file) => ({ ...file, language: project.languageOf(path) ?? extensionOf(path) })));
    if (files.length === 0) skipped.push({ path, reason: 'it declares nothing that a test can reach' });
    progress(1);
  }
  if (asked && frameworks.size > 0 && !frameworks.has(asked)) {
    throw new AdaptiveTestsError(
      'INVALID_ARGUMENT',
      `Unknown framework "${asked}".`,
      didYouMean(asked, [...frameworks]),
    );
  }

  const contents = planned.map((file) => contentOf(context, file, options.force ?? false));
  const files = planned.map(({ path, language, framework, run, text }, index): ScaffoldedFile => {
    const content = contents[index];
    if (content !== undefined && !options.dryRun) writeInRoot(project.root, path, content);
    return {
      path,
      status: content === undefined ? 'exists' : 'created',
      language,
      framework,
      run,
      ...(options.dryRun && { text }),
    };
  });
  return { files, skipped };
}
