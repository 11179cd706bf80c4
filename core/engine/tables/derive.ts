import type { Engine } from '../engine';
import type { Origin } from '../propagator';
import type { Variable } from '../variable';
import { deriveBinary } from './derive-binary';
import { TernaryTable } from './ternary-table';

/** The largest table that search may build, by arity. */
const MAX_CELLS = [Infinity, Infinity, 2 ** 18, 2 ** 12];

export function canDerive(scope: readonly Variable[]): boolean {
  if (scope.length >= MAX_CELLS.length) return false;
  return scope.reduce((cells, { capacity }) => cells * capacity, 1) <= MAX_CELLS[scope.length];
}

/** Adds to the network the function that `trialCost` computes from the trial values of `scope`. */
export function derive(
  engine: Engine,
  scope: readonly Variable[],
  trialCost: () => number,
  origin: Origin,
): void {
  if (scope.length === 0) engine.raiseLowerBound(trialCost(), origin.cluster);
  else if (scope.length === 1) deriveUnary(engine, scope[0], trialCost, origin);
  else if (scope.length === 2) deriveBinary(engine, scope[0], scope[1], trialCost, origin);
  else deriveTernary(engine, scope, trialCost, origin);
}

function deriveUnary(
  engine: Engine,
  variable: Variable,
  trialCost: () => number,
  origin: Origin,
): void {
  for (let index = variable.size - 1; index >= 0; index--) {
    variable.value = variable.values[index];
    const cost = trialCost();
    if (cost > 0) engine.addCostFrom(origin, variable, variable.value, cost);
  }
  engine.projectToLowerBound(variable);
}

function deriveTernary(
  engine: Engine,
  scope: readonly Variable[],
  trialCost: () => number,
  origin: Origin,
): void {
  const [x, y, z] = scope;
  const table = engine.tables.allocate(x.capacity * y.capacity * z.capacity);
  const { costs } = engine.tables;
  let adds = false;
  for (let xIndex = x.size - 1; xIndex >= 0; xIndex--) {
    x.value = x.values[xIndex];
    for (let yIndex = y.size - 1; yIndex >= 0; yIndex--) {
      y.value = y.values[yIndex];
      const row = table + (x.value * y.capacity + y.value) * z.capacity;
      for (let zIndex = z.size - 1; zIndex >= 0; zIndex--) {
        z.value = z.values[zIndex];
        const cost = trialCost();
        if (cost > 0) adds = true;
        costs[row + z.value] = cost < engine.top ? cost : Infinity;
      }
    }
  }
  engine.work += 4 * x.size * y.size * z.size;
  if (adds) new TernaryTable(engine, scope, table, origin).post();
}
