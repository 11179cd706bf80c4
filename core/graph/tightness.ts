import { costRange, leastCost } from '../model/cost-range';
import { domainSizes, type Network } from '../model/network';
import { tupleCount, type Table } from '../model/table';

/**
 * For each function, the mean cost of its tuples above its cheapest, from 0 to 1, where 1 is the
 * cost that forbids. For a hard constraint, that is the share of the tuples that it forbids.
 */
export function functionTightness(network: Network): Float64Array {
  const { floor, ceiling } = costRange(network);
  const forbidding = ceiling > floor ? ceiling - floor : 1;
  const known = new Map<Table, number>();
  return Float64Array.from(network.functions, ({ scope, table }) => {
    const tightness =
      known.get(table) ??
      tableTightness(table, tupleCount(domainSizes(network.variables, scope)), forbidding);
    known.set(table, tightness);
    return tightness;
  });
}

function tableTightness(table: Table, tuples: number, forbidding: number): number {
  const least = leastCost(table);
  if (least === Infinity) return 1;
  const share = (cost: number): number => Math.min(1, (cost - least) / forbidding);
  const listed = table.costs.reduce((sum, cost) => sum + share(cost), 0);
  const unlisted = table.kind === 'sparse' ? share(table.defaultCost) : 0;
  return listed / tuples + unlisted * (1 - table.costs.length / tuples);
}
