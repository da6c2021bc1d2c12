import { expect, test } from 'vitest';
import { commit, heal, project, read, write } from '#testing';

const INVOICE = `class Invoice:
    def total(self):
        return sum(line.amount for line in self.lines)
`;
const FACTORY = 'def newInvoice() -> Invoice:\n    return Invoice()\n';

function rewritten(source) {
  const root = project({
    'billing.py': `${INVOICE}\n${FACTORY}`,
    'test_billing.py': 'from billing import newInvoice\n',
  });
  commit(root);
  write(root, { 'billing.py': source });
  return root;
}

test('follows a function that was renamed along with the class that it is named after', async () => {
  const root = rewritten(`${INVOICE}\n${FACTORY}`.replaceAll('Invoice', 'Bill'));

  const { edits } = await heal(root, { write: true });

  expect(edits).toMatchObject([{ evidence: expect.stringContaining('renamed to newBill along with Invoice') }]);
  expect(read(root, 'test_billing.py')).toContain('import newBill');
});

test('does not take the factory of an unrelated class for its heir', async () => {
  const root = rewritten(`class Bill:\n    beak = True\n\n${FACTORY.replaceAll('Invoice', 'Bill')}`);

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ path: 'test_billing.py' }] });
});

test.each([
  ['split_address', 1],
  ['split_header', 0],
])('after a move and a small edit, _split_address is followed to %s %i times', async (name, count) => {
  const body = '(text):\n    network, rest = text.split("/")\n    host, port = rest.split(":")\n';
  const end = '    return network, host, port\n';
  const root = project({
    'web.py': `def _split_address${body}${end}`,
    'test_web.py': 'from web import _split_address\n',
  });
  commit(root);
  write(root, {
    'web.py': 'PORT = 80\n',
    'net.py': `def ${name}${body}    if network == "unix":\n        host = rest\n${end}`,
  });

  expect((await heal(root)).edits).toHaveLength(count);
});
