import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Engine } from '../engine.ts';
import type { Sample } from './sample.ts';

export type Files = Record<string, string | Buffer>;

/** Ways to save a text that must make no difference. */
export const SAVED_FORMS: Record<string, (text: string) => string | Buffer> = {
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
};

const GIT_SETTINGS = [
  'user.name=Test',
  'user.email=test@example.invalid',
  'commit.gpgsign=false',
  'core.autocrlf=false',
  'core.hooksPath=no-hooks',
].flatMap((setting) => ['-c', setting]);

/** A temporary project in a sample's language. */
export class Sandbox {
  private readonly root = mkdtempSync(join(tmpdir(), 'adaptive-tests-conformance-'));

  private constructor(private readonly sample: Sample) {}

  static async use<T>(sample: Sample, act: (sandbox: Sandbox) => Promise<T>): Promise<T> {
    const sandbox = new Sandbox(sample);
    try {
      return await act(sandbox);
    } finally {
      rmSync(sandbox.root, { recursive: true, force: true });
    }
  }

  /** Makes these and the sample's `files` the whole working tree. */
  lay(files: Files): void {
    for (const name of readdirSync(this.root)) if (name !== '.git') rmSync(join(this.root, name), { recursive: true });
    for (const [path, content] of Object.entries({ ...this.sample.files, ...files })) {
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      writeFileSync(join(this.root, path), content);
    }
  }

  read(path: string): Buffer {
    return readFileSync(join(this.root, path));
  }

  commit(): void {
    this.git('init -q', 'add -A', 'commit -q --allow-empty -m Change');
  }

  /** The commits from here to `merge` are made on a branch. */
  branch(): void {
    this.git('checkout -q -B topic');
  }

  /** Merges the branch into the line that it left, which has moved on since. */
  merge(): void {
    this.git('checkout -q -', 'commit -q --allow-empty -m Other', 'merge -q --no-ff -m Merge topic');
  }

  private git(...commands: string[]): void {
    // Inside a git hook, these variables would send the commit to the user's own repository.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
    for (const command of commands)
      execFileSync('git', [...GIT_SETTINGS, ...command.split(' ')], { cwd: this.root, env, stdio: 'pipe' });
  }

  open(): Promise<Engine> {
    const packages = new Map([[this.sample.language, fileURLToPath(this.sample.packageFolder)]]);
    return Engine.open({ root: this.root, cwd: this.root, packages });
  }
}
