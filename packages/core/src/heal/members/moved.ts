import type { Located, Refusal, Span } from '../../contracts/index.ts';
import { askHealer, resolveIn } from '../../graph/references.ts';
import { writtenAs } from '../../history/follow-member.ts';
import type { NewHome } from '../../history/member-succession.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { groupBy } from '../../kit/collections.ts';
import { lineBefore } from '../../kit/lines.ts';
import type { Doubt } from '../finding.ts';
import type { Plan } from '../plan.ts';
import type { Edit } from '../result.ts';
import { sourceFileOf, verify } from '../verify.ts';
import { renameMembers, spanFinder } from './edit.ts';
import type { Site, Verdict } from './subject.ts';

// Points the uses of a static member at the type or module that it moved to.

const UNWRITABLE = 'this use cannot be pointed there';

/** A type's name, and what joins it to a member: `Money.`, `Money::$`, or the comma and quote of a spy's call. */
const QUALIFIER =
  /(?<![\p{L}\d_$\\.:'"`])((?:::)?[\p{L}_$\\][\p{L}\d_$\\]*(?:(?:\.|::)[\p{L}_$][\p{L}\d_$]*)*)(\.|::\$?|, *['"`])$/u;

/** What must make way for the new name: the qualifier, and where the member has become a function, its name too. */
function spanToReplace(text: string, name: Span, { member }: NewHome): Span | undefined {
  const [whole = '', qualifier, joint] = QUALIFIER.exec(lineBefore(text, name.start)) ?? [];
  if (!qualifier || /\bclass$/.test(qualifier) || (!member && joint !== '.' && joint !== '::')) return undefined;
  const start = name.start - whole.length;
  return { start, end: member ? start + qualifier.length : name.end };
}

/** Whether one of a text's references leads to a declaration, or the file holds it. */
async function reaches(project: Snapshot, path: string, text: string, target: Located): Promise<boolean> {
  for (const reference of (await sourceFileOf(project, path, text)).usage.references) {
    const resolution = await resolveIn(project, reference, path);
    const targets = resolution.status === 'found' ? Object.values(resolution.names) : [];
    const { name, scope } = target.definition;
    // Parts of one declaration may stand in several files.
    if (
      targets.some(
        ({ path: file, definition }) =>
          definition?.name === name && (file === target.path || (scope !== undefined && definition.scope === scope)),
      )
    )
      return true;
  }
  return path === target.path;
}

async function isHiddenFrom(project: Snapshot, path: string, { member }: NewHome): Promise<boolean> {
  const forms = member && member.path !== path ? (await writtenAs(project, member)).flatMap((one) => one.forms) : [];
  return forms.some(({ visibility }) => visibility === 'private' || visibility === 'protected');
}

async function pointed(
  project: Snapshot,
  path: string,
  text: string,
  [first, ...rest]: readonly Span[],
  target: Located,
): Promise<{ text: string } | Refusal> {
  const file = await sourceFileOf(project, path, text);
  const dropsImports = project.role(path) === 'test';
  const result =
    first &&
    (await askHealer(project, path, (healer) =>
      healer.pointAt?.(file, { target, spans: [first, ...rest], dropsImports }, project),
    ));
  if (!result || 'refused' in result) return result ?? { refused: UNWRITABLE };
  const refused = await verify(project, file, result.text, [], []);
  if (refused) return { refused };
  return (await reaches(project, path, result.text, target))
    ? result
    : { refused: 'its name would mean other code here' };
}

/** A use of a member that has moved. */
interface Move {
  site: Site;
  verdict: Doubt;
  home: NewHome;
  /** What it is called there. */
  to: string;
}

/** Makes the moves to one type or function. A use that does not write its type's name is left out of `made`. */
async function moveAll(
  project: Snapshot,
  plan: Plan,
  text: string,
  moves: readonly Move[],
): Promise<{ text: string; made: Move[] } | Refusal> {
  const { path } = plan.file;
  const spanOf = await spanFinder(project, path, text);
  const spans = new Map<Move, Span>();
  for (const move of moves) {
    const { start, end } = move.site.span;
    // A member that is imported by its name has moved with its import.
    const isInImport = plan.repairs.some(({ reference: { span } }) => span.start <= start && end <= span.end);
    const name = isInImport ? undefined : spanOf(move.site);
    const span = name && spanToReplace(text, name, move.home);
    if (span && !(await isHiddenFrom(project, path, move.home))) spans.set(move, span);
  }
  const made = [...spans.keys()];
  if (!made[0]) return { refused: UNWRITABLE };
  const result = await pointed(project, path, text, [...spans.values()], made[0].home.holder);
  if ('refused' in result) return result;
  const renames = made.filter(({ site, home, to }) => home.member && site.name !== to);
  const renamed = renames.length > 0 ? await renameMembers(project, path, result.text, renames) : result.text;
  return renamed === undefined ? { refused: UNWRITABLE } : { text: renamed, made };
}

/** Repairs the uses whose member has moved, and gives back the verdicts that are left. */
export async function moveMembers(
  project: Snapshot,
  plan: Plan,
  verdicts: readonly [Site, Verdict][],
): Promise<{ text: string; edits: Edit[]; rest: [Site, Verdict][] }> {
  const { path } = plan.file;
  let { text } = plan;
  const edits = new Map<string, Edit>();
  const rest = new Map(verdicts);
  const moves = verdicts.flatMap(([site, verdict]): Move | [] => {
    if (!('home' in verdict) || !verdict.home) return [];
    const { home } = verdict;
    return { site, verdict, home, to: home.member?.name ?? home.holder.definition.name };
  });
  for (const group of groupBy(
    moves,
    ({ home: { holder } }) => `${holder.path}:${holder.definition.line}:${holder.definition.name}`,
  ).values()) {
    const result = await moveAll(project, plan, text, group);
    if ('text' in result) text = result.text;
    for (const move of group) {
      const { site, verdict, home } = move;
      const to = home.member ? `${home.holder.definition.name}.${move.to}` : move.to;
      if ('made' in result && result.made.includes(move)) {
        rest.delete(site);
        edits.set(`${site.line}:${site.name}`, {
          path,
          line: site.line,
          from: site.name,
          to,
          evidence: verdict.reason,
        });
      } else {
        const refused = 'refused' in result ? result.refused : UNWRITABLE;
        rest.set(site, { ...verdict, reason: `${verdict.reason}, but ${refused}: use ${to}` });
      }
    }
  }
  return { text, edits: [...edits.values()], rest: [...rest] };
}
