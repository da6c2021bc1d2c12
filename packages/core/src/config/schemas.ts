import type { Schema } from '../contracts/index.ts';
import { DECLARATION_TYPES } from './declaration-types.ts';

const number: Schema = { type: 'number' };
const count: Schema = { type: 'number', minimum: 0 };
const string: Schema = { type: 'string' };
const boolean: Schema = { type: 'boolean' };
const callable: Schema = { type: 'function' };
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const mapOf = (values: Schema): Schema => ({ type: 'object', additionalProperties: values });
const object = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: 'object',
  properties,
  required,
});
const numbers = (keys: readonly string[]): Schema => object(Object.fromEntries(keys.map((key) => [key, number])));

const paths = object({ positive: mapOf(number), negative: mapOf(number) });
const mentions = object({ perMention: number, maxMentions: count });
const normalize: Schema = { enum: ['minmax', 'zscore', 'log'] };
const scorerForms = [callable, object({ name: string, scorer: callable, normalize, weight: number }, ['scorer'])];
const scorers = listOf({ anyOf: scorerForms });
const filter = { name: string, weight: number, filter: callable };
const pluginList = listOf({ anyOf: [string, { type: 'object' }] });

export const CONFIG_SCHEMA: Schema = object({
  $schema: string,
  discovery: object({
    strict: boolean,
    extensions: listOf(string),
    maxFileSize: count,
    cache: boolean,
    paths,
    scoring: object({
      paths,
      fileName: numbers(['exactMatch', 'caseInsensitive', 'partialMatch', 'regexMatch']),
      typeHints: numbers(DECLARATION_TYPES),
      exports: number,
      methods: mentions,
      names: mentions,
      extensions: mapOf(number),
      target: numbers(['exactName']),
      recency: object({ maxBonus: number, halfLifeHours: count }),
      custom: { anyOf: [...scorerForms, scorers] },
    }),
    filters: listOf(
      object({
        ...filter,
        minScore: number,
        scoreRange: numbers(['min', 'max']),
        top: { type: 'integer', minimum: 1 },
      }),
    ),
  }),
  heal: object({ ignore: listOf(string) }),
  scopes: mapOf(listOf(string)),
  plugins: {
    anyOf: [pluginList, object({ add: pluginList, disable: listOf(string), options: mapOf({ type: 'object' }) })],
  },
});

const layout = object(
  {
    manifests: listOf(string),
    members: callable,
    isTest: callable,
    mayBeTest: callable,
    isForeign: callable,
    folderFile: string,
    onlyDescribes: callable,
    inlineTests: string,
    docTests: listOf(string),
    unsupported: mapOf(string),
  },
  ['manifests', 'isTest'],
);

const language = object(
  {
    name: string,
    extensions: listOf(string),
    separator: string,
    ignoresCase: boolean,
    implementsOnlyChecks: boolean,
    mainExport: string,
    constructorName: string,
    looseArguments: { enum: ['any', 'extra', 'bundled'] },
    keepsFieldsApart: boolean,
    layout,
    mayDeclare: callable,
    reader: callable,
    bodyReader: callable,
    linker: callable,
    healer: callable,
    scaffolder: callable,
    runners: callable,
  },
  ['name', 'extensions', 'separator', 'layout', 'reader'],
);

const stage: Schema = { enum: ['walk', 'match', 'score', 'verdict'] };

export const PLUGIN_SCHEMA: Schema = object(
  {
    name: string,
    version: string,
    languages: listOf(language),
    scorers,
    filters: listOf(object(filter, ['name', 'filter'])),
    hooks: listOf(object({ name: string, stage, weight: number, run: callable }, ['run'])),
    schema: { type: 'object' },
  },
  ['name'],
);
