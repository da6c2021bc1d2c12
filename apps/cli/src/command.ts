import type { Warning } from '@adaptive-tests/core';
import type { Engine } from '@adaptive-tests/core/internal';

export type Flags = Readonly<Record<string, string | string[] | boolean | undefined>>;

export interface Invocation {
  engine: Engine;
  args: readonly string[];
  flags: Flags;
}

export interface Report {
  /** What `--json` prints. */
  json: object & { warnings?: readonly Warning[] };
  /** What a person reads. */
  text(): string;
  /** The command ran and its answer is negative, such as no match, so the exit code is 1. */
  isNo?: boolean;
  /** For standard error, beside the text. */
  notices?: readonly string[];
}

export interface Command {
  /** The name and the arguments: `why <signature>`. */
  usage: string;
  summary: string;
  /** By their spelling: `--out <dir>`. One whose value ends in `...` may be repeated. */
  flags?: Readonly<Record<string, string>>;
  /** Each without the program's name. */
  examples: readonly string[];
  run(invocation: Invocation): Promise<Report>;
}

export function textFlag(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return typeof value === 'string' ? value : undefined;
}

export function listFlag(flags: Flags, name: string): string[] | undefined {
  const value = flags[name];
  return Array.isArray(value) ? value : undefined;
}
