import { discover, placeOf, refusal, rivalWarning } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { STRICT_FLAG, searchFor } from '../signature-argument.ts';
import { paint } from '../terminal.ts';

export const discoverCommand: Command = {
  usage: 'discover <signature>',
  summary: 'Find the one declaration that a signature means',
  flags: STRICT_FLAG,
  examples: ['discover UserService', `discover '{"name":"Parser","methods":["parseRow"]}' --json`],
  async run(invocation) {
    const answer = await searchFor(invocation, discover);
    if (answer.status !== 'found') return { json: answer, text: () => refusal(answer).message, isNo: true };
    const { match } = answer;
    return {
      json: answer,
      text: () => `${paint('green', placeOf(match))}  ${match.type} ${match.qualifiedName}  (score ${match.score})`,
      notices: [rivalWarning(answer) ?? [], answer.notes].flat(),
    };
  },
};
