import type { Member } from '../contracts/index.ts';
import { wordOf } from '../graph/names.ts';
import { snakeCase } from '../kit/words.ts';
import { countShared, fingerprintOf, likeness, MASK, percent, tokensOf } from './likeness.ts';
import type { OwnMember } from './own-members.ts';
import { SHARE_NEEDED } from './proof.ts';
import type { Step } from './step.ts';
import { switchedInStep } from './switched-lines.ts';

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

/** One name has all the words of the other, or two thirds of many: `total` and `getTotal`, `tooFewItems` and `tooLittleItems`. */
function areNamedAlike(one: string, other: string): boolean {
  const [few = [], many = []] = [one, other]
    .map((name) => snakeCase(name).split('_'))
    .sort((a, b) => a.length - b.length);
  return few.filter((word) => many.includes(word)).length * 3 >= few.length * 2;
}

export function memberProof(
  { step, before, after, gone, come, hidden }: Turnover,
  old: OwnMember,
  heir: OwnMember,
): MemberProof {
  const forms = [false, true].map((byPlace) => [maskedText(old, hidden, byPlace), maskedText(heir, hidden, byPlace)]);
  const sameForm = forms.find(([one, other]) => one === other);
  const [was = '', is = ''] = sameForm ?? forms[0] ?? [];
  const siblings = before
    .filter((one) => !gone.includes(one))
    .map((one) => maskedText(one, new Set([...hidden, wordOf(one.name)]), false));
  const shared = new Set(siblings.flatMap((text) => [...fingerprintOf(text)]));
  const distinctive = new Set([...fingerprintOf(was)].filter((pair) => !pair.includes(MASK) && !shared.has(pair)));
  const share = countShared(distinctive, fingerprintOf(is)) / Math.max(1, distinctive.size);
  const alike = likeness(fingerprintOf(was), fingerprintOf(is));

  const { switched, dropped } = switchedInStep(step, [wordOf(old.name), wordOf(heir.name)], hidden, [old, heir]);
  const hasSwitched = switched > 0 && switched * 2 >= dropped;
  const [from, to] = [placeOf(old, before, gone), placeOf(heir, after, come)];
  const isInPlace = from.anchor === to.anchor && from.at === to.at && from.of === to.of;
  const isNamedAlike = areNamedAlike(old.name, heir.name);
  const size = tokensOf(was).length;
  const isMethod = old.kind === 'method';

  let isProven: boolean;
  if (sameForm) {
    const isTelling = isMethod && size >= TELLING_METHOD && !siblings.includes(was);
    const hasOwnText = isMethod && distinctive.size > 0;
    // Its place alone speaks for it only where no other could have that place, and no use of it was simply dropped.
    isProven =
      isTelling ||
      hasSwitched ||
      ((isInPlace || isNamedAlike) && (from.of === 1 || isNamedAlike || hasOwnText) && dropped === 0);
  } else {
    const signs =
      Number(hasSwitched) +
      Number((isNamedAlike && (isInPlace || hasSwitched)) || (hasSwitched && switched >= MANY_USES));
    const isEnough = share >= (SHARE_NEEDED[signs] ?? 1) && alike >= 0.4;
    if (isMethod && distinctive.size > 0)
      isProven = isEnough && (size > LONG_METHOD || signs === 2 || (signs === 1 && share === 1));
    else isProven = signs === 2 || (hasSwitched && isInPlace && alike >= 0.5);
  }
  const rank =
    Number(Boolean(sameForm)) * 8 + Number(hasSwitched) * 4 + Number(isNamedAlike) * 2 + Number(isInPlace) + share / 2;
  const facts = [
    sameForm ? 'the same code' : `${percent(alike)} alike`,
    isInPlace && 'in the same place',
    hasSwitched && `and ${switched === 1 ? 'a use' : `${switched} uses`} switched to it`,
  ];
  return { old, heir, isProven, isSame: Boolean(sameForm), rank, alike, evidence: facts.filter(Boolean).join(', ') };
}
