import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const BEAM = 'def beam(length):\n    return length / 4 + margin\n';
const DRAUGHT = 'def draught(tonnes):\n    base = 1.5\n    return base + tonnes / 100\n';
const HEAD =
  'from unittest.mock import patch\nfrom ship import hull\n\n\ndef test_it(monkeypatch):\n    hull.beam(1)\n    ';

const { healed } = refactoring({ 'ship/__init__.py': '', 'ship/hull.py': BEAM + DRAUGHT }, 'tests/test_hull.py');

const USES = [
  'hull.draught(1)\n',
  'patch("ship.hull.draught")\n',
  'patch.object(hull, "draught")\n',
  'monkeypatch.setattr(hull, "draught", None)\n',
  'monkeypatch.setattr("ship.hull.draught", None)\n',
];

test.each(USES)('follows a function that was renamed in %s', async (line) => {
  const change = { 'ship/hull.py': BEAM + DRAUGHT.replace('draught', 'sinkage') };
  expect(await healed(HEAD + line, change)).toBe(HEAD + line.replace('draught', 'sinkage'));
});

test.each(USES)('follows a function that moved in %s', async (line) => {
  const text = await healed(HEAD + line, { 'ship/hull.py': BEAM, 'ship/depth.py': DRAUGHT });
  expect(text).toContain(`hull.beam(1)\n    ${line.replace('hull', 'depth')}`);
  expect(/from ship import .*depth/.test(text)).toBe(!line.includes('ship.'));
});

test.each(USES)('follows a function that was renamed as its file moved in %s', async (line) => {
  const change = {
    'ship/hull.py': null,
    'ship/parts/__init__.py': '',
    'ship/parts/hull.py': BEAM + DRAUGHT.replace('draught', 'sinkage'),
  };
  const expected = (HEAD + line).replace('draught', 'sinkage').replaceAll('ship', 'ship.parts');
  expect(await healed(HEAD + line, change)).toBe(expected);
});
