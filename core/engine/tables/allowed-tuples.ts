import type { HyperLink } from '../hyper-propagator';
import { ListedTable } from './listed-table';

/**
 * A list of all the tuples that are not forbidden. While residual supports hold, a revision is
 * O(arity) for each value. Otherwise one scan of the list serves all the values of a variable.
 */
export class AllowedTuples extends ListedTable {
  private scanned = false;

  leastCost(link: HyperLink, value: number, first: boolean): number {
    if (first) this.scanned = false;
    if (!this.scanned) {
      if (this.residueHolds(link, value)) return 0;
      this.scan(link);
    }
    return this.leastByValue[value];
  }

  private residueHolds({ delta, position }: HyperLink, value: number): boolean {
    const row = this.engine.trail.hints[delta + value];
    const listedValue = this.table.tuples[row * this.links.length + position];
    return listedValue === value && this.chargedCost(row) === 0;
  }

  private scan({ delta, position, variable }: HyperLink): void {
    this.reduce();
    const { rows, rowCount, leastByValue } = this;
    const { hints } = this.engine.trail;
    const { tuples } = this.table;
    const arity = this.links.length;
    leastByValue.fill(Infinity, 0, variable.capacity);
    for (let index = 0; index < rowCount; index++) {
      const row = rows[index];
      const value = tuples[row * arity + position];
      if (leastByValue[value] === 0) continue;
      const cost = this.chargedCost(row);
      if (cost >= leastByValue[value]) continue;
      leastByValue[value] = cost;
      hints[delta + value] = row;
    }
    this.scanned = true;
  }
}
