/**
 * Variable elimination during search (Larrosa): a variable with few neighbours is replaced, with
 * its functions, by one function that gives its best cost for each of their tuples.
 */
import type { Engine } from './engine';
import type { Link } from './link';
import { canDerive, derive } from './tables/derive';
import type { Reversible } from './trail';
import type { Variable } from './variable';

/**
 * The most tuples to go through, by number of neighbours. A ternary table is slow to propagate,
 * so making one pays only on tiny domains.
 */
const MAX_TUPLES = [Infinity, Infinity, 2 ** 20, 2 ** 8];

interface Bucket {
  readonly variable: Variable;
  /** Retired, so their costs stay as they were at elimination. */
  readonly links: readonly Link[];
}

export class Eliminations implements Reversible {
  private readonly buckets: Bucket[] = [];
  private readonly sums: Float64Array;

  constructor(private readonly engine: Engine) {
    this.sums = new Float64Array(engine.valueCosts.length);
  }

  /** Eliminates the variable, if that is allowed and cheap. */
  attempt(variable: Variable): void {
    const { engine } = this;
    const neighbours = this.fewNeighbours(variable);
    if (neighbours === null || !canDerive(neighbours)) return;
    const tuples = neighbours.reduce((product, { size }) => product * size, variable.size);
    if (tuples > MAX_TUPLES[neighbours.length]) return;

    const links: Link[] = [];
    for (let link = variable.firstLink; link !== null; link = link.next) links.push(link);
    const bucket = { variable, links };
    this.buckets.push(bucket);
    engine.trail.record(this);
    engine.free.remove(variable);
    if (links.length === 0) return;

    for (const { propagator } of links) propagator.retire();
    engine.culprit = links[0].propagator;
    engine.work += tuples * links.length;
    derive(engine, neighbours, () => this.sums[this.bestIndex(bucket)], engine.culprit.origin);
  }

  undo(): void {
    this.buckets.pop();
  }

  /** Gives each eliminated variable of a cluster its best value, once all the others have theirs. */
  assignValues(cluster: number): void {
    for (let index = this.buckets.length - 1; index >= 0; index--) {
      const bucket = this.buckets[index];
      if (bucket.variable.cluster !== cluster) continue;
      bucket.variable.value = bucket.variable.values[this.bestIndex(bucket)];
    }
  }

  /** Fills `sums` for the neighbours' trial values, and finds the least. */
  private bestIndex({ variable, links }: Bucket): number {
    const { sums } = this;
    const { values, size } = variable;
    for (let index = 0; index < size; index++) sums[index] = variable.cost(values[index]);
    for (const link of links) link.addTrialCosts(sums);
    let best = 0;
    for (let index = 1; index < size; index++) {
      if (sums[index] < sums[best]) best = index;
    }
    return best;
  }

  private fewNeighbours(variable: Variable): Variable[] | null {
    const { engine } = this;
    const most = Math.min(engine.settings.eliminationDegree, MAX_TUPLES.length - 1);
    const neighbours: Variable[] = [];
    for (let link = variable.firstLink; link !== null; link = link.next) {
      for (const other of link.propagator.scope) {
        if (other === variable || !engine.free.has(other) || neighbours.includes(other)) continue;
        if (neighbours.push(other) > most) return null;
      }
    }
    return neighbours;
  }
}
