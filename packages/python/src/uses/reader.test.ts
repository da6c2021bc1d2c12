import { expect, test } from 'vitest';
import { plugin } from '../../dist/plugin.mjs';

const reader = await plugin.languages[0].bodyReader();
const TEXT = `def test(é, cart):
    cart.read; cart.assigned = 1; cart.counted += 1
    patch("shop.Cart.patched"); patch.object(cart, "made", create=True); patch.multiple(cart, keyed=1)
    if hasattr(cart, "asked"): cart.asked
    getattr(cart, "wanted"); getattr(cart, "optional", None)
    with raises(AttributeError): cart.absent
    f"{cart.shown}"
    cart.invoked(1, size=2)
`;

test('gives each member its span, and says which need not be there', () => {
  const { members } = reader.read(TEXT, 'test_it.py');

  expect(
    members.map(({ span, effect }) => [TEXT.slice(span.start, span.end), effect ?? []].flat().join(':')).join(' '),
  ).toBe(
    'read assigned:adds counted patched object made:adds multiple keyed asked:probes asked:probes wanted optional:probes absent:probes shown invoked',
  );
});

test('gives the arguments of a call', () => {
  const { calls } = reader.read('make(1, size=2)\nmake(*all)', 'test_it.py');

  expect(calls).toEqual([
    { callee: 0, line: 1, positional: 1, named: [{ name: 'size', span: { start: 8, end: 12 } }] },
    { callee: 0, line: 2 },
  ]);
});

test('reads a text that is cut anywhere, and says where one nests too deeply', () => {
  for (let end = 0; end < TEXT.length; end++) {
    for (const { name, span } of reader.read(TEXT.slice(0, end), 'test_it.py').members)
      expect(TEXT.slice(span.start, span.end)).toBe(name);
  }
  expect(reader.read(`a${'.b()'.repeat(4000)}`, 'test_it.py').problem).toBe('nested too deeply');
});
