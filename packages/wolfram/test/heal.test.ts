import { describe, expect, test } from 'vitest';
import { changedProject, commit, heal, healedText, move, write } from '#testing';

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

function changed(code, changes, git = true) {
  return changedProject({ ...SHOP, [TEST]: wl(code) }, changes, git);
}

/** Gives the test's new text. A second run must find nothing. */
async function healed(root, path = TEST) {
  return (await healedText(root, path)).replaceAll('`', '´');
}

const RENAMED = { 'Kernel/Cart.wl': null, 'Kernel/Sales/Cart.wl': pkg('Shop´Sales´Cart', 'AddItem', 'Tax') };
const SPLIT = { 'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem'), 'Kernel/Duty.wl': pkg('Shop´Duty', 'Tax') };

describe.each([true, false])('with git: %s', (git) => {
  test('repairs each way to name a context', async () => {
    const code = `\ufeffNeeds["Shop´Cart´"];\r\nGet @ "Shop´Cart´"\r\n<<Shop´Cart´\r\nNeeds["Shop´Cart´" -> "c´"]\r
      {AddItem[1], c´Tax[1], Shop´Cart´Tax[2], _Shop´Cart´AddItem}\r\n`;

    expect(await healed(changed(code, RENAMED, git))).toBe(code.replaceAll('Shop´', 'Shop´Sales´'));
  });

  test('repairs each way to name a file', async () => {
    const code = (...parts) => `root = ParentDirectory @ DirectoryName[$TestFileName];
      Get["../${parts.join('/')}"]; << ${parts.join('/')}
      Get[FileNameJoin[{DirectoryName[$InputFileName, 2], "${parts.join('", "')}"}]]
      Get @ FileNameJoin @ {root, "${parts.join('","')}"}
      Get[DirectoryName[$InputFileName] <> "/../${parts.join('/')}"]; AddItem[1]`;
    const root = changed(code('Kernel', 'Cart.wl'), {}, git);
    move(root, 'Kernel/Cart.wl', 'Source/Sales/Cart.wl');

    expect(await healed(root)).toBe(code('Source', 'Sales', 'Cart.wl'));
  });

  test('adds a load for a name that left, in its sorted place', async () => {
    expect(await healed(changed('Needs["Shop´Cart´"];\nNeeds["Shop´Mail´"];\n\nTax[AddItem[1]]\n', SPLIT, git))).toBe(
      'Needs["Shop´Cart´"];\nNeeds["Shop´Duty´"];\nNeeds["Shop´Mail´"];\n\nTax[AddItem[1]]\n',
    );
    expect(await healed(changed('Get["../Kernel/Cart.wl"] (* ours *)\nShop´Cart´Tax[1]\n', SPLIT, git))).toBe(
      'Get["../Kernel/Cart.wl"] (* ours *)\nGet["../Kernel/Duty.wl"]\nShop´Duty´Tax[1]\n',
    );
  });

  test('takes neither a double nor one of two successors', async () => {
    const changes = {
      'Kernel/Cart.wl': null,
      'Kernel/Mail.wl': null,
      'Kernel/A/Cart.wl': pkg('Shop´A´Cart', 'AddItem', 'Tax'),
      'Kernel/B/Cart.wl': pkg('Shop´B´Cart', 'AddItem', 'Tax'),
      'Mocks/Mail.wl': SHOP['Kernel/Mail.wl'],
    };

    expect(await heal(changed('Needs["Shop´Cart´"]\nNeeds["Shop´Mail´"]', changes, git))).toMatchObject({
      edits: [],
      unresolved: [{ line: 1 }, { line: 2 }],
    });
  });

  test('leaves alone what is healthy, or a dependency', async () => {
    const code = `Needs["Shop´Cart´"]; Needs["Other´Mail´"]; Get["elsewhere.wl"]; Get[file]
      {AddItem[1], Other´Mail´Send[], Shop´Cart´Private´logTax[], Developer´ToList[], Map[Send, {}]} (* Shop´Gone´F[] *)`;

    expect(await heal(changed(code, {}, git))).toMatchObject({ edits: [], unresolved: [] });
  });
});

test('follows a package that was renamed outright, some commits ago', async () => {
  const root = changed('Needs["Shop´Cart´"]\nAddItem[1]', {
    'Kernel/Cart.wl': null,
    'Kernel/Mail.wl': null,
    'Kernel/Basket.wl': pkg('Store´Basket', 'AddItem', 'Tax'),
  });
  for (const message of ['Rename', 'Later', 'Later still']) commit(root, message);

  expect(await healed(root)).toBe('Needs["Store´Basket´"]\nAddItem[1]');
});

test('renames the uses of a renamed function, and nothing else', async () => {
  const root = changed('Needs["Shop´Cart´"]\n{Tax[1], Tax::usage, Shop´Cart´Tax, "Tax"} (* Tax *)', {
    'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem', 'Duty:Tax'),
  });

  expect(await healed(root)).toBe('Needs["Shop´Cart´"]\n{Duty[1], Duty::usage, Shop´Cart´Duty, "Tax"} (* Tax *)');
});

test('repairs the paths of a test that moved', async () => {
  const root = changed('Get[FileNameJoin[{DirectoryName[$TestFileName], "..", "Kernel", "Cart.wl"}]]', {});
  move(root, TEST, 'Tests/Unit/Shop.wlt');

  expect(await healed(root, 'Tests/Unit/Shop.wlt')).toContain('"..", "..", "Kernel", "Cart.wl"');
});

test('reports a deleted function, and does not take its namesake', async () => {
  const root = changed('Needs["Shop´Cart´"]\nTax[1]', { 'Kernel/Patience.wl': pkg('Shop´Patience', 'Tax:Strain') });
  commit(root);
  write(root, { 'Kernel/Cart.wl': pkg('Shop´Cart', 'AddItem') });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ line: 2, from: 'Tax' }] });
});

test('reports a function that has become private', async () => {
  const root = changed('Needs["Shop´Cart´"]\nTax[1]', {
    'Kernel/Cart.wl': SHOP['Kernel/Cart.wl'].replace('Tax::usage = "";', ''),
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ reason: expect.stringContaining('private') }] });
});
