/** One word of a shell command. */
export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A path for a command line, where no program takes it for an option or a file of arguments, nor a shell for a variable. */
export function pathWord(path: string): string {
  return /^([-+@]|\w+=)/.test(path) ? `./${path}` : path;
}

export function shellCommand(words: readonly string[]): string {
  return words.map(shellQuote).join(' ');
}

/** A command that is typed at the root, and runs in a folder. */
export function inFolder(folder: string, command: string): string {
  return folder ? `cd ${shellQuote(pathWord(folder))} && ${command}` : command;
}
