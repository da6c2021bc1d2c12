import type { Layout } from '@adaptive-tests/core';

export const GRADLE_SETTINGS: readonly string[] = ['settings.gradle', 'settings.gradle.kts'];
const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', ...GRADLE_SETTINGS];

const SOURCE_SET = /(?:^|\/)src\/(main(?=\/)|test(?=\/)|it(?=\/.*\/src\/)|[^/]+(?=\/java\/))/;
const MAVEN_OUTPUT = /^(generated-(test-)?sources|test-classes|maven-status)$/;
const TEST_SET = /^(it|e2e|jmh|itest)$|(^|[-_])test|Test/;
const TEST_FOLDER = /(^|\/)(tests?|javatests)\//;
const TEST_FILE = /(^|\/)(Test[A-Z][^/]*|[^/]+(Tests?|TestCase|[a-z\d]IT))\.java$/;

/** The outermost source set decides, since below it folders are only packages. */
function isTest(path: string): boolean {
  const set = SOURCE_SET.exec(path)?.[1];
  return set ? TEST_SET.test(set) : TEST_FOLDER.test(path) || TEST_FILE.test(path);
}

function mavenModules(pom: string): string[] {
  const listed = pom.replace(/<!--[\s\S]*?-->/g, '').matchAll(/<(?:module|subproject)>([^<]+)</g);
  return Array.from(listed, ([, module = '']) => module.trim().replace(/\/[^/]+\.xml$/, ''));
}

/** The settings are a program, so each string in them is taken for a project's path or folder. */
function gradleProjects(settings: string): string[] {
  const strings = settings.replace(/^\s*\/\/.*/gm, '').matchAll(/["']:?([\w.][\w.:/-]*)["']/g);
  return Array.from(strings, ([, project = '']) => project.replaceAll(':', '/'));
}

function isForeign(folder: string, inside: readonly string[], beside: readonly string[]): boolean {
  const name = folder.slice(folder.lastIndexOf('/') + 1);
  if (name === 'target') return beside.includes('pom.xml') || inside.some((one) => MAVEN_OUTPUT.test(one));
  if (name !== 'build' && name !== '.gradle') return false;
  // A subproject that its parent configures has no build file of its own.
  const isOutput = inside.includes('classes') && inside.includes('tmp');
  return isOutput || GRADLE_FILES.some((file) => beside.includes(file));
}

export const layout: Layout = {
  manifests: ['pom.xml', ...GRADLE_FILES],
  members: (read) => [
    ...mavenModules(read('pom.xml') ?? ''),
    ...GRADLE_SETTINGS.flatMap((name) => gradleProjects(read(name) ?? '')),
  ],
  isTest,
  isForeign,
  unsupported: { '.kt': 'Kotlin', '.groovy': 'Groovy', '.scala': 'Scala' },
};
