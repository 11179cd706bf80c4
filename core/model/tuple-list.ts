import { denseIndex, tupleCount, type DenseTable, type SparseTable, type Table } from './table';

/** A table is stored in full only if that takes at most this many cells for each listed tuple. */
const CELLS_PER_LISTED_TUPLE = 4;

/** Told the position in the list of each tuple that was listed before. */
type RepeatListener = (row: number) => void;

/**
 * Collects tuples in any order, and turns them into a table whose memory is in step with their
 * number. One list can serve many tables in turn.
 */
export class TupleList {
  private values = new Int32Array(1024);
  private costs = new Float64Array(256);
  private valueCount = 0;
  private rowCount = 0;

  get length(): number {
    return this.rowCount;
  }

  clear(): void {
    this.valueCount = 0;
    this.rowCount = 0;
  }

  /** Appends a value to the tuple in progress. */
  addValue(value: number): void {
    if (this.valueCount === this.values.length) {
      const grown = new Int32Array(2 * this.valueCount);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.valueCount++] = value;
  }

  /** Ends the tuple in progress. */
  addCost(cost: number): void {
    if (this.rowCount === this.costs.length) {
      const grown = new Float64Array(2 * this.rowCount);
      grown.set(this.costs);
      this.costs = grown;
    }
    this.costs[this.rowCount++] = cost;
  }

  /** A tuple that is listed more than once keeps its last cost. */
  toTable(sizes: readonly number[], defaultCost: number, onRepeat?: RepeatListener): Table {
    return tupleCount(sizes) <= CELLS_PER_LISTED_TUPLE * (this.rowCount + 1)
      ? this.toDense(sizes, defaultCost, onRepeat)
      : this.toSparse(sizes.length, defaultCost, onRepeat);
  }

  private toDense(
    sizes: readonly number[],
    defaultCost: number,
    onRepeat?: RepeatListener,
  ): DenseTable {
    const costs = new Float64Array(tupleCount(sizes)).fill(NaN);
    for (let row = 0; row < this.rowCount; row++) {
      const index = denseIndex(sizes, this.values, row * sizes.length);
      if (!Number.isNaN(costs[index])) onRepeat?.(row);
      costs[index] = this.costs[row];
    }
    for (let index = 0; index < costs.length; index++) {
      if (Number.isNaN(costs[index])) costs[index] = defaultCost;
    }
    return { kind: 'dense', costs };
  }

  private toSparse(arity: number, defaultCost: number, onRepeat?: RepeatListener): SparseTable {
    const rows = this.distinctRowsInOrder(arity, onRepeat);
    const tuples = new Int32Array(rows.length * arity);
    const costs = new Float64Array(rows.length);
    for (let index = 0; index < rows.length; index++) {
      for (let position = 0; position < arity; position++) {
        tuples[index * arity + position] = this.values[rows[index] * arity + position];
      }
      costs[index] = this.costs[rows[index]];
    }
    return { kind: 'sparse', defaultCost, tuples, costs };
  }

  private distinctRowsInOrder(arity: number, onRepeat?: RepeatListener): number[] {
    const rows: number[] = [];
    let ascending = true;
    for (let row = 0; row < this.rowCount; row++) {
      if (row > 0 && this.compareRows(row - 1, row, arity) >= 0) ascending = false;
      rows.push(row);
    }
    if (ascending) return rows;

    rows.sort((first, second) => this.compareRows(first, second, arity));
    return rows.filter((row, index) => {
      const next = rows.at(index + 1);
      if (next === undefined || this.compareRows(row, next, arity) !== 0) return true;
      onRepeat?.(next);
      return false;
    });
  }

  private compareRows(first: number, second: number, arity: number): number {
    for (let position = 0; position < arity; position++) {
      const order = this.values[first * arity + position] - this.values[second * arity + position];
      if (order !== 0) return order;
    }
    return 0;
  }
}
