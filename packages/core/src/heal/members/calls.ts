import type { Call, Parameter } from '../../contracts/index.ts';
import { Evaluator } from '../../graph/evaluator.ts';
import { evaluatorOf } from '../../history/follow-member.ts';
import { formerPlace } from '../../history/former-place.ts';
import { differingWords, isReordered, spellParameters } from '../../history/parameters.ts';
import { sameThen } from '../../history/past-member.ts';
import { countSwitched, namesAndSigns } from '../../history/switched-lines.ts';
import type { Age, Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import { lineFinder } from '../../kit/text.ts';
import {
  type Arguments,
  accepts,
  type Callable,
  callableFunction,
  callableOn,
  calleeOf,
  fits,
  textOf,
} from './callables.ts';
import { onType } from './on-type.ts';
import type { Site, Subject, Verdict } from './subject.ts';

// Calls whose arguments fitted their function once, and no longer do.

/** What today's text of the call meant in a commit, or else what its callee of today was then. */
async function calleeThen(
  { path, evaluator }: Subject,
  timeline: Timeline,
  age: Age,
  call: Call,
  now: Callable,
): Promise<Callable | undefined> {
  const [old, { working }] = [timeline.past(age), timeline];
  const from = formerPlace(working, old, path) ?? path;
  const standIn = { path: from, uses: await evaluator.uses(path), usage: await working.usage(path) };
  const meant = await calleeOf(
    old.memo(`standIn:${path}`, () => new Evaluator(old, { standIn })),
    from,
    call,
  );
  const same = meant ? undefined : await sameThen(old, working, now.located);
  if (!same) return meant;
  if (same.definition.type === 'function' && !now.method) return callableFunction(same);
  return callableOn(
    evaluatorOf(old),
    await evaluatorOf(old).graph.entity(same),
    now.name === now.method ? now.method : undefined,
  );
}

/** The parameters that have a new name in their old place, and that the body uses as it did. */
function renamedParameters(
  old: readonly Parameter[],
  now: readonly Parameter[],
  was: string,
  is: string,
  isLostMember: (word: string) => boolean,
): Map<string, string> {
  const [gone, come] = [
    old.filter(({ name }) => !now.some((one) => one.name === name)),
    now.filter(({ name }) => !old.some((one) => one.name === name)),
  ];
  const hidden = new Set([...gone, ...come].map(({ name }) => name));
  // Members may have been renamed in the same lines.
  const [oldWords, newWords] = [new Set(namesAndSigns(was)), new Set(namesAndSigns(is))];
  const changed = new Set([
    ...hidden,
    ...[...oldWords].filter((word) => !newWords.has(word) && isLostMember(word)),
    ...[...newWords].filter((word) => !oldWords.has(word)),
  ]);
  const linesOf = (text: string): string[][] => text.split(/[\n;]|(?<=[,{:])/).map(namesAndSigns);
  const renames = new Map<string, string>();
  for (const parameter of gone) {
    const anchor = (list: readonly Parameter[], one: Parameter): string => {
      const at = list.indexOf(one);
      const kept = list.findLastIndex((other, index) => index < at && !hidden.has(other.name));
      return `${list[kept]?.name}+${at - kept}`;
    };
    const heir = come.find((one) => anchor(now, one) === anchor(old, parameter) && !one.variadic);
    if (!heir || (differingWords(parameter.type, heir.type)?.length ?? 2) > 1) continue;
    const { switched, dropped } = countSwitched(linesOf(was), linesOf(is), [parameter.name, heir.name], changed, 1);
    if (switched > dropped) renames.set(parameter.name, heir.name);
  }
  return renames;
}

/** Whether a line is in a commit's text of the file as it is today, so that it was written before what came after. */
function wasWritten({ path }: Subject, timeline: Timeline, age: Age, line: number): boolean {
  const [old, { working }] = [timeline.past(age), timeline];
  const text = working.read(path)?.split('\n')[line - 1]?.trim();
  return Boolean(text && old.read(formerPlace(working, old, path) ?? path)?.includes(text));
}

export async function judgeCall(subject: Subject, call: Call): Promise<[Site, Verdict][]> {
  const { evaluator, history, path } = subject;
  const now = history && (await calleeOf(evaluator, path, call));
  if (!history || !now) return [];
  const { timeline, losses } = history;
  const { line, named = [] } = call;
  const verdicts: [Site, Verdict][] = [];
  if (now.forms.length === 0) {
    const receiver = { kind: 'instance', type: await evaluator.graph.entity(now.located), isExact: true } as const;
    for (const { name, span } of named) {
      const verdict = await onType(subject, receiver, { name, isCalled: false, isOptional: false });
      if (verdict) verdicts.push([{ name, span, line: lineOf(subject, span.start) }, verdict]);
    }
    return verdicts;
  }

  const { looseArguments } = evaluator.project.language(now.located.path) ?? {};
  const fitsNow = (given: Arguments): boolean => now.forms.some((form) => accepts(form, given, looseArguments));
  const isFit = fitsNow(call);
  const unknownNames = named.filter(({ name }) => !now.forms.some((form) => form.some((one) => one.name === name)));
  // A call that fits matters only if its arguments may have changed places, or a catch-all takes a renamed one.
  if (isFit && unknownNames.length === 0 && !call.positional) return verdicts;
  const lately = [
    ...(losses.signatures.get(now.name) ?? []),
    ...unknownNames.flatMap(({ name }) => losses.words.get(name) ?? []),
  ];
  const earlier = isFit
    ? []
    : timeline.changesTo(path, 2).filter((age) => timeline.textAt(now.located.path, age) !== 'same');
  for (const age of distinct([...lately, ...earlier]).sort((a, b) => a - b)) {
    const then = timeline.has(age) ? await calleeThen(subject, timeline, age, call, now) : undefined;
    const old = then?.forms.find((form) => fits(form, call));
    const form = now.forms.find(({ length }) => length === old?.length) ?? now.forms[0] ?? [];
    if (!then || !old || now.forms.some((other) => JSON.stringify(other) === JSON.stringify(old))) continue;
    // What a test declares itself is no later form of what the source had.
    if (timeline.past(age).role(then.located.path) !== timeline.working.role(now.located.path)) continue;
    const commit = timeline.past(age).commit.slice(0, 7);
    const [was, is] =
      unknownNames.length > 0
        ? [await textOf(timeline.past(age), then), await textOf(timeline.working, now)]
        : ['', ''];
    const renames = renamedParameters(old, form, was, is, (word) => losses.members.has(word) || word === then.name);
    const repaired = named.map((one) => ({ ...one, name: renames.get(one.name) ?? one.name }));
    for (const { name, span } of unknownNames) {
      const to = renames.get(name);
      const evidence = `the parameter ${name} of ${now.name} was renamed to ${to} after commit ${commit}`;
      if (to)
        verdicts.push([
          { name, span, line: lineOf(subject, span.start) },
          { to, evidence },
        ]);
    }
    const isMisplaced =
      now.forms.length === 1 &&
      isReordered(old, form, call.positional ?? 0) &&
      wasWritten(subject, timeline, age, line);
    if (isMisplaced || !fitsNow({ ...call, named: repaired })) {
      const reason = `the arguments no longer fit: ${then.name} took ${spellParameters(old)} in commit ${commit}, and ${now.name} takes ${now.forms.map(spellParameters).join(' or ')}`;
      verdicts.push([
        { name: now.name, line, span: { start: 0, end: 0 } },
        { reason, candidates: [] },
      ]);
    }
    break;
  }
  return verdicts;
}

function lineOf({ evaluator: { project }, path }: Subject, offset: number): number {
  return project.memo(`lineFinder:${path}`, () => lineFinder(project.read(path) ?? ''))(offset);
}
