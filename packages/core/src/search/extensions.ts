import type { BuiltInFilter, CustomScorer } from '../config/types.ts';
import type { Context } from '../context/context.ts';
import type {
  Candidate,
  Declaration,
  Filter,
  Plugin,
  PluginContext,
  ScoreDetail,
  Scorer,
  StageEvent,
} from '../contracts/index.ts';
import { guarded } from '../plugins/guard.ts';
import { rounded } from './score.ts';
import type { Query } from './signature.ts';

// What plugins and the configuration add to a search: scorers, filters and hooks.

interface Owned<T> {
  item: T;
  /** The plugin's name, or nothing for the configuration. */
  owner: string | undefined;
  context: PluginContext;
}

function owned<T>(
  context: Context,
  configured: readonly T[],
  ofPlugin: (plugin: Plugin) => readonly T[] | undefined,
): Owned<T>[] {
  const { root } = context.project;
  return [
    ...configured.map((item) => ({ item, owner: undefined, context: { root, options: {} } })),
    ...context.registry.plugins
      .filter(({ enabled }) => enabled)
      .flatMap(({ plugin, options }) =>
        (ofPlugin(plugin) ?? []).map((item) => ({ item, owner: plugin.name, context: { root, options } })),
      ),
  ];
}

function call<T>(
  context: Context,
  kind: string,
  name: string,
  owner: string | undefined,
  run: () => T | Promise<T>,
): Promise<T> {
  const who = `The ${kind} "${name}" of ${owner ? `the plugin ${owner}` : (context.configFile?.label ?? 'the configuration')}`;
  return context.timings.measure(`${owner ?? 'configuration'}: ${kind} ${name}`, () => guarded(who, run));
}

const byWeight = (a: Owned<{ weight?: number }>, b: Owned<{ weight?: number }>): number =>
  (a.item.weight ?? 0) - (b.item.weight ?? 0);

export function scorerName(scorer: CustomScorer): string {
  return scorer.name || 'custom';
}

function normalized(values: number[], method: Scorer['normalize']): number[] {
  if (method === 'log') return values.map((value) => Math.sign(value) * Math.log1p(Math.abs(value)));
  if (method === 'minmax') {
    const low = values.reduce((a, b) => Math.min(a, b), Infinity);
    const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
    return values.map((value) => (high === low ? 0 : (value - low) / (high - low)));
  }
  if (method !== 'zscore') return values;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  return values.map((value) => (deviation < 1e-12 ? 0 : (value - mean) / deviation));
}

/** What the custom scorers give to each of these declarations. */
export async function customDetails(
  context: Context,
  declarations: readonly Declaration[],
  query: Query,
): Promise<ScoreDetail[][]> {
  const details: ScoreDetail[][] = declarations.map(() => []);
  for (const { item, owner, context: own } of owned(
    context,
    context.config.discovery.scoring.custom,
    (plugin) => plugin.scorers,
  )) {
    const name = scorerName(item);
    const {
      scorer,
      normalize,
      weight = 1,
    }: Omit<Scorer, 'name'> = typeof item === 'function' ? { scorer: item } : item;
    const values = [];
    for (const declaration of declarations) {
      values.push(
        await call(context, 'scorer', name, owner, async () => {
          const value = await scorer(
            structuredClone(declaration),
            query,
            context.project.read(declaration.path) ?? '',
            own,
          );
          if (!Number.isFinite(value))
            throw new Error(`it gave ${String(value)} for ${declaration.path}, not a number`);
          return value;
        }),
      );
    }
    for (const [index, value] of normalized(values, normalize).entries()) {
      const score = rounded(value * weight);
      if (score !== 0) details[index]?.push({ type: 'custom', source: owner ? `${owner}: ${name}` : name, score });
    }
  }
  return details;
}

function asFilter(setting: BuiltInFilter | Filter): Filter {
  if ('filter' in setting) return setting;
  const { weight = 0, ...rule } = setting;
  const range = 'scoreRange' in rule ? rule.scoreRange : {};
  const least = Math.max(range.min ?? -Infinity, 'minScore' in rule ? rule.minScore : -Infinity);
  const filter = (candidates: Candidate[]): Candidate[] =>
    candidates
      .filter(({ score }) => score >= least && score <= (range.max ?? Infinity))
      .slice(0, 'top' in rule ? rule.top : undefined);
  return { name: Object.keys(rule).join(', '), weight, filter };
}

const identityOf = ({ path, line, name, type }: Declaration): string => `${path}:${line}:${name}:${type}`;

/** Runs the filters over the ranked competitors. Each notes on a candidate what it did: new points, or its removal. */
export async function applyFilters(context: Context, competitors: readonly Candidate[], query: Query): Promise<void> {
  const filters = owned(context, context.config.discovery.filters.map(asFilter), (plugin) => plugin.filters).sort(
    byWeight,
  );
  for (const { item, owner, context: own } of filters) {
    const standing = competitors.filter(({ valid }) => valid).sort((a, b) => b.score - a.score);
    const source = owner ? `${owner}: ${item.name}` : item.name;
    const kept = await call(context, 'filter', item.name, owner, async () => {
      const result = await item.filter(structuredClone(standing), query, own);
      if (!Array.isArray(result) || !result.every((candidate) => Number.isFinite(candidate?.score))) {
        throw new Error('it must return an array of candidates');
      }
      return new Map(result.map((candidate) => [identityOf(candidate), candidate.score]));
    });
    for (const candidate of standing) {
      const score = kept.get(identityOf(candidate));
      if (score === undefined) {
        candidate.valid = false;
        candidate.reasons.push(`satisfies the signature, but the filter ${source} removed it`);
      } else if (score !== candidate.score) {
        const change = rounded(score - candidate.score);
        candidate.details.push({ type: 'filter', source, score: change });
        candidate.score += change;
      }
    }
  }
}

/**
 * Whether an answer depends on the files alone, so that it can be reused without running a user's scorer, filter or
 * hook.
 */
export function isRepeatable({ config: { discovery }, registry }: Context): boolean {
  const added = registry.plugins.flatMap(({ plugin }) => [plugin.scorers, plugin.filters, plugin.hooks]);
  return [discovery.scoring.custom, discovery.filters, ...added].every((list) => !list?.length);
}

/** Tells the hooks of a stage. The event is made only where one listens. */
export async function notify(
  context: Context,
  stage: StageEvent['stage'],
  event: () => Promise<Omit<StageEvent, 'stage'>> | Omit<StageEvent, 'stage'>,
): Promise<void> {
  const hooks = owned(context, [], (plugin) => plugin.hooks).filter(({ item }) => (item.stage ?? stage) === stage);
  for (const { item, owner, context: own } of hooks.sort(byWeight)) {
    const copy = structuredClone({ stage, ...(await event()) });
    await call(context, 'hook', item.name ?? stage, owner, () => item.run(copy, own));
  }
}
