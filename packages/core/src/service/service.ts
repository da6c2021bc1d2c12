import { realpathSync } from 'node:fs';
import { decodeRequest, encodeRequest, type Request, type Response } from '../client/protocol.ts';
import type { Context } from '../context/context.ts';
import type { Declaration } from '../contracts/index.ts';
import type { FailedImport } from '../contracts/redirection.ts';
import { Engine } from '../engine.ts';
import { asOurs, messageOf } from '../errors.ts';
import { fromRoot } from '../project/disk.ts';
import type { ScaffoldOptions } from '../scaffold/result.ts';
import { bind, bindAll } from '../search/binding.ts';
import { admittedBy } from '../search/file-path.ts';
import { explain, find } from '../search/search.ts';
import { parseSignature, type Query } from '../search/signature.ts';
import type { Lookup } from './coming-lookups.ts';
import { type Question, Session } from './session.ts';

type Method = (session: Session, request: Request) => Promise<unknown>;

function search<T extends object>(
  ask: (context: Context, query: Query, extra: unknown) => Promise<T>,
  traits: Pick<Question<T>, 'winners' | 'isMiss'>,
): Method {
  return (session, request) => {
    const {
      from,
      method,
      params: [signature, extra],
    } = request;
    const questionOf = (asked: unknown, folder: string | undefined): Question<T> => {
      const query = parseSignature(asked, { mayBeEmpty: method === 'find' || method === 'bindAll' });
      const key = encodeRequest({ ...request, from: folder, params: [query, extra] });
      const admits = admittedBy(query.filePath);
      return { ...traits, key, from: folder, admits, ask: (context) => ask(context, query, extra) };
    };
    const isFromTest = method === 'bind' && from !== undefined && fromRoot(session.engine.root, from) !== undefined;
    const sibling = (lookup: Lookup): Question<T> => questionOf(lookup.signature, lookup.from);
    return session.ask({ ...questionOf(signature, from), ...(isFromTest && { sibling }) });
  };
}

const METHODS: Record<string, Method> = {
  bind: search((context, query, canLoad) => bind(context, query, canLoad === true), {
    winners: ({ declaration }) => [declaration.path],
  }),
  bindAll: search((context, query, wanted) => bindAll(context, query, wanted as Declaration[]), {
    winners: ({ bindings }) => bindings.map(({ declaration }) => declaration.path),
  }),
  find: search((context, query, within) => find(context, query, within as string[][]), {
    isMiss: ({ declarations }) => declarations.length === 0,
  }),
  explain: search(explain, {
    winners: ({ candidates }) => candidates.slice(0, 1).map(({ path }) => path),
    isMiss: ({ status }) => status !== 'found',
  }),
  clearCache: async (session) => {
    session.forget();
    session.engine.clearCache();
  },
  redirect: async ({ engine }, { params: [question] }) => {
    const { redirect } = await import('../heal/redirect.ts');
    const failed = question as FailedImport;
    return engine.run(({ project }) => redirect(project, failed), { from: failed.folder });
  },
  scaffold: async ({ engine }, { params: [target, options] }) => {
    const { scaffold, select } = await import('../scaffold/index.ts');
    return engine.run(async (context) => scaffold(context, await select(context, target), options as ScaffoldOptions));
  },
};

const KEPT_SESSIONS = 8;
const sessions = new Map<string, Session>();

async function sessionFor({ host, root, cwd }: Request): Promise<Session> {
  const key = JSON.stringify([host, root, cwd]);
  let session = sessions.get(key);
  if (!session) {
    const packages = new Map(host ? [[host.name, realpathSync(host.folder)]] : []);
    const engine = await Engine.open({ root, cwd, packages, ownLanguagesOnly: host !== undefined });
    // Another request may have opened it meanwhile.
    session = sessions.get(key) ?? new Session(engine);
  }
  sessions.delete(key);
  sessions.set(key, session);
  for (const [oldKey, oldest] of [...sessions].slice(0, -KEPT_SESSIONS)) {
    oldest.forget();
    sessions.delete(oldKey);
  }
  return session;
}

const editions = new WeakMap<object, string>();

/** A mark that stays the same as long as the very same answer is given. */
function editionOf(result: unknown): string | undefined {
  if (typeof result !== 'object' || result === null) return undefined;
  const edition = editions.get(result) ?? `${process.pid}-${process.hrtime.bigint()}`;
  editions.set(result, edition);
  return edition;
}

async function respond(text: string): Promise<Response> {
  try {
    const { request, held } = decodeRequest(text);
    const method = METHODS[request.method];
    if (!method) throw new Error(`the engine has no method ${request.method}`);
    const result = (await method(await sessionFor(request), request)) ?? null;
    const edition = editionOf(result);
    return { result: held && held === edition ? null : result, edition };
  } catch (error) {
    const { code, summary, hint, cause } = asOurs(error);
    return { error: { code, summary, hint, ...(cause === undefined ? {} : { cause: messageOf(cause) }) } };
  }
}

/** Answers one request of a library, JSON in and JSON out. */
export async function serve(text: string): Promise<string> {
  return JSON.stringify(await respond(text));
}
