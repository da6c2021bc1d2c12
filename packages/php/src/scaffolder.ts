import type { Definition, Located, Member, Project, Scaffolder, ScaffoldRequest, TestFile } from '@adaptive-tests/core';
import { folderOf, joinPath, pascalCase, stemOf } from '@adaptive-tests/core/kit';
import { kindOf, qualifiedNameOf } from './collect/collect.ts';
import { namesakes } from './link/symbols.ts';
import { type Case, functionCases, type TypeSubject, typeCases } from './scaffold/cases.ts';
import { runCommand } from './scaffold/command.ts';
import { loadingOf, withAncestors } from './scaffold/loading.ts';
import { identifier, placeFor } from './scaffold/place.ts';
import { render } from './scaffold/render.ts';
import { sameName } from './syntax/names.ts';

async function testFile(
  request: ScaffoldRequest,
  subject: Definition,
  stem: string,
  imports: string[],
  cases: Case[],
): Promise<TestFile> {
  const { path: source, project, out, claim } = request;
  const { folder, namespace } = placeFor(source, subject.scope ?? '', out, project);
  const path = claim([joinPath(folder, `${identifier(stem)}Test.php`)]);
  const loading = await loadingOf({ path: source, definition: subject }, folder, project);
  const text = render({ namespace, name: stemOf(path), imports, loading, cases });
  return { path, text, framework: 'phpunit', run: runCommand(path, source, project) };
}

/** Whether another file of the folder has a class whose test would take this name. */
async function isContested(name: string, path: string, project: Project): Promise<boolean> {
  const classes = await namesakes('class', name, project);
  return classes.some((other) => other.path !== path && folderOf(other.path) === folderOf(path));
}

async function typeSubject(located: Located, project: Project): Promise<TypeSubject> {
  const { definition } = located;
  const lineage = (await withAncestors(located, project)).map((ancestor) => ancestor.definition).reverse();
  const traits = lineage.filter(
    (one) => one.type === 'trait' && definition.implements?.includes(`\\${qualifiedNameOf(one)}`),
  );
  const methods = new Map<string, Member>();
  for (const member of [definition, ...traits].flatMap(({ members }) => members)) {
    const key = member.name.toLowerCase();
    if (member.kind === 'method' && !methods.has(key)) methods.set(key, member);
  }
  const initializer = lineage.flatMap(({ members }) => members).find(({ name }) => sameName(name, '__construct'));
  return {
    definition,
    local: sameName(definition.name, 'TestCase') ? 'Subject' : definition.name,
    methods: [...methods.values()].filter(({ visibility }) => visibility === 'public'),
    constructorParameters: initializer?.parameters ?? [],
  };
}

async function typeFile(request: ScaffoldRequest, definition: Definition): Promise<TestFile> {
  const { path, project } = request;
  const { name } = definition;
  const subject = await typeSubject({ path, definition }, project);
  const isPrefixed = stemOf(path) !== name && (await isContested(name, path, project));
  const imported = qualifiedNameOf(definition) + (subject.local === name ? '' : ` as ${subject.local}`);
  return testFile(
    request,
    definition,
    isPrefixed ? pascalCase(stemOf(path)) + name : name,
    [imported],
    typeCases(subject),
  );
}

async function functionFile(request: ScaffoldRequest, first: Definition, functions: Definition[]): Promise<TestFile> {
  const { path, project, chosen } = request;
  const { definitions } = await project.facts(path);
  const isPart = chosen && definitions.filter(({ type }) => type === 'function').length > functions.length;
  const stem = pascalCase(stemOf(path)) + (isPart ? pascalCase(first.name) : '');
  const isTaken =
    definitions.some((one) => kindOf(one) === 'class' && sameName(one.name, stem)) ||
    (await isContested(stem, path, project));
  return testFile(request, first, isTaken ? `${stem}Functions` : stem, [], functionCases(functions));
}

export const scaffolder: Scaffolder = {
  frameworks: ['phpunit'],
  async scaffold(request) {
    const definitions = request.subjects.map(({ definition }) => definition);
    const files: TestFile[] = [];
    for (const definition of definitions)
      if (kindOf(definition) === 'class') files.push(await typeFile(request, definition));
    const functions = definitions.filter(({ type }) => type === 'function');
    if (functions[0]) files.push(await functionFile(request, functions[0], functions));
    return files;
  },
};
