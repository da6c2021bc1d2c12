import type { Context } from '../context/context.ts';
import type { Fault, Warning } from '../contracts/index.ts';
import type { Engine } from '../engine.ts';
import { codeOf } from '../errors.ts';
import type { HealResult } from '../heal/result.ts';
import { Timeline } from '../history/timeline.ts';
import { detectRunners } from '../invisible/runners.ts';
import { guarded } from '../plugins/guard.ts';
import { checkCache } from './check-cache.ts';
import { checkConfig } from './check-config.ts';
import { checkPackages } from './check-packages.ts';
import { faultOf } from './fault.ts';
import { languagesOf, type Survey, testRunnersOf } from './survey.ts';

type Check = 'configuration' | 'packages' | 'runners' | 'cache' | 'git';

export interface Checkup extends Survey {
  /** The configuration that is in use. */
  configuration: string | null;
  usesCache: boolean;
  /** How much history `heal` has to go by. `null` where git fails. */
  history: HealResult['history'] | null;
  findings: (Fault & { check: Check })[];
}

async function checkRunners({ project }: Context): Promise<{ runners: Survey['runners']; faults: Fault[] }> {
  try {
    const faults = [];
    for (const [runner, knows] of await detectRunners(project)) {
      faults.push(...(await guarded(`The check of ${runner.name}`, () => knows.check?.(runner, project) ?? [])));
    }
    return { runners: await testRunnersOf(project), faults };
  } catch (error) {
    return { runners: [], faults: [faultOf(error)] };
  }
}

async function checkGit({ project }: Context): Promise<{ history: Checkup['history']; faults: Fault[] }> {
  try {
    const timeline = await Timeline.of(project);
    // Damage shows only in what is read, so the last commits are.
    timeline?.has(2);
    return { history: timeline?.extent ?? 'none', faults: [] };
  } catch (error) {
    return { history: null, faults: [faultOf(error)] };
  }
}

async function checkAll(context: Context, version: string, earlier: Checkup['findings']): Promise<Checkup> {
  const usesCache = context.config.discovery.cache;
  // First, since any search may write over a damaged entry.
  const cache = usesCache ? checkCache(context.project.root) : [];
  const languages = languagesOf(context);
  const { runners, faults } = await checkRunners(context);
  const git = await checkGit(context);
  const under = (check: Check, faults: Fault[]): Checkup['findings'] => faults.map((fault) => ({ check, ...fault }));
  const findings = [
    ...earlier,
    ...under('configuration', await checkConfig(context)),
    ...under('packages', await checkPackages(context, languages, version)),
    ...under('runners', faults),
    ...under('cache', cache),
    ...under('git', git.faults),
  ];
  const unique = [...new Map(findings.map((finding) => [finding.problem, finding])).values()];
  const configuration = context.configFile?.label ?? null;
  return { findings: unique, configuration, usesCache, history: git.history, languages, runners };
}

/** Checks a project's set-up. What stops every other command is a finding here, and the other checks still run. */
export async function examine(engine: Engine, version: string): Promise<Checkup & { warnings: Warning[] }> {
  try {
    return await engine.run((context) => checkAll(context, version, []));
  } catch (error) {
    const code = codeOf(error);
    if (code !== 'INVALID_CONFIG' && code !== 'PLUGIN_FAILED') throw error;
    const finding = { check: code === 'INVALID_CONFIG' ? 'configuration' : 'packages', ...faultOf(error) } as const;
    return (await engine.bare()).run((context) => checkAll(context, version, [finding]));
  }
}
