/** @type {import('@adaptive-tests/core').Plugin} */
export const plugin = {
  name: 'adaptive-tests-plugin-protobuf',
  languages: [
    {
      name: 'protobuf',
      extensions: ['.proto'],
      separator: '.',
      layout: { manifests: ['buf.yaml'], isTest: (path) => /(^|\/)tests?\/|_test\.proto$/.test(path) },
      reader: () => import('./reader.js'),
    },
  ],
};
