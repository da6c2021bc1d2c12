import assert from 'node:assert/strict';
import type { Context } from '../context/context.ts';
import type { Signature, Warning } from '../contracts/index.ts';
import { baseNameOf } from '../kit/paths.ts';
import { admittedBy } from '../search/file-path.ts';
import { discover, explain, find } from '../search/search.ts';
import { parseSignature, type Query } from '../search/signature.ts';
import type { Check, Sample } from './sample.ts';
import { type Files, SAVED_FORMS, Sandbox } from './sandbox.ts';

type Ask = <T extends object>(
  question: (context: Context, query: Query) => Promise<T>,
  signature?: Signature,
) => Promise<T & { warnings: Warning[] }>;

function inProject<T>(sample: Sample, files: Files, use: (ask: Ask, sandbox: Sandbox) => Promise<T>): Promise<T> {
  return Sandbox.use(sample, async (sandbox) => {
    sandbox.lay(files);
    const engine = await sandbox.open();
    const { name, type } = sample.subject;
    return use((question, signature = { name, type }) => {
      const query = parseSignature(signature);
      return engine.run((context) => question(context, query), { admits: admittedBy(query.filePath) });
    }, sandbox);
  });
}

/** How a language's files are read and searched. */
export function discoveryChecks(sample: Sample): Check[] {
  const { subject, twin } = sample;
  const { name, type, methods } = subject;
  const alone = { [subject.path]: subject.text };
  const check = (title: string, files: Files, use: (ask: Ask, sandbox: Sandbox) => Promise<void>): Check => ({
    name: title,
    run: () => inProject(sample, files, use),
  });
  const neverWins = (title: string, path: string): Check =>
    check(title, { [path]: subject.text }, async (ask) => {
      const answer = await ask(discover);
      assert(answer.status === 'not-found');
      assert.equal(answer.nearMisses[0]?.path, path);
    });

  return [
    check('finds the declaration, and describes it', alone, async (ask) => {
      const answer = await ask(discover, { name, type, methods, language: sample.language });
      assert(answer.status === 'found');
      const { path, line, language, exported, qualifiedName } = answer.match;
      assert.deepEqual([path, line, language, exported], [subject.path, subject.line, sample.language, true]);
      assert.deepEqual(answer.match.methods.toSorted(), methods.toSorted());
      assert.deepEqual(answer.warnings, []);
      assert.equal((await ask(discover, { name: qualifiedName, type })).status, 'found');
    }),
    ...Object.entries(SAVED_FORMS).map(([form, save]) =>
      check(`reads a file with ${form} as it does a clean one`, { [subject.path]: save(subject.text) }, async (ask) => {
        assert.deepEqual(await ask(find), await inProject(sample, alone, (clean) => clean(find)));
      }),
    ),
    check(
      'reads a file with an upper-case extension, in a folder with an accent and a space',
      { [`a café/${subject.path.replace(/\.\w+$/, (extension) => extension.toUpperCase())}`]: subject.text },
      async (ask) => assert.equal((await ask(discover)).status, 'found'),
    ),
    check('follows a move', alone, async (ask, sandbox) => {
      await ask(discover);
      sandbox.lay({ [twin.path]: twin.text });
      const answer = await ask(discover);
      assert.equal(answer.status === 'found' && answer.match.path, twin.path);
    }),
    check('refuses between twins, with a signature for each', { ...alone, [twin.path]: twin.text }, async (ask) => {
      const answer = await ask(discover);
      assert(answer.status === 'ambiguous');
      assert.equal(answer.candidates.length, 2);
      for (const { signature, path } of answer.candidates) {
        const chosen = await ask(discover, signature);
        assert.deepEqual(chosen.status === 'found' && [chosen.match.path, chosen.rivals], [path, []]);
      }
    }),
    check('says which method a near miss lacks', alone, async (ask) => {
      const answer = await ask(discover, { name, methods: ['noSuchMethod'] });
      assert(answer.status === 'not-found');
      assert.match(answer.nearMisses[0]?.reasons.join() ?? '', /noSuchMethod/);
    }),
    check('gives details that add up to the score', alone, async (ask) => {
      const [best] = (await ask(explain)).candidates;
      assert(best?.valid);
      assert.equal(
        best.details.reduce((sum, { score }) => sum + score, 0),
        best.score,
      );
    }),
    neverWins('never chooses a test', sample.testPath),
    neverWins('never chooses a test double', `mocks/${baseNameOf(subject.path)}`),
    check('invents nothing from comments and strings', { [subject.path]: sample.mentionOnly }, async (ask) => {
      const { status, warnings } = await ask(discover);
      assert.deepEqual([status, warnings], ['not-found', []]);
    }),
    check('names a file with a syntax error', { ...alone, [twin.path]: sample.broken }, async (ask) => {
      const { declarations, warnings } = await ask(find);
      assert(declarations.some(({ path }) => path === subject.path));
      assert.deepEqual(
        warnings.map(({ path }) => path),
        [twin.path],
      );
    }),
    check(
      'chooses no other in place of a file with a syntax error',
      { [twin.path]: twin.text },
      async (ask, sandbox) => {
        const lines = subject.text.split('\n');
        const conflicts = lines.map((_, at) => lines.toSpliced(at, 0, '<<<<<<< HEAD').join('\n'));
        const cut = subject.text.slice(0, subject.text.lastIndexOf('\n', subject.text.length - 2));
        for (const text of [...conflicts.slice(subject.line - 1), `${cut}(`, sample.broken]) {
          sandbox.lay({ [twin.path]: twin.text, [subject.path]: text });
          const answer = await ask(discover);
          // A reader may see no error in one of the made-up texts.
          if (answer.warnings.length === 0 && text !== sample.broken) continue;
          assert(answer.status === 'ambiguous', text);
          const chosen = await ask(discover, answer.candidates.find(({ path }) => path === twin.path)?.signature);
          assert.equal(chosen.status === 'found' && chosen.match.path, twin.path, text);
        }
      },
    ),
    check(
      'is not held up by a syntax error in a test or a double',
      { ...alone, [sample.testPath]: sample.broken, [`mocks/${baseNameOf(subject.path)}`]: sample.broken },
      async (ask) => assert.equal((await ask(discover)).status, 'found'),
    ),
    check(
      'is not stopped by a file of nested brackets',
      { ...alone, [twin.path]: `${sample.broken}${'([{'.repeat(2000)}` },
      async (ask) => assert((await ask(find)).declarations.some(({ path }) => path === subject.path)),
    ),
    check('reads every truncation of a file without throwing', alone, async (ask) => {
      await ask(async ({ project }) => {
        const reader = await project.language(subject.path)?.reader();
        assert(reader);
        for (let length = 0; length <= subject.text.length; length++) {
          const text = subject.text.slice(0, length);
          assert(Array.isArray(reader.collect(text, subject.path).definitions));
          assert(Array.isArray(reader.inspect(text, subject.path).references));
        }
        return {};
      });
    }),
  ];
}
