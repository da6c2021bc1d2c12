import type { Member } from '../contracts/index.ts';
import { wordOf } from '../graph/names.ts';
import { escapeRegExp } from '../kit/text.ts';
import { areNamedAlike, countShared, fingerprintOf, likeness, MASK, percent, tokensOf } from './likeness.ts';
import type { OwnMember } from './own-members.ts';
import { SHARE_NEEDED } from './proof.ts';
import type { Step } from './step.ts';
import { namesAndSigns, switchedInStep } from './switched-lines.ts';

// The rule of proof, for the members of one type. Its siblings are the type's other members.

/** In fewer tokens than these, a method's text needs its place or its callers to speak for it too. */
const TELLING_METHOD = 12;
/** In a shorter method, one word is all that tells `totalPrice` from `totalWeight`. */
const LONG_METHOD = 30;
/** This many switched uses are a sign as strong as a like name. */
const MANY_USES = 3;

/** A type's members before and after a step. */
export interface Turnover {
  step: Step;
  before: OwnMember[];
  after: OwnMember[];
  gone: OwnMember[];
  come: OwnMember[];
  /** The names that may have changed: those of the members and parameters that went and came, and of renamed types. */
  hidden: ReadonlySet<string>;
}

export interface MemberProof {
  old: OwnMember;
  heir: OwnMember;
  isProven: boolean;
  /** Proven by more than its uses, which may be the very lines that it is asked about. */
  isSure: boolean;
  isSame: boolean;
  /** Of two that are proven, the higher wins. */
  rank: number;
  alike: number;
  evidence: string;
}

function maskedText({ text, forms }: OwnMember, hidden: ReadonlySet<string>, withParameters: boolean): string {
  const parameters = withParameters
    ? forms.flatMap((form: Member) => form.parameters ?? []).map(({ name }) => name)
    : [];
  const mask = (token: string): string => {
    const bare = token.replace(/^\$/, '');
    return hidden.has(bare) ? MASK : parameters.includes(bare) ? `parameter${parameters.indexOf(bare)}` : token;
  };
  return tokensOf(text).map(mask).join(' ');
}

/** The last member before it that the step kept, and which of how many it is that went or came after that one. */
function placeOf(
  member: OwnMember,
  all: readonly OwnMember[],
  changed: readonly OwnMember[],
): { anchor: string; at: number; of: number } {
  const kin = all.filter(({ kind }) => kind === member.kind);
  const isKept = (one: OwnMember): boolean => !changed.includes(one);
  const index = kin.indexOf(member);
  const start = kin.findLastIndex((one, at) => at < index && isKept(one));
  const end = kin.findIndex((one, at) => at > index && isKept(one));
  const run = [...new Set(kin.slice(start + 1, end < 0 ? undefined : end).map(({ name }) => wordOf(name)))];
  return { anchor: kin[start]?.name ?? '', at: run.indexOf(wordOf(member.name)), of: run.length };
}

/** Two texts that differ in other members' names are the same only if those were renamed so: any two getters read alike. */
function namesSameMembers(turnover: Turnover, old: OwnMember, heir: OwnMember): boolean {
  const [was, is] = [namesAndSigns(old.text), namesAndSigns(heir.text)];
  return was.every((token, at) => {
    const named = (members: readonly OwnMember[], word: string | undefined): OwnMember[] =>
      members.filter(({ name }) => wordOf(name) === word);
    const [olds, heirs] = [named(turnover.gone, token), named(turnover.come, is[at])];
    if (token === wordOf(old.name) || olds.length === 0 || heirs.length === 0) return true;
    return olds.some((one) => heirs.some((other) => memberProof(turnover, one, other, false).isSure));
  });
}

/** `checksOthers` is false where the pair is itself being checked for another. */
export function memberProof(turnover: Turnover, old: OwnMember, heir: OwnMember, checksOthers = true): MemberProof {
  const { step, before, after, gone, come, hidden } = turnover;
  const forms = [false, true].map((byPlace) => [maskedText(old, hidden, byPlace), maskedText(heir, hidden, byPlace)]);
  // Other names may have followed its own: `localConfigPath` in `localConfig`.
  const [oldWord, newWord] = [wordOf(old.name).toLowerCase(), wordOf(heir.name).toLowerCase()];
  const respell = (text = ''): string =>
    text
      .toLowerCase()
      .replace(new RegExp(`(?<=\\w)${escapeRegExp(oldWord)}|${escapeRegExp(oldWord)}(?=\\w)`, 'g'), newWord);
  if (respell(forms[0]?.[0]) === forms[0]?.[1]?.toLowerCase()) forms.push([forms[0]?.[0] ?? '', forms[0]?.[0] ?? '']);
  const equal = forms.find(([one, other]) => one === other);
  const sameForm = equal && (!checksOthers || namesSameMembers(turnover, old, heir)) ? equal : undefined;
  const [was = '', is = ''] = sameForm ?? forms[0] ?? [];
  const siblings = before
    .filter((one) => !gone.includes(one))
    .map((one) => maskedText(one, new Set([...hidden, wordOf(one.name)]), false));
  const shared = new Set(siblings.flatMap((text) => [...fingerprintOf(text)]));
  const distinctive = new Set([...fingerprintOf(was)].filter((pair) => !pair.includes(MASK) && !shared.has(pair)));
  const share = countShared(distinctive, fingerprintOf(is)) / Math.max(1, distinctive.size);
  const alike = likeness(fingerprintOf(was), fingerprintOf(is));

  const { switched, dropped } = switchedInStep(step, [wordOf(old.name), wordOf(heir.name)], hidden, [old, heir]);
  const hasSwitched = switched > Math.min(1, dropped) && switched >= dropped;
  const [from, to] = [placeOf(old, before, gone), placeOf(heir, after, come)];
  const isInPlace = from.anchor === to.anchor && from.at === to.at && from.of === to.of;
  const isNamedAlike = areNamedAlike(old.name, heir.name);
  const size = tokensOf(was).length;
  // A computed property has a body too.
  const isMethod = old.kind === 'method' || old.text.trim().includes('\n');

  let isProven: boolean;
  if (equal && !sameForm) isProven = isNamedAlike && hasSwitched;
  else if (sameForm) {
    const isTelling = isMethod && size >= TELLING_METHOD && !siblings.includes(was);
    const hasOwnText = isMethod && distinctive.size > 0;
    // Its place alone speaks for it only where no other could have that place, and no use of it was simply dropped.
    isProven =
      isTelling ||
      hasSwitched ||
      ((isInPlace || isNamedAlike) && (from.of === 1 || isNamedAlike || hasOwnText) && (dropped === 0 || isNamedAlike));
  } else {
    const signs =
      Number(hasSwitched) +
      Number((isNamedAlike && (isInPlace || hasSwitched)) || (hasSwitched && switched >= MANY_USES));
    const isEnough = share >= (SHARE_NEEDED[signs] ?? 1) && alike >= 0.4;
    if (isMethod && distinctive.size > 0)
      isProven = isEnough && (size > LONG_METHOD || signs === 2 || (signs === 1 && share === 1));
    else isProven = signs === 2 || (hasSwitched && switched > 1 && isInPlace && alike >= 0.5);
  }
  const rank =
    Number(Boolean(sameForm)) * 8 + Number(hasSwitched) * 4 + Number(isNamedAlike) * 2 + Number(isInPlace) + share / 2;
  const facts = [
    sameForm ? 'the same code' : `${percent(alike)} alike`,
    isInPlace && 'in the same place',
    hasSwitched && `and ${switched === 1 ? 'a use' : `${switched} uses`} switched to it`,
  ];
  return {
    old,
    heir,
    isProven,
    isSure: isProven && (isInPlace || isNamedAlike || dropped === 0),
    isSame: Boolean(sameForm),
    rank,
    alike,
    evidence: facts.filter(Boolean).join(', '),
  };
}
