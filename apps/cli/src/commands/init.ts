import { loadSetup } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { languagesLine, runnersLine } from '../survey.ts';
import { paint, table } from '../terminal.ts';

export const initCommand: Command = {
  usage: 'init',
  summary: 'Write a first configuration, and say what to do next',
  examples: ['init'],
  async run({ engine }) {
    const { initialize } = await loadSetup();
    const result = await (await engine.bare()).run(initialize);
    const { path, status, next } = result;
    const blocks = [
      table([
        ['Languages', languagesLine(result)],
        ['Runners', runnersLine(result)],
      ]),
      status === 'created'
        ? `${paint('green', 'Created')} ${path}`
        : `${path} holds a configuration, and is left as it is.`,
      ['Next:', ...next.map(({ why, command }) => (command ? `  ${why}: ${paint('cyan', command)}` : `  ${why}`))].join(
        '\n',
      ),
    ];
    return { json: result, text: () => blocks.join('\n\n') };
  },
};
