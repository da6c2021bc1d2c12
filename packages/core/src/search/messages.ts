import type { Declaration, JsonSignature } from '../contracts/index.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { shellQuote } from '../kit/shell.ts';
import type { Answer } from './search.ts';

const MOST_ROWS = 12;

/** A signature as it is written in a test. */
export function showSignature(signature: JsonSignature): string {
  const quote = (text: string): string => `'${text.replace(/[\\']/g, '\\$&')}'`;
  const show = (value: string | string[]): string =>
    Array.isArray(value) ? `[${value.map(quote).join(', ')}]` : quote(value);
  return `{ ${Object.entries(signature)
    .map(([field, value]) => `${field}: ${show(value)}`)
    .join(', ')} }`;
}

function whyCommand(signature: JsonSignature): string {
  return `adaptive-tests why ${shellQuote(JSON.stringify(signature))}`;
}

export const placeOf = ({ path, line }: Pick<Declaration, 'path' | 'line'>): string => `${path}:${line}`;

function table(rows: readonly (readonly [string, string])[]): string {
  const shown = rows.slice(0, MOST_ROWS);
  const width = Math.max(...shown.map(([left]) => left.length));
  const lines = shown.map(([left, right]) => `  ${left.padEnd(width)}   ${right}`);
  return [...lines, ...(rows.length > MOST_ROWS ? [`  and ${rows.length - MOST_ROWS} more`] : [])].join('\n');
}

/** Why there is no winner, and what to type next. */
export function refusal(answer: Exclude<Answer, { status: 'found' }>): AdaptiveTestsError {
  const wanted = showSignature(answer.signature);
  const withNotes = (text: string): string => [text, ...answer.notes].join('\n\n');
  if (answer.status === 'ambiguous') {
    const rows = answer.candidates.map(
      (candidate) => [placeOf(candidate), showSignature(candidate.signature)] as const,
    );
    const count = rows.length === 1 ? '1 declaration matches' : `${rows.length} declarations match`;
    const broken = answer.unparsed.map(({ path }) => path).join(', ');
    const hint = broken
      ? `Fix ${broken}, or use a signature above: its filePath, or another field, rules that out.`
      : 'Use one of these signatures.';
    return new AdaptiveTestsError('AMBIGUOUS', withNotes(`${count} ${wanted}:\n\n${table(rows)}`), hint);
  }
  const rows = answer.nearMisses.map((miss) => [placeOf(miss), `${miss.name} ${miss.reasons.join('; ')}`] as const);
  const summary = withNotes(
    `Nothing matches ${wanted}.${rows.length > 0 ? ` The nearest are:\n\n${table(rows)}` : ''}`,
  );
  const hint =
    rows.length > 0
      ? `Correct the signature, or see the reasoning: ${whyCommand(answer.signature)}`
      : 'Check the name, or list what the project declares: adaptive-tests find';
  return new AdaptiveTestsError('NOT_FOUND', summary, hint);
}

/** The one warning for a winner that has rivals. */
export function rivalWarning({ match, rivals, signature }: Extract<Answer, { status: 'found' }>): string | undefined {
  if (rivals.length === 0) return undefined;
  const others = rivals.map(placeOf).join(', ');
  return `${showSignature(signature)} chose ${placeOf(match)}, but also matches ${others}. For a signature that selects one, run: ${whyCommand(signature)}`;
}
