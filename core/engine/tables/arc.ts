/**
 * One direction of a binary table: finds supports for the values of `variable` among those of
 * `other`, as in AC* and FDAC* (Larrosa and Schiex). A residual support makes the usual revision
 * O(d), and the worst O(d²).
 */
import type { Engine } from '../engine';
import type { Link } from '../link';
import type { Variable } from '../variable';
import type { BinaryTable } from './binary-table';

export class Arc implements Link {
  next: Link | null = null;
  previous: Link | null = null;
  /** The other direction. The table sets it once both exist. */
  twin: Arc = this;
  /** The hint beside each delta is that value's residual support. */
  readonly delta: number;
  private readonly engine: Engine;
  private readonly withinCluster: boolean;

  constructor(
    readonly propagator: BinaryTable,
    readonly variable: Variable,
    readonly other: Variable,
    /** Where the table begins, with a row for each value of `variable`. */
    private readonly table: number,
  ) {
    this.engine = propagator.engine;
    this.withinCluster = other.cluster === propagator.origin.cluster;
    this.delta = this.engine.trail.allocate(variable.capacity);
  }

  cost(value: number, otherValue: number): number {
    const { cells } = this.engine.trail;
    return (
      this.engine.tables.costs[this.row(value) + otherValue] -
      cells[this.delta + value] -
      cells[this.twin.delta + otherValue]
    );
  }

  onAssigned(): void {
    const { engine, variable, other } = this;
    this.propagator.retire();
    for (let index = other.size - 1; index >= 0; index--) {
      const otherValue = other.values[index];
      const cost = this.cost(variable.value, otherValue);
      if (cost === 0) continue;
      engine.culprit = this.propagator;
      engine.addCostFrom(this.propagator.origin, other, otherValue, cost);
    }
    engine.projectToLowerBound(other);
  }

  onShrunk(): void {
    // Full supports are simple supports too.
    if (!this.engine.fullSupports || !this.twin.directional) this.twin.findSupports();
  }

  onRaised(): void {
    if (this.twin.directional) this.twin.findFullSupports();
  }

  hasFullSupport(value: number, stamp: number): boolean {
    if (!this.provided || this.other.stamp === stamp) return true;
    this.other.stamp = stamp;
    if (this.directional) return true;
    const { cells, hints } = this.engine.trail;
    const residue = hints[this.delta + value];
    const cost = this.cost(value, residue) + this.other.cost(residue);
    return cost === 0 || this.leastFullCost(value, cost + cells[this.delta + value]) === 0;
  }

  enforceFullSupports(stamp: number): void {
    if (!this.provided || this.other.stamp === stamp) return;
    this.other.stamp = stamp;
    this.findFullSupports();
  }

  worstExcess(value: number, rival: number, enough: number): number {
    const { engine, other } = this;
    const { cells } = engine.trail;
    const { costs } = engine.tables;
    const { values, size } = other;
    const row = this.row(value);
    const rivalRow = this.row(rival);
    const delta = cells[this.delta + value];
    const rivalDelta = cells[this.delta + rival];
    let worst = 0;
    for (let index = 0; index < size && worst <= enough; index++) {
      const otherValue = values[index];
      // Where both are forbidden this is NaN, which is no greater than anything.
      const excess = costs[row + otherValue] - delta - (costs[rivalRow + otherValue] - rivalDelta);
      if (excess > worst) worst = excess;
    }
    return worst;
  }

  addTrialCosts(sums: Float64Array): void {
    const { cells } = this.engine.trail;
    const { costs } = this.engine.tables;
    const { values, size } = this.variable;
    const row = this.twin.row(this.other.value);
    const otherDelta = cells[this.twin.delta + this.other.value];
    for (let index = 0; index < size; index++) {
      const value = values[index];
      sums[index] += costs[row + value] - otherDelta - cells[this.delta + value];
    }
  }

  /** Whether the unary costs of `other` may count toward full supports. */
  private get provided(): boolean {
    return this.withinCluster || this.propagator.mayExtendFrom(this.other);
  }

  /** Whether directional consistency keeps full supports this way. */
  private get directional(): boolean {
    return this.provided && this.variable.rank < this.other.rank;
  }

  private row(value: number): number {
    return this.table + value * this.other.capacity;
  }

  private findSupports(): void {
    const { engine, variable, table, delta } = this;
    const { cells, hints } = engine.trail;
    const { costs } = engine.tables;
    const { values, size } = variable;
    const { capacity: width, unary: otherUnary } = this.other;
    const otherDelta = this.twin.delta;
    let projected = false;
    for (let index = size - 1; index >= 0; index--) {
      const value = values[index];
      const residue = hints[delta + value];
      const cost = costs[table + value * width + residue] - cells[otherDelta + residue];
      if (cost === cells[delta + value] && cells[otherUnary + residue] !== Infinity) continue;
      const least = this.leastCost(value);
      if (least === 0) continue;
      engine.projectToUnary(this, value, least);
      projected = true;
    }
    engine.work += size;
    if (projected) engine.projectToLowerBound(variable);
  }

  private findFullSupports(): void {
    const { engine, variable, table, delta } = this;
    const { cells, hints } = engine.trail;
    const { costs } = engine.tables;
    const { valueList: lacking, valueCosts: amounts, slack } = engine;
    const { values, size, unary } = variable;
    const { capacity: width, unary: otherUnary } = this.other;
    const otherDelta = this.twin.delta;
    let lackingCount = 0;
    let removed = false;
    for (let index = size - 1; index >= 0; index--) {
      const value = values[index];
      const residue = hints[delta + value];
      const cost =
        costs[table + value * width + residue] -
        cells[otherDelta + residue] +
        cells[otherUnary + residue];
      if (cost === cells[delta + value]) continue;
      const least = this.leastFullCost(value, cost);
      if (least === 0) continue;
      if (cells[unary + value] + least >= slack) {
        engine.culprit = this.propagator;
        engine.remove(variable, value, least);
        removed = true;
      } else {
        lacking[lackingCount] = value;
        amounts[lackingCount++] = least + cells[delta + value];
      }
    }
    engine.work += size;
    if (lackingCount > 0) this.moveCosts(lackingCount);
    if (lackingCount > 0 || removed) engine.projectToLowerBound(variable);
  }

  /**
   * Raises deltas to the targets that `findFullSupports` left in the engine's scratch, having
   * extended from each value of `other` no more than that takes, which keeps the value supported.
   */
  private moveCosts(count: number): void {
    const { engine, twin, delta } = this;
    const { cells, hints } = engine.trail;
    const { costs } = engine.tables;
    const { valueList: lacking, valueCosts: targets } = engine;
    const { values, size, unary } = this.other;
    for (let index = 0; index < size; index++) {
      const otherValue = values[index];
      const available = cells[unary + otherValue];
      if (available === 0) continue;
      const row = twin.row(otherValue);
      const otherDelta = cells[twin.delta + otherValue];
      const enough = available - otherDelta;
      let worst = -otherDelta;
      let support = -1;
      for (let entry = 0; entry < count; entry++) {
        const shortfall = targets[entry] - costs[row + lacking[entry]];
        if (shortfall > worst) {
          worst = shortfall;
          support = lacking[entry];
          if (worst === enough) break;
        }
      }
      if (support < 0) continue;
      hints[twin.delta + otherValue] = support;
      engine.extendFromUnary(twin, otherValue, worst + otherDelta);
    }
    for (let entry = 0; entry < count; entry++) {
      const value = lacking[entry];
      engine.projectToUnary(this, value, targets[entry] - cells[delta + value]);
    }
  }

  /** The cheapest tuple with this value, which becomes its residual support. */
  private leastCost(value: number): number {
    const { cells, hints } = this.engine.trail;
    const { costs } = this.engine.tables;
    const { values, size } = this.other;
    const row = this.row(value);
    const otherDelta = this.twin.delta;
    const delta = cells[this.delta + value];
    let least = Infinity;
    let support = 0;
    for (let index = 0; index < size; index++) {
      const otherValue = values[index];
      const cost = costs[row + otherValue] - cells[otherDelta + otherValue];
      if (cost < least) {
        least = cost;
        support = otherValue;
        if (cost === delta) break;
      }
    }
    hints[this.delta + value] = support;
    this.engine.work += size;
    return least - delta;
  }

  /** As `leastCost`, counting the unary costs of `other`. */
  private leastFullCost(value: number, residualCost: number): number {
    const { cells, hints } = this.engine.trail;
    const { costs } = this.engine.tables;
    const { values, size, unary } = this.other;
    const row = this.row(value);
    const otherDelta = this.twin.delta;
    const delta = cells[this.delta + value];
    let least = residualCost;
    let support = hints[this.delta + value];
    for (let index = 0; index < size; index++) {
      const otherValue = values[index];
      const cost =
        costs[row + otherValue] - cells[otherDelta + otherValue] + cells[unary + otherValue];
      if (cost < least) {
        least = cost;
        support = otherValue;
        if (cost === delta) break;
      }
    }
    hints[this.delta + value] = support;
    this.engine.work += size;
    return least - delta;
  }
}
