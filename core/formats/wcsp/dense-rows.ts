import { tupleCount, type DenseTable } from '../../model/table';

/** As in a `TupleList`, a table is stored in full if that is in step with its listed tuples. */
const CELLS_PER_LISTED_TUPLE = 4;

/** Small tables are cut from slabs, since a buffer of its own costs a table more than its cells. */
const SLAB_CELLS = 2 ** 13;

/**
 * Takes the tuples of a table whose number is announced, and writes each straight into its cell.
 * A `TupleList` would hold them all first, which more than doubles the memory of a large table.
 */
export class DenseRows {
  /** The rows whose tuple was listed before. */
  readonly repeats: number[] = [];
  private slab = new Float64Array(0);
  private slabUsed = 0;
  private costs = this.slab;
  private listed = new Uint8Array(0);
  private sizes: readonly number[] = [];
  private row = 0;
  private position = 0;
  private cell = 0;

  static suits(sizes: readonly number[], rows: number): boolean {
    return tupleCount(sizes) <= CELLS_PER_LISTED_TUPLE * (rows + 1);
  }

  begin(sizes: readonly number[], defaultCost: number): void {
    this.sizes = sizes;
    const cells = tupleCount(sizes);
    this.costs = this.allocate(cells);
    if (defaultCost !== 0) this.costs.fill(defaultCost);
    if (this.listed.length < cells) this.listed = new Uint8Array(cells);
    else this.listed.fill(0, 0, cells);
    this.row = 0;
    this.repeats.length = 0;
  }

  addValue(value: number): void {
    this.cell = this.cell * this.sizes[this.position++] + value;
  }

  addCost(cost: number): void {
    if (this.listed[this.cell] === 1) this.repeats.push(this.row);
    this.listed[this.cell] = 1;
    this.costs[this.cell] = cost;
    this.row++;
    this.position = 0;
    this.cell = 0;
  }

  toTable(): DenseTable {
    return { kind: 'dense', costs: this.costs };
  }

  private allocate(cells: number): Float64Array<ArrayBuffer> {
    if (cells > SLAB_CELLS / 16) return new Float64Array(cells);
    if (this.slabUsed + cells > this.slab.length) {
      this.slab = new Float64Array(SLAB_CELLS);
      this.slabUsed = 0;
    }
    return this.slab.subarray(this.slabUsed, (this.slabUsed += cells));
  }
}
