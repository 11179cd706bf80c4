/** The costs of all tuples over some domains. A table does not know the sizes of those domains. */
export type Table = DenseTable | SparseTable;

export interface DenseTable {
  readonly kind: 'dense';
  /** In lexicographic order: the last variable changes fastest. */
  readonly costs: Float64Array;
}

export interface SparseTable {
  readonly kind: 'sparse';
  /** The cost of the tuples that are not listed. At least one is not. */
  readonly defaultCost: number;
  /** Distinct tuples in lexicographic order, end to end. */
  readonly tuples: Int32Array;
  readonly costs: Float64Array;
}

export function tupleCount(sizes: readonly number[]): number {
  return sizes.reduce((product, size) => product * size, 1);
}

export function tupleCost(
  table: Table,
  sizes: readonly number[],
  tuple: ArrayLike<number>,
): number {
  switch (table.kind) {
    case 'dense':
      return table.costs[denseIndex(sizes, tuple, 0)];
    case 'sparse': {
      const row = findRow(table, tuple);
      return row < 0 ? table.defaultCost : table.costs[row];
    }
  }
}

/** The place in a dense table of the tuple that begins at `start` in `tuples`. */
export function denseIndex(
  sizes: readonly number[],
  tuples: ArrayLike<number>,
  start: number,
): number {
  let index = 0;
  for (let position = 0; position < sizes.length; position++) {
    index = index * sizes[position] + tuples[start + position];
  }
  return index;
}

/** Steps `tuple` to its lexicographic successor. After the last one it wraps and returns false. */
export function advanceTuple(tuple: Int32Array, sizes: readonly number[]): boolean {
  for (let position = sizes.length - 1; position >= 0; position--) {
    if (++tuple[position] < sizes[position]) return true;
    tuple[position] = 0;
  }
  return false;
}

/** Spares the work on a table that many functions share, unless remembering it would cost more. */
export function oncePerTable<Rest extends unknown[], Result>(
  compute: (table: Table, ...rest: Rest) => Result,
): (table: Table, ...rest: Rest) => Result {
  const known = new Map<Table, Result>();
  return (table, ...rest) => {
    if (table.kind === 'dense' && table.costs.length <= 16) return compute(table, ...rest);
    const result = known.get(table) ?? compute(table, ...rest);
    known.set(table, result);
    return result;
  };
}

function findRow({ tuples, costs }: SparseTable, tuple: ArrayLike<number>): number {
  const arity = tuple.length;
  let low = 0;
  let high = costs.length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    let order = 0;
    for (let position = 0; position < arity && order === 0; position++) {
      order = tuples[middle * arity + position] - tuple[position];
    }
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
