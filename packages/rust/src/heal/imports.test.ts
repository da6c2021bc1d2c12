import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scan } from '../inspect/scan.ts';
import { tokenize } from '../syntax/tokens.ts';
import { UseEditor } from './imports.ts';
import { ordersFor } from './use-format.ts';

const modules = (minLength) => fc.array(fc.constantFrom('a', 'b', 'c'), { minLength, maxLength: 2 });
const { tree } = fc.letrec((tie) => ({
  leaf: fc.tuple(modules(0), fc.constantFrom('X', 'Y as Z', '*')).map((parts) => parts.flat().join('::')),
  member: fc.oneof({ maxDepth: 2 }, tie('leaf'), fc.constant('self'), tie('tree')),
  tree: fc
    .tuple(modules(1), fc.array(tie('member'), { minLength: 1, maxLength: 3 }), fc.constantFrom(', ', ', // note\n'))
    .map(([path, members, comma]) => `${path.join('::')}::{${members.join(comma)}}`),
}));

const scan = (text) => new Scan(tokenize(text).tokens);
const leavesIn = ({ statements }) => statements.flatMap(({ imports }) => imports.map(({ leaf }) => leaf));
const described = (path, alias) => `${path.join('::')} as ${alias}`;

test('whichever names of a tree move, each ends at its new path and no comment is lost', () => {
  fc.assert(
    fc.property(tree, fc.array(fc.option(modules(1), { freq: 2 })), (written, moves) => {
      const text = `use ${written};\n`;
      const before = scan(text);
      const leaves = new Map();
      const expected = leavesIn(before).map(({ tree, path }, at) => {
        const wanted = moves[at] ? [...moves[at], path.at(-1)] : path;
        if (moves[at]) leaves.set(tree, { path: wanted, alias: tree.alias });
        return described(wanted, tree.alias);
      });
      const [edit] = new UseEditor(text, before.tokens, { leaves, added: new Map() }, ordersFor('2021')).edits(
        before.statements,
      );
      const after = edit?.text ?? text;
      expect(
        leavesIn(scan(after))
          .map(({ path, tree }) => described(path, tree.alias))
          .sort(),
      ).toEqual(expected.sort());
      expect(after.split('// note').length).toBe(text.split('// note').length);
      expect(after).not.toContain('::self');
    }),
    { seed: 11, numRuns: 1000 },
  );
});
