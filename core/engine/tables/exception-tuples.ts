import type { HyperLink } from '../hyper-propagator';
import { ListedTable } from './listed-table';

/**
 * A finite default cost and a list of exceptions to it. The unlisted tuples are too many to visit,
 * so they are bounded all together: none is cheaper than the default less the greatest delta of
 * each variable. Counting tells when a value has no unlisted tuple left.
 */
export class ExceptionTuples extends ListedTable {
  protected override readonly takesUnaryCosts = false;
  private readonly listedByValue = new Int32Array(this.leastByValue.length);

  override propagate(): void {
    this.reduce();
    if (this.table.defaultCost === 0) {
      if (this.rowCount === 0) {
        this.retire();
        return;
      }
      if (this.everyValueHasUnlistedTuple()) return;
    }
    super.propagate();
  }

  leastCost(link: HyperLink, value: number, first: boolean): number {
    if (first) this.scan(link);
    return this.leastByValue[value];
  }

  private everyValueHasUnlistedTuple(): boolean {
    let tuples = 1;
    let largest = 1;
    for (const { size } of this.scope) {
      tuples *= size;
      largest = Math.max(largest, size);
    }
    return tuples > this.rowCount * largest;
  }

  private scan(link: HyperLink): void {
    this.reduce();
    const { rows, rowCount, leastByValue, listedByValue } = this;
    const { variable, position } = link;
    leastByValue.fill(Infinity, 0, variable.capacity);
    listedByValue.fill(0, 0, variable.capacity);
    for (let index = 0; index < rowCount; index++) {
      const value = this.table.tuples[rows[index] * this.links.length + position];
      leastByValue[value] = Math.min(leastByValue[value], this.chargedCost(rows[index]));
      listedByValue[value]++;
    }

    let unlistedCost = this.table.defaultCost;
    let tuplesByValue = 1;
    for (const other of this.links) {
      if (other === link) continue;
      unlistedCost += leastCharge(other);
      tuplesByValue *= other.variable.size;
    }
    for (let index = variable.size - 1; index >= 0; index--) {
      const value = variable.values[index];
      if (listedByValue[value] === tuplesByValue) continue;
      const bound = Math.max(0, unlistedCost + link.charge(value));
      leastByValue[value] = Math.min(leastByValue[value], bound);
    }
  }
}

function leastCharge(link: HyperLink): number {
  const { values, size } = link.variable;
  let least = Infinity;
  for (let index = 0; index < size; index++) least = Math.min(least, link.charge(values[index]));
  return least;
}
