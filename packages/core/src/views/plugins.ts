import type { Context } from '../context/context.ts';
import type { PluginOptions, Schema } from '../contracts/index.ts';
import { scorerName } from '../search/extensions.ts';

export interface PluginSummary {
  name: string;
  version: string;
  enabled: boolean;
  languages: string[];
  scorers: string[];
  filters: string[];
  hooks: string[];
  options: PluginOptions;
  schema: Schema | undefined;
}

export async function listPlugins({ registry }: Context): Promise<{ plugins: PluginSummary[] }> {
  const plugins = registry.plugins.map(({ plugin, version, enabled, options }) => ({
    name: plugin.name,
    version,
    enabled,
    languages: [...registry.languages].filter(([, { by }]) => by.plugin === plugin).map(([name]) => name),
    scorers: plugin.scorers?.map(scorerName) ?? [],
    filters: plugin.filters?.map(({ name }) => name) ?? [],
    hooks: plugin.hooks?.map(({ name, stage }) => name ?? stage ?? 'every stage') ?? [],
    options,
    schema: plugin.schema,
  }));
  return { plugins };
}
