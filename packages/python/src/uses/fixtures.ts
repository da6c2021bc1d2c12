import type { Parameter, ValueId } from '@adaptive-tests/core';
import { descendantsOf, type Node } from '@adaptive-tests/tree-sitter';
import { FIXTURE, OUTER_FIXTURE } from '../link/encoded-names.ts';
import { argumentsOf, dottedName, field, literalOf, partsOf, stringList, stringValue } from '../syntax/nodes.ts';
import type { Walker } from './walker.ts';

export interface Decorator {
  node: Node;
  /** For `parametrize`, its list of rows. */
  value: ValueId;
}

const BUILT_IN =
  /^(cap(log|sys|fd)(binary)?|mocker|monkeypatch|pytestconfig|pytester|recwarn|tmp(dir|_path)(_factory)?)$/;

const calleeOf = (call: Node | undefined): string => dottedName(field(call, 'function')) ?? '';

/** The names that a call of `parametrize` supplies, in the order of a row. */
function parametrized(call: Node | undefined): string[] {
  if (!calleeOf(call).endsWith('parametrize')) return [];
  const { positional, named } = argumentsOf(field(call, 'arguments'));
  const names = positional[0] ?? named.get('argnames');
  return stringValue(names)?.match(/[^\s,]+/g) ?? stringList(names) ?? [];
}

/** The names that `parametrize` supplies to tests which it does not decorate, as in `pytestmark`. */
export function parametrizedAnywhere(root: Node): Set<string> {
  const calls = root.text.includes('parametrize') ? descendantsOf(root, 'call') : [];
  return new Set(calls.flatMap((call) => parametrized(call).filter(() => call.parent?.type !== 'decorator')));
}

/** What pytest passes for each parameter of a test or a fixture: a column of `parametrize`, or a fixture's value. */
export function suppliedTo(
  walker: Walker,
  own: string,
  parameters: readonly Parameter[],
  decorators: readonly Decorator[],
): Map<string, ValueId> {
  const { uses, frame } = walker;
  const calls = [...decorators, ...(frame.owner?.decorators ?? [])].map(({ node, value }) => {
    const [call] = partsOf(node);
    return { call, value, callee: calleeOf(call), ...argumentsOf(field(call, 'arguments')) };
  });
  const supplied = new Map<string, ValueId>();
  if (frame.kind === 'function' || calls.some(({ callee }) => /(given|expand|data)$/.test(callee))) return supplied;
  // A `patch` that is not told the replacement passes its mock, ahead of the fixtures.
  const mocks = calls.filter(({ callee, positional, named }) => {
    const count = callee.endsWith('.object') ? 2 : 1;
    return /\bpatch(\.object)?$/.test(callee) && positional.length <= count && !named.has('new');
  });
  for (const { name, optional } of parameters.slice(mocks.length)) {
    if (optional || walker.parametrized.has(name)) continue;
    const method = name === own ? undefined : frame.owner?.fixtures.get(name);
    const prefix = name === own && !frame.owner ? OUTER_FIXTURE : FIXTURE;
    const fixture =
      method && frame.owner
        ? uses.value({ kind: 'member', of: frame.owner.self, name: method })
        : uses.value({ kind: 'name', name: prefix + name, scope: frame.owner?.scope });
    supplied.set(name, BUILT_IN.test(name) ? uses.foreign : uses.value({ kind: 'call', of: fixture }));
  }
  for (const { call, value, named } of calls) {
    const [names, indirect] = [parametrized(call), literalOf(named.get('indirect'))];
    const row = walker.part(value, 'item');
    for (const [index, name] of names.entries()) {
      if (indirect === true || (Array.isArray(indirect) && indirect.includes(name))) continue;
      supplied.set(name, names.length > 1 ? walker.part(row, String(index)) : row);
    }
  }
  return supplied;
}
