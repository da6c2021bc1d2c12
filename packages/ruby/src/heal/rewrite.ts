import type {
  Definition,
  Located,
  Pointing,
  Project,
  Reference,
  Refusal,
  Repair,
  RepairOutcome,
  Rewrite,
  SourceFile,
} from '@adaptive-tests/core';
import type { TextEdit } from '@adaptive-tests/core/kit';
import { Constants } from '../link/constants.ts';
import { type Load, type NameNotes, referenceNotes, usageNotes } from '../notes.ts';
import { partsOf, qualifiedNameOf, qualify } from '../syntax/names.ts';
import { editRequires, type NewRequire, newRequire } from './imports.ts';
import { includesIn, type Renames, renamed, renameHeaders, renamesIn } from './namespaces.ts';
import { isStandIn } from './plausible.ts';
import { isTestFile, leavesOut, reachOf } from './reach.ts';
import { resolve } from './resolve.ts';
import { partsMeant } from './resolve-name.ts';
import { spellConstant } from './spell-constant.ts';
import { spellLoad } from './spell-load.ts';

/** The edits to one file, gathered one reference at a time. */
class Draft {
  readonly edits: TextEdit[] = [];
  readonly added: NewRequire[] = [];
  /** What each added line requires, by the file that it loads. */
  private readonly addedFor = new Map<string, string>();
  private loads: Load[];
  private readonly constants: Constants;

  constructor(
    private readonly file: SourceFile,
    private readonly renames: Renames,
    private readonly headerRenames: Renames,
    private readonly project: Project,
  ) {
    this.loads = usageNotes(file.usage).loads;
    this.constants = Constants.from(file.path, project);
  }

  async repair({ reference, module, names }: Repair): Promise<RepairOutcome> {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'load') {
      const { path, definition } = Object.values(names)[0] ?? {};
      if (!path || !definition) return { refused: 'nothing there declares it' };
      return this.repairName(reference, notes, { path, definition });
    }
    if (!module) return { refused: 'no file takes its place' };
    if (isStandIn(module, notes.load, this.file.path, this.project)) return { refused: `${module} is test code` };
    const spelled = await spellLoad(reference, notes, module, this.file, this.project);
    if ('refused' in spelled) return spelled;
    this.edits.push(...spelled.edits);
    const isOld = ({ base, path }: Load): boolean => base === notes.load.base && path === notes.load.path;
    this.loads = this.loads.map((load) => (isOld(load) ? spelled.load : load));
    return { to: spelled.to };
  }

  /** What could not be judged alone, such as the string of a `stub_const`, follows the names that were repaired. */
  async follow(reference: Reference, notes: NameNotes): Promise<void> {
    const old = partsOf(reference.text).join('::');
    const now = renamed(old, this.renames);
    if (now === old || (await resolve(reference, this.file.path, this.project)).status !== 'unknown') return;
    const [target] = (await this.constants.exactly(now))?.parts ?? [];
    if (target) await this.repairName(reference, notes, target);
  }

  /** Requires the file of a declaration that the test would not load otherwise. */
  async load(parts: readonly Located[]): Promise<string | undefined> {
    const { file, project } = this;
    const [main] = parts;
    if (!main || !isTestFile(file.path) || !leavesOut(await reachOf(this.loads, file.path, project), parts, project)) {
      return this.addedFor.get(main?.path ?? '');
    }
    const line = await newRequire(main.path, file, project);
    this.added.push(line);
    this.loads = [...this.loads, line.load];
    this.addedFor.set(main.path, line.load.path);
    return line.load.path;
  }

  private spell({ text }: Reference, notes: NameNotes, definition: Definition): Promise<RepairOutcome> | RepairOutcome {
    if (notes.kind === 'function') return definition.name === text ? { to: text } : { refused: 'it has another name' };
    const isIncluded = includesIn(this.file).some(
      (mixin) =>
        mixin.nesting[0] === notes.nesting[0] &&
        qualify(renamed(mixin.text, this.renames), text) === qualifiedNameOf(definition),
    );
    if (isIncluded) return { to: text };
    const nesting = notes.nesting.map((scope) => renamed(scope, this.headerRenames));
    return spellConstant(text, nesting, definition, this.constants);
  }

  private async repairName(reference: Reference, notes: NameNotes, target: Located): Promise<RepairOutcome> {
    const outcome = await this.spell(reference, notes, target.definition);
    if ('refused' in outcome) return outcome;
    const qualifiedName = qualifiedNameOf(target.definition);
    const parts = notes.kind === 'constant' ? (await this.constants.exactly(qualifiedName))?.parts : undefined;
    const required = notes.leeway ? undefined : await this.load(parts ?? [target]);
    if (outcome.to === reference.text) return { to: required ?? qualifiedName };
    this.edits.push({ ...reference.span, text: outcome.to });
    return outcome;
  }
}

export async function rewrite(file: SourceFile, repairs: readonly Repair[], project: Project): Promise<Rewrite> {
  const renames = await renamesIn(repairs, file, project);
  const headers = await renameHeaders(file, renames, project);
  const draft = new Draft(file, renames, headers.renames, project);
  // Loads go first, since they decide which constants still need one.
  const loadRepairs = repairs.filter(({ reference }) => referenceNotes(reference).kind === 'load');
  const outcomes = new Map<Repair, RepairOutcome>();
  for (const repair of new Set([...loadRepairs, ...repairs])) outcomes.set(repair, await draft.repair(repair));

  const repaired = new Set(repairs.map(({ reference }) => reference.span.start));
  for (const reference of file.usage.references) {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'constant' || repaired.has(reference.span.start)) continue;
    await draft.follow(reference, notes);
    // A file that moved may have left some of its constants to another.
    if (loadRepairs.length === 0 || notes.leeway) continue;
    if ((await resolve(reference, file.path, project)).status !== 'found') continue;
    await draft.load(await partsMeant({ ...notes, text: reference.text, from: file.path }, project));
  }
  const isFree = ({ start, end }: TextEdit): boolean =>
    !draft.edits.some((edit) => edit.start < end && start < edit.end);
  return {
    text: editRequires(file, [...draft.edits, ...headers.edits.filter(isFree)], draft.added),
    outcomes: repairs.flatMap((repair) => outcomes.get(repair) ?? []),
  };
}

export async function pointAt(
  file: SourceFile,
  { target, spans }: Pointing,
  project: Project,
): Promise<{ text: string } | Refusal> {
  if (target.definition.type === 'function') return { refused: 'it is no longer a method of a class or module' };
  const draft = new Draft(file, new Map(), new Map(), project);
  const constants = Constants.from(file.path, project);
  for (const span of spans) {
    const reference = file.usage.references.find((one) => one.span.start === span.start);
    const notes = reference && referenceNotes(reference);
    // `described_class` names no constant, so the whole name is written in its place.
    const [written, nesting] = reference && notes?.kind === 'constant' ? [reference.text, notes.nesting] : ['', []];
    const outcome = await spellConstant(
      written || qualifiedNameOf(target.definition),
      nesting,
      target.definition,
      constants,
    );
    if ('refused' in outcome) return outcome;
    draft.edits.push({ ...span, text: outcome.to });
  }
  await draft.load((await constants.exactly(qualifiedNameOf(target.definition)))?.parts ?? [target]);
  return { text: editRequires(file, draft.edits, draft.added) };
}
