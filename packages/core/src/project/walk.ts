import type { Language } from '../contracts/index.ts';

export interface Folder {
  files: string[];
  folders: string[];
}

export interface Listing {
  folders: Map<string, Folder>;
  /** The entries that were left out because git ignores them. */
  ignored: string[];
  /** The foreign entries that were let in because a `filePath` asks for them. */
  admitted: string[];
}

export interface WalkRules {
  languages: readonly Language[];
  readFolder(folder: string): Folder;
  /** Gives a test of a folder's entries, by their names. */
  ignoresIn?(folder: string): (name: string, isFolder: boolean) => boolean;
  admits?(path: string, isFolder: boolean): boolean;
}

const NEVER_READ = new Set(['.git', '.hg', '.svn', '.adaptive-tests']);

/**
 * Tools keep git worktrees in a hidden folder of the project. A `.git` file alone proves nothing: a submodule has one
 * too, and is source.
 */
function isOtherCheckout(path: string, { files }: Folder): boolean {
  return files.includes('.git') && /(^|\/)(\.|worktrees\/)/.test(path);
}

/** Lists a tree, without what is foreign to the project. It keeps its own stack, so depth is no limit. */
export function walk({ languages, readFolder, ignoresIn, admits }: WalkRules): Listing {
  const listing: Listing = { folders: new Map(), ignored: [], admitted: [] };
  const judges = [...new Set(languages.map(({ layout }) => layout))].filter((layout) => layout.isForeign);
  const pending = [{ folder: '', found: readFolder(''), isAdmitted: false }];

  const admit = (path: string, isFolder: boolean): boolean => {
    const isAsked = admits?.(path, isFolder) ?? false;
    if (isAsked) listing.admitted.push(path);
    return isAsked;
  };

  for (let next = pending.pop(); next; next = pending.pop()) {
    const { folder, found, isAdmitted } = next;
    const prefix = folder && `${folder}/`;
    const beside = found.files.concat(found.folders);
    const ignores = isAdmitted ? undefined : ignoresIn?.(folder);
    const isIgnored = (name: string, isFolder: boolean): boolean => {
      if (!ignores?.(name, isFolder)) return false;
      listing.ignored.push(prefix + name);
      return true;
    };
    const enter = (name: string): boolean => {
      const path = prefix + name;
      if (NEVER_READ.has(name)) return false;
      // Node installs our own packages, so its dependency folder is there whatever the project's language.
      let isForeign = !isAdmitted && (name === 'node_modules' || isIgnored(name, true));
      if (isForeign && !admit(path, true)) return false;
      const inner = readFolder(path);
      if (!isAdmitted && !isForeign) {
        const inside = inner.files.concat(inner.folders);
        isForeign = isOtherCheckout(path, inner) || judges.some((layout) => layout.isForeign?.(path, inside, beside));
        if (isForeign && !admit(path, true)) return false;
      }
      pending.push({ folder: path, found: inner, isAdmitted: isAdmitted || isForeign });
      return true;
    };
    listing.folders.set(folder, {
      files: found.files.filter((name) => !isIgnored(name, false) || admit(prefix + name, false)),
      folders: found.folders.filter(enter),
    });
  }
  return listing;
}
