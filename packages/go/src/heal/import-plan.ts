import type { Target } from '@adaptive-tests/core';
import { addTo, baseNameOf, folderOf, uniqueNamer } from '@adaptive-tests/core/kit';
import type { ImportSpec } from '../inspect/scan.ts';
import { isBound } from '../inspect/uses.ts';
import { qualifierOf } from '../link/lookup.ts';
import { importPathOf } from '../link/modules.ts';
import { importedPackage, packageNamed, sourcePackage } from '../link/packages.ts';
import type { Import } from '../notes.ts';
import { PREDECLARED } from '../syntax/names.ts';
import { isAtHome, type Membership, untouchedNames } from './membership.ts';
import type { Change, Draft, Move } from './moves.ts';

export interface ImportPlan {
  /** The new form of an import, or nothing where it goes. */
  changed: Map<ImportSpec, Import | undefined>;
  added: Import[];
  /** What stands before the dot in each move. It is empty where nothing does. */
  qualifiers: Map<Move, string>;
}

/** Decides which imports a file has once its names have moved, and what it calls them. */
export class ImportPlanner {
  private readonly plan: ImportPlan = { changed: new Map(), added: [], qualifiers: new Map() };
  /** The imports that stay, by the name that the file has for each. */
  private readonly kept: { name: string; path: string }[] = [];
  /** The imports that nothing uses any more, by their old names. */
  private readonly released = new Map<string, ImportSpec>();
  private readonly moves: Move[];

  constructor(
    private readonly draft: Draft,
    private readonly changes: readonly Change[],
    private readonly membership: Membership,
  ) {
    this.moves = [...changes.flatMap(({ moves }) => moves), ...membership.moves];
  }

  async decide(): Promise<ImportPlan> {
    for (const spec of this.draft.scan.imports) await this.review(spec);
    const byPath = new Map<string, Move[]>();
    for (const move of this.moves) {
      const path = await this.importFor(move.target);
      if (path === undefined) this.plan.qualifiers.set(move, '');
      else addTo(byPath, path, move);
    }
    // Of several heirs, the one that the file uses most takes the old import's place and name.
    for (const [path, moves] of [...byPath].sort((a, b) => b[1].length - a[1].length)) {
      const usable = this.kept.find((entry) => entry.path === path && this.isVisible(entry.name, moves));
      const name = usable?.name ?? (await this.add(path, moves));
      for (const move of moves) this.plan.qualifiers.set(move, name === '.' ? '' : name);
    }
    await this.dropIdleDotImports();
    return this.plan;
  }

  private async importFor(target: Target): Promise<string | undefined> {
    const { file, project } = this.draft;
    const isHome = await isAtHome(target, this.membership.name, this.draft);
    return isHome ? undefined : importPathOf(target.path, file.path, project);
  }

  private async review(spec: ImportSpec): Promise<void> {
    const { file, scan, project } = this.draft;
    const retarget = this.changes.find((change) => change.retarget?.spec === spec)?.retarget;
    const path = retarget ? await this.importFor(retarget) : spec.path;
    const isDuplicate = scan.imports.some(
      (other) => other !== spec && other.path === path && other.alias === spec.alias,
    );
    const joinsOwnPackage = retarget && (path === undefined || isDuplicate);
    if (joinsOwnPackage || path === undefined) return void this.plan.changed.set(spec, undefined);
    const entry = { path, ...(spec.alias && { alias: spec.alias }) };
    if (retarget) this.plan.changed.set(spec, entry);
    const name = spec.qualifier ?? (await qualifierOf(entry, file.path, project));
    const moved = new Set(
      this.moves.filter(({ use, isQualified }) => isQualified && use.name === name).map(({ use }) => use),
    );
    if (retarget || moved.size === 0 || scan.uses.some((use) => use.name === name && !moved.has(use))) {
      this.kept.push({ name, path });
    } else {
      this.released.set(name, spec);
      this.plan.changed.set(spec, undefined);
    }
  }

  private isVisible(qualifier: string, moves: readonly Move[]): boolean {
    const { scan } = this.draft;
    return (
      qualifier !== '_' &&
      !moves.some(({ use, name }) => isBound(scan, qualifier === '.' ? name : qualifier, use.start))
    );
  }

  private async add(path: string, moves: readonly Move[]): Promise<string> {
    const { file, scan, project } = this.draft;
    const packageName = (await sourcePackage(folderOf(moves[0]?.target.path ?? ''), project))?.name ?? baseNameOf(path);
    const former = moves.find(({ use, isQualified }) => isQualified && this.released.has(use.name))?.use.name;
    const replaced = this.released.get(former ?? '');
    this.released.delete(former ?? '');

    const moved = new Set(this.moves.map(({ use }) => use));
    const taken = new Set([
      ...this.kept.map(({ name }) => name),
      ...scan.uses.filter((use) => !moved.has(use)).map(({ name }) => name),
      ...((await packageNamed(this.membership.name, file.path, project))?.definitions.keys() ?? []),
      ...PREDECLARED,
    ]);
    const withParent = baseNameOf(folderOf(path)).replace(/^\d+|\..*|[^\p{L}\d]/gu, '') + packageName;
    const name =
      [replaced?.alias, packageName, former, withParent].find(
        (candidate) => candidate && !taken.has(candidate) && this.isVisible(candidate, moves),
      ) ?? uniqueNamer([...taken, ...scan.bindings.keys()])(packageName);
    const entry = { path, ...((name !== packageName || name === replaced?.alias) && { alias: name }) };
    if (replaced) this.plan.changed.set(replaced, entry);
    else this.plan.added.push(entry);
    this.kept.push({ name, path });
    return name;
  }

  /** An import that nothing uses does not compile, and a dot import shows its uses only through its package. */
  private async dropIdleDotImports(): Promise<void> {
    const { file, scan, project } = this.draft;
    if (this.moves.every(({ isQualified }) => isQualified)) return;
    const plain = [
      ...untouchedNames(this.draft, this.changes).map(({ text }) => text),
      ...this.moves.filter((move) => this.plan.qualifiers.get(move) === '').map(({ name }) => name),
    ];
    for (const spec of scan.imports.filter((entry) => entry.alias === '.' && !this.plan.changed.has(entry))) {
      const imported = await importedPackage(spec.path, file.path, project);
      if (imported && !plain.some((name) => imported.definitions.has(name))) this.plan.changed.set(spec, undefined);
    }
  }
}
