/** The geometry of depth over time. Positions are pixels from the plot's top left corner. */
import type { Size } from '../controls/size';
import { PAGE_BITS, PAGE_SIZE, type Trace } from '../../core/trace/trace';
import type { Axis } from '../progress/plot-data';
import type { Position } from '../progress/plot-pointer';
import { depthsOf, type Depths, type DepthSpan } from './depths';
import { firstWhere } from './first-where';
import { solutionNodes, solutionsBefore } from './solution-nodes';

export interface DepthColumn extends DepthSpan {
  readonly left: number;
  readonly first: number;
  readonly last: number;
  /** The last solution node in it. */
  readonly solution: number | null;
}

/** How near the pointer must be to a solution for that to win over other nodes. */
const SOLUTION_REACH = 7;
const REACH = 6;
const MAX_CANDIDATES = 20_000;

export function placeOnAxis(trace: Trace, id: number, axis: Axis): number {
  return axis === 'nodes' ? id : trace.pages[id >> PAGE_BITS].seconds[id % PAGE_SIZE];
}

/** The axes span the first `count` nodes, whose depths must be known. The first `shown` are drawn. */
export class DepthPlot {
  readonly start: number;
  readonly extent: number;
  readonly deepest: number;
  /** One for each pixel across that has nodes. */
  readonly columns: DepthColumn[] = [];
  private readonly depths: Depths;

  constructor(
    readonly trace: Trace,
    count: number,
    readonly shown: number,
    readonly axis: Axis,
    readonly size: Size,
  ) {
    this.depths = depthsOf(trace);
    this.start = placeOnAxis(trace, 0, axis);
    this.extent = placeOnAxis(trace, count - 1, axis) - this.start || 1;
    this.deepest = Math.max(this.depths.greatest, 1);
    for (let first = 0; first < shown;) {
      const left = Math.floor(this.leftOf(first));
      const end = Math.max(this.firstFrom(left + 1), first + 1);
      const latest = solutionNodes(trace)[solutionsBefore(trace, end) - 1] ?? -1;
      const solution = latest >= first ? latest : null;
      this.columns.push({ ...this.depths.span(first, end), left, first, last: end - 1, solution });
      first = end;
    }
  }

  leftAt(place: number): number {
    return (this.size.width * (place - this.start)) / this.extent;
  }

  topAt(depth: number): number {
    return (this.size.height * depth) / this.deepest;
  }

  positionOf(id: number): Position {
    return { left: this.leftOf(id), top: this.topAt(this.depths.of(id)) };
  }

  nodeAt(pointer: Position): number {
    const distance = (id: number): number => {
      const { left, top } = this.positionOf(id);
      return Math.hypot(left - pointer.left, top - pointer.top);
    };
    const nearest = (ids: readonly number[]): number =>
      ids.reduce((best, id) => (distance(id) < distance(best) ? id : best));

    const solutions = this.columns
      .flatMap(({ solution }) => solution ?? [])
      .filter((id) => distance(id) <= SOLUTION_REACH);
    if (solutions.length > 0) return nearest(solutions);
    const first = Math.max(this.firstFrom(pointer.left - REACH) - 1, 0);
    const end = Math.min(this.firstFrom(pointer.left + REACH) + 1, this.shown);
    const stride = Math.ceil((end - first) / MAX_CANDIDATES);
    const length = Math.ceil((end - first) / stride);
    return nearest(Array.from({ length }, (_, at) => first + at * stride));
  }

  private leftOf(id: number): number {
    return this.leftAt(placeOnAxis(this.trace, id, this.axis));
  }

  private firstFrom(left: number): number {
    return firstWhere(this.shown, (id) => this.leftOf(id) >= left);
  }
}
