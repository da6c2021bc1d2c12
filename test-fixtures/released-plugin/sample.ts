import type { Sample } from '@adaptive-tests/core/conformance';

export const sample: Sample = {
  packageFolder: new URL('.', import.meta.url),
  language: 'toy',
  files: { 'toy.json': '{}' },
  subject: {
    path: 'src/billing/cart.toy',
    text: '# Holds goods.\nkind Cart\n  does charge\n',
    name: 'Cart',
    type: 'class',
    line: 2,
    methods: ['charge'],
  },
  twin: { path: 'src/golf/cart.toy', text: 'kind Cart\n  does drive\n' },
  testPath: 'checks/cart.toy',
  mentionOnly: '# kind Cart\n',
  broken: 'kind Cart\n  dose drive\n',
};
