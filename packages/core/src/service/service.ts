import { realpathSync } from 'node:fs';
import { decodeRequest, type Request, type Response } from '../client/protocol.ts';
import type { Declaration } from '../contracts/index.ts';
import { type Context, Engine } from '../engine.ts';
import { asOurs, messageOf } from '../errors.ts';
import type { ScaffoldOptions } from '../scaffold/result.ts';
import { bind, bindAll } from '../search/binding.ts';
import { admittedBy } from '../search/file-path.ts';
import { explain, find } from '../search/search.ts';
import { parseSignature, type Query } from '../search/signature.ts';

type Method = (engine: Engine, request: Request) => Promise<unknown>;

function search<T extends object>(
  engine: Engine,
  { from, method, params }: Request,
  ask: (context: Context, query: Query) => Promise<T>,
): Promise<T> {
  const query = parseSignature(params[0], { mayBeEmpty: method === 'find' || method === 'bindAll' });
  return engine.run((context) => ask(context, query), { from, admits: admittedBy(query.filePath) });
}

const METHODS: Record<string, Method> = {
  bind: (engine, request) =>
    search(engine, request, (context, query) => bind(context, query, request.params[1] === true)),
  bindAll: (engine, request) =>
    search(engine, request, (context, query) => bindAll(context, query, request.params[1] as Declaration[])),
  find: (engine, request) =>
    search(engine, request, (context, query) => find(context, query, request.params[1] as string[][])),
  candidates: async (engine, request) => (await search(engine, request, explain)).candidates,
  clearCache: async (engine) => engine.clearCache(),
  scaffold: async (engine, { params: [target, options] }) => {
    const { scaffold, select } = await import('../scaffold/index.ts');
    return engine.run(async (context) => scaffold(context, await select(context, target), options as ScaffoldOptions));
  },
};

const engines = new Map<string, Promise<Engine>>();

function engineFor({ host, root, cwd }: Request): Promise<Engine> {
  const key = JSON.stringify([host, root, cwd]);
  const packages = new Map(host ? [[host.name, realpathSync(host.folder)]] : []);
  const engine = engines.get(key) ?? Engine.open({ root, cwd, packages, ownLanguagesOnly: host !== undefined });
  engines.set(key, engine);
  // A root that is missing now may be there for the next call.
  engine.catch(() => engines.delete(key));
  return engine;
}

/** Answers one request of a library, JSON in and JSON out. */
export async function serve(text: string): Promise<string> {
  try {
    const request = decodeRequest(text);
    const method = METHODS[request.method];
    if (!method) throw new Error(`the engine has no method ${request.method}`);
    return JSON.stringify({ result: (await method(await engineFor(request), request)) ?? null } satisfies Response);
  } catch (error) {
    const { code, summary, hint, cause } = asOurs(error);
    const detail = cause === undefined ? {} : { cause: messageOf(cause) };
    return JSON.stringify({ error: { code, summary, hint, ...detail } } satisfies Response);
  }
}
