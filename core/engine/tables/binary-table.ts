import type { Engine } from '../engine';
import { Propagator, type Origin } from '../propagator';
import type { Variable } from '../variable';
import { Arc } from './arc';

/** A dense table of two variables. It is stored in both orientations, so each arc reads rows. */
export class BinaryTable extends Propagator {
  readonly links: readonly [Arc, Arc];

  /** At `table` lie the costs with a row for each value of `x`, and then their transpose. */
  constructor(engine: Engine, x: Variable, y: Variable, table: number, origin: Origin) {
    super(engine, [x, y], origin);
    const forward = new Arc(this, x, y, table);
    const backward = new Arc(this, y, x, table + x.capacity * y.capacity);
    forward.twin = backward;
    backward.twin = forward;
    this.links = [forward, backward];
  }

  static between(x: Variable, y: Variable, cluster: number): BinaryTable | undefined {
    if (x.degree > y.degree) return BinaryTable.between(y, x, cluster);
    for (let link = x.firstLink; link !== null; link = link.next) {
      if (link instanceof Arc && link.other === y && link.propagator.origin.cluster === cluster)
        return link.propagator;
    }
    return undefined;
  }

  trialCost(): number {
    const arc = this.links[0];
    return arc.cost(arc.variable.value, arc.other.value);
  }
}
