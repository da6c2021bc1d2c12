import type { Warning } from '@adaptive-tests/core';
import {
  AdaptiveTestsError,
  admittedBy,
  type Context,
  messageOf,
  parseSignature,
  type Query,
} from '@adaptive-tests/core/internal';
import type { Invocation } from './command.ts';

/** A signature as it is typed: JSON, or a bare word for a name. */
export function readSignature(typed: string): unknown {
  if (!/^\s*[{["']/.test(typed)) return typed;
  try {
    return JSON.parse(typed);
  } catch (cause) {
    const hint = `Put keys and strings in double quotes, and the whole in single ones: '{"name":"UserService"}'.`;
    throw new AdaptiveTestsError('INVALID_SIGNATURE', `The signature is not valid JSON: ${messageOf(cause)}`, hint, {
      cause,
    });
  }
}

export const STRICT_FLAG: Record<string, string> = { '--strict': 'treat a rival as an error' };

/** Runs a search for the signature that is a command's argument. */
export function searchFor<T extends object>(
  { engine, args: [typed = ''], flags }: Invocation,
  ask: (context: Context, query: Query) => Promise<T>,
): Promise<T & { warnings: Warning[] }> {
  const query = parseSignature(readSignature(typed));
  return engine.run(
    (context) => {
      const discovery = { ...context.config.discovery, ...(flags.strict && { strict: true }) };
      return ask({ ...context, config: { ...context.config, discovery } }, query);
    },
    { admits: admittedBy(query.filePath) },
  );
}
