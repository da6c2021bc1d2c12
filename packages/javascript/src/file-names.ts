import { baseNameOf, folderOf } from '@adaptive-tests/core/kit';

const CODE_EXTENSION = /(\.d\.[cm]?ts|\.[cm]?[jt]s|\.[jt]sx)$/i;

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/i.test(path);
}

export function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(path);
}

export function isRunnerConfig(path: string): boolean {
  return /^((jest|vite|vitest)([.-][\w.-]+)?|babel\.config|\.babelrc)\.([cm]?[jt]s|json)$|^\.babelrc$/.test(
    baseNameOf(path),
  );
}

/** As written, and empty for a file that is not code. `.d.ts` is one extension. */
export function codeExtensionOf(path: string): string {
  return CODE_EXTENSION.exec(path)?.[0] ?? '';
}

export function withoutCodeExtension(path: string): string {
  return path.replace(CODE_EXTENSION, '');
}

/** What a file goes by: its stem, or its folder's name for an index file. */
export function moduleNameOf(path: string): string {
  const stem = baseNameOf(withoutCodeExtension(path));
  return (stem === 'index' && baseNameOf(folderOf(path))) || stem;
}
