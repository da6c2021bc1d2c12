import type { Project } from '@adaptive-tests/core';
import { isInside, joinPath, pathWord, relativePath, shellCommand, shellQuote } from '@adaptive-tests/core/kit';
import type { Module } from '../link/modules.ts';
import type { Framework } from './render.ts';

/** A test, and what it takes to run it. */
export interface Run {
  path: string;
  className: string;
  framework: Framework;
  module: Module;
  /** The folders below which the subject's sources, and the build's tests, spell their packages. */
  sourceRoots: string[];
  testRoot: string;
}

const SUREFIRE = 'org.apache.maven.plugins:maven-surefire-plugin:3.5.2:test';
const LAUNCHER = { group: 'org.junit.platform', artifact: 'junit-platform-console-standalone', version: '1.11.4' };
const SIGNS: Record<Framework, RegExp> = {
  junit5: /junit[.-]jupiter|useJUnitPlatform|useJUnitJupiter|spring-boot-starter-test|quarkus-junit/i,
  junit4: /<artifactId>junit<|junit:junit|name\s*[:=]\s*["']junit["']|useJUnit\(|junit-vintage/,
};

const command = (...words: string[]): string => shellCommand(words);

function declares({ manifests }: Module, framework: Framework): boolean {
  return manifests.some(({ text }) => SIGNS[framework].test(text));
}

/** The JUnit that the build has: by its manifests, or else by the tests that it already holds. */
export function frameworksOf(module: Module, project: Project): Framework[] {
  return project.memo(`java:frameworks:${module.folder}`, () => {
    const declared = (['junit5', 'junit4'] as const).filter((framework) => declares(module, framework));
    if (declared.length > 0) return declared;
    const tests = project
      .files('java')
      .filter((path) => isInside(path, module.folder) && project.role(path) === 'test');
    const imports = (text: string): boolean => tests.some((path) => project.read(path)?.includes(`import ${text}`));
    return imports('org.junit.jupiter.') ? ['junit5'] : imports('org.junit.Test') ? ['junit4'] : [];
  });
}

/** Whether a parent outside the project may supply what its own manifests do not show. */
export function inheritsFromLibrary({ manifests }: Module): boolean {
  return manifests.at(-1)?.parent !== undefined;
}

function wrapper(name: string, otherwise: string, module: Module, project: Project): string {
  const path = project.locate(joinPath(module.top, name));
  return path ? `./${path}` : otherwise;
}

/** Maven before 3.9 defaults to a Surefire that runs no JUnit 5 test, and reports success. */
function runsJupiter(module: Module): boolean {
  const version = /maven-surefire-plugin<\/artifactId>\s*<version>\s*([^<]*)/;
  const [pinned] = module.manifests.flatMap(({ fullText }) => version.exec(fullText)?.[1] ?? []);
  return pinned === undefined ? inheritsFromLibrary(module) : !/^2\.(1?\d|2[01])(\.|$)/.test(pinned);
}

/** Maven before 3.9 defaults to Java 5, which no current JDK compiles. */
function languageLevel(module: Module): string[] {
  const setsLevel =
    /maven\.compiler\.(source|release)|<(source|release)>|maven-compiler-plugin<\/artifactId>\s*<version>/;
  const isSet = inheritsFromLibrary(module) || module.manifests.some(({ fullText }) => setsLevel.test(fullText));
  const current = (option: string): string => `-Dmaven.compiler.${option}=\${java.specification.version}`;
  return isSet ? [] : [current('source'), current('target')];
}

function mavenCommand({ className, framework, module }: Run, project: Project): string {
  const { top, folder } = module;
  const file = top ? ['-f', pathWord(joinPath(top, 'pom.xml'))] : [];
  const siblings = ['-pl', pathWord(relativePath(top, folder)), '-am', '-Dsurefire.failIfNoSpecifiedTests=false'];
  const goals = framework === 'junit4' || runsJupiter(module) ? ['test'] : ['test-compile', SUREFIRE];
  // The other modules have no such test, which Surefire must allow. Its old versions know the option only by this name.
  const scope = folder === top ? [] : [...siblings, '-DfailIfNoTests=false'];
  const program = wrapper('mvnw', 'mvn', module, project);
  return command(program, ...file, ...scope, ...languageLevel(module), ...goals, `-Dtest=${className}`);
}

function gradleCommand({ className, module }: Run, project: Project): string {
  const { top, folder } = module;
  const task = ['', ...relativePath(top, folder).split('/').filter(Boolean), 'test'].join(':');
  const program = wrapper('gradlew', 'gradle', module, project);
  return command(program, ...(top ? ['-p', pathWord(top)] : []), task, '--tests', className);
}

/** Without a build that can run the test, Maven only fetches JUnit's launcher, and the JDK does the rest. */
function launcherCommand({ path, className, module, sourceRoots }: Run): string {
  const { group, artifact, version } = LAUNCHER;
  const output = pathWord(joinPath(module.folder, module.tool === 'gradle' ? 'build' : 'target', 'junit'));
  const [jar, classes] = [`${output}/${artifact}-${version}.jar`, `${output}/classes`];
  const sources = sourceRoots.map((root) => pathWord(root) || '.').join(':');
  const fetch = ['dependency:copy', `-Dartifact=${group}:${artifact}:${version}`];
  return [
    `${command('mvn', '-q', '-N', ...fetch)} -DoutputDirectory="$PWD"/${shellQuote(output)}`,
    command('javac', '-encoding', 'UTF-8', '-d', classes, '-cp', jar, '-sourcepath', sources, `./${path}`),
    command('java', '-jar', jar, 'execute', '-cp', classes, '--select-class', className),
  ].join(' && ');
}

export function runCommand(run: Run, hasFramework: boolean, project: Project): string {
  const isInBuild = hasFramework && isInside(run.path, run.testRoot);
  if (!isInBuild || !run.module.tool) return launcherCommand(run);
  return run.module.tool === 'maven' ? mavenCommand(run, project) : gradleCommand(run, project);
}
