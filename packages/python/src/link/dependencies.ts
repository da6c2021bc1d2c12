import type { Project } from '@adaptive-tests/core';
import { joinPath, wordSet } from '@adaptive-tests/core/kit';
import { entriesAt, iniIn, setupScriptIn, stringsAt, tomlIn } from './manifests.ts';

/** Distributions that are imported under another name. */
const IMPORT_NAMES: ReadonlyMap<string, string> = new Map([
  ['attrs', 'attr'],
  ['beautifulsoup4', 'bs4'],
  ['djangorestframework', 'rest_framework'],
  ['factory_boy', 'factory'],
  ['gitpython', 'git'],
  ['grpcio', 'grpc'],
  ['opencv_python', 'cv2'],
  ['pillow', 'pil'],
  ['protobuf', 'google'],
  ['psycopg2_binary', 'psycopg2'],
  ['pyjwt', 'jwt'],
  ['pyserial', 'serial'],
  ['pyyaml', 'yaml'],
  ['pyzmq', 'zmq'],
  ['scikit_learn', 'sklearn'],
  ['setuptools', 'pkg_resources'],
]);
/** Packages so common that projects use them without declaring them. */
const COMMON: ReadonlySet<string> =
  wordSet(`_pytest aiohttp alembic attr attrs azure boto3 botocore celery click django docker fastapi flask freezegun google grpc
  httpx hypothesis jinja2 mock numpy packaging pandas pip pkg_resources pydantic pytest redis requests scipy setuptools
  six sqlalchemy starlette torch typing_extensions urllib3 werkzeug yaml`);
const REQUIREMENTS = /requirements.*\.(txt|in)$|^constraints.*\.txt$/;
const INI_LISTS = /^options\.(install_requires|tests_require|extras_require\.)|\.deps$/;

const normalized = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '_');

function tomlRequirements(home: string, project: Project): string[] {
  const pyproject = tomlIn(home, 'pyproject.toml', project);
  const tables = ['dependencies', 'dev-dependencies', 'group.*.dependencies'].map((key) => `tool.poetry.${key}`);
  return [
    ...stringsAt(pyproject, 'project.dependencies', 'project.optional-dependencies.*', 'dependency-groups.*'),
    ...stringsAt(
      pyproject,
      'tool.uv.dev-dependencies',
      'tool.pdm.dev-dependencies.*',
      'tool.hatch.envs.*.dependencies',
    ),
    ...tables.flatMap((table) => entriesAt(pyproject, table)).map(([name]) => name),
    ...entriesAt(tomlIn(home, 'Pipfile', project), '*').map(([name]) => name),
  ];
}

function listedRequirements(home: string, project: Project): string[] {
  const inFolder = project.list(joinPath(home, 'requirements')).files.map((name) => `requirements/${name}`);
  const lists = [...project.list(home).files, ...inFolder].filter((name) => REQUIREMENTS.test(name));
  const settings = ['setup.cfg', 'tox.ini'].flatMap((name) => [...iniIn(home, name, project)]);
  const scripted = setupScriptIn(home, project).match(/require\w*\s*=\s*[[{](?:"[^"]*"|'[^']*'|[^\]"'])*/gi) ?? [];
  return [
    ...lists.map((name) => project.read(joinPath(home, name)) ?? ''),
    ...settings.filter(([key]) => INI_LISTS.test(key)).map(([, value]) => value),
    ...scripted.flatMap((list) => list.match(/(?<=["'])\w[\w.-]*/g) ?? []),
  ].flatMap((list) => list.split('\n'));
}

/** The name under which the project at `home` is itself installed. */
export function distributionName(home: string, project: Project): string | undefined {
  const name =
    stringsAt(tomlIn(home, 'pyproject.toml', project), 'project.name', 'tool.poetry.name')[0] ??
    iniIn(home, 'setup.cfg', project).get('metadata.name') ??
    /\bname\s*=\s*["']([\w.-]+)/.exec(setupScriptIn(home, project))?.[1];
  return name && normalized(name);
}

/** The distributions that the project at `home` declares. An extra may name the project itself, which is left out. */
export function dependenciesOf(home: string, project: Project): ReadonlySet<string> {
  return project.memo(`python:dependencies:${home}`, () => {
    const requirements = [...tomlRequirements(home, project), ...listedRequirements(home, project)];
    const names = new Set(requirements.flatMap((line) => /^\s*(\w[\w.-]*)/.exec(line)?.[1] ?? []).map(normalized));
    names.delete(distributionName(home, project) ?? '');
    return names;
  });
}

/** Whether a distribution is imported as `head`. */
export function provides(distribution: string, head: string): boolean {
  return [distribution, distribution.replace(/^python_/, ''), IMPORT_NAMES.get(distribution)].includes(
    head.toLowerCase(),
  );
}

export function isCommonPackage(head: string): boolean {
  return COMMON.has(head);
}
