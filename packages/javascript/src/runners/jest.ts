import { isBuiltin } from 'node:module';
import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, joinPath, relativePath, type TextEdit } from '@adaptive-tests/core/kit';
import type { Node, ObjectExpression } from 'oxc-parser';
import { fileAt } from '../resolve/files.ts';
import { packagesAround } from '../setup/packages.ts';
import { dottedName, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { CREATED, type Edited, type Editor, isOurEntry, type Job } from './editor.ts';
import { insertFirst, removal } from './lists.ts';
import { isSpread, propertyOf, SettingsFile, Unsafe } from './settings-file.ts';
import { commandsOf, withoutComments } from './signs.ts';

// Jest takes one resolver, by its path. Where the project has its own, a small file of ours joins the two, and it
// holds the old setting for the way back.

const CHAIN = /adaptive-tests\.resolver(-\d+)?\.cjs$/;
const FORMER = /^\/\/ `--undo` puts back this resolver: (".*")$/m;
/** ts-jest's presets bring no resolver. */
const PLAIN_PRESET = /^ts-jest(\/|$)/;

const isOurs = (value: Node): boolean =>
  isOurEntry(stringOf(value), 'jest-resolver') || CHAIN.test(stringOf(value) ?? '');

/** Whether what a file imports may hold a resolver or a preset, which ours would replace or lose to. */
function mayInherit(path: string, project: Project, seen = new Set([path])): boolean {
  const text = withoutComments(project.read(path) ?? '').replace(/\bpreset["']?:\s*["']ts-jest/g, '');
  if (/\b(resolver|preset)\b["']?\s*[:,}]/.test(text.replace(/\bresolver: ["']@?adaptive-tests/g, ''))) return true;
  return [...text.matchAll(/(?:from|require\(|import\()\s*["']([^"']+)/g)].some(([, specifier = '']) => {
    if (!specifier.startsWith('.'))
      return !isBuiltin(specifier) && !/^(ts-jest|jest(-config)?|@jest\/\w+)(\/|$)/.test(specifier);
    const file = fileAt(joinPath(folderOf(path), specifier), path, project);
    return file === undefined || (!seen.has(file) && mayInherit(file, project, seen.add(file)));
  });
}

function writtenPath(file: SettingsFile, value: Node): { path: string; isFromFile: boolean } {
  const node = unwrap(value);
  const isResolved = node.type === 'CallExpression' && dottedName(node.callee) === 'require.resolve';
  const path = stringOf(isResolved ? node.arguments[0] : node);
  if (path === undefined) throw new Unsafe(`${file.source(value)} is worked out when it runs`);
  return { path, isFromFile: isResolved };
}

function rootOf(file: SettingsFile, object: ObjectExpression, outer: string): string {
  const value = propertyOf(object, 'rootDir')?.value;
  if (!value) return outer;
  if (dottedName(value) === '__dirname') return folderOf(file.path);
  const { path } = writtenPath(file, value);
  if (path.startsWith('/')) throw new Unsafe('its rootDir is an absolute path');
  return joinPath(outer, path.replace(/^<rootDir>/, ''));
}

/** The call that joins our resolver to the one that the settings have, if they may have one. */
function chainFor(file: SettingsFile, object: ObjectExpression, root: () => string): string | undefined {
  const [resolver, preset] = ['resolver', 'preset'].map((key) => propertyOf(object, key)?.value);
  const toRoot = (): string => `./${relativePath(folderOf(file.path), root())}`;
  if (resolver) {
    const { path, isFromFile } = writtenPath(file, resolver);
    const isFromRoot = !isFromFile && /^(<rootDir>|\.)/.test(path);
    const target = isFromRoot ? `./${joinPath(toRoot(), path.replace(/^<rootDir>/, ''))}` : path;
    return `after(require.resolve(${JSON.stringify(target)}))`;
  }
  const name = preset && writtenPath(file, preset).path;
  if (!name || PLAIN_PRESET.test(name)) return undefined;
  return `afterPreset(${JSON.stringify(name)}, require('node:path').resolve(__dirname, ${JSON.stringify(toRoot())}))`;
}

/** The settings of each project that the file spells out, with a way to get its root. */
function projectsIn(file: SettingsFile): [ObjectExpression, () => string][] {
  return file.objects('jest').flatMap((object): [ObjectExpression, () => string][] => {
    const root = (): string => rootOf(file, object, folderOf(file.path));
    const listed = propertyOf(object, 'projects')?.value;
    if (!listed) return [[object, root]];
    const inline = file.inlineProjects(listed);
    return [
      [object, root],
      ...inline.map((inner): [ObjectExpression, () => string] => [inner, () => rootOf(file, inner, root())]),
    ];
  });
}

function enable({ runner, text, library, read, project }: Job): Edited {
  const commands = commandsOf(packagesAround(joinPath(runner.folder, 'package.json'), project)[0], 'jest').join(' ');
  const [other] = /react-scripts|craco|--resolver|--preset/.exec(commands) ?? [];
  if (other) throw new Unsafe(`a script starts Jest with ${other}, which has settings of its own`);
  const file = new SettingsFile(runner.path, text);
  file.checkUnassigned(['resolver', 'preset', 'projects', 'rootDir']);
  const edits: TextEdit[] = [];
  const beside: Record<string, string> = {};
  for (const [object, root] of projectsIn(file)) {
    const own = propertyOf(object, 'resolver');
    if (own && isOurs(own.value)) continue;
    const chain = chainFor(file, object, root);
    if (object.properties.some(isSpread) && (chain || mayInherit(runner.path, project)))
      throw new Unsafe('it takes in other settings, which may have a resolver');
    let resolver = `${library}/jest-resolver`;
    if (chain) {
      if (commands.includes('--rootDir')) throw new Unsafe('a script gives Jest another rootDir');
      const pathAt = (count: number): string =>
        joinPath(folderOf(runner.path), `adaptive-tests.resolver${count > 1 ? `-${count}` : ''}.cjs`);
      let count = 1;
      while (pathAt(count) in beside || read(pathAt(count)) !== undefined) count++;
      const former = own ? `// \`--undo\` puts back this resolver: ${JSON.stringify(file.source(own.value))}\n` : '';
      beside[pathAt(count)] = `${CREATED}${former}module.exports = require('${resolver}').${chain};\n`;
      resolver = `<rootDir>/${relativePath(root(), pathAt(count))}`;
    }
    const value = file.quoted(resolver);
    edits.push(
      own
        ? { start: own.value.start, end: own.value.end, text: value }
        : insertFirst(file, object, file.entry('resolver', value)),
    );
  }
  return { text: file.edited(edits), beside };
}

function disable({ runner, text, read }: Job): Edited {
  const file = new SettingsFile(runner.path, text);
  const beside: Record<string, null> = {};
  const edits = file.tree.nodes.flatMap((node) => {
    if (node.type !== 'Property' || keyOf(node.key) !== 'resolver' || !isOurs(node.value)) return [];
    const name = baseNameOf(stringOf(node.value) ?? '');
    if (!CHAIN.test(name)) return [removal(file, node)];
    const path = joinPath(folderOf(runner.path), name);
    const chain = read(path) ?? '';
    const former = FORMER.exec(chain)?.[1];
    if (!former && !chain.includes('.afterPreset('))
      throw new Unsafe(`${path} does not say which resolver it replaced`);
    beside[path] = null;
    return [former ? { start: node.value.start, end: node.value.end, text: JSON.parse(former) } : removal(file, node)];
  });
  return { text: file.edited(edits), beside };
}

export const jest: Editor = {
  blank: `${CREATED}module.exports = {\n};\n`,
  enable,
  disable,
  lines: (library) =>
    [
      `resolver: '${library}/jest-resolver',`,
      '',
      '// If Jest has a resolver already, name in its place a file adaptive-tests.resolver.cjs that holds:',
      `module.exports = require('${library}/jest-resolver').after(require.resolve('./your-resolver.js'));`,
    ].join('\n'),
};
