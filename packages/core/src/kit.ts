// What language packages share. Import it from a language's lazy parts only, to keep it off the start-up path.
export { AdaptiveTestsError, installHint } from './errors.ts';
export { type BlockEntry, keepSorted } from './kit/import-block.ts';
export {
  baseNameOf,
  extensionOf,
  folderOf,
  foldersAround,
  isInside,
  joinPath,
  relativePath,
  stemOf,
} from './kit/paths.ts';
export { nearestFile, publicMethods, readManifest } from './kit/project.ts';
export {
  applyEdits,
  escapeRegExp,
  lineFinder,
  nestsDeeperThan,
  pathWord,
  shellQuote,
  type TextEdit,
} from './kit/text.ts';
export { type PairedToken, TokenList, type TokenRange } from './kit/token-list.ts';
export { camelCase, pascalCase, snakeCase, uniqueNamer } from './kit/words.ts';
