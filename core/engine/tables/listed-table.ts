import { tupleCost, type SparseTable } from '../../model/table';
import type { Engine } from '../engine';
import { HyperPropagator } from '../hyper-propagator';
import type { Origin } from '../propagator';
import type { Variable } from '../variable';
import { canDerive, derive } from './derive';

/**
 * A table of any arity, as a list of tuples. Those that have lost a value are set aside until the
 * search backtracks, as in simple tabular reduction (Ullmann). Once few of its variables are free,
 * it gives way to a dense table of them.
 */
export abstract class ListedTable extends HyperPropagator {
  /** Indices into the list. The first `rowCount` may still be valid. */
  protected readonly rows: Int32Array;
  /** The cheapest cost that the last scan found, for each value of the link that it was for. */
  protected readonly leastByValue: Float64Array;
  private readonly rowCountCell: number;
  private readonly capacities: readonly number[];
  private readonly trialTuple: Int32Array;

  constructor(
    engine: Engine,
    scope: readonly Variable[],
    protected readonly table: SparseTable,
    origin: Origin,
  ) {
    super(engine, scope, origin);
    this.capacities = scope.map(({ capacity }) => capacity);
    this.trialTuple = new Int32Array(scope.length);
    this.leastByValue = new Float64Array(this.capacities.reduce((a, b) => Math.max(a, b)));
    this.rows = new Int32Array(table.costs.length);
    for (let row = 0; row < this.rows.length; row++) this.rows[row] = row;
    this.rowCountCell = engine.trail.allocate(1);
    engine.trail.cells[this.rowCountCell] = this.rows.length;
  }

  protected get rowCount(): number {
    return this.engine.trail.cells[this.rowCountCell] | 0;
  }

  trialCost(): number {
    const { cells } = this.engine.trail;
    const { links, trialTuple } = this;
    for (const { variable, position } of links) trialTuple[position] = variable.value;
    let cost = tupleCost(this.table, this.capacities, trialTuple);
    for (const { variable, delta } of links) cost -= cells[delta + variable.value];
    return cost;
  }

  onAssigned(): void {
    const { engine } = this;
    const free = this.scope.filter((variable) => engine.free.has(variable));
    if (canDerive(free)) {
      this.retire();
      engine.culprit = this;
      derive(engine, free, () => this.trialCost(), this.origin);
    } else {
      engine.agenda.schedule(this);
    }
  }

  /** Comparing two values means pairing their tuples, which a list does not do cheaply. */
  worstExcess(): number {
    return Infinity;
  }

  /** The cost of a listed tuple in the revision in progress. Infinite if it has lost a value. */
  protected chargedCost(row: number): number {
    const { links } = this;
    const { tuples, costs } = this.table;
    const start = row * links.length;
    let cost = costs[row];
    for (let position = 0; position < links.length; position++) {
      cost += links[position].charge(tuples[start + position]);
    }
    return cost;
  }

  /** Sets aside the tuples that have lost a value. */
  protected reduce(): void {
    const { rows, scope } = this;
    const { cells } = this.engine.trail;
    const { tuples } = this.table;
    const before = this.rowCount;
    let count = before;
    for (let position = 0; position < scope.length; position++) {
      const { unary, size, capacity } = scope[position];
      if (size === capacity) continue;
      for (let index = count - 1; index >= 0; index--) {
        const row = rows[index];
        if (cells[unary + tuples[row * scope.length + position]] !== Infinity) continue;
        rows[index] = rows[--count];
        rows[count] = row;
      }
    }
    this.engine.work += (before + 1) * scope.length;
    if (count < before) this.engine.trail.set(this.rowCountCell, count);
  }
}
