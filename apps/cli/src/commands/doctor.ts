import { type Checkup, loadSetup } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { languagesLine, runnersLine } from '../survey.ts';
import { counted, paint, table } from '../terminal.ts';
import { ownVersion } from '../version.ts';

function render(checkup: Checkup): string {
  const { findings, configuration, usesCache, history } = checkup;
  const states = {
    configuration: configuration ?? 'the defaults',
    packages: languagesLine(checkup),
    runners: runnersLine(checkup),
    cache: usesCache ? 'on' : 'off',
    git: history === 'none' ? 'no history' : `${history ?? 'unreadable'} history`,
  };
  const rows = Object.entries(states).map(([name, state]) => [
    findings.some(({ check }) => check === name) ? 'FAIL' : 'ok',
    name,
    state,
  ]);
  return [
    table(rows),
    ...findings.map(({ problem, fix }) => `${paint('red', problem)}\n  Fix: ${fix.replaceAll('\n', '\n       ')}`),
    findings.length > 0 ? `${counted(findings.length, 'finding')}.` : 'Nothing to fix.',
  ].join('\n\n');
}

export const doctorCommand: Command = {
  usage: 'doctor',
  summary: 'Check the configuration, the packages, the test runner, the cache and git',
  examples: ['doctor'],
  async run({ engine }) {
    const checkup = await (await loadSetup()).examine(engine, ownVersion());
    return { json: checkup, text: () => render(checkup), isNo: checkup.findings.length > 0 };
  },
};
