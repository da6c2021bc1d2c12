import { expect } from 'vitest';
import { changedProject, heal, read } from '#testing';

export const TEST = 'tests/test_shop.py';
export const CART = `class Cart:
    def add(self, line):
        self.lines.append(line)

    def total(self):
        return sum(line.cents for line in self.lines)
`;
export const TAX = `def tax_on(cents, rate=20):
    exact = cents * rate / 100
    return round(exact)
`;
export const ORDERS = `from shop.mail import send_mail


def place_order(cart):
    send_mail(cart.owner, "Your order")
    return cart.total()
`;
const MAIL = 'def send_mail(to, subject):\n    raise RuntimeError(f"cannot send {subject} to {to}")\n';

export const SHOP = {
  'pyproject.toml': '[project]\nname = "shop"\ndependencies = ["PyYAML", "ledger>=2"]\n',
  'src/shop/__init__.py': '',
  'src/shop/cart.py': `${CART}\n\n${TAX}`,
  'src/shop/mail.py': MAIL,
  'src/shop/orders.py': ORDERS,
};

/** The change that moves files of the shop, each from a key to its value. */
export function moving(places, files = SHOP) {
  return Object.fromEntries(
    Object.entries(places).flatMap(([from, to]) => [
      [from, null],
      [to, files[from]],
    ]),
  );
}

/** Heals a test after a change to the shop. A second run must find nothing more to edit. */
export async function refactor(text, change, { files = {}, path = TEST, history = true } = {}) {
  const root = changedProject({ ...SHOP, [path]: text, ...files }, change, history);
  const { edits, unresolved } = await heal(root, { write: true });
  if (edits.length > 0) expect((await heal(root)).edits).toEqual([]);
  return { root, edits, unresolved, text: read(root, path) };
}
