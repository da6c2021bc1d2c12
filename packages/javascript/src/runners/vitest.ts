import type { TextEdit } from '@adaptive-tests/core/kit';
import type { Node, ObjectExpression } from 'oxc-parser';
import { literalOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { CREATED, type Edited, type Editor, isOurEntry, type Job } from './editor.ts';
import { addToKey, removeFromKey } from './lists.ts';
import { isSpread, propertyOf, SettingsFile, Unsafe } from './settings-file.ts';

const PLUGIN = 'invisibleMode';
const CALL = /^(require\(["']@?adaptive-tests\/\w+\/vite["']\)\.)?invisibleMode\(\)$/;

const isOurImport = (node: Node): boolean =>
  node.type === 'ImportDeclaration' && isOurEntry(stringOf(node.source), 'vite');

const callsIn = (file: SettingsFile): Node[] =>
  file.tree.nodes.filter((node) => node.type === 'CallExpression' && CALL.test(file.source(node)));

/** Every object that needs the plugin. A project has its own plugins, unless it extends the file's. */
function holdersIn(file: SettingsFile): ObjectExpression[] {
  const standsAlone = (project: ObjectExpression): boolean =>
    literalOf(propertyOf(project, 'extends')?.value ?? null) !== true;
  return file.settings('vitest').flatMap((literal) => {
    if (literal.type === 'ArrayExpression') return file.inlineProjects(literal);
    const value = propertyOf(literal, 'test')?.value;
    const test = value && unwrap(value);
    const list = test?.type === 'ObjectExpression' && (propertyOf(test, 'projects') ?? propertyOf(test, 'workspace'));
    const isInline = list && stringOf(list.value) === undefined;
    return [literal, ...(isInline ? file.inlineProjects(list.value).filter(standsAlone) : [])];
  });
}

/** On a line of its own: after the imports, or else after the opening comments. */
function importEdit(file: SettingsFile, library: string): TextEdit {
  const { text, program } = file;
  const last = program.body.findLast((node) => node.type === 'ImportDeclaration');
  const rest = last && /^[ \t]*(\/\/.*)?\n/.exec(text.slice(last.end))?.[0];
  const at = last && rest ? last.end + rest.length : (/^((\/\/|#!).*\n)*/.exec(text)?.[0].length ?? 0);
  const end = last && !file.source(last).endsWith(';') ? '' : ';';
  return { start: at, end: at, text: `import { ${PLUGIN} } from ${file.quoted(`${library}/vite`)}${end}\n` };
}

function enable({ runner, text, library }: Job): Edited {
  const file = new SettingsFile(runner.path, text);
  file.checkUnassigned(['plugins', 'projects']);
  const isModule = file.program.body.some(({ type }) => type === 'ExportDefaultDeclaration');
  const isImported = file.program.body.some(isOurImport);
  if (isModule && !isImported && file.tree.nodes.some((node) => node.type === 'Identifier' && node.name === PLUGIN))
    throw new Unsafe(`it has a name ${PLUGIN} of its own`);
  const call = isModule ? `${PLUGIN}()` : `require(${file.quoted(`${library}/vite`)}).${PLUGIN}()`;
  const present = callsIn(file);
  const edits = [...new Set(holdersIn(file))].flatMap((object) => {
    const plugins = propertyOf(object, 'plugins');
    if (plugins && present.some(({ start }) => plugins.start < start && start < plugins.end)) return [];
    if (object.properties.some((entry) => isSpread(entry) && entry.start > (plugins?.start ?? -1)))
      throw new Unsafe('it takes in other settings, which may have plugins');
    return addToKey(file, object, 'plugins', call);
  });
  const needsImport = edits.length > 0 && isModule && !isImported;
  return { text: file.edited(needsImport ? [importEdit(file, library), ...edits] : edits) };
}

function disable({ runner, text }: Job): Edited {
  const file = new SettingsFile(runner.path, text);
  const calls = callsIn(file);
  if (calls.some((call) => file.tree.parentOf(call)?.type !== 'ArrayExpression'))
    throw new Unsafe(`${PLUGIN}() is not in a list of plugins`);
  const imports = file.program.body
    .filter(isOurImport)
    .map(({ start, end }) => ({ start, end: end + Number(file.text[end] === '\n'), text: '' }));
  return { text: file.edited([...imports, ...calls.flatMap((call) => removeFromKey(file, call))]) };
}

export const vitest: Editor = {
  blank: `${CREATED}\nexport default {\n};\n`,
  enable,
  disable,
  lines: (library) => `import { ${PLUGIN} } from '${library}/vite';\n\nplugins: [${PLUGIN}()],`,
};
