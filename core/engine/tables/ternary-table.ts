import type { Engine } from '../engine';
import { HyperPropagator, type HyperLink } from '../hyper-propagator';
import type { Origin } from '../propagator';
import type { Variable } from '../variable';
import { deriveBinary } from './derive-binary';

const NEXT = [1, 2, 0];
const PREVIOUS = [2, 0, 1];

/** A dense table of three variables. A revision is O(d) while residual supports hold, else O(d³). */
export class TernaryTable extends HyperPropagator {
  private readonly strides: readonly number[];
  /**
   * A residual support is two values. One is the hint beside the delta, and the other lies this
   * many hints further on.
   */
  private readonly secondHint: number;

  constructor(
    engine: Engine,
    scope: readonly Variable[],
    private readonly table: number,
    origin: Origin,
  ) {
    super(engine, scope, origin);
    const [x, y, z] = scope;
    this.strides = [y.capacity * z.capacity, z.capacity, 1];
    this.secondHint = x.capacity + y.capacity + z.capacity;
    engine.trail.allocate(this.secondHint);
  }

  trialCost(): number {
    const { cells } = this.engine.trail;
    const { links, strides } = this;
    const a = links[0].variable.value;
    const b = links[1].variable.value;
    const c = links[2].variable.value;
    return (
      this.engine.tables.costs[this.table + a * strides[0] + b * strides[1] + c] -
      cells[links[0].delta + a] -
      cells[links[1].delta + b] -
      cells[links[2].delta + c]
    );
  }

  onAssigned({ position }: HyperLink): void {
    this.retire();
    const { engine, scope, origin } = this;
    const y = scope[NEXT[position]];
    const z = scope[PREVIOUS[position]];
    deriveBinary(engine, y, z, () => this.trialCost(), origin);
  }

  leastCost(link: HyperLink, value: number): number {
    const { cells, hints } = this.engine.trail;
    const { costs } = this.engine.tables;
    const y = this.links[NEXT[link.position]];
    const z = this.links[PREVIOUS[link.position]];
    const yStride = this.strides[y.position];
    const zStride = this.strides[z.position];
    const plane = this.table + value * this.strides[link.position];
    const hint = link.delta + value;
    const delta = cells[hint];

    const yResidue = hints[hint];
    const zResidue = hints[hint + this.secondHint];
    let least =
      costs[plane + yResidue * yStride + zResidue * zStride] +
      y.charge(yResidue) +
      z.charge(zResidue);
    if (least === delta) return 0;

    const { values: yValues, size: ySize } = y.variable;
    const { values: zValues, size: zSize } = z.variable;
    this.engine.work += ySize * zSize;
    for (let yIndex = 0; yIndex < ySize; yIndex++) {
      const b = yValues[yIndex];
      const row = plane + b * yStride;
      const yCharge = y.charge(b);
      for (let zIndex = 0; zIndex < zSize; zIndex++) {
        const c = zValues[zIndex];
        const cost = costs[row + c * zStride] + yCharge + z.charge(c);
        if (cost >= least) continue;
        least = cost;
        hints[hint] = b;
        hints[hint + this.secondHint] = c;
        if (cost === delta) return 0;
      }
    }
    return least - delta;
  }

  worstExcess(link: HyperLink, value: number, rival: number, enough: number): number {
    const { cells } = this.engine.trail;
    const { costs } = this.engine.tables;
    const { scope, strides } = this;
    const { position } = link;
    const { values: yValues, size: ySize } = scope[NEXT[position]];
    const { values: zValues, size: zSize } = scope[PREVIOUS[position]];
    const plane = this.table + value * strides[position];
    const rivalPlane = this.table + rival * strides[position];
    const delta = cells[link.delta + value];
    const rivalDelta = cells[link.delta + rival];
    let worst = 0;
    for (let yIndex = 0; yIndex < ySize && worst <= enough; yIndex++) {
      const row = yValues[yIndex] * strides[NEXT[position]];
      for (let zIndex = 0; zIndex < zSize; zIndex++) {
        const cell = row + zValues[zIndex] * strides[PREVIOUS[position]];
        const excess = costs[plane + cell] - delta - (costs[rivalPlane + cell] - rivalDelta);
        if (excess > worst) worst = excess;
      }
    }
    return worst;
  }
}
