import { costRange, leastCost } from '../../core/model/cost-range';
import type { Network } from '../../core/model/network';
import type { Table } from '../../core/model/table';
import { oncePer } from './once-per';

/**
 * The same network, with `Infinity` for the costs that reach the bound even when every other
 * function is at its cheapest. A cfn file often forbids that way, and its reader keeps the numbers.
 */
export function markForbidden(network: Network): Network {
  const { bound } = network;
  const { floor } = costRange(network);
  const marked = oncePer((table: Table): Table => {
    // Negative costs elsewhere can make up for a cost above the bound.
    const limit = bound - Math.min(floor - leastCost(table), 0);
    const mark = (cost: number): number => (cost >= limit ? Infinity : cost);
    const isAffected = table.costs.some((cost) => cost >= limit && cost < Infinity);
    const costs = isAffected ? table.costs.map(mark) : table.costs;
    if (table.kind === 'sparse') return { ...table, costs, defaultCost: mark(table.defaultCost) };
    return isAffected ? { ...table, costs } : table;
  });
  const functions = network.functions.map((each) => ({ ...each, table: marked(each.table) }));
  return { ...network, functions };
}
