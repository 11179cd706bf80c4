/** The same costs in the other kind of table. */
import {
  advanceTuple,
  denseIndex,
  tupleCount,
  type DenseTable,
  type SparseTable,
  type Table,
} from './table';

/** All the costs in lexicographic order. For a dense table these are its own: do not write them. */
export function denseCosts(table: Table, sizes: readonly number[]): Float64Array {
  if (table.kind === 'dense') return table.costs;
  const costs = new Float64Array(tupleCount(sizes)).fill(table.defaultCost);
  for (let row = 0; row < table.costs.length; row++) {
    costs[denseIndex(sizes, table.tuples, row * sizes.length)] = table.costs[row];
  }
  return costs;
}

/** The tuples that are not forbidden. */
export function allowedTuples(table: DenseTable, sizes: readonly number[]): SparseTable {
  const costs = table.costs.filter((cost) => cost !== Infinity);
  const tuples = new Int32Array(costs.length * sizes.length);
  const tuple = new Int32Array(sizes.length);
  let row = 0;
  for (const cost of table.costs) {
    if (cost !== Infinity) tuples.set(tuple, sizes.length * row++);
    advanceTuple(tuple, sizes);
  }
  return { kind: 'sparse', defaultCost: Infinity, tuples, costs };
}
