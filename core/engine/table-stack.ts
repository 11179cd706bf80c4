import type { Trail } from './trail';

/**
 * The cells of all dense tables, end to end. A table is written once and then only read, so
 * backtracking has nothing to restore here but the top of the stack.
 */
export class TableStack {
  /** Replaced when `allocate` outgrows it. */
  costs = new Float64Array(4096);
  private readonly topCell: number;

  constructor(private readonly trail: Trail) {
    this.topCell = trail.allocate(1);
  }

  /** The first of `count` cells, which hold anything until they are written. */
  allocate(count: number): number {
    const first = this.trail.cells[this.topCell] | 0;
    if (first + count > this.costs.length) this.reserve(Math.ceil(1.5 * (first + count)));
    this.trail.set(this.topCell, first + count);
    return first;
  }

  reserve(capacity: number): void {
    if (capacity <= this.costs.length) return;
    const { costs } = this;
    this.costs = new Float64Array(capacity);
    this.costs.set(costs);
  }
}
