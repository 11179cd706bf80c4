import type { Network } from './network';
import { oncePerTable, type Table } from './table';

/** Every solution of a network costs at least `floor`, and less than `ceiling`. */
export interface CostRange {
  /** The sum of the functions' least costs. `Infinity` if one of them forbids everything. */
  readonly floor: number;
  /** The lesser of the network's bound and the sum of the greatest usable costs plus one. */
  readonly ceiling: number;
  /** The largest integer that solving must hold exactly. Readers refuse a network if it is unsafe. */
  readonly magnitude: number;
}

export function costRange({ functions, bound }: Network): CostRange {
  const least = oncePerTable(leastCost);
  let floor = 0;
  let magnitude = 0;
  for (const { table } of functions) {
    floor += least(table);
    magnitude = Math.max(magnitude, Math.abs(floor));
  }
  if (floor >= bound) return { floor, ceiling: floor, magnitude: 0 };

  const room = bound - floor;
  const spread = oncePerTable((table) => usableSpread(table, least(table), room));
  let totalSpread = 0;
  for (const { table } of functions) totalSpread += spread(table);
  const width = Math.min(room, totalSpread + 1);
  const ceiling = floor + width;
  return { floor, ceiling, magnitude: Math.max(magnitude, width, Math.abs(ceiling)) };
}

export function leastCost(table: Table): number {
  const { costs } = table;
  let least = table.kind === 'sparse' ? table.defaultCost : Infinity;
  for (let index = 0; index < costs.length; index++) {
    if (costs[index] < least) least = costs[index];
  }
  return least;
}

/** How far above its least cost a table goes, leaving out the costs that no solution can afford. */
function usableSpread(table: Table, least: number, room: number): number {
  const { costs } = table;
  let spread = 0;
  if (table.kind === 'sparse' && table.defaultCost - least < room) {
    spread = table.defaultCost - least;
  }
  for (let index = 0; index < costs.length; index++) {
    const excess = costs[index] - least;
    if (excess > spread && excess < room) spread = excess;
  }
  return spread;
}
