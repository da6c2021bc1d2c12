import type { Project, Repair, RepairOutcome, Rewrite, SourceFile } from '@adaptive-tests/core';
import { type Revision, rewriteWithDocTests } from '@adaptive-tests/core/kit';
import { spanOf } from '../inspect/inspect.ts';
import { type Mention, Mentions } from '../inspect/mentions.ts';
import { Scan } from '../inspect/scan.ts';
import { binderOf, expand, type Import, isImport, scopesAround } from '../inspect/scopes.ts';
import { packageOf } from '../link/cargo.ts';
import type { Module } from '../link/modules.ts';
import { moduleAt } from '../link/place.ts';
import { isShown, Resolver } from '../link/resolver.ts';
import { isItem } from '../link/routes.ts';
import { docTestsIn } from '../syntax/doc-tests.ts';
import { pathText } from '../syntax/names.ts';
import { tokenize } from '../syntax/tokens.ts';
import { Draft } from './draft.ts';
import { childTexts, repointFile } from './file-uses.ts';
import { Speller, type Spelling } from './spell.ts';

class Rewriter {
  /** The imports that have been mended: the name that each binds now, and its module if it is one. */
  private readonly mended = new Map<Import, { binds: string; module: Module | undefined }>();

  constructor(
    private readonly file: SourceFile,
    private readonly mentions: Mentions,
    private readonly draft: Draft,
    private readonly project: Project,
  ) {}

  async repair(repair: Repair): Promise<RepairOutcome> {
    const { file, project } = this;
    const { start } = repair.reference.span;
    const use = this.mentions.scan.files.find((candidate) => candidate.start === start);
    if (use && repair.module) return repointFile(use, repair.module, file.path, this.draft, project);
    const mention = this.mentions.all.find((candidate) => spanOf(candidate).start === start);
    if (!mention) return { refused: 'nothing shows which file it means now' };
    const [site] = mention.sites;
    const viewer = await moduleAt(file.path, site.scope.module, project);
    const spelling = await new Speller(mention, repair, viewer, project).spell();
    const nearby = await this.throughImports(mention, repair, viewer);
    if (nearby) return this.replace(mention, { ...spelling, path: nearby });
    if ('refused' in spelling) return spelling;
    const isFromMacroCrate = !isImport(site) && file.text[site.start - 1] === '$';
    if (isFromMacroCrate && spelling.path[0] !== 'crate')
      return { refused: 'it begins with `$crate`, and is in another crate now' };
    if (isImport(site) && site.statement.isExtern && spelling.path.filter(Boolean).length > 1)
      return { refused: 'it is no longer a crate' };
    return mention.notes.isBare ? this.importBare(mention, spelling) : this.replace(mention, spelling);
  }

  /** The spelling by way of the module that the path begins with, or of a glob, where one has the destination. */
  private async throughImports(mention: Mention, repair: Repair, viewer: Module): Promise<string[] | undefined> {
    const [site] = mention.sites;
    const binder = binderOf(site);
    const globs = scopesAround(site.scope).flatMap((scope) => scope.globs);
    const [destination] = Object.values(repair.names);
    const item = destination?.definition && { path: destination.path, definition: destination.definition };
    const usesGlob = !binder && !isImport(site);
    for (const entry of binder && 'leaf' in binder ? [binder] : usesGlob ? globs : []) {
      const module = this.mended.get(entry)?.module ?? (await this.moduleOf(entry));
      const tail = mention.written.slice(usesGlob ? 0 : 1);
      for (const last of module ? new Set([tail.at(-1) ?? '', destination?.renamedTo ?? tail.at(-1) ?? '']) : []) {
        const path = [...tail.slice(0, -1), last];
        const meaning = module && (await new Resolver(this.project).within(module, path, viewer));
        if (item ? !isItem(meaning, item) : !isShown(meaning)) continue;
        return usesGlob ? path : [this.mended.get(entry)?.binds ?? entry.leaf.binds, ...path];
      }
    }
    return undefined;
  }

  private async moduleOf(entry: Import): Promise<Module | undefined> {
    const { path, module } = expand(entry);
    const importer = await moduleAt(this.file.path, module, this.project);
    const meaning = await new Resolver(this.project).path(
      path.filter((segment) => segment !== '*'),
      importer,
      'type',
    );
    return meaning?.kind === 'module' ? meaning.module : undefined;
  }

  private replace({ sites, written }: Mention, { path, module }: Spelling): RepairOutcome {
    const [first] = sites;
    const binds = isImport(first) ? this.newBinding(first, written, path.at(-1) ?? '') : undefined;
    for (const site of sites) this.draft.replace(site, written.length, path, binds);
    if (isImport(first) && binds) this.mended.set(first, { binds, module });
    return { to: pathText(isImport(first) && first.statement.isExtern ? path.slice(1) : path) };
  }

  /** An import of something renamed takes the new name, and its uses with it. Where they cannot, it keeps the old. */
  private newBinding(entry: Import, written: readonly string[], name: string): string {
    const { binds, tree } = entry.leaf;
    const isLast = written.length === entry.written.length;
    if (tree.alias || !isLast || binds === name || name === 'crate' || name === 'super') return binds;
    if (entry.statement.isExtern) return name;
    return !entry.statement.isPublic && this.draft.rename(entry, binds, name) ? name : binds;
  }

  /** A name that a glob no longer brings gets an import beside that glob. */
  private importBare(mention: Mention, spelling: Spelling): RepairOutcome {
    const [site] = mention.sites;
    const [old = '', name = ''] = [mention.written[0], spelling.path.at(-1)];
    const glob = scopesAround(site.scope)
      .flatMap(({ globs }) => globs)
      .find(
        ({ scope, testOnly }) =>
          scope.module.length === site.scope.module.length && (testOnly || !site.testOnly || this.isAllTest()),
      );
    if (!glob) return this.replace(mention, spelling);
    const binds = this.draft.names.follow(old, name);
    for (const use of binds === old ? [] : mention.sites) this.draft.replace(use, 1, [binds]);
    this.draft.addImport(glob, spelling.path, binds);
    return { to: pathText(spelling.path) };
  }

  private isAllTest(): boolean {
    return this.project.role(this.file.path) !== 'source';
  }
}

/** Imports come first, since what they bind decides how the other paths are spelled. */
function turnOf({ reference: { whole, notes } }: Repair): number {
  const { imported = 0, isBare = false } = notes as Partial<Mention['notes']>;
  return isBare ? 3 : imported > 0 ? 2 : whole ? 0 : 1;
}

async function revise(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Revision> {
  const mentions = new Mentions(new Scan(tokenize(file.text).tokens));
  const draft = new Draft(file.text, mentions, await childTexts(mentions.scan.files, file.path, project));
  const rewriter = new Rewriter(file, mentions, draft, project);
  const outcomes: RepairOutcome[] = [];
  for (const repair of repairs.toSorted((a, b) => turnOf(a) - turnOf(b)))
    outcomes[repairs.indexOf(repair)] = await rewriter.repair(repair);
  return { edits: draft.finish(packageOf(file.path, project).edition), outcomes };
}

export function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  return rewriteWithDocTests(file, repairs, {
    testsIn: docTestsIn,
    revise: (text, some) => revise({ ...file, text }, some, project),
    prefixed: (prefix, code) => prefix + code,
  });
}
