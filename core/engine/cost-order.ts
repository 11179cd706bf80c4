import { domainSizes, type Network } from '../model/network';
import { oncePerTable, tupleCount, type Table } from '../model/table';

/**
 * The variables, those with the dearest functions first. Directional consistency then gathers costs
 * where the search tends to branch early, and where they prune the most.
 */
export function orderByCost({ variables, functions, bound }: Network): number[] {
  const weights = new Float64Array(variables.length);
  const meanOf = oncePerTable(meanCost);
  for (const { scope, table } of functions) {
    if (scope.length < 2) continue;
    const mean = meanOf(table, domainSizes(variables, scope), bound);
    for (const variable of scope) weights[variable] += mean;
  }
  return [...variables.keys()].sort((first, second) => weights[second] - weights[first]);
}

function meanCost(table: Table, sizes: readonly number[], top: number): number {
  const { costs } = table;
  const tuples = tupleCount(sizes);
  let listed = 0;
  for (let index = 0; index < costs.length; index++) listed += Math.min(costs[index], top);
  const unlisted = table.kind === 'sparse' ? Math.min(table.defaultCost, top) : 0;
  return listed / tuples + unlisted * (1 - costs.length / tuples);
}
