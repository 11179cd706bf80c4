import type { Engine } from '../engine';
import type { Origin } from '../propagator';
import type { Variable } from '../variable';
import { BinaryTable } from './binary-table';

/**
 * Adds to the network the function of `x` and `y` that `trialCost` computes from their trial
 * values. A table that they already share is folded in: costs meet only within one table.
 */
export function deriveBinary(
  engine: Engine,
  x: Variable,
  y: Variable,
  trialCost: () => number,
  origin: Origin,
): void {
  const existing = BinaryTable.between(x, y, origin.cluster);
  const cellCount = x.capacity * y.capacity;
  const table = engine.tables.allocate(2 * cellCount);
  const { costs } = engine.tables;
  let adds = false;
  for (let xIndex = x.size - 1; xIndex >= 0; xIndex--) {
    x.value = x.values[xIndex];
    for (let yIndex = y.size - 1; yIndex >= 0; yIndex--) {
      y.value = y.values[yIndex];
      let cost = trialCost();
      if (cost > 0) adds = true;
      if (existing !== undefined) cost += existing.trialCost();
      if (cost >= engine.top) cost = Infinity;
      costs[table + x.value * y.capacity + y.value] = cost;
      costs[table + cellCount + y.value * x.capacity + x.value] = cost;
    }
  }
  engine.work += 4 * x.size * y.size;
  if (!adds) return;
  existing?.retire();
  new BinaryTable(engine, x, y, table, existing?.origin ?? origin).post();
}
