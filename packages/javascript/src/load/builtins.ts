// `getBuiltinModule` bypasses the test runner, since a test may have mocked any of these modules.
export const join: (...parts: string[]) => string = process.getBuiltinModule('node:path').join;
export const pathToFileURL: (path: string) => URL = process.getBuiltinModule('node:url').pathToFileURL;
export const isProxy: (value: unknown) => boolean = process.getBuiltinModule('node:util').types.isProxy;
export const readFileSync: (path: string, encoding: 'latin1') => string =
  process.getBuiltinModule('node:fs').readFileSync;
export const isModuleNamespace: (value: unknown) => boolean =
  process.getBuiltinModule('node:util').types.isModuleNamespaceObject;
