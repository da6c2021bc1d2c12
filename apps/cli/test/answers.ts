import { open } from '#testing';
import * as core from '../../../packages/core/dist/internal.cjs';

/** What each command says of a project, in this process. A command that cannot run gives its `error`. */
export async function answers(root, { signature = { name: 'Cart' }, write = false } = {}) {
  const [{ heal }, { scaffold, select }, { listTests, findGaps }] = await Promise.all([
    core.loadHeal(),
    core.loadScaffold(),
    core.loadViews(),
  ]);
  const query = core.parseSignature(signature);
  const questions = {
    discover: (context) => core.discover(context, query),
    why: (context) => core.explain(context, query),
    find: (context) => core.find(context, core.parseSignature({}, { mayBeEmpty: true })),
    tests: (context) => listTests(context, []),
    gaps: async (context) => ({ untested: await core.declarationsOf(context, (await findGaps(context, [])).untested) }),
    scaffold: async (context) => scaffold(context, await select(context, root), { dryRun: true }),
    heal: (context) => heal(context, { write }),
  };
  const engine = await open(root);
  const given = {};
  for (const [name, ask] of Object.entries(questions)) {
    given[name] = await engine.run(ask).catch(({ code, message }) => ({ error: { code, message } }));
  }
  return given;
}

/** A copy without these fields, at any depth. */
export function without(value, ...fields) {
  return JSON.parse(JSON.stringify(value, (key, inner) => (fields.includes(key) ? undefined : inner)));
}

export const errorsIn = (given) => Object.values(given).flatMap(({ error }) => error ?? []);
