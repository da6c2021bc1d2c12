import type { Linker } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { PLAIN_ATTRIBUTES } from '../collect/macros.ts';
import { shortName } from '../syntax/names.ts';

const METHODS: Record<string, string> = {
  Clone: 'clone_from',
  Debug: 'fmt',
  Default: 'default',
  Deserialize: 'deserialize deserialize_in_place',
  Display: 'fmt',
  EnumString: 'from_str',
  Error: 'source description cause provide fmt is downcast downcast_ref downcast_mut',
  Extend: 'extend extend_one extend_reserve',
  Hash: 'hash hash_slice',
  Ord: 'cmp max min clamp',
  PartialEq: 'eq ne',
  PartialOrd: 'partial_cmp lt le gt ge',
  Serialize: 'serialize',
};

/** Traits and attributes that give nothing but the method named after them: `AddAssign` gives `add_assign`. */
const SIMPLE = wordSet(`Any AsMut AsRef Borrow BorrowMut Copy Drop Eq From FromIterator FromStr Index IndexMut Into
  IntoIterator Neg Not Product RefUnwindSafe Send Sized Sum Sync TryFrom TryInto Unpin UnwindSafe pin_project strum`);
const OPERATOR = /^(Add|Sub|Mul|Div|Rem|BitAnd|BitOr|BitXor|Shl|Shr)(Assign)?$/;

/** Any other foreign trait or attribute may give any member: `Deref`, `Iterator`, `derive(Builder)`. */
export const mayGive: NonNullable<Linker['mayGive']> = (source, member) => {
  const name = shortName('ancestor' in source ? source.ancestor : source.attribute);
  if (Object.hasOwn(METHODS, name)) return wordSet(METHODS[name] ?? '').has(member);
  if (SIMPLE.has(name) || OPERATOR.test(name)) return name.toLowerCase().startsWith(member.replaceAll('_', ''));
  return !PLAIN_ATTRIBUTES.has(name);
};
