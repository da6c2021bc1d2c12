import { wordSet } from '@adaptive-tests/core/kit';

const ENUMERABLE = `all? any? chain chunk chunk_while collect collect_concat compact count cycle detect drop drop_while each_cons
  each_entry each_slice each_with_index each_with_object entries filter filter_map find find_all find_index first flat_map
  grep grep_v group_by include? inject lazy map max max_by member? min min_by minmax minmax_by none? one? partition reduce
  reject reverse_each select slice_after slice_before slice_when sort sort_by sum take take_while tally to_a to_h to_set uniq zip`;
const RECORD = 'members to_h deconstruct deconstruct_keys';

/** Well-known classes and modules outside the project, and the methods that each gives. */
const GIVEN: readonly (readonly [RegExp, ReadonlySet<string>])[] = [
  [/^(Object|BasicObject|ActiveSupport::Concern)$/, wordSet('included class_methods')],
  [/^Comparable$/, wordSet('between? clamp')],
  [/^Enumerable$/, wordSet(ENUMERABLE)],
  [/^Struct$/, wordSet(`${ENUMERABLE} ${RECORD} each each_pair dig size length values values_at`)],
  [/^Data$/, wordSet(`${RECORD} with`)],
  [
    /^(Single)?Forwardable$/,
    wordSet('def_delegator def_delegators def_instance_delegator def_instance_delegators delegate'),
  ],
  [/^Singleton$/, wordSet('instance')],
  [
    /^(Exception|(Standard|Runtime|Argument|Type|NotImplemented)Error)$/,
    wordSet('message full_message detailed_message backtrace backtrace_locations set_backtrace cause exception'),
  ],
];

export function mayGive(source: { ancestor: string } | { attribute: string }, member: string): boolean {
  return 'ancestor' in source && (GIVEN.find(([name]) => name.test(source.ancestor))?.[1].has(member) ?? true);
}
