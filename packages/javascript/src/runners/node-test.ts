import { type Edited, type Editor, isLoader, type Job } from './editor.ts';
import { SettingsFile, Unsafe } from './settings-file.ts';

const COMMAND = /(?<![\w-])(node|tsx)(?= )[^&|;]* --test(?![\w-])[^&|;]*/g;
const PRELOAD = /\s(?:--import|--require|-r|--(?:experimental-)?loader)[= ]((?:\\"|[^\s"])+)/g;
const OURS = / --import[= ]@?adaptive-tests\/\w+\/register/g;

function withFlag(command: string, program: string, library: string): string {
  if (command.search(OURS) !== -1) return command;
  const loader = [...command.matchAll(PRELOAD)].findLast(([, name]) => isLoader(name));
  const at = loader ? loader.index + loader[0].length : program === 'tsx' ? command.indexOf(' --test') : program.length;
  return `${command.slice(0, at)} --import ${library}/register${command.slice(at)}`;
}

/** Edits each script as it is spelled in the JSON, so that its escapes stay. */
function editScripts({ runner, text }: Job, edit: (script: string) => string): Edited {
  const file = new SettingsFile(runner.path, text);
  const scripts = file.objects('scripts').flatMap(({ properties }) => properties);
  const values = scripts.flatMap((script) => (script.type === 'Property' ? [script.value] : []));
  return {
    text: file.edited(values.map((value) => ({ start: value.start, end: value.end, text: edit(file.source(value)) }))),
  };
}

export const nodeTest: Editor = {
  enable(job) {
    if (job.text.search(COMMAND) === -1) throw new Unsafe('it has no script that runs `node --test`');
    return editScripts(job, (script) =>
      script.replace(COMMAND, (command, program) => withFlag(command, program, job.library)),
    );
  },
  disable: (job) => editScripts(job, (script) => script.replace(OURS, '')),
  lines: (library) => `"test": "node --import ${library}/register --test"`,
};
