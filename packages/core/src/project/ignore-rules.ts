import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { baseNameOf, folderOf, foldersAround, joinPath } from '../kit/paths.ts';
import { foldersUpTo, fromRoot } from './disk.ts';
import { readIfAble } from './encoding.ts';
import { entriesOf, gitIn } from './git.ts';
import { globalIgnoreFile } from './git-config.ts';
import { type IgnoreFile, parseIgnoreFile } from './ignore-file.ts';
import { findRepository, mayTrack, type Repository } from './repository.ts';

/** One ignore file, and the way from a path of the project to the path that its rules see. */
interface Layer {
  verdictOn: IgnoreFile;
  strip: number;
  prefix: string;
}

const prefixOf = (folder: string): string => folder && `${folder}/`;

/** The rules that reach the root from the rest of its repository, the strongest first. */
function outerLayers(root: string, { top, commonDir }: Repository, globalFile: string | undefined): Layer[] {
  const files = foldersUpTo(root, top)
    .slice(1)
    .map((folder) => ({ folder, file: join(folder, '.gitignore') }));
  const personal = [join(commonDir, 'info', 'exclude'), globalFile ?? []].flat();
  const layers = [...files, ...personal.map((file) => ({ folder: top, file }))]
    .filter(({ file }) => existsSync(file))
    .map(({ folder, file }) => ({
      verdictOn: parseIgnoreFile(readIfAble(file) ?? ''),
      strip: 0,
      prefix: prefixOf(fromRoot(folder, root) ?? ''),
    }));
  // Whoever names an ignored folder as the root means to search it.
  const ignoresRoot = ({ verdictOn, prefix }: Layer): boolean =>
    foldersAround(prefix).some(
      (folder) => folder !== '' && verdictOn(prefixOf(folderOf(folder)), baseNameOf(folder), true),
    );
  return layers.some(ignoresRoot) ? [] : layers;
}

/** What git ignores: the ignore files at every level, less the files that it tracks in spite of them. */
export class IgnoreRules {
  private readonly layers = new Map<string, Layer[]>();
  private readonly repository: Repository | undefined;
  private globalFile: string | undefined;
  private readonly tracked = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly read: (path: string) => string | undefined,
  ) {
    this.repository = findRepository(root);
  }

  /** Comes before any question. */
  async findGlobalFile(): Promise<void> {
    this.globalFile = this.repository && (await globalIgnoreFile(this.repository));
  }

  /** The walk says which folders have no ignore file, to save a look at each. */
  layersIn(folder: string, mayHaveFile = true): Layer[] {
    let layers = this.layers.get(folder);
    if (!layers) {
      const text = mayHaveFile ? this.read(joinPath(folder, '.gitignore')) : undefined;
      const own = text ? [{ verdictOn: parseIgnoreFile(text), strip: folder ? folder.length + 1 : 0, prefix: '' }] : [];
      const outer = folder
        ? this.layersIn(folderOf(folder))
        : this.repository && outerLayers(this.root, this.repository, this.globalFile);
      layers = [...own, ...(outer ?? [])];
      this.layers.set(folder, layers);
    }
    return layers;
  }

  ignores(path: string, isFolder = false): boolean {
    return this.ignoresIn(folderOf(path))(baseNameOf(path), isFolder);
  }

  ignoresIn(folder: string): (name: string, isFolder: boolean) => boolean {
    const rulesOut = this.rulesIn(folder);
    return (name, isFolder) => rulesOut(name, isFolder) && !this.tracked.has(prefixOf(folder) + name);
  }

  private rulesIn(folder: string): (name: string, isFolder: boolean) => boolean {
    // The walk enters an ignored folder for the sake of its tracked files, and the rest of it stays ignored.
    if (this.tracked.has(folder) && this.rulesIn(folderOf(folder))(baseNameOf(folder), true)) return () => true;
    const views = this.layersIn(folder).map(({ verdictOn, strip, prefix }) => ({
      verdictOn,
      seenPrefix: prefix + prefixOf(folder).slice(strip),
    }));
    return (name, isFolder) => {
      for (const { verdictOn, seenPrefix } of views) {
        const verdict = verdictOn(seenPrefix, name, isFolder);
        if (verdict !== undefined) return verdict;
      }
      return false;
    };
  }

  /** Learns whether git tracks any of these ignored paths, and says whether the walk must be done again. */
  async findTracked(ignored: readonly string[]): Promise<boolean> {
    const { repository } = this;
    const base = (repository && fromRoot(repository.top, this.root)) ?? '';
    const fromTop = ignored.map((path) => joinPath(base, path));
    if (!repository || !mayTrack(repository, fromTop)) return false;
    const git = await gitIn(this.root, repository);
    for (const file of entriesOf(git(['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']))) {
      for (let path = file; path !== ''; path = folderOf(path)) this.tracked.add(path);
    }
    return ignored.some((path) => this.tracked.has(path));
  }
}
