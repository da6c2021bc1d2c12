// What language packages share. Import it from a language's lazy parts only, to keep it off the start-up path.
export { ImportEditor } from './edit/import-editor.ts';
export type { ImportEntry, ImportStyle } from './edit/import-style.ts';
export { evaluatePath, type PathExpression, type PathValue, spellTail, startingLike } from './edit/path-expression.ts';
export { LocalNames, type NameUse, renameUses, spellPair } from './edit/rename.ts';
export { AdaptiveTestsError, installHint } from './errors.ts';
export { addTo, countBefore, groupBy, runsOf, sharedStart, tally } from './kit/collections.ts';
export { type JsonObject, objectOf, stringsOf } from './kit/data.ts';
export { docTestReferences, type Revision, rewriteWithDocTests, withDocTestUses } from './kit/doc-tests.ts';
export { type CodeLine, Excerpt } from './kit/excerpt.ts';
export { indenter, lineBefore, lineEndAt, lineStartAt, paragraphs } from './kit/lines.ts';
export { type BlockEntry, byCodePoint, ignoringCase, keepSorted, type Order, orderBy } from './kit/order.ts';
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
export { holdsAnything, nearestFile, pathFrom, publicMethods, readManifest } from './kit/project.ts';
export { inFolder, pathWord, shellCommand, shellQuote } from './kit/shell.ts';
export {
  applyEdits,
  editedPart,
  endOfMatch,
  escapeRegExp,
  lineFinder,
  nestsDeeperThan,
  type TextEdit,
} from './kit/text.ts';
export { type PairedToken, TokenList, type TokenRange } from './kit/token-list.ts';
export { UsesBuilder } from './kit/uses-builder.ts';
export { camelCase, pascalCase, snakeCase, uniqueNamer, wordSet } from './kit/words.ts';
