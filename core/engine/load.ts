import { domainSizes, type CostFunction, type Network } from '../model/network';
import { allowedTuples, denseCosts } from '../model/reshape';
import { tupleCount, type Table } from '../model/table';
import { Engine } from './engine';
import { Propagation } from './propagation';
import type { Origin, Propagator } from './propagator';
import type { EngineSettings } from './settings';
import { AllowedTuples } from './tables/allowed-tuples';
import { BinaryTable } from './tables/binary-table';
import { ExceptionTuples } from './tables/exception-tuples';
import { TernaryTable } from './tables/ternary-table';
import type { Variable } from './variable';

/** How many cells, in all, may go to writing sparse binary and ternary tables out in full. */
const EXPANSION_BUDGET = 2 ** 24;
/** A ternary table larger than this is quicker to propagate as the list that it is. */
const MAX_EXPANDED_TERNARY = 2 ** 15;

/** Where each variable stands in an engine. */
export interface Arrangement {
  /** The variables in the order of directional consistency. */
  readonly order: readonly number[];
  /**
   * Each variable's highest cluster, clusters being numbered in preorder. Those of a scope lie on
   * one path from the root, and the function belongs to the lowest. Absent for a single cluster.
   */
  readonly homes?: Int32Array;
  readonly clusterCount?: number;
}

/** Sets up an engine for a network whose costs are not negative and whose bound is finite. */
export function load(
  network: Network,
  settings: EngineSettings,
  { order, homes, clusterCount = 1 }: Arrangement,
  tally: { dominatedValues: number },
): Propagation {
  const sizes = network.variables.map(({ size }) => size);
  const engine = new Engine(sizes, network.bound, settings, clusterCount);
  order.forEach((index, rank) => (engine.variables[index].rank = rank));
  homes?.forEach((home, index) => (engine.variables[index].cluster = home));

  const denseTables = storeDenseTables(engine, network);
  let largestArity = 0;
  for (const costFunction of network.functions) {
    const scope = costFunction.scope.map((index) => engine.variables[index]);
    const { table } = costFunction;
    largestArity = Math.max(largestArity, scope.length);
    if (scope.length === 0) engine.raiseLowerBound(denseCosts(table, [])[0], 0);
    else if (scope.length === 1) addUnaryCosts(engine, scope[0], table);
    else propagatorFor(engine, scope, costFunction, denseTables.get(table)).post();
  }
  return new Propagation(engine, largestArity, tally);
}

function originOf(engine: Engine, scope: readonly Variable[], source: CostFunction): Origin {
  const cluster = scope.reduce((lowest, variable) => Math.max(lowest, variable.cluster), 0);
  for (const variable of scope) {
    if (variable.cluster !== cluster) engine.ledger.openAccount(variable, cluster);
  }
  return { source, cluster, conflicts: 0, heir: null };
}

function addUnaryCosts(engine: Engine, variable: Variable, table: Table): void {
  denseCosts(table, [variable.capacity]).forEach((cost, value) => {
    if (cost > 0 && variable.has(value)) engine.addUnaryCost(variable, value, cost);
  });
  engine.projectToLowerBound(variable);
}

function propagatorFor(
  engine: Engine,
  scope: readonly Variable[],
  costFunction: CostFunction,
  stored: number | undefined,
): Propagator {
  const { table } = costFunction;
  const origin = originOf(engine, scope, costFunction);
  if (stored !== undefined) {
    return scope.length === 2
      ? new BinaryTable(engine, scope[0], scope[1], stored, origin)
      : new TernaryTable(engine, scope, stored, origin);
  }
  const sizes = scope.map(({ capacity }) => capacity);
  const list = table.kind === 'sparse' ? table : allowedTuples(table, sizes);
  return list.defaultCost === Infinity
    ? new AllowedTuples(engine, scope, list, origin)
    : new ExceptionTuples(engine, scope, list, origin);
}

/** Copies into the engine each table that is to be dense there, once however often it is shared. */
function storeDenseTables(engine: Engine, network: Network): Map<Table, number> {
  const chosen = chooseDenseTables(network);
  let cellCount = 0;
  for (const sizes of chosen.values()) cellCount += storedCells(sizes);
  engine.tables.reserve(Math.ceil(1.25 * cellCount));

  const places = new Map<Table, number>();
  for (const [table, sizes] of chosen) {
    const place = engine.tables.allocate(storedCells(sizes));
    const costs = denseCosts(table, sizes);
    engine.tables.costs.set(costs, place);
    if (sizes.length === 2) transpose(costs, sizes, engine.tables.costs, place + costs.length);
    places.set(table, place);
  }
  return places;
}

function chooseDenseTables({ variables, functions }: Network): Map<Table, number[]> {
  const chosen = new Map<Table, number[]>();
  let budget = EXPANSION_BUDGET;
  for (const { scope, table } of functions.filter(isBinaryOrTernary)) {
    if (chosen.has(table)) continue;
    const sizes = domainSizes(variables, scope);
    if (table.kind === 'sparse') {
      const cells = tupleCount(sizes);
      const small = cells <= 64 * (table.costs.length + 1);
      if (!small && (cells > budget || (scope.length === 3 && cells > MAX_EXPANDED_TERNARY)))
        continue;
      if (!small) budget -= cells;
    }
    chosen.set(table, sizes);
  }
  return chosen;
}

function isBinaryOrTernary({ scope }: CostFunction): boolean {
  return scope.length === 2 || scope.length === 3;
}

function storedCells(sizes: readonly number[]): number {
  return tupleCount(sizes) * (sizes.length === 2 ? 2 : 1);
}

function transpose(
  costs: Float64Array,
  [rows, columns]: readonly number[],
  target: Float64Array,
  place: number,
): void {
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      target[place + column * rows + row] = costs[row * columns + column];
    }
  }
}
