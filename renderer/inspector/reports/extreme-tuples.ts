import { domainSizes, type CostFunction, type Network } from '../../../core/model/network';
import { tupleCount, type Table } from '../../../core/model/table';

export interface TupleRow {
  /** Null for all the tuples that a sparse table does not list. */
  readonly tuple: readonly number[] | null;
  readonly cost: number;
}

/**
 * The first tuples by rising cost (`sign` 1) or falling cost (-1). Forbidden ones come last either
 * way, since they would fill the list of the dearest.
 */
export function extremeTuples(
  { variables }: Network,
  { scope, table }: CostFunction,
  sign: 1 | -1,
  limit: number,
): TupleRow[] {
  const sizes = domainSizes(variables, scope);
  const listed = table.costs.length;
  const rest = table.kind === 'sparse' ? [table.defaultCost] : [];
  const costAt = (row: number): number => (row < listed ? table.costs[row] : rest[0]);
  const rank = (row: number): number => (costAt(row) === Infinity ? Infinity : sign * costAt(row));
  return firstBy(rank, listed + rest.length, limit).map((row) => ({
    tuple: row < listed ? tupleAt(table, sizes, row) : null,
    cost: costAt(row),
  }));
}

/** The indices below `count` of least rank, in order, without sorting them all. Ties keep theirs. */
export function firstBy(rank: (index: number) => number, count: number, limit: number): number[] {
  const trim = (indices: number[]): number[] =>
    indices.sort((first, second) => rank(first) - rank(second) || first - second).slice(0, limit);
  let kept: number[] = [];
  let worst: number | null = null;
  for (let index = 0; index < count; index++) {
    if (worst !== null && rank(index) >= worst) continue;
    kept.push(index);
    if (kept.length < 2 * limit) continue;
    kept = trim(kept);
    worst = rank(kept[limit - 1]);
  }
  return trim(kept);
}

function tupleAt(table: Table, sizes: readonly number[], row: number): number[] {
  const arity = sizes.length;
  if (table.kind === 'sparse') return [...table.tuples.subarray(row * arity, (row + 1) * arity)];
  return sizes.map((size, at) => Math.floor(row / tupleCount(sizes.slice(at + 1))) % size);
}
