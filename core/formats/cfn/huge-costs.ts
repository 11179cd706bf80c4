import { leastCost } from '../../model/cost-range';
import type { CostFunction } from '../../model/network';
import type { Table } from '../../model/table';
import type { HugeCost } from './cost-reader';
import { tooLarge, type Objective } from './objective';
import type { Report } from './report';
import { quote } from './wording';

/**
 * Turns costs past the exact range into `Infinity`, where they reach the bound even if all other
 * functions are at their least. The rest are refused. `hugeCosts` has the least one of each table.
 */
export function settleHugeCosts(
  functions: readonly CostFunction[],
  hugeCosts: ReadonlyMap<Table, HugeCost>,
  { bound, units }: Objective,
  report: Report,
): readonly CostFunction[] {
  if (hugeCosts.size === 0) return functions;
  const floors = new Map<Table, number>();
  let floor = 0;
  for (const { table } of functions) {
    const least = floors.get(table) ?? exactOrZero(leastCost(table));
    floors.set(table, least);
    floor += least;
  }

  const settled = new Map<Table, Table>();
  for (const [table, huge] of hugeCosts) {
    const others = floor - (floors.get(table) ?? 0);
    if (huge.cost - bound + others < 0) {
      const message = tooLarge(`the cost ${quote(huge.text)}`, huge.cost, units);
      report.error(huge, 'cost-too-large', `${message}; to forbid the tuple, write \`inf\``);
      return functions;
    }
    settled.set(table, forbidHugeCosts(table));
  }
  return functions.map((each) => ({ ...each, table: settled.get(each.table) ?? each.table }));
}

export function exactOrInfinite(cost: number): number {
  return cost > Number.MAX_SAFE_INTEGER ? Infinity : cost;
}

function exactOrZero(cost: number): number {
  return cost > Number.MAX_SAFE_INTEGER ? 0 : cost;
}

function forbidHugeCosts(table: Table): Table {
  const { costs } = table;
  for (let index = 0; index < costs.length; index++) costs[index] = exactOrInfinite(costs[index]);
  if (table.kind === 'dense') return table;
  return { ...table, defaultCost: exactOrInfinite(table.defaultCost) };
}
