import type { Node } from 'oxc-parser';
import { stringOf, unwrap } from '../syntax/nodes.ts';
import { CREATED, type Edited, type Editor, isLoader, isOurEntry, type Job } from './editor.ts';
import { addToKey, removeFromKey } from './lists.ts';
import { addToYaml, removeFromYaml } from './mocha-yaml.ts';
import { isSpread, propertyOf, SettingsFile, Unsafe } from './settings-file.ts';

const isYaml = (path: string): boolean => /\.ya?ml$/i.test(path);

const entriesIn = (file: SettingsFile): Node[] =>
  file.tree.nodes.filter((node) => isOurEntry(stringOf(node), 'register'));

function enable({ runner, text, library }: Job): Edited {
  if (isYaml(runner.path)) return { text: runner.isInvisible ? text : addToYaml(text, `${library}/register`) };
  const file = new SettingsFile(runner.path, text);
  file.checkUnassigned(['require']);
  const present = entriesIn(file);
  const edits = file.objects('mocha').flatMap((object) => {
    const own = propertyOf(object, 'require');
    if (own && present.some(({ start }) => own.start < start && start < own.end)) return [];
    if (object.properties.some((entry) => isSpread(entry) && entry.start > (own?.start ?? -1)))
      throw new Unsafe('it takes in other settings, which may require modules');
    if (own && unwrap(own.value).type !== 'ArrayExpression' && stringOf(own.value) === undefined)
      throw new Unsafe(`${file.source(own.value)} is worked out when it runs`);
    return addToKey(file, object, 'require', file.quoted(`${library}/register`), (node) => isLoader(stringOf(node)));
  });
  return { text: file.edited(edits) };
}

function disable({ runner, text }: Job): Edited {
  if (isYaml(runner.path)) return { text: removeFromYaml(text) };
  const file = new SettingsFile(runner.path, text);
  return { text: file.edited(entriesIn(file).flatMap((entry) => removeFromKey(file, entry))) };
}

export const mocha: Editor = {
  blank: `${CREATED}module.exports = {\n};\n`,
  enable,
  disable,
  lines: (library) => `require: ['${library}/register'],`,
};
