import type { Candidate } from '@adaptive-tests/core';
import { type Explanation, explain, placeOf, showSignature } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { STRICT_FLAG, searchFor } from '../signature-argument.ts';
import { paint } from '../terminal.ts';

const MOST_SHOWN = 15;

function describe(candidate: Candidate, isWinner: boolean): string {
  const { rank, type, qualifiedName, score, details, reasons } = candidate;
  const points = details.map(
    (detail) => `${detail.score > 0 ? '+' : ''}${detail.score} (${detail.type} ${detail.source})`,
  );
  return [
    `${rank}. ${paint('bold', placeOf(candidate))}  ${type} ${qualifiedName}  score ${Math.round(score * 100) / 100}`,
    ...points.map((line) => paint('dim', line)),
    ...(isWinner ? [paint('green', 'Chosen.')] : reasons.map((reason) => paint('yellow', `Not chosen: it ${reason}.`))),
  ].join('\n     ');
}

function headline({ status, signature, candidates: [best], rivals }: Explanation): string {
  const wanted = showSignature(signature);
  if (status === 'ambiguous') return paint('yellow', `${wanted} is ambiguous.`);
  if (status === 'not-found' || !best) return paint('red', `Nothing matches ${wanted}.`);
  const others = rivals.length > 0 ? ` Its rivals: ${rivals.map(placeOf).join(', ')}.` : '';
  return `${wanted} is found at ${paint('green', placeOf(best))}.${others}`;
}

function render(explanation: Explanation): string {
  const { status, candidates, notes, suggestedSignature } = explanation;
  const subject = status === 'not-found' ? 'the nearest' : 'the first';
  return [
    headline(explanation),
    ...candidates
      .slice(0, MOST_SHOWN)
      .map((candidate) => describe(candidate, status === 'found' && candidate.rank === 1)),
    ...(candidates.length > MOST_SHOWN ? [`And ${candidates.length - MOST_SHOWN} more, which --json lists.`] : []),
    ...notes,
    suggestedSignature
      ? `A signature that selects ${subject} alone:\n  ${JSON.stringify(suggestedSignature)}`
      : 'To list what the project declares: adaptive-tests find',
  ].join('\n\n');
}

export const whyCommand: Command = {
  usage: 'why <signature>',
  summary: 'Show the candidates for a signature, their scores, and why each loser lost',
  flags: STRICT_FLAG,
  examples: ['why UserService', `why '{"name":"/Gateway$/","type":"class"}'`],
  async run(invocation) {
    const explanation = await searchFor(invocation, explain);
    return { json: explanation, text: () => render(explanation), isNo: explanation.status !== 'found' };
  },
};
