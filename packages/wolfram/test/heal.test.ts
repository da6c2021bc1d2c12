import { describe, expect, test } from 'vitest';
import { commit, heal, healedText, move, refactoring, write } from '#testing';

// In these texts ´ stands for a backtick.
const wl = (text) => text.replaceAll('´', '`');
const TEST = 'Tests/Shop.wlt';

/** A package of these functions. `Total:Sum` is one named `Total` with the body of `Sum`. */
function pkg(context, ...functions) {
  const parts = functions.map((entry) => entry.split(':'));
  const usage = parts.map(([name]) => `${name}::usage = "";\n`);
  const code = parts.map(
    ([name, seed = name]) =>
      `${name}[all${seed}_] := Module[{of${seed} = first${seed}[all${seed}]},\n  log${seed}["${seed}", of${seed}];\n  of${seed} + last${seed}[all${seed}]\n]\n`,
  );
  return wl(`BeginPackage["${context}´"]\n${usage.join('')}Begin["´Private´"]\n${code.join('')}End[]\nEndPackage[]\n`);
}

const SHOP = { 'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem', 'Tax'), 'Kernel/Mail.wl': pkg('Shop´Mail', 'Send') };

const { changed, healed } = refactoring(SHOP, TEST);

const RENAMED = { 'Kernel/Cart.wl': null, 'Kernel/Sales/Cart.wl': pkg('Shop´Sales´Cart', 'AddItem', 'Tax') };
const SPLIT = { 'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem'), 'Kernel/Duty.wl': pkg('Shop´Duty', 'Tax') };

describe.each(['uncommitted', 'none'])('with history %s', (history) => {
  test('repairs each way to name a context', async () => {
    const code = `\ufeffNeeds["Shop´Cart´"];\r\nGet @ "Shop´Cart´"\r\n<<Shop´Cart´\r\nNeeds["Shop´Cart´" -> "c´"]\r
      {AddItem[1], c´Tax[1], Shop´Cart´Tax[2], _Shop´Cart´AddItem}\r\n`;

    expect(await healed(wl(code), RENAMED, { history })).toBe(wl(code.replaceAll('Shop´', 'Shop´Sales´')));
  });

  test('repairs each way to name a file', async () => {
    const code = (...parts) => `root = ParentDirectory @ DirectoryName[$TestFileName];
      Get["../${parts.join('/')}"]; << ${parts.join('/')}
      Get[FileNameJoin[{DirectoryName[$InputFileName, 2], "${parts.join('", "')}"}]]
      Get @ FileNameJoin @ {root, "${parts.join('","')}"}
      Get[DirectoryName[$InputFileName] <> "/../${parts.join('/')}"]; AddItem[1]`;
    const root = changed(wl(code('Kernel', 'Cart.wl')), {}, { history });
    move(root, 'Kernel/Cart.wl', 'Source/Sales/Cart.wl');

    expect(await healedText(root, TEST)).toBe(wl(code('Source', 'Sales', 'Cart.wl')));
  });

  test('adds a load for a name that left, in its sorted place', async () => {
    expect(
      await healed(wl('Needs["Shop´Cart´"];\nNeeds["Shop´Mail´"];\n\nTax[AddItem[1]]\n'), SPLIT, { history }),
    ).toBe(wl('Needs["Shop´Cart´"];\nNeeds["Shop´Duty´"];\nNeeds["Shop´Mail´"];\n\nTax[AddItem[1]]\n'));
    expect(await healed(wl('Get["../Kernel/Cart.wl"] (* ours *)\nShop´Cart´Tax[1]\n'), SPLIT, { history })).toBe(
      wl('Get["../Kernel/Cart.wl"] (* ours *)\nGet["../Kernel/Duty.wl"]\nShop´Duty´Tax[1]\n'),
    );
  });

  test('leaves alone what is healthy, or a dependency', async () => {
    const code = `Needs["Shop´Cart´"]; Needs["Other´Mail´"]; Get["elsewhere.wl"]; Get[file]
      {AddItem[1], Other´Mail´Send[], Shop´Cart´Private´logTax[], Developer´ToList[], Map[Send, {}]} (* Shop´Gone´F[] *)`;

    expect(await heal(changed(wl(code), {}, { history }))).toMatchObject({ edits: [], unresolved: [] });
  });
});

test('renames the uses of a renamed function, and nothing else', async () => {
  const root = changed(wl('Needs["Shop´Cart´"]\n{Tax[1], Tax::usage, Shop´Cart´Tax, "Tax"} (* Tax *)'), {
    'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem', 'Duty:Tax'),
  });

  expect(await healedText(root, TEST)).toBe(
    wl('Needs["Shop´Cart´"]\n{Duty[1], Duty::usage, Shop´Cart´Duty, "Tax"} (* Tax *)'),
  );
});

test('repairs the paths of a test that moved', async () => {
  const root = changed(wl('Get[FileNameJoin[{DirectoryName[$TestFileName], "..", "Kernel", "Cart.wl"}]]'), {});
  move(root, TEST, 'Tests/Unit/Shop.wlt');

  expect(await healedText(root, 'Tests/Unit/Shop.wlt')).toContain('"..", "..", "Kernel", "Cart.wl"');
});

test('reports a deleted function, and does not take its namesake', async () => {
  const root = changed(wl('Needs["Shop´Cart´"]\nTax[1]'), { 'Kernel/Patience.wl': pkg('Shop´Patience', 'Tax:Strain') });
  commit(root);
  write(root, { 'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem') });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ line: 2, from: 'Tax' }] });
});

test('reports a function that has become private', async () => {
  const root = changed(wl('Needs["Shop´Cart´"]\nTax[1]'), {
    'Kernel/Cart.wl': SHOP['Kernel/Cart.wl'].replace('Tax::usage = "";', ''),
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ reason: expect.stringContaining('private') }] });
});
