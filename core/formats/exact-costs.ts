import { costRange } from '../model/cost-range';
import type { Network } from '../model/network';
import type { Table } from '../model/table';
import type { Finding } from './diagnostic';
import type { Model } from './reader';

/** The error for a model whose costs could add up past 2^53, placed on its dearest function. */
export function inexactCosts({ network, sourceMap }: Model): Finding | undefined {
  const { magnitude } = costRange(network);
  if (Number.isSafeInteger(magnitude)) return undefined;

  const excessDigits = Math.max(Math.ceil(Math.log10(magnitude / Number.MAX_SAFE_INTEGER)), 1);
  const fitting = network.units.precision - excessDigits;
  const remedy =
    fitting >= 0
      ? `a precision of ${fitting} ${fitting === 1 ? 'decimal' : 'decimals'} would fit`
      : 'scale the costs down, or tighten the bound';
  const dearest = dearestFunction(network);
  return {
    severity: 'error',
    code: 'costs-too-large',
    message: `costs can add up to more than 2^53 units, which cannot be held exactly; ${remedy}`,
    start: sourceMap.functions[2 * dearest],
    end: sourceMap.functions[2 * dearest + 1],
  };
}

function dearestFunction({ functions }: Network): number {
  const seen = new Set<Table>();
  let dearest = 0;
  let greatest = 0;
  for (const [index, { table }] of functions.entries()) {
    if (seen.has(table)) continue;
    seen.add(table);
    const cost = greatestFiniteCost(table);
    if (cost > greatest) [dearest, greatest] = [index, cost];
  }
  return dearest;
}

function greatestFiniteCost(table: Table): number {
  const size = (cost: number): number => (cost === Infinity ? 0 : Math.abs(cost));
  const unlisted = table.kind === 'sparse' ? size(table.defaultCost) : 0;
  return table.costs.reduce((greatest, cost) => Math.max(greatest, size(cost)), unlisted);
}
