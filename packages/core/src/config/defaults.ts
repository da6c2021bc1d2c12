import type { Config, ResolvedConfig } from './types.ts';

function each(points: number, folders: string[]): Record<string, number> {
  return Object.fromEntries(folders.map((folder) => [`/${folder}/`, points]));
}

function deepFreeze<T extends object>(value: T): T {
  for (const child of Object.values(value)) if (typeof child === 'object') deepFreeze(child);
  return Object.freeze(value);
}

export const DEFAULT_CONFIG: ResolvedConfig = deepFreeze({
  discovery: {
    strict: false,
    maxFileSize: 10 * 1024 * 1024,
    cache: true,
    scoring: {
      paths: {
        positive: { '/src/': 12, '/app/': 6, '/lib/': 4, '/core/': 4 },
        // `example` and `demo` are absent because `com.example.demo` is where many real projects live.
        negative: {
          ...each(-30, ['mocks', '__mocks__', 'mock', 'fakes', 'stubs', 'fixtures', '__fixtures__', 'testdata']),
          ...each(-25, ['test', 'tests', '__tests__', 'spec']),
          ...each(-20, ['examples', 'samples', 'demos', 'tmp', 'temp', 'deprecated', 'backup', 'dist']),
        },
      },
      fileName: { exactMatch: 45, caseInsensitive: 30, partialMatch: 8, regexMatch: 12 },
      typeHints: { class: 15, function: 12, module: 10 },
      exports: 30,
      methods: { perMention: 3, maxMentions: 5 },
      names: { perMention: 2, maxMentions: 5 },
      // These points are too few to decide a verdict, even when added to the lead of `/src/` over `/lib/`.
      extensions: { '.ts': 1, '.tsx': 1, '.mts': 1, '.cts': 1, '.js': 0 },
      target: { exactName: 0 },
      recency: { maxBonus: 0, halfLifeHours: 24 },
      custom: [],
    },
    filters: [],
  },
  heal: { ignore: [] },
  scopes: {},
  plugins: { add: [], disable: [], options: {} },
});

/** Gives an editor the types of a configuration. */
export function defineConfig(config: Config): Config {
  return config;
}
