import type { Plugin } from '@adaptive-tests/core';

// A source file of the toy language has lines `kind Cart` and `  does charge`.
// A test has lines `take Cart from ../src/cart.toy` and `check Cart.charge`.

export const plugin: Plugin = {
  name: 'adaptive-tests-plugin-toy',
  schema: { type: 'object', properties: { bonus: { type: 'number', default: 7 } } },
  scorers: [{ name: 'bonus', scorer: (_candidate, _signature, _text, { options }) => Number(options.bonus) }],
  languages: [
    {
      name: 'toy',
      extensions: ['.toy'],
      separator: '.',
      layout: { manifests: ['toy.json'], isTest: (path) => path.startsWith('checks/') },
      reader: async () => (await import('./reader.js')).reader,
      healer: async () => (await import('./healer.js')).healer,
    },
  ],
};
