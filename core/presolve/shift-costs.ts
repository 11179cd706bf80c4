import { costRange, leastCost } from '../model/cost-range';
import type { Network } from '../model/network';
import { oncePerTable, type Table } from '../model/table';
import { unchanged, type Reformulation } from './reformulation';

/**
 * Makes every table's least cost zero and the bound finite, and forbids each tuple that reaches the
 * bound by itself. A bound of zero means that there is no solution.
 */
export function shiftCosts(network: Network): Reformulation {
  const { floor, ceiling } = costRange(network);
  if (floor >= ceiling) return unchanged({ ...network, functions: [], bound: 0 });

  const bound = ceiling - floor;
  const shifted = oncePerTable((table) => shiftTable(table, bound));
  const functions = network.functions.map((costFunction) => {
    const table = shifted(costFunction.table);
    return table === costFunction.table ? costFunction : { ...costFunction, table };
  });
  return { ...unchanged({ ...network, functions, bound }), offset: floor };
}

function shiftTable(table: Table, bound: number): Table {
  const least = leastCost(table);
  const shift = (cost: number): number => (cost - least < bound ? cost - least : Infinity);
  let { costs } = table;
  for (let index = 0; index < costs.length; index++) {
    const cost = shift(costs[index]);
    if (cost === costs[index]) continue;
    if (costs === table.costs) costs = costs.slice();
    costs[index] = cost;
  }
  if (table.kind === 'sparse') return { ...table, costs, defaultCost: shift(table.defaultCost) };
  return costs === table.costs ? table : { kind: 'dense', costs };
}
