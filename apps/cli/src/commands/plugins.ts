import { loadViews } from '@adaptive-tests/core/internal';
import type { Command } from '../command.ts';
import { table } from '../terminal.ts';

export const pluginsCommand: Command = {
  usage: 'plugins',
  summary: 'List the plugins, with what each provides and its options',
  examples: ['plugins'],
  async run({ engine }) {
    const listed = await engine.run((await loadViews()).listPlugins);
    const rows = listed.plugins.map(
      ({ name, version, enabled, languages, scorers, filters, hooks, options, schema }) => {
        const settings = Object.keys({ ...schema?.properties, ...options }).map(
          (key) => `${key}=${JSON.stringify(options[key]) ?? 'unset'}`,
        );
        const parts = Object.entries({ languages, scorers, filters, hooks, options: settings }).filter(
          ([, names]) => names.length > 0,
        );
        return [
          name,
          version,
          enabled ? parts.map(([kind, names]) => `${kind}: ${names.join(', ')}`).join('; ') : 'disabled',
        ];
      },
    );
    return {
      json: listed,
      text: () => table(rows) || 'No plugin is installed. Install a language package, such as @adaptive-tests/python.',
    };
  },
};
