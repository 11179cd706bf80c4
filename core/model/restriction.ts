import type { CostFunction, Network, Variable } from './network';
import { TupleList } from './tuple-list';

/** What a branch, or a user, asks of a variable's value. */
export type Restriction =
  | { readonly operator: '=' | '≠' | '≤' | '>'; readonly value: number }
  | { readonly operator: '∈' | '∉'; readonly values: readonly number[] };

export interface VariableRestriction {
  readonly variable: number;
  readonly restriction: Restriction;
}

/** An inequality is written out as a table, of the values on its shorter side. */
export const MAX_LISTED_VALUES = 1_000_000;

export function allows(restriction: Restriction, value: number): boolean {
  switch (restriction.operator) {
    case '=':
      return value === restriction.value;
    case '≠':
      return value !== restriction.value;
    case '≤':
      return value <= restriction.value;
    case '>':
      return value > restriction.value;
    case '∈':
      return restriction.values.includes(value);
    case '∉':
      return !restriction.values.includes(value);
  }
}

/**
 * The network with a hard unary function for each restriction, after its own functions. Throws a
 * `RangeError` for an inequality that leaves more than `MAX_LISTED_VALUES` on both its sides.
 */
export function restrict(network: Network, restrictions: readonly VariableRestriction[]): Network {
  const added = restrictions.map(({ variable, restriction }): CostFunction => {
    const { size } = network.variables[variable];
    const { listed, allowed } = listing(network.variables[variable], restriction);
    const list = new TupleList();
    for (const value of listed.filter((candidate) => candidate >= 0 && candidate < size)) {
      list.addValue(value);
      list.addCost(allowed ? 0 : Infinity);
    }
    return { scope: [variable], table: list.toTable([size], allowed ? Infinity : 0) };
  });
  return { ...network, functions: [...network.functions, ...added] };
}

/** Some values, and whether they are the only ones allowed or the only ones forbidden. */
function listing(
  { name, size }: Variable,
  restriction: Restriction,
): { listed: readonly number[]; allowed: boolean } {
  const { operator } = restriction;
  if ('values' in restriction) return { listed: restriction.values, allowed: operator === '∈' };
  if (operator === '=' || operator === '≠')
    return { listed: [restriction.value], allowed: operator === '=' };

  const lowCount = Math.min(Math.max(restriction.value + 1, 0), size);
  const listLow = 2 * lowCount <= size;
  const length = listLow ? lowCount : size - lowCount;
  if (length > MAX_LISTED_VALUES) {
    throw new RangeError(`the domain of ${name} is too large to cut at ${restriction.value}`);
  }
  return {
    listed: Array.from({ length }, (_, index) => (listLow ? index : lowCount + index)),
    allowed: listLow === (operator === '≤'),
  };
}
