import type { Project } from '@adaptive-tests/core';
import { type Alias, fromRoot, starAlias } from './alias.ts';
import { type Condition, importAliases } from './entries.ts';
import { type Package, packagesAround } from './packages.ts';
import { runnerRules } from './runner-config.ts';
import { configsFor } from './tsconfig.ts';

/** The rules of one configuration. Only the first that matches a specifier counts. */
export interface RuleSet {
  kind: 'paths' | 'imports' | 'runner' | 'root';
  aliases: readonly Alias[];
  /** The package whose manifest states them. */
  owner?: Package | undefined;
}

/** Everything but package names that can give a bare specifier a meaning in a file, in the order in which it is tried. */
export function rulesFor(from: string, condition: Condition, project: Project): Promise<RuleSet[]> {
  return project.memo(`javascript:rules:${condition}:${from}`, async (): Promise<RuleSet[]> => {
    const configs = configsFor(from, project);
    const runner = await runnerRules(from, project);
    const owner = packagesAround(from, project).find(({ manifest }) => manifest.imports);
    const roots = new Set([...configs.flatMap(({ baseUrl }) => baseUrl ?? []), ...runner.roots]);
    const paths = configs.map(({ aliases }): RuleSet => ({ kind: 'paths', aliases }));
    return [
      ...paths,
      { kind: 'imports', owner, aliases: owner ? importAliases(owner, condition) : [] },
      { kind: 'runner', aliases: runner.aliases },
      ...[...roots].map((root): RuleSet => ({ kind: 'root', aliases: [starAlias('*', [fromRoot(root, '*')])] })),
    ];
  });
}
